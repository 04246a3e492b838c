tag: FV-8212
service: Liquid propane to storage
duty: control
loop: flow
fluid: {name: propane, phase: liquid, density: 487 kg/m3, viscosity: 0.094 cP, vapor_pressure: 10.8 bara,
  critical_pressure: 42.5 bara, traits: [flammable]}
line: {size: 3 in, schedule: '80'}
design: {pressure: 30 barg, temperature: 65 degC, minimum_temperature: -45 degC, shutoff_pressure: 30 bar,
  allowable_noise: 85 dBA}
conditions:
  min: {flow: 11 m3/h, inlet_pressure: 23.5 barg, outlet_pressure: 20.5 barg, temperature: 30 degC, stated_cv: 5.13,
    stated_travel: 50 %, stated_noise: 50 dBA}
  normal: {flow: 28 m3/h, inlet_pressure: 22.8 barg, outlet_pressure: 20.9 barg, temperature: 30 degC, stated_cv: 16.5,
    stated_travel: 80 %, stated_noise: 55 dBA}
  max: {flow: 34 m3/h, inlet_pressure: 22.4 barg, outlet_pressure: 21.1 barg, temperature: 30 degC, stated_cv: 24.3,
    stated_travel: 90 %, stated_noise: 54 dBA}
valve: {type: globe, size: 2 in, flow_direction: to_open, balanced: false, fl: 0.9, xt: 0.72, fd: 0.46,
  characteristic: equal_percentage, trim_material: 316 SS, hard_faced: false, seat: metal, seat_material: 316 SS,
  pressure_class: 300, body_material: A352 LCC, bonnet: extension, packing: ptfe, rated_cv: 36,
  end_connection: flanged, flange_finish: RF, trim: standard, leakage_class: IV, rangeability: 50,
  stem_material: 316 SS, trim_size: 1.5 in, stem_diameter: 0.5 in, stroke: 0.75 in}
actuator: {type: spring_diaphragm, fail_position: closed, mounting: vertical, handwheel: none, effective_area: 105 in2,
  bench_range: 14-30 psi, max_pressure: 65 psig, min_pressure: 35 psig, supply_min: 60 psig, supply_max: 100 psig}
accessories: {positioner: true, positioner_type: 'digital, HART', input_signal: 4-20 mA,
  air_set: filter regulator with gauge, air_set_pressure: 35 psig, explosion_proof: true,
  area_classification: Zone 2 IIC T3}
requirements: {fail_position: closed}
