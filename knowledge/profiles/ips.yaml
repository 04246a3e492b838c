# Follows IPS-E-PR-830 where the sources disagree.
title: The IPS profile
follows: ips
limits:
  greatest_padded_travel: {label: Greatest travel at the sizing flow, kind: percent, value: 75 %, source: {work: ips, at: sect. 7.4.3}}
severities:
  butterfly-in-slurry: "off"
  on-off-valve-throttles: "off"
  margin-on-normal-flow: "off"
changes:
  capacity-margin:
    fails_when: [range.padded_travel > limit.greatest_padded_travel]
    message: The sizing flow needs a Cv of {range.padded_cv}, which opens the valve to {range.padded_travel}.
    because: The valve is sized on 1.3 times the normal flow or 1.1 times the maximum, whichever is more, and must pass that with a quarter of its travel to spare.
    fix: Choose a larger trim, or get the owner's approval for the exception.
    source: {work: ips, at: sect. 7.4.2 and 7.4.3}
    dissent: [{source: {work: basics, at: tip 1}, says: Pass the maximum near 90% travel.}]
    examples: {base: water, fails: {valve.rated_cv: 66}, passes: {valve.rated_cv: 68}}
  remedy-valves-in-series:
    priority: 8
    because: They act as two stages of trim, if their characteristic and lift are the same.
    source: {work: ips, at: sect. 8.1}
