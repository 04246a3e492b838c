tag: FV-77
fluid:
  name: water
  phase: liquid
  specific_gravity: 1.0
  traits: []
line:
  size: 3 in
  schedule: '40'
conditions:
  min:
    flow: 30 m3/h
    inlet_pressure: 6.1 barg
    outlet_pressure: 5 barg
    temperature: 20 degC
  max:
    flow: 66 m3/h
    inlet_pressure: 6 barg
    outlet_pressure: 5 barg
    temperature: 20 degC
design:
  pressure: 10 barg
  temperature: 60 degC
