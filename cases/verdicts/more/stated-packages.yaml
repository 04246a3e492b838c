# A stated figure is trusted although the rest of the sheet contradicts it.
- test_package: TP-1002
  code: B31.3
  test_temperature: 20 degC
  lines: [{line: L1, material: A106 B, size: 6 in, schedule: '40', length: 100 m, design_pressure: 30 barg,
    design_temperature: 50 degC, flange_class: 300, phase: liquid}]
  elevation: {gauge: 0 m, highest: 10 m, lowest: 0 m}
  water: {source: potable, chloride: 20 ppm}
  procedure: {test_pressure: 47 barg, hold_time: 30 min}
  equipment: [{tag: V1, test_pressure: 70 barg, elevation: 60 m, volume: 2 m3}]

- test_package: TP-1003
  code: B31.3
  test_temperature: 20 degC
  lines: [{line: L1, material: A106 B, size: 6 in, schedule: '40', length: 100 m, design_pressure: 15 barg,
    design_temperature: 50 degC, flange_class: 150, phase: liquid, flange_test_pressure: 77 barg}]
  elevation: {gauge: 0 m, highest: 10 m, lowest: 0 m}
  water: {source: potable, chloride: 20 ppm}
  procedure: {test_pressure: 45 barg, hold_time: 30 min}

- test_package: TP-1004
  code: B31.3
  test_temperature: 20 degC
  lines: [{line: L1, material: A312 TP316, size: 6 in, schedule: '40', length: 100 m, design_pressure: 30 barg,
    design_temperature: 50 degC, flange_class: 300, phase: liquid, austenitic: false}]
  elevation: {gauge: 0 m, highest: 10 m, lowest: 0 m}
  water: {source: potable, chloride: 250 ppm}
  procedure: {test_pressure: 47 barg, hold_time: 30 min}
