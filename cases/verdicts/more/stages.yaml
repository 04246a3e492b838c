# Questions for the site crowd the verdict on the sheet.
- tag: FV-2101
  loop: flow
  fluid: {name: water, phase: liquid, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 65 degC, shutoff_pressure: 10 bar, minimum_temperature: 5 degC,
    allowable_noise: 85 dBA}
  conditions:
    min: {flow: 12 m3/h, inlet_pressure: 6.4 barg, outlet_pressure: 4.2 barg, temperature: 30 degC, stated_cv: 9.4}
    normal: {flow: 30 m3/h, inlet_pressure: 6 barg, outlet_pressure: 4.5 barg, temperature: 30 degC, stated_cv: 28.7}
    max: {flow: 36 m3/h, inlet_pressure: 5.8 barg, outlet_pressure: 4.6 barg, temperature: 30 degC, stated_cv: 39.0}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: WCB, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 54, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 SS, hard_faced: false, seat: metal, leakage_class: IV, bonnet: standard, packing: ptfe,
    balanced: false, trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in, rangeability: 50, seat_material: 316 SS,
    stem_material: 316 SS}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 175 in2, bench_range: 15-30 psi,
    supply_min: 60 psig, mounting: vertical, handwheel: none, max_pressure: 60 psig, min_pressure: 35 psig,
    supply_max: 100 psig}
  accessories: {positioner: true, air_set_pressure: 40 psig, explosion_proof: true,
    area_classification: Zone 2 IIC T3}
  requirements: {fail_position: closed}

- tag: FV-2102
  loop: flow
  fluid: {name: water, phase: liquid, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 65 degC, shutoff_pressure: 10 bar, minimum_temperature: 5 degC,
    allowable_noise: 85 dBA}
  conditions:
    min: {flow: 12 m3/h, inlet_pressure: 6.4 barg, outlet_pressure: 4.2 barg, temperature: 30 degC, stated_cv: 9.4}
    normal: {flow: 30 m3/h, inlet_pressure: 6 barg, outlet_pressure: 4.5 barg, temperature: 30 degC, stated_cv: 28.7}
    max: {flow: 36 m3/h, inlet_pressure: 5.8 barg, outlet_pressure: 4.6 barg, temperature: 30 degC, stated_cv: 39.0}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: WCB, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 54, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 SS, hard_faced: false, seat: metal, leakage_class: IV, bonnet: standard, packing: ptfe,
    balanced: false, trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in, rangeability: 50, seat_material: 316 SS,
    stem_material: 316 SS}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 175 in2, bench_range: 15-30 psi,
    supply_min: 60 psig, mounting: vertical, handwheel: none, max_pressure: 60 psig, min_pressure: 35 psig,
    supply_max: 100 psig}
  accessories: {positioner: true, air_set_pressure: 40 psig, explosion_proof: true,
    area_classification: Zone 2 IIC T3}
  requirements: {fail_position: closed}
  installation: {drains: none}

- tag: FV-2103
  loop: flow
  fluid: {name: water, phase: liquid, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 65 degC, shutoff_pressure: 10 bar, minimum_temperature: 5 degC,
    allowable_noise: 85 dBA}
  conditions:
    min: {flow: 12 m3/h, inlet_pressure: 6.4 barg, outlet_pressure: 4.2 barg, temperature: 30 degC, stated_cv: 9.4}
    normal: {flow: 30 m3/h, inlet_pressure: 6 barg, outlet_pressure: 4.5 barg, temperature: 30 degC, stated_cv: 28.7}
    max: {flow: 36 m3/h, inlet_pressure: 5.8 barg, outlet_pressure: 4.6 barg, temperature: 30 degC, stated_cv: 39.0}
  valve: {type: globe, size: 2 in, body_material: WCB, end_connection: flanged, flow_direction: to_open,
    characteristic: linear, rated_cv: 54, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard, trim_material: 316 SS,
    hard_faced: false, seat: metal, leakage_class: IV, bonnet: standard, packing: ptfe, balanced: false,
    trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in, rangeability: 50, seat_material: 316 SS,
    stem_material: 316 SS}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 175 in2, bench_range: 15-30 psi,
    supply_min: 60 psig, mounting: vertical, handwheel: none, max_pressure: 60 psig, min_pressure: 35 psig,
    supply_max: 100 psig}
  accessories: {positioner: true, air_set_pressure: 40 psig, explosion_proof: true,
    area_classification: Zone 2 IIC T3}
  requirements: {fail_position: closed}
