# A waived or lesser finding covers a different or graver fault.
- tag: FV-1201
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
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 175 in2, bench_range: 3-15 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: false, transducer: true, transducer_output: 3-15 psi, transducer_on_valve: true}
  requirements: {fail_position: closed, split_range: true}
  installation: {air_supply: instrument}
  waivers: [{rule: commandment-05, reason: Some leakage at the seat is accepted}]

- tag: FV-1202
  loop: flow
  fluid: {name: water, phase: liquid, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 10 barg, temperature: 65 degC, shutoff_pressure: 10 bar}
  conditions:
    min: {flow: 12 m3/h, inlet_pressure: 6.4 barg, outlet_pressure: 4.2 barg, temperature: 30 degC}
    normal: {flow: 30 m3/h, inlet_pressure: 6 barg, outlet_pressure: 4.5 barg, temperature: 30 degC}
    max: {flow: 36 m3/h, inlet_pressure: 5.8 barg, outlet_pressure: 4.6 barg, temperature: 30 degC}
  valve: {type: double_seat_globe, size: 2 in, pressure_class: 300, body_material: WCB, end_connection: flanged,
    characteristic: linear, rated_cv: 54, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard, trim_material: 316 SS,
    hard_faced: false, seat: metal, leakage_class: VI, bonnet: standard, packing: ptfe, balanced: true,
    trim_size: 2 in, stem_diameter: 0.5 in, stroke: 0.75 in}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 175 in2, bench_range: 15-30 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: true}
  requirements: {fail_position: closed, tight_shutoff: true}
  installation: {air_supply: instrument}
  waivers: [{rule: class-vi-needs-soft-seat, reason: The maker laps its metal seats}]

- tag: FV-1203
  loop: flow
  fluid: {name: nitrogen, phase: gas, molecular_weight: 28.01, specific_heat_ratio: 1.4, compressibility: 1.0,
    viscosity: 0.018 cP, traits: []}
  line: {size: 3 in, schedule: '40'}
  design: {pressure: 45 barg, temperature: 65 degC, shutoff_pressure: 45 bar, allowable_noise: 85 dBA}
  conditions:
    min: {flow: 3000 kg/h, inlet_pressure: 40 barg, outlet_pressure: 15 barg, temperature: 30 degC}
    max: {flow: 9000 kg/h, inlet_pressure: 40 barg, outlet_pressure: 15 barg, temperature: 30 degC,
      stated_noise: 112 dBA}
  valve: {type: globe, size: 2 in, pressure_class: 300, body_material: WCB, end_connection: flanged,
    flow_direction: to_open, characteristic: linear, rated_cv: 20, fl: 0.9, xt: 0.72, fd: 0.46, trim: standard,
    trim_material: 316 SS, hard_faced: false, seat: metal, leakage_class: IV, bonnet: standard, packing: ptfe,
    balanced: false, trim_size: 1.25 in, stem_diameter: 0.5 in, stroke: 0.75 in}
  actuator: {type: spring_diaphragm, fail_position: closed, effective_area: 300 in2, bench_range: 15-30 psi,
    supply_min: 40 psig, mounting: vertical}
  accessories: {positioner: true}
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}
  waivers: [{rule: noise-endangers-pipe, reason: A fatigue study clears the pipe}]

- tag: FV-1205
  loop: flow
  fluid: {name: water, phase: liquid, traits: []}
  line: {size: 6 in, schedule: '40'}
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
  requirements: {fail_position: closed}
  installation: {air_supply: instrument}
  waivers: [{rule: commandment-11, reason: The pipe stress analysis covers the small body}]
