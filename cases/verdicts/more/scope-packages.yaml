# A check switches itself off unless one particular field announces the service.
- test_package: TP-1305
  code: B31.3
  test_temperature: 20 degC
  lines: [{line: L1, material: A106 B, size: 6 in, schedule: '40', length: 100 m, design_pressure: 30 barg,
    design_temperature: 50 degC, flange_class: 300, phase: liquid}]
  elevation: {gauge: 0 m, highest: 10 m, lowest: 0 m}
  water: {source: potable, chloride: 250 ppm}
  procedure: {test_pressure: 47 barg, hold_time: 30 min}
  valves: [{tag: FV-1, type: globe, size: 4 in, bonnet: standard, pressure_class: 300, body_material: A351 CG8M,
    removed: false}]
