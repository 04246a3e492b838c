title: Company valve standard
rules:
  - id: company-odd-size
    topic: piping
    severity: warning
    title: A reduced valve is of a stocked size
    fails_when:
      - valve.size in 1.25 in | 2.5 in | 5 in
      - line.size / valve.size > 1.4
    message: A {valve.size} valve sits in a {line.size} line.
    because: Reducers to these sizes are not stocked.
    fix: Use the next larger body.
    source: sect. 4
    examples:
      fails: {valve.size: 2.5 in, line.size: 4 in}
      passes: {valve.size: 3 in, line.size: 4 in}
