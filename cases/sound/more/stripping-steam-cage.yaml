tag: FV-7505
service: Stripping steam to column
duty: control
loop: flow
fluid: {name: superheated steam, phase: steam, specific_heat_ratio: 1.3, traits: []}
line: {size: 6 in, schedule: '40'}
design: {pressure: 14 barg, temperature: 300 degC, minimum_temperature: 0 degC, shutoff_pressure: 14 bar,
  allowable_noise: 85 dBA}
conditions:
  min: {flow: 2000 kg/h, inlet_pressure: 10.5 barg, outlet_pressure: 8.7 barg, temperature: 250 degC,
    density: 4.977 kg/m3, stated_cv: 26.4, stated_travel: 16 %, stated_noise: 77 dBA}
  normal: {flow: 5500 kg/h, inlet_pressure: 10.3 barg, outlet_pressure: 8.9 barg, temperature: 250 degC,
    density: 4.886 kg/m3, stated_cv: 82.2, stated_travel: 55 %, stated_noise: 80 dBA}
  max: {flow: 6800 kg/h, inlet_pressure: 10.2 barg, outlet_pressure: 9 barg, temperature: 250 degC,
    density: 4.841 kg/m3, stated_cv: 110, stated_travel: 74 %, stated_noise: 80 dBA}
valve: {type: cage_globe, size: 4 in, balanced: true, guide_material: 17-4PH H1075, flow_direction: to_open, fl: 0.9,
  xt: 0.75, fd: 0.3, characteristic: linear, trim_material: 316 Stellite, hard_faced: true, seat: metal,
  seat_material: 316 Stellite, pressure_class: 300, body_material: ASTM A217 WC6, packing: graphite, rated_cv: 148,
  elastic_cage_support: true, end_connection: flanged, flange_finish: RF, bonnet: standard, trim: standard,
  leakage_class: IV, rangeability: 50, stem_material: 316 SS, trim_size: 3.4375 in, stem_diameter: 0.75 in,
  stroke: 1.5 in}
actuator: {type: spring_diaphragm, fail_position: closed, mounting: vertical, handwheel: none, effective_area: 156 in2,
  bench_range: 11-26 psi, max_pressure: 65 psig, min_pressure: 35 psig, supply_min: 60 psig, supply_max: 100 psig}
accessories: {positioner: true, positioner_type: 'digital, HART', input_signal: 4-20 mA,
  air_set: filter regulator with gauge, air_set_pressure: 35 psig, explosion_proof: true,
  area_classification: Zone 2 IIC T3}
requirements: {fail_position: closed}
