# Facts about the service, for other rules to use. A service. fact is true if it is so at any condition.

- id: steam-service
  topic: data
  title: Steam service
  concludes: service.steam
  when:
    any:
      - sizing.phase == steam
      - stated: [sizing.mixture == liquid_vapor, sizing.is_water]
      - stated: [fluid.traits has wet_steam]
  because: Steam condenses in idle pipe, so where the valve sits matters.
  source: {work: primer, at: "ch. 11, Location"}
  examples:
    holds: {fluid.phase: steam}
    does_not_hold: {fluid.phase: liquid}

- id: condensate-service
  topic: materials
  title: Condensate service
  concludes: service.condensate
  when:
    any:
      - stated: [fluid.traits has condensate]
      - stated: [application == condensate_return]
      - stated: [sizing.is_water, sizing.flashing]
      - [fluid.traits has condensate, sizing.phase in liquid | two_phase]
  because: Water at its boiling point is condensate, whether the sheet says so or the pressures show it.
  source: {work: primer, at: ch. 3 and 13}
  examples:
    holds: {fluid.phase: liquid, fluid.traits: [condensate]}
    does_not_hold: {fluid.phase: liquid, fluid.traits: []}

- id: condensate-return-service
  topic: installation
  title: Condensate return service
  concludes: service.condensate_return
  when:
    any:
      - stated: [application == condensate_return]
      - - service.condensate
        - any: [installation.distance_to_flash_tank is given, sizing.flashing, application == condensate_return]
  because: Condensate that flashes in the valve is on its way to a flash tank or a condenser.
  source: {work: primer, at: "ch. 13, Cavitation"}
  examples:
    holds: {application: condensate_return}
    does_not_hold: {fluid.phase: liquid, fluid.traits: []}

- id: flashing-service
  topic: cavitation
  title: Flashing service
  concludes: service.flashing
  when: [sizing.flashing]
  because: A liquid that leaves at or below its vapour pressure stays partly vapour, and no trim prevents that.
  source: {work: basics, at: "sect. 2, Flashing"}
  examples:
    base: flashing
    holds: {}
    does_not_hold: {conditions.max.outlet_pressure: 10.5 bara}

- id: erosive-service
  topic: materials
  title: Erosive service
  concludes: service.erosive
  when:
    any:
      - service.flashing
      - fluid.traits has abrasive | solids | wet_steam
  because: Solids, flashing liquid and the droplets in wet steam all wear trim. A clean fluid does not, even at a high drop.
  source: [{work: primer, at: ch. 13}, {work: basics, at: "sect. 2, Flashing"}]
  examples:
    holds: {fluid.phase: gas, fluid.traits: [abrasive]}
    does_not_hold: {fluid.phase: gas, fluid.traits: []}

- id: cryogenic-service
  topic: installation
  title: Cryogenic service
  concludes: service.cryogenic
  when:
    any:
      - range.lowest_temperature <= limit.cryogenic_temperature
      - stated: [fluid.traits has cryogenic]
  because: At such temperatures the packing must be kept warm by a long, bare bonnet.
  source: {work: primer, at: ch. 11}
  examples:
    holds: {conditions.max.temperature: -160 degC}
    does_not_hold: {conditions.max.temperature: -20 degC}

- id: throttling-service
  topic: sizing
  title: Throttling service
  concludes: service.throttling
  when: [duty not in on_off | isolation | check]
  because: A valve that only opens and shuts needs no margin or range for control.
  source: {work: primer, at: ch. 1}
  examples:
    holds: {duty: control}
    does_not_hold: {duty: on_off}
