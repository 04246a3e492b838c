# The system of the Control Valve Primer, ch. 8, in an 8 in line. The pressures at the valve come from the pump curve.
# expect a required Cv of 496 at 1250 gpm, and equal percentage, as the drop varies from 7 to 74 psi.
tag: FV-801
service: Pumped feed
loop: flow
application: column_feed
fluid: {phase: liquid, specific_gravity: 1.1, viscosity: 1 cP, vapor_pressure: 0.4 psia, critical_pressure: 3200 psia, traits: []}
line: {size: 8 in, schedule: "40"}
design: {pressure: 170 psig, temperature: 150 degF, shutoff_pressure: 160 psi}
system:
  pump_curve:
    - {flow: 250 gpm, head: 150 psi}
    - {flow: 450 gpm, head: 146 psi}
    - {flow: 650 gpm, head: 140 psi}
    - {flow: 850 gpm, head: 131 psi}
    - {flow: 1050 gpm, head: 121 psi}
    - {flow: 1250 gpm, head: 110 psi}
  friction_loss: 28 psi
  static_head: 23 psi
  back_pressure: 52 psig
conditions:
  min: {flow: 250 gpm, temperature: 70 degF}
  max: {flow: 1250 gpm, temperature: 70 degF}
