tag: FV-920
fluid: {name: water, phase: liquid, specific_gravity: 1.0, traits: []}
line: {size: 6 in, schedule: '40'}
conditions:
  min: {flow: 93.2 m3/h, inlet_pressure: 5.1 barg, outlet_pressure: 4.475 barg, temperature: 20 degC}
  max: {flow: 207 m3/h, inlet_pressure: 5 barg, outlet_pressure: 4.5 barg, temperature: 20 degC}
design: {pressure: 10 barg, temperature: 60 degC}
