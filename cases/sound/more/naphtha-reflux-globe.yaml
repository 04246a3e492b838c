tag: FV-7808
service: Naphtha reflux to splitter
duty: control
loop: flow
application: reflux
fluid: {name: naphtha, phase: liquid, density: 680 kg/m3, viscosity: 0.35 cP, vapor_pressure: 1.1 bara,
  critical_pressure: 30 bara, traits: [flammable]}
line: {size: 3 in, schedule: '40'}
design: {pressure: 16 barg, temperature: 120 degC, minimum_temperature: -10 degC, shutoff_pressure: 16 bar,
  allowable_noise: 85 dBA}
conditions:
  min: {flow: 14 m3/h, inlet_pressure: 9.6 barg, outlet_pressure: 7.2 barg, temperature: 45 degC, stated_cv: 8.63,
    stated_travel: 53 %, stated_noise: 50 dBA}
  normal: {flow: 34 m3/h, inlet_pressure: 9.1 barg, outlet_pressure: 7.6 barg, temperature: 45 degC, stated_cv: 26.8,
    stated_travel: 82 %, stated_noise: 58 dBA}
  max: {flow: 41 m3/h, inlet_pressure: 8.8 barg, outlet_pressure: 7.7 barg, temperature: 45 degC, stated_cv: 38.2,
    stated_travel: 91 %, stated_noise: 58 dBA}
valve: {type: globe, size: 2 in, flow_direction: to_open, balanced: false, fl: 0.9, xt: 0.72, fd: 0.46,
  characteristic: equal_percentage, trim_material: 316 SS, hard_faced: false, seat: metal, seat_material: 316 SS,
  pressure_class: 300, body_material: WCB, packing: ptfe, rated_cv: 54, end_connection: flanged, flange_finish: RF,
  bonnet: standard, trim: standard, leakage_class: IV, rangeability: 50, stem_material: 316 SS, trim_size: 2 in,
  stem_diameter: 0.5 in, stroke: 1.125 in}
actuator: {type: spring_diaphragm, fail_position: open, mounting: vertical, handwheel: none, effective_area: 69 in2,
  bench_range: 3-15 psi, max_pressure: 65 psig, min_pressure: 40 psig, supply_min: 60 psig, supply_max: 100 psig}
accessories: {positioner: true, positioner_type: 'digital, HART', input_signal: 4-20 mA,
  air_set: filter regulator with gauge, air_set_pressure: 40 psig, explosion_proof: true,
  area_classification: Zone 2 IIC T3}
requirements: {fail_position: open}
