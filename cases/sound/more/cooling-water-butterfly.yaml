tag: TV-7303
service: Cooling water to overhead condenser
duty: control
loop: temperature
application: cooling_water
fluid: {name: cooling water, phase: liquid, density: 995.7 kg/m3, viscosity: 0.8 cP, vapor_pressure: 0.0425 bara,
  critical_pressure: 220.6 bara, traits: []}
line: {size: 10 in, schedule: '40'}
design: {pressure: 8 barg, temperature: 65 degC, minimum_temperature: 1 degC, shutoff_pressure: 8 bar,
  allowable_noise: 85 dBA}
conditions:
  min: {flow: 170 m3/h, inlet_pressure: 4.6 barg, outlet_pressure: 3.8 barg, temperature: 30 degC, stated_cv: 220,
    stated_travel: 24 %, stated_noise: 50 dBA}
  normal: {flow: 380 m3/h, inlet_pressure: 4.4 barg, outlet_pressure: 3.9 barg, temperature: 30 degC, stated_cv: 627,
    stated_travel: 45 %, stated_noise: 62 dBA}
  max: {flow: 470 m3/h, inlet_pressure: 4.25 barg, outlet_pressure: 3.9 barg, temperature: 30 degC, stated_cv: 938,
    stated_travel: 56 %, stated_noise: 63 dBA}
valve: {type: high_performance_butterfly, size: 8 in, characteristic: equal_percentage, pressure_class: 150,
  body_material: WCB, end_connection: lugged, packing: ptfe, rated_cv: 2180, trim_material: CF8M, hard_faced: false,
  seat: ptfe, seat_material: PTFE, stem_material: 17-4PH H1075, leakage_class: VI, flange_finish: RF, bonnet: standard,
  trim: standard, rangeability: 50, rated_travel: 90 deg, travel_table: [{travel: 10, cv: 43.6, fl: 0.82, xt: 0.5,
  fd: 0.1}, {travel: 20, cv: 152.6, fl: 0.81, xt: 0.5, fd: 0.17}, {travel: 40, cv: 501.4, fl: 0.77, xt: 0.45,
  fd: 0.32}, {travel: 60, cv: 1046.4, fl: 0.7, xt: 0.38, fd: 0.46}, {travel: 80, cv: 1787.6, fl: 0.6, xt: 0.28,
  fd: 0.57}, {travel: 100, cv: 2180, fl: 0.55, xt: 0.23, fd: 0.7}]}
actuator: {type: piston, fail_position: open, mounting: vertical, handwheel: none, size: 'spring return,
  3500 lbf in at the weakest point of either stroke', max_pressure: 120 psig, min_pressure: 55 psig,
  fail_safe_device: true, supply_min: 70 psig, supply_max: 100 psig}
accessories: {positioner: true, positioner_type: 'digital, HART', input_signal: 4-20 mA,
  air_set: filter regulator with gauge, air_set_pressure: 60 psig, explosion_proof: false,
  area_classification: unclassified}
requirements: {fail_position: open}
