tag: FV-916
fluid: {name: water, phase: liquid, specific_gravity: 1.0, traits: []}
line: {size: 4 in, schedule: '40'}
conditions:
  min: {flow: 43.6 m3/h, inlet_pressure: 5.1 barg, outlet_pressure: 4.1 barg, temperature: 20 degC}
  max: {flow: 96.8 m3/h, inlet_pressure: 5 barg, outlet_pressure: 4.2 barg, temperature: 20 degC}
design: {pressure: 10 barg, temperature: 60 degC}
