# A waived or lesser finding covers a different or graver fault.
- test_package: TP-1204
  code: B31.3
  test_temperature: 20 degC
  lines: [{line: L1, material: A106 B, size: 6 in, schedule: '40', length: 100 m, design_pressure: 30 barg,
    design_temperature: 50 degC, flange_class: 300, phase: liquid}]
  elevation: {gauge: 0 m, highest: 10 m, lowest: 0 m}
  water: {source: potable, chloride: 20 ppm}
  procedure: {test_pressure: 20 barg, hold_time: 30 min}
  equipment: [{tag: V1, test_pressure: 30 barg, elevation: 0 m}]
  waivers: [{rule: test-window, reason: The vessel will be blinded off}]
