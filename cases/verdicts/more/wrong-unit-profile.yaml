title: Company valve standard
rules:
  - id: company-wrong-unit
    topic: data
    severity: warning
    title: Shut-off pressure has a margin
    fails_when:
      - design.shutoff_pressure < design.pressure + 2 in
    message: The shut-off pressure is {design.shutoff_pressure}.
    because: A surge can pass the design pressure.
    fix: Raise the shut-off pressure.
    source: sect. 4
    examples:
      fails: {design.shutoff_pressure: 5 bar, design.pressure: 10 barg}
      passes: {design.shutoff_pressure: 15 bar, design.pressure: 10 barg}
