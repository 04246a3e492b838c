tag: FV-919
fluid: {name: water, phase: liquid, specific_gravity: 1.0, traits: []}
line: {size: 4 in, schedule: '40'}
conditions:
  min: {flow: 61.2 m3/h, inlet_pressure: 5.1 barg, outlet_pressure: 4.85 barg, temperature: 20 degC}
  max: {flow: 136 m3/h, inlet_pressure: 5 barg, outlet_pressure: 4.8 barg, temperature: 20 degC}
design: {pressure: 10 barg, temperature: 60 degC}
