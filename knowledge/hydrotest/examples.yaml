# Packages that the rules' examples start from. An entry of a list is keyed by its name.

# By hand: the minimum is 1.5 x 30 = 45 barg, and 46 barg at the gauge with 10 m of water above it. The flanges take
# 77 barg, and the pipe wall 178 barg.
package:
  code: B31.3
  test_temperature: 20 degC
  lines.L1.material: A106 B
  lines.L1.size: 6 in
  lines.L1.schedule: 40
  lines.L1.length: 100 m
  lines.L1.design_pressure: 30 barg
  lines.L1.design_temperature: 50 degC
  lines.L1.flange_class: 300
  lines.L1.phase: liquid
  elevation.gauge: 0 m
  elevation.highest: 10 m
  elevation.lowest: 0 m
