# A typical or assumed figure gives a firm verdict.
- tag: FV-1601
  loop: flow
  fluid: {name: water, phase: liquid, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 40 barg, temperature: 65 degC, shutoff_pressure: 40 bar}
  conditions:
    min: {flow: 12 m3/h, inlet_pressure: 6.4 barg, outlet_pressure: 4.2 barg, temperature: 30 degC}
    normal: {flow: 30 m3/h, inlet_pressure: 6 barg, outlet_pressure: 4.5 barg, temperature: 30 degC}
    max: {flow: 36 m3/h, inlet_pressure: 5.8 barg, outlet_pressure: 4.6 barg, temperature: 30 degC}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: WCB, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 54, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 SS, hard_faced: false, seat: metal, leakage_class: IV, bonnet: standard, packing: ptfe,
    balanced: false, trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in}
  actuator: {type: piston, fail_position: last, effective_area: 28 in2, mounting: vertical}
  accessories: {positioner: true, lock_up: true}
  requirements: {fail_position: last}
  installation: {air_supply: instrument}

- tag: FV-1602
  loop: flow
  fluid: {name: nitrogen, phase: gas, molecular_weight: 28.01, specific_heat_ratio: 1.4, compressibility: 1.0,
    viscosity: 0.018 cP, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 65 degC, shutoff_pressure: 10 bar}
  conditions:
    min: {flow: 1200 kg/h, inlet_pressure: 6 barg, outlet_pressure: 3 barg, temperature: 30 degC}
    max: {flow: 2400 kg/h, inlet_pressure: 6 barg, outlet_pressure: 3 barg, temperature: 30 degC, stated_cv: 23.8}
  valve: {type: segmented_ball, size: 3 in, pressure_class: 300, body_material: WCB, end_connection: flanged,
    characteristic: equal_percentage, rated_cv: 321, trim: standard, trim_material: 316 SS, hard_faced: false,
    seat: metal, leakage_class: IV, bonnet: standard, packing: ptfe}
  actuator: {type: piston, fail_position: closed, fail_safe_device: true, supply_min: 80 psig}
  accessories: {positioner: true}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}

- tag: FV-1603
  loop: flow
  fluid: {name: water, phase: liquid, traits: []}
  line: {size: 4 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 65 degC, shutoff_pressure: 10 bar}
  conditions:
    min: {flow: 2.6 m3/h, inlet_pressure: 6 barg, outlet_pressure: 5.2 barg, temperature: 30 degC}
    max: {flow: 110 m3/h, inlet_pressure: 5.8 barg, outlet_pressure: 5.4 barg, temperature: 30 degC}
  valve: {type: segmented_ball, size: 3 in, pressure_class: 300, body_material: WCB, end_connection: flanged,
    characteristic: equal_percentage, rated_cv: 321, trim: standard, trim_material: 316 SS, hard_faced: false,
    seat: metal, leakage_class: IV, bonnet: standard, packing: ptfe}
  actuator: {type: piston, fail_position: closed, fail_safe_device: true, supply_min: 80 psig}
  accessories: {positioner: true}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}

- tag: FV-1604
  loop: flow
  fluid: {name: water, phase: liquid, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 25 barg, temperature: 65 degC, shutoff_pressure: 25 bar}
  conditions:
    min: {flow: 12 m3/h, inlet_pressure: 6.4 barg, outlet_pressure: 4.2 barg, temperature: 30 degC}
    normal: {flow: 30 m3/h, inlet_pressure: 6 barg, outlet_pressure: 4.5 barg, temperature: 30 degC}
    max: {flow: 36 m3/h, inlet_pressure: 5.8 barg, outlet_pressure: 4.6 barg, temperature: 30 degC}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: WCB, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 54, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 SS, hard_faced: false, seat: metal, leakage_class: IV, bonnet: standard, packing: ptfe,
    balanced: false, trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in}
  actuator: {type: spring_diaphragm, fail_position: open, effective_area: 54 in2, bench_range: 3-15 psi,
    mounting: vertical}
  accessories: {positioner: true}
  requirements: {fail_position: open}
  installation: {air_supply: instrument}

- tag: FV-1605
  loop: flow
  fluid: {name: water, phase: liquid, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 40 barg, temperature: 65 degC, shutoff_pressure: 40 bar}
  conditions:
    min: {flow: 12 m3/h, inlet_pressure: 38 barg, outlet_pressure: 0.2 barg, temperature: 30 degC}
    max: {flow: 36 m3/h, inlet_pressure: 38 barg, outlet_pressure: 0.2 barg, temperature: 30 degC}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: WCB, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 12, trim: standard, trim_material: 316 SS,
    hard_faced: false, seat: metal, leakage_class: IV, bonnet: standard, packing: ptfe, balanced: false,
    trim_size: 1 in, stem_diameter: 0.5 in, stroke: 0.75 in}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 175 in2, bench_range: 15-30 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: true}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}
