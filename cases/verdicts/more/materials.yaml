# A material passes because no rule lists it, or the part that is made of it.
- tag: FV-1401
  loop: flow
  fluid: {name: nitrogen, phase: gas, molecular_weight: 28.01, specific_heat_ratio: 1.4, compressibility: 1.0,
    viscosity: 0.018 cP, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 400 degC, shutoff_pressure: 10 bar}
  conditions:
    min: {flow: 500 kg/h, inlet_pressure: 8 barg, outlet_pressure: 6.6 barg, temperature: 30 degC}
    normal: {flow: 1400 kg/h, inlet_pressure: 8 barg, outlet_pressure: 6.8 barg, temperature: 30 degC}
    max: {flow: 1900 kg/h, inlet_pressure: 8 barg, outlet_pressure: 7 barg, temperature: 30 degC}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: A352 LCC, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 46, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 Stellite, hard_faced: true, seat: metal, leakage_class: IV, bonnet: extension,
    packing: graphite, balanced: false, trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 175 in2, bench_range: 15-30 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: true}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}

- tag: FV-1402
  loop: flow
  fluid: {name: nitrogen, phase: gas, molecular_weight: 28.01, specific_heat_ratio: 1.4, compressibility: 1.0,
    viscosity: 0.018 cP, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 400 degC, shutoff_pressure: 10 bar}
  conditions:
    min: {flow: 500 kg/h, inlet_pressure: 8 barg, outlet_pressure: 6.6 barg, temperature: 30 degC}
    normal: {flow: 1400 kg/h, inlet_pressure: 8 barg, outlet_pressure: 6.8 barg, temperature: 30 degC}
    max: {flow: 1900 kg/h, inlet_pressure: 8 barg, outlet_pressure: 7 barg, temperature: 30 degC}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: F51, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 46, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 Stellite, hard_faced: true, seat: metal, leakage_class: IV, bonnet: extension,
    packing: graphite, balanced: false, trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 175 in2, bench_range: 15-30 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: true}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}

- tag: FV-1403
  loop: flow
  fluid: {name: nitrogen, phase: gas, molecular_weight: 28.01, specific_heat_ratio: 1.4, compressibility: 1.0,
    viscosity: 0.018 cP, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 220 degC, shutoff_pressure: 10 bar}
  conditions:
    min: {flow: 500 kg/h, inlet_pressure: 8 barg, outlet_pressure: 6.6 barg, temperature: 30 degC}
    normal: {flow: 1400 kg/h, inlet_pressure: 8 barg, outlet_pressure: 6.8 barg, temperature: 30 degC}
    max: {flow: 1900 kg/h, inlet_pressure: 8 barg, outlet_pressure: 7 barg, temperature: 30 degC}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: WCB, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 46, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 Stellite, hard_faced: true, seat: metal, leakage_class: IV, bonnet: extension,
    packing: graphite, balanced: false, trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in, liner_material: EPDM}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 175 in2, bench_range: 15-30 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: true}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}

- tag: FV-1404
  loop: flow
  fluid: {name: nitrogen, phase: gas, molecular_weight: 28.01, specific_heat_ratio: 1.4, compressibility: 1.0,
    viscosity: 0.018 cP, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 500 degC, shutoff_pressure: 10 bar}
  conditions:
    min: {flow: 500 kg/h, inlet_pressure: 8 barg, outlet_pressure: 6.6 barg, temperature: 30 degC}
    normal: {flow: 1400 kg/h, inlet_pressure: 8 barg, outlet_pressure: 6.8 barg, temperature: 30 degC}
    max: {flow: 1900 kg/h, inlet_pressure: 8 barg, outlet_pressure: 7 barg, temperature: 30 degC}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: WC9, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 46, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 Stellite, hard_faced: true, seat: metal, leakage_class: IV, bonnet: extension,
    packing: graphite, balanced: false, trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in,
    stem_material: 17-4PH}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 175 in2, bench_range: 15-30 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: true}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}

- tag: FV-1405
  loop: flow
  fluid: {name: nitrogen, phase: gas, molecular_weight: 28.01, specific_heat_ratio: 1.4, compressibility: 0.88,
    viscosity: 0.009 cP, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 65 degC, shutoff_pressure: 10 bar, minimum_temperature: -196 degC}
  conditions:
    min: {flow: 500 kg/h, inlet_pressure: 8 barg, outlet_pressure: 6.6 barg, temperature: -150 degC}
    normal: {flow: 1400 kg/h, inlet_pressure: 8 barg, outlet_pressure: 6.8 barg, temperature: -150 degC}
    max: {flow: 1900 kg/h, inlet_pressure: 8 barg, outlet_pressure: 7 barg, temperature: -150 degC}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: CF8M, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 30, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 440C, hard_faced: false, seat: metal, leakage_class: IV, bonnet: extension, packing: ptfe,
    balanced: false, trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 175 in2, bench_range: 15-30 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: true}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}

- tag: FV-1406
  loop: flow
  fluid: {name: nitrogen, phase: gas, molecular_weight: 28.01, specific_heat_ratio: 1.4, compressibility: 1.0,
    viscosity: 0.018 cP, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 500 degC, shutoff_pressure: 10 bar}
  conditions:
    min: {flow: 500 kg/h, inlet_pressure: 8 barg, outlet_pressure: 6.6 barg, temperature: 30 degC}
    normal: {flow: 1400 kg/h, inlet_pressure: 8 barg, outlet_pressure: 6.8 barg, temperature: 30 degC}
    max: {flow: 1900 kg/h, inlet_pressure: 8 barg, outlet_pressure: 7 barg, temperature: 30 degC}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: WC9, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 46, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 Stellite, hard_faced: true, seat: metal, leakage_class: IV, bonnet: extension,
    packing: graphite, balanced: false, trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in,
    stem_material: Nitronic 50}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 175 in2, bench_range: 15-30 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: true}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}
