# Trim and seat materials.

- id: hard-trim-need
  topic: materials
  title: Trim must be hard
  concludes: service.needs_hard_trim
  when:
    - service.erosive
    - any:
        - service.flashing
        - valve.type not in pinch | diaphragm | butterfly
        - [valve.type == butterfly, valve.seat != elastomer]
        - sizing.pressure_drop > limit.lined_slurry_drop
        - fluid.traits has wet_steam
  because: Erosion calls for hard trim, except that an elastomer lining serves for solids at a low drop.
  source: {work: primer, at: ch. 13}
  examples:
    base: water
    holds: {fluid.traits: [solids], valve.type: pinch}
    does_not_hold: {fluid.traits: [solids], valve.type: pinch, conditions.max.outlet_pressure: 5.35 barg}

- id: hard-facing
  topic: materials
  severity: warning
  title: Trim is hard in erosive service
  applies: [service.needs_hard_trim]
  fails_when:
    - not valve.hard_faced
    - any: [trim.hard_material is not given, not trim.hard_material]
  message: The service is erosive, and the trim is not hard-faced.
  because: Solids, flashing liquid and wet steam cut ordinary stainless trim, at worst within weeks. Hard trim lasts longer.
  fix: Hard-face the plug and seat ring, for instance with Stellite, or use hardened 440C or tungsten carbide.
  source: [{work: primer, at: ch. 13}, {work: basics, at: "sect. 2, Flashing"}]
  examples:
    fails: {fluid.traits: [abrasive], valve.type: angle, valve.hard_faced: false}
    passes: {fluid.traits: [abrasive], valve.type: angle, valve.hard_faced: true}

- id: class-vi-needs-soft-seat
  topic: leakage
  severity: error
  title: Class VI leakage has a soft seat
  applies: [valve.leakage_class == VI]
  fails_when: [valve.seat == metal]
  message: Class VI leakage is asked of a metal seat.
  because: Drip-tight shut-off needs a soft seal. A single metal seat gives Class IV, or Class V when it is lapped.
  fix: Specify Class IV or V, or a soft seat if the temperature allows one.
  source: {work: primer, at: ch. 15}
  examples:
    fails: {valve.leakage_class: VI, valve.seat: metal}
    passes: {valve.leakage_class: VI, valve.seat: ptfe}
