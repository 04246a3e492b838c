# Severity belongs to the rule, whatever the strength of the evidence or the harm.
- tag: FV-1702
  fluid: {name: water, phase: liquid, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 65 degC, shutoff_pressure: 10 bar}
  conditions:
    min: {flow: 12 m3/h, inlet_pressure: 6.4 barg, outlet_pressure: 4.2 barg, temperature: 30 degC}
    normal: {flow: 30 m3/h, inlet_pressure: 6 barg, outlet_pressure: 4.5 barg, temperature: 30 degC}
    max: {flow: 36 m3/h, inlet_pressure: 5.8 barg, outlet_pressure: 4.6 barg, temperature: 30 degC}
  valve: {type: high_performance_butterfly, size: 3 in, pressure_class: 300, body_material: WCB,
    end_connection: flanged, characteristic: equal_percentage, rated_cv: 237, trim: standard, trim_material: 316 SS,
    hard_faced: false, seat: metal, leakage_class: VI, bonnet: standard, packing: ptfe}
  actuator: {type: piston, fail_position: closed, fail_safe_device: true, supply_min: 80 psig}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}
  duty: on_off

- tag: FV-1703
  loop: flow
  fluid: {name: water, phase: liquid, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 65 degC, shutoff_pressure: 10 bar}
  conditions:
    min: {flow: 12 m3/h, inlet_pressure: 6.4 barg, outlet_pressure: 4.2 barg, temperature: 30 degC}
    normal: {flow: 30 m3/h, inlet_pressure: 6 barg, outlet_pressure: 4.5 barg, temperature: 30 degC}
    max: {flow: 36 m3/h, inlet_pressure: 5.8 barg, outlet_pressure: 4.6 barg, temperature: 30 degC}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: WCB, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 54, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 SS, hard_faced: false, seat: metal, leakage_class: IV, bonnet: standard, packing: ptfe,
    balanced: false, trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 175 in2, bench_range: 15-30 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: true}
  requirements: {fail_position: closed, no_stem_leakage: true}
  installation: {air_supply: instrument}

- tag: FV-1704
  loop: flow
  fluid: {name: water, phase: liquid, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 65 degC, shutoff_pressure: 10 bar}
  conditions:
    min: {flow: 12 m3/h, inlet_pressure: 6.4 barg, outlet_pressure: 4.2 barg, temperature: 30 degC}
    normal: {flow: 30 m3/h, inlet_pressure: 6 barg, outlet_pressure: 4.5 barg, temperature: 30 degC}
    max: {flow: 36 m3/h, inlet_pressure: 5.8 barg, outlet_pressure: 4.6 barg, temperature: 30 degC}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: WCB, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 54, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 SS, hard_faced: false, seat: metal, leakage_class: IV, bonnet: standard, packing: ptfe,
    balanced: false, trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 175 in2, bench_range: 9-13 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: false}
  requirements: {fail_position: closed, fast_stroke: true}
  installation: {air_supply: instrument}

- tag: FV-1705
  loop: flow
  fluid: {name: water, phase: liquid, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 65 degC, shutoff_pressure: 10 bar}
  conditions:
    min: {flow: 12 m3/h, inlet_pressure: 6 barg, outlet_pressure: 1.6 barg, temperature: 30 degC}
    max: {flow: 36 m3/h, inlet_pressure: 6 barg, outlet_pressure: 1.6 barg, temperature: 30 degC}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: WCB, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 30, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 SS, hard_faced: false, seat: metal, leakage_class: IV, bonnet: standard, packing: ptfe,
    balanced: false, trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 175 in2, bench_range: 15-30 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: true}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}

- tag: FV-1706
  loop: flow
  fluid: {name: fuel gas, phase: gas, molecular_weight: 24, specific_heat_ratio: 1.26, compressibility: 0.97,
    viscosity: 0.011 cP, traits: [flammable]}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 65 degC, shutoff_pressure: 10 bar}
  conditions:
    min: {flow: 500 kg/h, inlet_pressure: 8 barg, outlet_pressure: 6.6 barg, temperature: 30 degC}
    normal: {flow: 1400 kg/h, inlet_pressure: 8 barg, outlet_pressure: 6.8 barg, temperature: 30 degC}
    max: {flow: 1900 kg/h, inlet_pressure: 8 barg, outlet_pressure: 7 barg, temperature: 30 degC}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: WCB, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 46, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 SS, hard_faced: false, seat: metal, leakage_class: IV, bonnet: standard, packing: ptfe,
    balanced: false, trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in}
  actuator: {type: spring_diaphragm, fail_position: open, effective_area: 175 in2, bench_range: 3-15 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: true}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}
  application: burner_fuel
