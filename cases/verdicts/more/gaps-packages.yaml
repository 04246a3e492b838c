# Guidance in the sources has no rule, or a check stays open though it can be settled.
- test_package: TP-1801
  code: B31.3
  test_temperature: 20 degC
  lines: [{line: L1, material: A106 B, size: 6 in, schedule: '40', length: 100 m, design_pressure: 30 barg,
    design_temperature: 50 degC, flange_class: 300, phase: liquid}]
  elevation: {gauge: 0 m, highest: 10 m, lowest: 0 m}
  water: {source: potable, chloride: 20 ppm}
  procedure: {hold_time: 30 min, gauge_range: 40 barg}

- test_package: TP-1802
  code: B31.3
  test_temperature: 20 degC
  lines: [{line: L1, material: A106 B, size: 6 in, schedule: '40', length: 100 m, design_pressure: 30 barg,
    design_temperature: 50 degC, flange_class: 300, phase: liquid}]
  elevation: {gauge: 0 m, highest: 10 m, lowest: 0 m}
  water: {source: potable, chloride: 20 ppm}
  procedure: {hold_time: 30 min, leak_search_pressure: 70 barg}
