# The seat and its leakage class.

- id: metal-seat
  topic: leakage
  title: Metal seat
  decides: seat
  value: metal
  because: A metal seat stands heat and throttling wear, and nothing here needs a soft one.
  source: {work: primer, at: ch. 15}
  examples:
    holds: {valve.type: globe}

- id: soft-seat-for-shut-off
  topic: leakage
  title: PTFE seat for tight shut-off
  decides: seat
  value: ptfe
  priority: 2
  when:
    - any: [valve.type in ball | plug, [service.tight_shutoff, {any: [proposed.leakage_class is not given, proposed.leakage_class != V]}]]
    - valve.type != double_seat_globe
    - not service.spoils_ptfe
    - any: [service.erosive is not given, not service.erosive]
  because: Only a soft seat is drip-tight, and PTFE stands this temperature.
  source: {work: primer, at: ch. 15}
  examples:
    holds: {valve.type: globe, requirements.tight_shutoff: true}
    does_not_hold: {valve.type: globe, requirements.tight_shutoff: true, design.temperature: 300 degC}

- id: rubber-seat
  topic: leakage
  title: Elastomer seat
  decides: seat
  value: elastomer
  priority: 3
  when:
    any:
      - valve.type in pinch | diaphragm | diaphragm_check
      - [valve.type == butterfly, not service.spoils_rubber]
  because: The sleeve, diaphragm or lining is also the seat.
  source: {work: primer, at: ch. 13 and 15}
  examples:
    holds: {valve.type: butterfly}
    does_not_hold: {valve.type: butterfly, design.temperature: 120 degC}

- id: class-iv-leakage
  topic: leakage
  title: Class IV for a metal seat
  decides: leakage_class
  value: IV
  because: It is what a single metal seat gives with no special work.
  source: {work: primer, at: ch. 15}
  examples:
    holds: {valve.type: globe, valve.seat: metal}

- id: class-vi-leakage
  topic: leakage
  title: Class VI for a soft seat
  decides: leakage_class
  value: VI
  priority: 2
  when: [valve.seat != metal]
  because: A soft seat is drip-tight when new. For safety, a control valve is still no block valve.
  source: {work: primer, at: ch. 15 and 1}
  examples:
    holds: {valve.seat: ptfe, valve.type: globe}
    does_not_hold: {valve.seat: metal}

- id: leakage-as-proposed
  topic: leakage
  title: The leakage class that the service proposes
  decides: leakage_class
  value: "{proposed.leakage_class}"
  priority: 3
  when: {stated: [proposed.leakage_class in I | II | III | IV]}
  because: The service file asks for no more than this.
  source: {work: primer, at: ch. 3}
  examples:
    holds: {proposed.leakage_class: III, valve.type: globe}
    does_not_hold: {}

- id: class-v-leakage
  topic: leakage
  title: Class V where a soft seat cannot serve
  decides: leakage_class
  value: V
  priority: 4
  when: [service.tight_shutoff, valve.seat == metal]
  because: A lapped metal seat is the tightest that there is without a soft one, which heat or erosion may rule out.
  source: {work: primer, at: ch. 15}
  examples:
    holds: {requirements.tight_shutoff: true, valve.seat: metal, valve.type: globe}
    does_not_hold: {valve.seat: metal}

- id: leaky-body
  topic: leakage
  title: Valve cannot shut tight
  concludes: body.leaks
  when:
    any:
      - valve.type == double_seat_globe
      - [valve.type == butterfly, valve.seat == metal]
  because: Two seats never close at quite the same point, and a swing-through disc has a clearance all round.
  source: [{work: primer, at: ch. 15}, {work: ips, at: sect. 7.1.1 and 7.1.2}]
  examples:
    holds: {valve.type: double_seat_globe}
    does_not_hold: {valve.type: globe}

- id: class-ii-leakage
  topic: leakage
  title: Class II for a valve that cannot shut tight
  decides: leakage_class
  value: II
  priority: 5
  when: [body.leaks]
  because: This design gives no better.
  source: {work: primer, at: ch. 15}
  examples:
    holds: {valve.type: double_seat_globe}
    does_not_hold: {valve.type: globe}

- id: leakage-rate
  topic: leakage
  title: Leakage that the class allows
  decides: allowed_leakage
  value: "{leak.allowed_rate}"
  message: Class {valve.leakage_class} allows this much in the maker's test.
  because: Classes II to IV are worked out for water at 50 psi, Class V for water at the shut-off pressure, and Class VI for air at 50 psi.
  source: {work: primer, at: Tables 15-1 and 15-2}
  examples:
    holds: {valve.leakage_class: IV, valve.rated_cv: 54}

- id: type-can-shut-off
  topic: leakage
  severity: error
  selection: excludes
  title: Valve type can give the shut-off that is asked for
  applies: [body.leaks]
  fails_when:
    any:
      - service.tight_shutoff
      - stated: [proposed.leakage_class == IV]
      - valve.leakage_class in IV | V | VI
  yields_to: [class-vi-needs-soft-seat]
  message: This {valve.type} valve cannot shut as tightly as is asked.
  because: A double-seated or swing-through valve gives about Class II.
  fix: Use a single-seated valve, or accept Class II and add a block valve.
  source: [{work: primer, at: ch. 15}, {work: basics, at: "sect. 3, Leakage"}]
  examples:
    fails: {valve.type: double_seat_globe, valve.leakage_class: IV}
    passes: {valve.type: double_seat_globe, valve.leakage_class: II}

- id: leakage-class-is-tight
  topic: leakage
  severity: warning
  title: Leakage class meets the need for tight shut-off
  applies: {stated: [requirements.tight_shutoff]}
  fails_when: [valve.leakage_class not in V | VI]
  yields_to: [type-can-shut-off]
  message: Tight shut-off is needed, but the valve is Class {valve.leakage_class}.
  because: Up to Class IV, a valve is allowed a steady flow when shut.
  fix: Specify Class V or VI.
  source: {work: primer, at: ch. 1 and 15}
  examples:
    fails: {requirements.tight_shutoff: true, valve.leakage_class: IV}
    passes: {requirements.tight_shutoff: true, valve.leakage_class: V}

- id: soft-seat-temperature
  topic: leakage
  severity: error
  title: Soft seat is within its temperature
  applies: [valve.seat != metal]
  fails_when:
    any:
      - range.highest_temperature > limit.ptfe_temperature
      - [range.highest_temperature > limit.elastomer_temperature, valve.seat == elastomer, valve.type != diaphragm]
  yields_to: [type-temperature-limit]
  message: The {valve.seat} seat must stand {range.highest_temperature}.
  because: A soft seat that is too hot creeps or hardens, and then leaks more than a metal one.
  fix: Use PTFE in place of an elastomer, or a metal seat of Class IV or V.
  source: {work: primer, at: ch. 15}
  examples:
    fails: {valve.seat: ptfe, design.temperature: 240 degC}
    passes: {valve.seat: ptfe, design.temperature: 230 degC}

- id: soft-seat-erodes
  topic: leakage
  severity: advice
  title: Soft seat is kept out of an erosive jet
  applies: [service.needs_hard_trim, service.throttling]
  fails_when: [valve.seat != metal]
  yields_to: [soft-seat-temperature]
  message: A {valve.seat} seat throttles an erosive flow.
  because: The jet soon cuts a soft seat, and the leakage class on the certificate no longer holds.
  fix: Use a hard metal seat, and a block valve for tight shut-off.
  source: {work: primer, at: ch. 15}
  examples:
    fails: {fluid.traits: [abrasive], valve.type: angle, valve.seat: ptfe}
    passes: {fluid.traits: [abrasive], valve.type: angle, valve.seat: metal}
