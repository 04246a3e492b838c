tag: FV-7909
service: Process air to oxidiser
duty: control
loop: flow
fluid: {name: air, phase: gas, molecular_weight: 28.96, compressibility: 1.0, specific_heat_ratio: 1.4,
  viscosity: 0.019 cP, traits: []}
line: {size: 6 in, schedule: '40'}
design: {pressure: 8 barg, temperature: 100 degC, minimum_temperature: -10 degC, shutoff_pressure: 8 bar,
  allowable_noise: 85 dBA}
conditions:
  min: {flow: 2000 kg/h, inlet_pressure: 4.2 barg, outlet_pressure: 3.6 barg, temperature: 45 degC, stated_cv: 42.0,
    stated_travel: 31 %, stated_noise: 70 dBA}
  normal: {flow: 5000 kg/h, inlet_pressure: 4.1 barg, outlet_pressure: 3.7 barg, temperature: 45 degC, stated_cv: 130,
    stated_travel: 54 %, stated_noise: 68 dBA}
  max: {flow: 6200 kg/h, inlet_pressure: 4.05 barg, outlet_pressure: 3.75 barg, temperature: 45 degC, stated_cv: 190,
    stated_travel: 63 %, stated_noise: 64 dBA}
valve: {type: segmented_ball, size: 4 in, characteristic: equal_percentage, pressure_class: 150,
  body_material: A351 CF8M, packing: ptfe, rated_cv: 596, rangeability: 100, trim_material: 'CF8M, hard chrome plated',
  hard_faced: true, seat: metal, seat_material: Stellite 6, stem_material: Nitronic 50, end_connection: flanged,
  flange_finish: RF, bonnet: standard, trim: standard, leakage_class: IV, rated_travel: 90 deg,
  travel_table: [{travel: 10, cv: 3.6, fl: 0.93, xt: 0.7, fd: 0.2}, {travel: 20, cv: 14.9, fl: 0.92, xt: 0.68,
  fd: 0.3}, {travel: 40, cv: 65.6, fl: 0.87, xt: 0.62, fd: 0.55}, {travel: 60, cv: 160.9, fl: 0.81, xt: 0.53,
  fd: 0.75}, {travel: 80, cv: 327.8, fl: 0.72, xt: 0.38, fd: 0.92}, {travel: 100, cv: 596, fl: 0.6, xt: 0.24,
  fd: 0.98}]}
actuator: {type: piston, fail_position: closed, mounting: vertical, handwheel: none, size: 'spring return,
  1100 lbf in at the weakest point of either stroke', max_pressure: 120 psig, min_pressure: 55 psig,
  fail_safe_device: true, supply_min: 70 psig, supply_max: 100 psig}
accessories: {positioner: true, positioner_type: 'digital, HART', input_signal: 4-20 mA,
  air_set: filter regulator with gauge, air_set_pressure: 60 psig, explosion_proof: false,
  area_classification: unclassified}
requirements: {fail_position: closed}
