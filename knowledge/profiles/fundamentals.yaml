# Follows Control Valves Fundamentals where the sources disagree.
title: The Fundamentals profile
follows: fundamentals
limits:
  capacity_margin: {value: 100 %, source: {work: fundamentals, at: "Capacity Coefficients of Valves, which judges normal flow"}}
  greatest_normal_share: {label: Greatest share of rated Cv at normal flow, kind: share, value: 80 %, source: &range {work: fundamentals, at: Calculated Flow Coefficient}}
  least_normal_share: {label: Least share of rated Cv at normal flow, kind: share, value: 50 %, source: *range}
  drop_share_of_losses: {value: 33.3 %, source: {work: fundamentals, at: Operating Conditions}}
severities:
  margin-on-normal-flow: "off"
changes:
  capacity-margin:
    fails_when: [range.normal_share > limit.greatest_normal_share]
    message: Normal flow takes {range.normal_share} of the rated Cv.
    because: Normal flow should take 50 to 80% of the rated Cv, which leaves room to move either way.
    fix: Choose the next larger trim.
    source: *range
  valve-generously-sized:
    fails_when: [range.normal_share < limit.least_normal_share]
    message: Normal flow takes only {range.normal_share} of the rated Cv.
    because: Below half of its capacity, the plug works nearer its seat than it need.
    source: *range
  drop-to-allow:
    because: The valve gets a third of the overall drop, where the system's losses are known.
    source: {work: fundamentals, at: Operating Conditions}
rules:
  - id: linear-by-loop
    topic: characteristic
    title: Linear for level
    decides: characteristic
    value: linear
    priority: 3
    when: [loop == level]
    because: A level loop usually takes a linear plug.
    source: &plugs {work: fundamentals, at: Characteristics of Valve Plugs}
    dissent: &by_drop
      - {source: {work: primer, at: ch. 8}, says: "Choose linear where the drop varies by less than 2 to 1, whatever the loop."}
      - {source: {work: basics, at: "sect. 2, General rules"}, says: A flow loop takes linear.}
    examples: {holds: {loop: level}, does_not_hold: {loop: flow}}
  - id: equal-percentage-by-loop
    topic: characteristic
    title: Equal percentage for flow and pressure
    decides: characteristic
    value: equal_percentage
    priority: 3
    when: [loop in flow | pressure]
    because: Flow and pressure loops usually take an equal-percentage plug.
    source: *plugs
    dissent: *by_drop
    examples: {holds: {loop: flow}, does_not_hold: {loop: level}}
