# A stated Cv is called wrong, and the cause that fits is not named.
- tag: FV-2001
  loop: flow
  fluid: {name: water, phase: liquid, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 65 degC, shutoff_pressure: 10 bar}
  conditions:
    min: {flow: 12 m3/h, inlet_pressure: 6.4 barg, outlet_pressure: 4.2 barg, temperature: 30 degC, stated_cv: 8.1}
    normal: {flow: 30 m3/h, inlet_pressure: 6 barg, outlet_pressure: 4.5 barg, temperature: 30 degC, stated_cv: 24.8}
    max: {flow: 36 m3/h, inlet_pressure: 5.8 barg, outlet_pressure: 4.6 barg, temperature: 30 degC, stated_cv: 33.7}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: WCB, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 54, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 SS, hard_faced: false, seat: metal, leakage_class: IV, bonnet: standard, packing: ptfe,
    balanced: false, trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 175 in2, bench_range: 15-30 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: true}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}

- tag: FV-2002
  loop: flow
  fluid: {name: nitrogen, phase: gas, molecular_weight: 28.01, specific_heat_ratio: 1.4, compressibility: 1.0,
    viscosity: 0.018 cP, traits: []}
  line: {size: 2 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 65 degC, shutoff_pressure: 10 bar}
  conditions:
    min: {flow: 150 kg/h, inlet_pressure: 1.5 barg, outlet_pressure: 1.1 barg, temperature: 30 degC, stated_cv: 7.7}
    max: {flow: 450 kg/h, inlet_pressure: 1.5 barg, outlet_pressure: 1.1 barg, temperature: 30 degC, stated_cv: 23.0}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: WCB, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 46, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 SS, hard_faced: false, seat: metal, leakage_class: IV, bonnet: standard, packing: ptfe,
    balanced: false, trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 175 in2, bench_range: 15-30 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: true}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}

- tag: FV-2003
  loop: flow
  fluid: {name: water, phase: liquid, traits: []}
  line: {size: 2 in, schedule: '40'}
  design: {pressure: 20 barg, temperature: 210 degC, shutoff_pressure: 20 bar}
  conditions:
    min: {flow: 5000 kg/h, inlet_pressure: 15 barg, outlet_pressure: 3 barg, temperature: 180 degC, stated_cv: 1.77}
    max: {flow: 15000 kg/h, inlet_pressure: 15 barg, outlet_pressure: 3 barg, temperature: 180 degC, stated_cv: 5.32}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: WC6, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 12, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 SS, hard_faced: true, seat: metal, leakage_class: IV, bonnet: standard, packing: graphite,
    balanced: false, trim_size: 1 in, stem_diameter: 0.5 in, stroke: 0.75 in}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 175 in2, bench_range: 15-30 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: true}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}
