# Severity belongs to the rule, whatever the strength of the evidence or the harm.
- test_package: TP-1701
  code: B31.3
  test_temperature: 20 degC
  lines: [{line: L1, material: A106 B, size: 6 in, schedule: '40', length: 100 m, design_pressure: 30 barg,
    design_temperature: 50 degC, flange_class: 300, phase: liquid}]
  elevation: {gauge: 0 m, highest: 10 m, lowest: 0 m}
  water: {source: potable, chloride: 20 ppm}
  procedure: {test_pressure: 47 barg, hold_time: 30 min, notice: 2 days}
