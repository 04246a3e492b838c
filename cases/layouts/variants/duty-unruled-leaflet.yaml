tag: FV-77
fluid:
  name: water
  phase: liquid
  specific_gravity: 1.0
  traits: []
line:
  size: 6 in
  schedule: '40'
conditions:
  min:
    flow: 141 m3/h
    inlet_pressure: 6.1 barg
    outlet_pressure: 5.6 barg
    temperature: 20 degC
  max:
    flow: 313 m3/h
    inlet_pressure: 6 barg
    outlet_pressure: 5.6 barg
    temperature: 20 degC
design:
  pressure: 10 barg
  temperature: 60 degC
