tag: PV-8111
service: High-pressure steam to turbine driver
duty: control
loop: pressure
fluid: {name: superheated steam, phase: steam, specific_heat_ratio: 1.3, traits: []}
line: {size: 6 in, schedule: '80'}
design: {pressure: 48 barg, temperature: 440 degC, minimum_temperature: 0 degC, shutoff_pressure: 48 bar,
  allowable_noise: 85 dBA}
conditions:
  min: {flow: 5000 kg/h, inlet_pressure: 42 barg, outlet_pressure: 38 barg, temperature: 400 degC,
    density: 14.71 kg/m3, stated_cv: 25.0, stated_travel: 20 %, stated_noise: 75 dBA}
  normal: {flow: 12000 kg/h, inlet_pressure: 41.6 barg, outlet_pressure: 38.2 barg, temperature: 400 degC,
    density: 14.57 kg/m3, stated_cv: 65.1, stated_travel: 56 %, stated_noise: 77 dBA}
  max: {flow: 14800 kg/h, inlet_pressure: 41.3 barg, outlet_pressure: 38.4 barg, temperature: 400 degC,
    density: 14.46 kg/m3, stated_cv: 87.0, stated_travel: 75 %, stated_noise: 76 dBA}
valve: {type: globe, size: 4 in, flow_direction: to_open, balanced: false, fl: 0.9, xt: 0.72, fd: 0.46,
  characteristic: linear, trim_material: 316 Stellite, hard_faced: true, seat: metal, seat_material: 316 Stellite,
  pressure_class: 600, body_material: A217 WC9, bonnet: extension, packing: graphite, rated_cv: 115,
  stem_material: Nitronic 50, end_connection: flanged, flange_finish: RF, trim: standard, leakage_class: IV,
  rangeability: 50, trim_size: 3.25 in, stem_diameter: 1 in, stroke: 1.5 in}
actuator: {type: piston, fail_position: closed, mounting: vertical, handwheel: none, effective_area: 154 in2,
  size: 'double acting, with trip valve and air tank', fail_safe_device: true, max_pressure: 150 psig,
  min_pressure: 70 psig, supply_min: 85 psig, supply_max: 100 psig}
accessories: {positioner: true, positioner_type: 'digital, HART', input_signal: 4-20 mA,
  air_set: filter regulator with gauge, air_set_pressure: 75 psig, explosion_proof: false,
  area_classification: unclassified}
requirements: {fail_position: closed}
