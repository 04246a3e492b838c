title: Company valve standard
rules:
  - id: company-rating-margin
    topic: rating
    severity: warning
    title: Rating is a quarter above the design pressure
    fails_when:
      - valve.rated_pressure < 1.25 * design.pressure
    message: The body is rated for {valve.rated_pressure}, and the design pressure is {design.pressure}.
    because: The margin allows for a later uprating.
    fix: Raise the class.
    source: sect. 4
    examples:
      fails: {valve.rated_pressure: 11 barg, design.pressure: 10 barg}
      passes: {valve.rated_pressure: 19 barg, design.pressure: 10 barg}
