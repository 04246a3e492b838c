tag: FV-923
fluid: {name: water, phase: liquid, specific_gravity: 1.0, traits: []}
line: {size: 10 in, schedule: '40'}
conditions:
  min: {flow: 304 m3/h, inlet_pressure: 5.1 barg, outlet_pressure: 4.95 barg, temperature: 20 degC}
  max: {flow: 676 m3/h, inlet_pressure: 5 barg, outlet_pressure: 4.88 barg, temperature: 20 degC}
design: {pressure: 10 barg, temperature: 60 degC}
