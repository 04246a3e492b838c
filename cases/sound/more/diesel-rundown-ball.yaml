tag: LV-7606
service: Diesel rundown to storage
duty: control
loop: level
fluid: {name: diesel, phase: liquid, density: 825 kg/m3, viscosity: 2.4 cP, vapor_pressure: 0.02 bara,
  critical_pressure: 19 bara, traits: [flammable]}
line: {size: 6 in, schedule: '40'}
design: {pressure: 14 barg, temperature: 100 degC, minimum_temperature: 0 degC, shutoff_pressure: 14 bar,
  allowable_noise: 85 dBA}
conditions:
  min: {flow: 45 m3/h, inlet_pressure: 7.2 barg, outlet_pressure: 5.4 barg, temperature: 45 degC, stated_cv: 35.3,
    stated_travel: 28 %, stated_noise: 53 dBA}
  normal: {flow: 120 m3/h, inlet_pressure: 6.8 barg, outlet_pressure: 5.7 barg, temperature: 45 degC, stated_cv: 122,
    stated_travel: 52 %, stated_noise: 65 dBA}
  max: {flow: 150 m3/h, inlet_pressure: 6.5 barg, outlet_pressure: 5.8 barg, temperature: 45 degC, stated_cv: 196,
    stated_travel: 64 %, stated_noise: 65 dBA}
valve: {type: segmented_ball, size: 4 in, characteristic: equal_percentage, pressure_class: 150,
  body_material: A216 WCC, packing: graphite, rated_cv: 596, rangeability: 100, trim_material: 'CG8M,
  hard chrome plated', hard_faced: true, seat: metal, seat_material: Stellite 6, stem_material: Nitronic 50,
  end_connection: flanged, flange_finish: RF, bonnet: standard, trim: standard, leakage_class: IV,
  rated_travel: 90 deg, travel_table: [{travel: 10, cv: 3.6, fl: 0.93, xt: 0.7, fd: 0.2}, {travel: 20, cv: 14.9,
  fl: 0.92, xt: 0.68, fd: 0.3}, {travel: 40, cv: 65.6, fl: 0.87, xt: 0.62, fd: 0.55}, {travel: 60, cv: 160.9, fl: 0.81,
  xt: 0.53, fd: 0.75}, {travel: 80, cv: 327.8, fl: 0.72, xt: 0.38, fd: 0.92}, {travel: 100, cv: 596, fl: 0.6, xt: 0.24,
  fd: 0.98}]}
actuator: {type: spring_diaphragm, fail_position: closed, mounting: vertical, handwheel: none, size: 'spring return,
  1300 lbf in at the weakest point of either stroke', max_pressure: 65 psig, min_pressure: 35 psig,
  supply_min: 60 psig, supply_max: 100 psig}
accessories: {positioner: true, positioner_type: 'digital, HART', input_signal: 4-20 mA,
  air_set: filter regulator with gauge, air_set_pressure: 40 psig, explosion_proof: true,
  area_classification: Zone 2 IIC T3}
requirements: {fail_position: closed}
