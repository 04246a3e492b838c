title: Company valve standard
rules:
  - id: company-methanol-body
    topic: materials
    severity: warning
    title: Methanol has no WCB body
    fails_when:
      - fluid.name == methanol
      - valve.body_material == WCB
    message: The body is {valve.body_material}, in methanol.
    because: Rust spoils the product.
    fix: Use a stainless body.
    source: sect. 4
    examples:
      fails: {fluid.name: methanol, valve.body_material: WCB}
      passes: {fluid.name: methanol, valve.body_material: CF8M}
