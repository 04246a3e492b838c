title: Company valve standard
rules:
  - id: company-air-margin
    topic: actuator
    severity: warning
    title: Air supply has 10 psi to spare
    fails_when:
      - actuator.supply_min < actuator.min_pressure + 10 psi
    message: The supply may fall to {actuator.supply_min}, and the actuator needs {actuator.min_pressure}.
    because: The header sags when many valves move.
    fix: Use a larger actuator.
    source: sect. 4
    examples:
      fails: {actuator.supply_min: 45 psig, actuator.min_pressure: 40 psig}
      passes: {actuator.supply_min: 60 psig, actuator.min_pressure: 40 psig}
