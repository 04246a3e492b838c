# Worked examples from the sources, as data sheets. Pipe sizes are added where the source sizes a line-size valve.
- tag: BASICS      # expect required_cv 38.72 at max and 6.5 at min, within 1% (Basics, sect. 3, sizing example)
  fluid: {phase: liquid, specific_gravity: 1, viscosity: 1 cP, vapor_pressure: 0.4 psia}
  line: {size: 2.5 in}
  conditions:
    min: {flow: 25 gpm, inlet_pressure: 150 psig, pressure_drop: 15 psi, temperature: 70 degF}
    max: {flow: 150 gpm, inlet_pressure: 150 psig, pressure_drop: 15 psi, temperature: 70 degF}
  valve: {type: globe, size: 2.5 in, characteristic: equal_percentage}
- tag: OLD-STEAM   # expect required_cv about 10.5 choked and about 16 at 80 psig, within 6% (Primer, ch. 5)
  fluid: {name: saturated steam}
  line: {size: 1.5 in}
  conditions:
    choked: {flow: 1800 lb/h, inlet_pressure: 95 psig, outlet_pressure: 10 psig}
    worst: {flow: 1800 lb/h, inlet_pressure: 95 psig, outlet_pressure: 80 psig}
  valve: {type: globe, size: 1.5 in, rated_cv: 22, fl: 0.85}
- tag: BUNKER-C    # expect hand_check_cv 10.2 within 4% (Primer, ch. 5, from a graph at the rated Cv).
  # IEC takes the Reynolds number at the required Cv: by hand, Cv 8.77 gives Rev 98.5, n 5.22 and FR 0.584.
  fluid: {phase: liquid, specific_gravity: 0.97, viscosity: 750 cSt, vapor_pressure: 0 psia}
  line: {size: 1.5 in}
  conditions:
    max: {flow: 26 gpm, inlet_pressure: 100 psig, outlet_pressure: 75 psig, temperature: 120 degF}
  valve: {type: globe, size: 1.5 in, rated_cv: 28, fl: 0.9, fd: 0.46}
- tag: LAMINAR     # expect required_cv 84.2: by hand n is 6.54, Rev 16.7 and FR 0.302, on a turbulent Cv of 25.5.
  # The Primer, ch. 5, estimates 64 before it has a valve, and then chooses this one. Fundamentals eq. 11 gives 78.5.
  fluid: {phase: liquid, specific_gravity: 0.6, viscosity: 10000 cSt, vapor_pressure: 0 psia}
  line: {size: 3 in}
  conditions:
    max: {flow: 180 gpm, inlet_pressure: 100 psig, pressure_drop: 30 psi}
  valve: {type: globe, size: 3 in, rated_cv: 105, fl: 0.9, fd: 0.46}
- tag: SMALL-CO2   # expect hand_check_cv 0.0200 within 1% and required_cv within 3% (Primer, ch. 5; it misprints 0.0193)
  # 8.65 cSt at 14.7 psia and 85 F is 0.0153 cP.
  fluid: {phase: gas, specific_gravity: 1.516, specific_heat_ratio: 1.3, compressibility: 1, viscosity: 0.0153 cP}
  line: {size: 0.5 in}
  conditions:
    max: {flow: 15 scfh, inlet_pressure: 36.3 psia, outlet_pressure: 24.7 psia, temperature: 85 degF}
  valve: {type: needle, size: 0.5 in, trim: small_flow, rated_cv: 0.025, fl: 1, fd: 0.16}
- tag: AMMONIA-1   # expect hand_check_cv 24.4 and required_cv 23.1, within 1% (Fundamentals, valve no. 1)
  fluid: {phase: liquid, specific_gravity: 0.566, viscosity: 0.25 cP, vapor_pressure: 119.8 psia, critical_pressure: 1636 psia}
  line: {size: 2 in}
  conditions:
    max: {flow: 348 gpm, inlet_pressure: 225 psig, outlet_pressure: 15 psig, temperature: -9 degF}
  valve: {type: globe, size: 2 in, rated_cv: 36, fl: 0.98}
- tag: AMMONIA-2   # expect required_cv and hand_check_cv 28.0 within 1% (Fundamentals, valve no. 2, eq. 16)
  fluid:
    {phase: two_phase, mixture: liquid_vapor, gas_mass_fraction: 0, density: 35.2 lb/ft3, molecular_weight: 17,
     vapor_pressure: 119.8 psia, critical_pressure: 1636 psia}
  line: {size: 2.5 in}
  conditions:
    max: {flow: 113000 lb/h, inlet_pressure: 225 psig, outlet_pressure: 0.2 psig, temperature: -9 degF}
  valve: {type: globe, size: 2.5 in, rated_cv: 54, fl: 0.98}
