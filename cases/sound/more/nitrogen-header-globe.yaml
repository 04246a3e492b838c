tag: PV-7202
service: Nitrogen to utility header
duty: control
loop: pressure
application: pressure_letdown
fluid: {name: nitrogen, phase: gas, molecular_weight: 28.01, compressibility: 1.0, specific_heat_ratio: 1.4,
  viscosity: 0.018 cP, traits: []}
line: {size: 2 in, schedule: '40'}
design: {pressure: 12 barg, temperature: 65 degC, minimum_temperature: -10 degC, shutoff_pressure: 12 bar,
  allowable_noise: 85 dBA}
conditions:
  min: {flow: 150 kg/h, inlet_pressure: 9 barg, outlet_pressure: 6.5 barg, temperature: 25 degC, stated_cv: 1.16,
    stated_travel: 8 %, stated_noise: 57 dBA}
  normal: {flow: 450 kg/h, inlet_pressure: 8.8 barg, outlet_pressure: 6.5 barg, temperature: 25 degC, stated_cv: 3.65,
    stated_travel: 29 %, stated_noise: 64 dBA}
  max: {flow: 600 kg/h, inlet_pressure: 8.6 barg, outlet_pressure: 6.5 barg, temperature: 25 degC, stated_cv: 5.11,
    stated_travel: 41 %, stated_noise: 64 dBA}
valve: {type: globe, size: 1.5 in, flow_direction: to_open, balanced: false, fl: 0.9, xt: 0.72, fd: 0.46,
  characteristic: linear, trim_material: 316 SS, hard_faced: false, seat: metal, seat_material: 316 SS,
  pressure_class: 300, body_material: ASTM A216 WCB, packing: ptfe, rated_cv: 12, end_connection: flanged,
  flange_finish: RF, bonnet: standard, trim: standard, leakage_class: IV, rangeability: 50, stem_material: 316 SS,
  trim_size: 1 in, stem_diameter: 0.375 in, stroke: 0.75 in}
actuator: {type: spring_diaphragm, fail_position: closed, mounting: vertical, handwheel: none, effective_area: 46 in2,
  bench_range: 10-30 psi, max_pressure: 65 psig, min_pressure: 35 psig, supply_min: 60 psig, supply_max: 100 psig}
accessories: {positioner: true, positioner_type: 'digital, HART', input_signal: 4-20 mA,
  air_set: filter regulator with gauge, air_set_pressure: 35 psig, explosion_proof: false,
  area_classification: unclassified}
requirements: {fail_position: closed}
