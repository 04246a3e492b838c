# Guidance in the sources has no rule, or a check stays open though it can be settled.
- tag: FV-1803
  loop: flow
  fluid: {name: water, phase: liquid, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 60 barg, temperature: 65 degC, shutoff_pressure: 60 bar}
  conditions:
    min: {flow: 12 m3/h, inlet_pressure: 6.4 barg, outlet_pressure: 4.2 barg, temperature: 30 degC}
    normal: {flow: 30 m3/h, inlet_pressure: 6 barg, outlet_pressure: 4.5 barg, temperature: 30 degC}
    max: {flow: 36 m3/h, inlet_pressure: 5.8 barg, outlet_pressure: 4.6 barg, temperature: 30 degC}
  valve: {type: globe, size: 2 in, pressure_class: 150, end_connection: flanged, flow_direction: to_open,
    characteristic: linear, rated_cv: 54, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard, trim_material: 316 SS,
    hard_faced: false, seat: metal, leakage_class: IV, bonnet: standard, packing: ptfe, balanced: false,
    trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 300 in2, bench_range: 15-30 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: true}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}

- tag: FV-1804
  loop: flow
  fluid: {name: nitrogen, phase: gas, molecular_weight: 28.01, specific_heat_ratio: 1.4, compressibility: 1.0,
    viscosity: 0.018 cP, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 300 degC, shutoff_pressure: 10 bar}
  conditions:
    min: {flow: 500 kg/h, inlet_pressure: 8 barg, outlet_pressure: 6.6 barg, temperature: 30 degC}
    normal: {flow: 1400 kg/h, inlet_pressure: 8 barg, outlet_pressure: 6.8 barg, temperature: 30 degC}
    max: {flow: 1900 kg/h, inlet_pressure: 8 barg, outlet_pressure: 7 barg, temperature: 30 degC}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: WCB, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 46, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 Stellite, hard_faced: true, leakage_class: VI, bonnet: extension, packing: graphite,
    balanced: false, trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in, seat_material: PTFE}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 175 in2, bench_range: 15-30 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: true}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}

- tag: FV-1805
  loop: flow
  fluid: {name: nitrogen, phase: gas, molecular_weight: 28.01, specific_heat_ratio: 1.4, compressibility: 1.0,
    viscosity: 0.018 cP, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 65 degC, shutoff_pressure: 10 bar}
  conditions:
    min: {flow: 1500 kg/h, inlet_pressure: 2 barg, outlet_pressure: 1.4 barg, temperature: 30 degC}
    max: {flow: 3800 kg/h, inlet_pressure: 2 barg, outlet_pressure: 1.4 barg, temperature: 30 degC}
  valve: {type: globe, size: 3 in, pressure_class: 300, body_material: WCB, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 148, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 SS, hard_faced: false, seat: metal, leakage_class: IV, bonnet: standard, packing: ptfe,
    balanced: false, trim_size: 3.4 in, stem_diameter: 0.5 in, stroke: 0.75 in}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 175 in2, bench_range: 15-30 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: true}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}
