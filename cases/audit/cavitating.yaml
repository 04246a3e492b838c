# The second cavitation example of the Control Valve Primer, ch. 14, with its half-flow case.
# expect required_cv 19.3 at max within 1%, not choked; damaging-cavitation fails. Exit status 1.
tag: PV-310
service: Hot liquid letdown
loop: pressure
application: pressure_letdown
fluid: {phase: liquid, specific_gravity: 1.0, viscosity: 0.35 cP, vapor_pressure: 13.5 psia, critical_pressure: 3206 psia, traits: []}
line: {size: 1.5 in, schedule: "40"}
design: {pressure: 200 psig, temperature: 250 degF, shutoff_pressure: 150 psi}
conditions:
  min: {flow: 90 gpm, inlet_pressure: 125 psia, outlet_pressure: 57.3 psia, temperature: 180 degF}
  max: {flow: 180 gpm, inlet_pressure: 125 psia, outlet_pressure: 38 psia, temperature: 180 degF}
valve:
  {type: globe, size: 1.5 in, pressure_class: 300, body_material: CF8M, end_connection: flanged, flow_direction: to_open,
   characteristic: equal_percentage, rated_cv: 28, fl: 0.9, trim: standard, trim_material: 316 SS, hard_faced: false,
   seat: metal, leakage_class: IV, bonnet: standard, packing: ptfe}
actuator: {type: spring_diaphragm, fail_position: closed, mounting: vertical}
accessories: {positioner: true}
