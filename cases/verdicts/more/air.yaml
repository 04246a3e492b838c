# The actuator is judged at one end of its stroke, on air that may never reach it.
- tag: FV-1101
  loop: flow
  fluid: {name: water, phase: liquid, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 20 barg, temperature: 65 degC, shutoff_pressure: 20 bar}
  conditions:
    min: {flow: 12 m3/h, inlet_pressure: 6.4 barg, outlet_pressure: 4.2 barg, temperature: 30 degC}
    normal: {flow: 30 m3/h, inlet_pressure: 6 barg, outlet_pressure: 4.5 barg, temperature: 30 degC}
    max: {flow: 36 m3/h, inlet_pressure: 5.8 barg, outlet_pressure: 4.6 barg, temperature: 30 degC}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: WCB, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 54, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 SS, hard_faced: false, seat: metal, leakage_class: IV, bonnet: standard, packing: ptfe,
    balanced: false, trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in}
  actuator: {type: piston, fail_position: last, effective_area: 28 in2, supply_min: 80 psig, mounting: vertical}
  accessories: {positioner: true, lock_up: true, air_set_pressure: 25 psig}
  requirements: {fail_position: last}
  installation: {air_supply: instrument}

- tag: FV-1102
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
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 300 in2, bench_range: 8-30 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: false, transducer: true, transducer_output: 3-15 psi, transducer_on_valve: true}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}

- tag: FV-1103
  fluid: {name: water, phase: liquid, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 65 degC, shutoff_pressure: 10 bar}
  conditions:
    min: {flow: 12 m3/h, inlet_pressure: 6.4 barg, outlet_pressure: 4.2 barg, temperature: 30 degC}
    normal: {flow: 30 m3/h, inlet_pressure: 6 barg, outlet_pressure: 4.5 barg, temperature: 30 degC}
    max: {flow: 36 m3/h, inlet_pressure: 5.8 barg, outlet_pressure: 4.6 barg, temperature: 30 degC}
  valve: {type: high_performance_butterfly, size: 3 in, pressure_class: 300, body_material: WCB,
    end_connection: flanged, characteristic: equal_percentage, rated_cv: 237, trim: standard, trim_material: 316 SS,
    hard_faced: false, seat: ptfe, leakage_class: VI, bonnet: standard, packing: ptfe}
  actuator: {type: piston, fail_position: closed, fail_safe_device: true, supply_min: 80 psig, min_pressure: 60 psig,
    max_pressure: 120 psig, supply_max: 100 psig}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}
  duty: on_off
  accessories: {air_set_pressure: 35 psig}

- tag: FV-1104
  loop: flow
  fluid: {name: water, phase: liquid, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 65 degC, shutoff_pressure: 10 bar}
  conditions:
    min: {flow: 12 m3/h, inlet_pressure: 6.4 barg, outlet_pressure: 4.2 barg, temperature: 30 degC}
    normal: {flow: 30 m3/h, inlet_pressure: 6 barg, outlet_pressure: 4.5 barg, temperature: 30 degC}
    max: {flow: 36 m3/h, inlet_pressure: 5.8 barg, outlet_pressure: 4.6 barg, temperature: 30 degC}
  valve: {type: globe, size: 2 in, pressure_class: 600, body_material: WCB, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 54, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 SS, hard_faced: false, seat: metal, leakage_class: IV, bonnet: standard, packing: graphite,
    balanced: false, trim_size: 2 in, stem_diameter: 0.75 in, stroke: 0.75 in}
  actuator: {type: spring_diaphragm, fail_position: open, effective_area: 54 in2, bench_range: 3-15 psi,
    supply_min: 60 psig, mounting: vertical}
  accessories: {positioner: true}
  requirements: {fail_position: open}
  installation: {air_supply: instrument}

- tag: FV-1105
  loop: flow
  fluid: {name: water, phase: liquid, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 2 barg, temperature: 65 degC, shutoff_pressure: 2 bar}
  conditions:
    min: {flow: 8 m3/h, inlet_pressure: 2 barg, outlet_pressure: 1.3 barg, temperature: 30 degC}
    normal: {flow: 20 m3/h, inlet_pressure: 1.9 barg, outlet_pressure: 1.3 barg, temperature: 30 degC}
    max: {flow: 24 m3/h, inlet_pressure: 1.8 barg, outlet_pressure: 1.3 barg, temperature: 30 degC}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: WCB, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 54, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 SS, hard_faced: false, seat: metal, leakage_class: V, bonnet: standard, packing: ptfe,
    balanced: false, trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 54 in2, bench_range: 4-15 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: true}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}

- tag: FV-1106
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
  actuator: {type: spring_diaphragm, fail_position: open, effective_area: 100 in2, bench_range: 3-15 psi,
    supply_min: 80 psig, mounting: vertical, supply_max: 100 psig, max_pressure: 60 psig}
  accessories: {positioner: true, air_set_pressure: 35 psig}
  requirements: {fail_position: open}
  installation: {air_supply: instrument}
