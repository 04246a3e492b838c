# The pressure class against the design pressure and temperature.

- id: pressure-class
  topic: rating
  severity: error
  title: Pressure class holds at design temperature
  fails_when: [range.highest_pressure > body.rating]
  yields_to: [body-too-hot]
  message: The body is rated for {body.rating} at {range.highest_temperature}, but must hold {range.highest_pressure}.
  because: A class is not a pressure. What it holds depends on the material, and falls as the temperature rises.
  fix: "Raise the class, or choose a stronger material. The least class for this material is: {body.least_class}."
  source: [{work: basics, at: question 11}, {work: asme_b16_34, at: standard class}]
  examples:
    fails: {valve.body_material: WCB, valve.pressure_class: 150, design.pressure: 14 barg, design.temperature: 200 degC}
    passes: {valve.body_material: WCB, valve.pressure_class: 150, design.pressure: 13.8 barg, design.temperature: 200 degC}

- id: body-too-hot
  topic: rating
  severity: error
  title: Body has a rating at design temperature
  applies: [valve.rated_pressure is not given]
  fails_when: [range.highest_temperature > body.highest_rated_temperature]
  message: The ratings of {valve.body_material} in class {valve.pressure_class} end at {body.highest_rated_temperature}, but it must stand {range.highest_temperature}.
  because: Beyond the end of its table, a material has no rating in that class.
  fix: Choose a material and class that are rated at this temperature, or enter the maker's rating as valve.rated_pressure.
  source: [{work: basics, at: question 11}, {work: asme_b16_34, at: standard class}]
  examples:
    fails: {valve.body_material: WCB, valve.pressure_class: 600, design.temperature: 560 degC}
    passes: {valve.body_material: WC9, valve.pressure_class: 600, design.temperature: 560 degC}

- id: body-too-cold
  topic: rating
  severity: error
  title: Body stays ductile at the lowest temperature
  applies: [range.lowest_temperature < limit.least_steel_temperature]
  fails_when:
    any:
      - body.family in carbon_steel | chrome_moly | cast_iron
      - [body.family == low_temperature_steel, range.lowest_temperature < limit.least_impact_tested_temperature]
  message: The body is {valve.body_material}, and it can be as cold as {range.lowest_temperature}.
  because: Ferritic steel and iron lose their ductility in the cold, and their rating does not hold there.
  fix: Use an impact-tested grade that covers this temperature, or austenitic stainless steel.
  source: {work: basics, at: question 11}
  examples:
    fails: {valve.body_material: WCB, conditions.max.temperature: -40 degC}
    passes: {valve.body_material: LCC, conditions.max.temperature: -40 degC}
