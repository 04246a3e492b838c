tag: FV-7404
service: Fuel gas to heater burners
duty: control
loop: flow
application: burner_fuel
fluid: {name: fuel gas, phase: gas, molecular_weight: 19.2, compressibility: 0.99, specific_heat_ratio: 1.28,
  viscosity: 0.012 cP, traits: [flammable]}
line: {size: 4 in, schedule: '40'}
design: {pressure: 7 barg, temperature: 90 degC, minimum_temperature: -10 degC, shutoff_pressure: 7 bar,
  allowable_noise: 85 dBA}
conditions:
  min: {flow: 400 kg/h, inlet_pressure: 3.6 barg, outlet_pressure: 1.9 barg, temperature: 35 degC, stated_cv: 7.37,
    stated_travel: 41 %, stated_noise: 73 dBA}
  normal: {flow: 1150 kg/h, inlet_pressure: 3.5 barg, outlet_pressure: 2.4 barg, temperature: 35 degC, stated_cv: 24.8,
    stated_travel: 72 %, stated_noise: 75 dBA}
  max: {flow: 1400 kg/h, inlet_pressure: 3.4 barg, outlet_pressure: 2.6 barg, temperature: 35 degC, stated_cv: 34.5,
    stated_travel: 80 %, stated_noise: 72 dBA}
valve: {type: globe, size: 3 in, flow_direction: to_open, balanced: false, fl: 0.9, xt: 0.72, fd: 0.46,
  characteristic: equal_percentage, trim_material: 316 SS, hard_faced: false, seat: metal, seat_material: 316 SS,
  pressure_class: 300, body_material: A216 WCC, packing: graphite, rated_cv: 75, end_connection: flanged,
  flange_finish: RF, bonnet: standard, trim: standard, leakage_class: IV, rangeability: 50, stem_material: 316 SS,
  trim_size: 2.5 in, stem_diameter: 0.5 in, stroke: 1.125 in}
actuator: {type: spring_diaphragm, fail_position: closed, mounting: vertical, handwheel: none, effective_area: 105 in2,
  bench_range: 13-30 psi, max_pressure: 65 psig, min_pressure: 40 psig, supply_min: 60 psig, supply_max: 100 psig}
accessories: {positioner: true, positioner_type: 'digital, HART', input_signal: 4-20 mA,
  air_set: filter regulator with gauge, air_set_pressure: 40 psig, explosion_proof: true,
  area_classification: Zone 2 IIC T3}
requirements: {fail_position: closed}
