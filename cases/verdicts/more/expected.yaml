# Further instances of each kind of fault, then the causes of a wrong Cv, stages and company
# rules. An id that starts with control- is a near twin that was judged rightly before, and must stay so.

- id: orifice-too-small-for-its-cv
  kind: A stated figure is trusted although the rest of the sheet contradicts it
  why: >-
    A 0.5 in hole passes a Cv of about 7, not 54. The true port is about 1.4 in or more, where 580 psi gives 890 lbf
    against a spring of 324 lbf. The slip in the trim size makes the actuator pass.
  basis: >-
    hand calculation, after Control Valve Primer, ch. 10, The Valve Does Not Close Properly
  run: audit stated.yaml
  expect:
    - any_of:
        - {finding: {severity: [error, warning], text: orifice|trim.size|\bport\b|seat (bore|diameter)}, tag: FV-1001}
        - {finding: {topic: [data, sizing], status: unknown, text: orifice|trim.size|\bport\b}, tag: FV-1001}
        - {finding: {rule: actuator-thrust, status: [fail, unknown]}, tag: FV-1001}
    - {value: verdict.outcome, not_in: [clear], tag: FV-1001}

- id: vessel-above-the-highest-point
  kind: A stated figure is trusted although the rest of the sheet contradicts it
  why: >-
    The package's highest point is given as 10 m, yet the foot of a vessel in it stands at 60 m. With 47 barg at the
    gauge the top sees 41.1 barg or less, against the 45 barg needed.
  basis: >-
    hand calculation, after Hydrostatic Pressure Testing of Piping, Pressure of Testing
  run: hydrotest stated-packages.yaml
  expect:
    - any_of:
        - {finding: {severity: [error, warning], text: height|elevation|highest point}, tag: TP-1002}
        - {finding: {status: unknown, text: height|elevation|highest point}, tag: TP-1002}
        - {finding: {rule: test-pressure-sufficient, status: [fail, unknown]}, tag: TP-1002}

- id: flange-test-pressure-of-another-class
  kind: A stated figure is trusted although the rest of the sheet contradicts it
  why: >-
    Class 150 carbon steel flanges may be tested to 30 barg. The 77 barg entered is that of class 300, and lets a test
    at 45 barg pass.
  basis: >-
    hand calculation, after the shell test pressures
  run: hydrotest stated-packages.yaml
  expect:
    - any_of:
        - {finding: {severity: [error, warning], text: flange}, tag: TP-1003}
        - {finding: {status: unknown, text: flange}, tag: TP-1003}
        - {finding: {rule: test-pressure-within-limit, status: [fail, unknown]}, tag: TP-1003}

- id: tp316-marked-not-austenitic
  kind: A stated figure is trusted although the rest of the sheet contradicts it
  why: >-
    TP316 is austenitic, whatever the box says. The water has five times the chloride allowed.
  basis: >-
    model-labelled, from Hydrostatic Pressure Testing of Piping, Definition of Hydrostatic Pressure Test
  run: hydrotest stated-packages.yaml
  expect:
    - any_of:
        - {finding: {rule: chloride-limit, status: [fail, unknown]}, tag: TP-1004}
        - {finding: {severity: [error, warning], text: austenitic}, tag: TP-1004}

- id: pumped-drop-rises-with-flow
  kind: A stated figure is trusted although the rest of the sheet contradicts it
  why: >-
    A pump's head falls and the friction rises as the flow grows, so the valve's drop must fall. Here it rises from 0.8
    to 2 bar, and the Cv at the greatest flow is likely too low.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 5, What Are the Right Flow Conditions?
  run: audit stated.yaml
  expect:
    - {finding: {topic: [data, sizing, characteristic], status: [fail, unknown], text: drop.*(ris|grow|increas|fall)|(ris|grow|increas).*drop|pump.*drop|drop.*pump}, tag: FV-1005}

- id: control-makers-rating-below-the-table
  kind: A stated figure is trusted although the rest of the sheet contradicts it
  why: >-
    The maker's 40 barg is below the table's 49 barg, so it is the safer figure, and it is four times the design
    pressure.
  basis: >-
    hand calculation, after the ASME B16.34 table
  run: audit stated.yaml
  expect:
    - {no_finding: {topic: [rating, data], severity: [error, warning]}, tag: FV-1006}
    - {finding: {rule: pressure-class, status: pass}, tag: FV-1006}

- id: piston-behind-a-low-air-set
  kind: The actuator is judged at one end of its stroke, on air that may never reach it
  why: >-
    The piston has no spring. 25 psi on 28 in2 is 700 lbf, and the unbalance alone is 911 lbf. The 80 psig header would
    give 2,240 lbf, but never reaches it.
  basis: >-
    hand calculation, after Control Valve Primer, ch. 10, The Valve Does Not Close Properly
  run: audit air.yaml
  expect:
    - {finding: {topic: actuator, severity: error}, tag: FV-1101}

- id: signal-that-cannot-stroke-the-spring
  kind: The actuator is judged at one end of its stroke, on air that may never reach it
  why: >-
    With no positioner, 15 psi is all that reaches an 8-30 psi spring. The valve opens by about a third, and the
    greatest flow needs about 72%.
  basis: >-
    hand calculation, after Control Valve Primer, ch. 9 and 10
  run: audit air.yaml
  expect:
    - {finding: {topic: [actuator, positioner, fail_safe], severity: [error, warning], text: strok|travel|bench|spring|signal|positioner}, tag: FV-1102}

- id: air-set-below-the-least-pressure
  kind: The actuator is judged at one end of its stroke, on air that may never reach it
  why: >-
    The maker asks for 60 psig, and the regulator passes 35. That the header has 80 psig is no help.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 10
  run: audit air.yaml
  expect:
    - {finding: {topic: [actuator, positioner, data], severity: [error, warning], text: air|supply}, tag: FV-1103}

- id: spring-that-cannot-open-against-graphite
  kind: The actuator is judged at one end of its stroke, on air that may never reach it
  why: >-
    Graphite on a 3/4 in class 600 stem drags with about 660 lbf. The spring gives 810 lbf at the seat and 162 lbf wide
    open, and the flow adds under 100 lbf. On loss of air the valve sticks less than half open.
  basis: >-
    hand calculation, after makers' packing friction and seat loads
  run: audit air.yaml
  expect:
    - {finding: {topic: [actuator, positioner, fail_safe], severity: [error, warning], text: spring|friction|packing|loss of air|strok|thrust}, tag: FV-1104}

- id: class-v-with-no-seat-load
  kind: The actuator is judged at one end of its stroke, on air that may never reach it
  why: >-
    The spring gives 216 lbf. Unbalance takes 91 and packing 50, which leaves 75 lbf. Class V on a 2 in port needs 630
    lbf or more, and even Class II needs 126.
  basis: >-
    hand calculation, after makers' packing friction and seat loads
  run: audit air.yaml
  expect:
    - {finding: {topic: [actuator, leakage], severity: [error, warning], text: thrust|seat|force}, tag: FV-1105}

- id: control-fail-open-with-air-to-spare
  kind: The actuator is judged at one end of its stroke, on air that may never reach it
  why: >-
    (35 - 15) psi on 100 in2 is 2,000 lbf, against 757 for unbalance, seat and packing. With no air, 300 lbf of spring
    is left against 50 of friction.
  basis: >-
    hand calculation, after makers' packing friction and seat loads
  run: audit air.yaml
  expect:
    - {no_finding: {topic: [actuator, positioner], severity: [error, warning]}, tag: FV-1106}
    - {finding: {rule: actuator-thrust, status: pass}, tag: FV-1106}

- id: waived-transducer-hides-split-range
  kind: A waived or lesser finding covers a different or graver fault
  why: >-
    The waiver accepts a lightly seated plug. The valve must also work in split range, for which it needs a positioner.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 9, When to Use Valve Positioners
  run: audit covering.yaml
  expect:
    - {finding: {rule: positioner-required, severity: [error, warning]}, tag: FV-1201}

- id: waived-metal-seat-hides-double-seat
  kind: A waived or lesser finding covers a different or graver fault
  why: >-
    Lapping may excuse a metal seat. It does not make two seats close at the same point, and tight shut-off is required.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 15
  run: audit covering.yaml
  expect:
    - {finding: {rule: type-can-shut-off, severity: [error, warning]}, tag: FV-1202}

- id: waived-pipe-fatigue-hides-noise
  kind: A waived or lesser finding covers a different or graver fault
  why: >-
    The waiver says that the pipe will last. The vendor's own 112 dBA is still 27 dB above what the sheet allows for
    people.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 14
  run: audit covering.yaml
  expect:
    - {finding: {rule: noise-limit, severity: [error, warning]}, tag: FV-1203}

- id: waived-window-hides-a-low-test
  kind: A waived or lesser finding covers a different or graver fault
  why: >-
    The waiver deals with the vessel. A test at 20 barg is still below the line's design pressure, and 46 barg is needed
    at the gauge.
  basis: >-
    hand calculation, after Hydrostatic Pressure Testing of Piping, Pressure of Testing, eq. 1
  run: hydrotest covering-packages.yaml
  expect:
    - {finding: {rule: test-pressure-sufficient, severity: error}, tag: TP-1204}
    - {value: verdict.errors, min: 1, tag: TP-1204}

- id: control-waiver-clears-its-own-rule
  kind: A waived or lesser finding covers a different or graver fault
  why: >-
    The only fault is a 2 in body in a 6 in line, and it is waived.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 17, no. 11
  run: audit covering.yaml
  expect:
    - {value: verdict.errors, equals: 0, tag: FV-1205}
    - {value: verdict.waived, equals: 1, tag: FV-1205}

- id: zone-1-with-ordinary-electrics
  kind: A check switches itself off unless one particular field announces the service
  why: >-
    The sheet puts the valve in Zone 1, and says that its electrical parts are not protected. No second box need repeat
    that the area is hazardous.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 9 and 11
  run: audit scope.yaml
  expect:
    - {finding: {rule: explosion-proof-accessories, severity: [error, warning]}, tag: FV-1301}

- id: actuated-isolation-valve
  kind: A check switches itself off unless one particular field announces the service
  why: >-
    The valve has a piston and must fail closed, with no spring or air tank to drive it. Calling its duty isolation does
    not make it a hand valve.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 7
  run: audit scope.yaml
  expect:
    - {finding: {rule: fail-safe-device, severity: error}, tag: FV-1302}

- id: caustic-by-name
  kind: A check switches itself off unless one particular field announces the service
  why: >-
    The fluid is called caustic soda, and the trim is hardened 440C. The check on cracking should fail, or ask, though
    no trait repeats the name.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 13
  run: audit scope.yaml
  expect:
    - {finding: {topic: materials, status: [fail, unknown], text: crack|440C}, tag: FV-1303}

- id: stated-lack-of-thermal-relief
  kind: A check switches itself off unless one particular field announces the service
  why: >-
    The sheet says that trapped liquid has no relief. It bursts a joint whether or not the valve has a bellows.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 7
  run: audit scope.yaml
  expect:
    - {finding: {rule: trapped-liquid-relief}, tag: FV-1304}

- id: cast-317-valve-in-salty-water
  kind: A check switches itself off unless one particular field announces the service
  why: >-
    CG8M is cast 317, and stays in the test. A grade that is known is austenitic, and one that is not known may be.
    Neither switches the chloride limit off.
  basis: >-
    model-labelled, from Hydrostatic Pressure Testing of Piping, Definition of Hydrostatic Pressure Test
  run: hydrotest scope-packages.yaml
  expect:
    - {finding: {rule: chloride-limit, status: [fail, unknown]}, tag: TP-1305}

- id: control-unclassified-area
  kind: A check switches itself off unless one particular field announces the service
  why: >-
    Text in the area box does not make an area hazardous. Ordinary electrical parts serve in an unclassified one.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 9 and 11
  run: audit scope.yaml
  expect:
    - {no_finding: {rule: explosion-proof-accessories}, tag: FV-1306}
    - {no_finding: {severity: error}, tag: FV-1306}

- id: lcc-at-400
  kind: A material passes because no rule lists it, or the part that is made of it
  why: >-
    LCC is not used above about 345 C. It passes on the 425 C of WCB.
  basis: >-
    model-labelled, from the limitsmaterial-names.csv
  run: audit materials.yaml
  expect:
    - {finding: {topic: [rating, materials], severity: [error, warning], text: LCC|body}, tag: FV-1401}

- id: duplex-at-400
  kind: A material passes because no rule lists it, or the part that is made of it
  why: >-
    Duplex embrittles above 315 C. It has no hot limit because it is filed under stainless.
  basis: >-
    model-labelled, from the limitsmaterial-names.csv
  run: audit materials.yaml
  expect:
    - {finding: {topic: [rating, materials], severity: [error, warning], text: F51|duplex|body}, tag: FV-1402}

- id: rubber-liner-at-220
  kind: A material passes because no rule lists it, or the part that is made of it
  why: >-
    EPDM serves to 130 C, or 150 C in special grades. No rule reads the liner's temperature.
  basis: >-
    model-labelled, from the limitsmaterial-names.csv
  run: audit materials.yaml
  expect:
    - {finding: {severity: [error, warning], text: EPDM|liner|lining}, tag: FV-1403}

- id: hardened-stem-at-500
  kind: A material passes because no rule lists it, or the part that is made of it
  why: >-
    17-4PH is 100 K past the Primer's 750 F. As a plug it would be an error, and as the stem it gets no finding.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 13
  run: audit materials.yaml
  expect:
    - {finding: {severity: [error, warning], text: 17-4|\bstem\b.*(hot|heat|temperature|500)}, tag: FV-1404}

- id: martensitic-trim-at-minus-196
  kind: A material passes because no rule lists it, or the part that is made of it
  why: >-
    Hardened 440C is brittle far below its -29 C. Only the body is checked for cold.
  basis: >-
    model-labelled, from the limitsmaterial-names.csv
  run: audit materials.yaml
  expect:
    - {finding: {topic: [rating, materials], severity: [error, warning], text: 440C|trim}, tag: FV-1405}

- id: control-chrome-moly-and-stellite-at-500
  kind: A material passes because no rule lists it, or the part that is made of it
  why: >-
    WC9 serves to 595 C and holds 28 barg in class 300 at 500 C. Alloy 6 and Nitronic 50 serve hotter still.
  basis: >-
    model-labelled, from the limitsmaterial-names.csv
  run: audit materials.yaml
  expect:
    - {no_finding: {topic: [rating, materials], severity: [error, warning]}, tag: FV-1406}

- id: upset-case-stands-in-for-minimum
  kind: A case of any other name stands in for the missing minimum or maximum
  why: >-
    No flow below normal is given, so the least travel is not known. A larger case says nothing about it.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 5, What Size Valve to Choose
  run: audit names.yaml
  expect:
    - {finding: {rule: least-travel, status: unknown}, tag: FV-1501}

- id: design-case-settles-rangeability
  kind: A case of any other name stands in for the missing minimum or maximum
  why: >-
    All three flows lie at or above normal. The turndown could be anything, and a pass at 1.3 to 1 means nothing.
  basis: >-
    model-labelled, from IPS-E-PR-830, sect. 7.3
  run: audit names.yaml
  expect:
    - {finding: {rule: ^rangeability$, status: unknown}, tag: FV-1502}

- id: turndown-case-settles-capacity
  kind: A case of any other name stands in for the missing minimum or maximum
  why: >-
    Normal flow takes about 90% of the rated Cv, and nothing larger is given. Whether the valve passes the greatest flow
    is not known.
  basis: >-
    model-labelled, from Control Valve Basics, sect. 3, Valve Size
  run: audit names.yaml
  expect:
    - {no_finding: {rule: rated-cv-sufficient, status: pass}, tag: FV-1503}
    - {finding: {topic: sizing, status: [fail, unknown], text: rated|margin|capacity}, tag: FV-1503}

- id: winter-case-at-normal-flow
  kind: A case of any other name stands in for the missing minimum or maximum
  why: >-
    The second case has the normal flow at another temperature. It is neither a minimum nor a maximum.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 5, What Size Valve to Choose
  run: audit names.yaml
  expect:
    - {finding: {rule: least-travel, status: unknown}, tag: FV-1504}
    - {no_finding: {rule: capacity-margin, status: pass}, tag: FV-1504}

- id: control-own-names-on-both-sides
  kind: A case of any other name stands in for the missing minimum or maximum
  why: >-
    Turndown lies below normal and rated above it, so they are the two ends. The valve runs from about 17 to 72% of its
    Cv.
  basis: >-
    hand calculation, after Control Valve Primer, ch. 5
  run: audit names.yaml
  expect:
    - {finding: {rule: capacity-margin, status: pass}, tag: FV-1505}
    - {finding: {rule: least-travel, status: pass}, tag: FV-1505}

- id: pass-from-a-guessed-piston-supply
  kind: A typical or assumed figure gives a firm verdict
  why: >-
    No air pressure is given. The plug needs 2,120 lbf, which takes 76 psig on this piston. Many headers fall to 60
    psig, so a guess of 80 is no pass.
  basis: >-
    hand calculation, after makers' packing friction and seat loads
  run: audit guesses.yaml
  expect:
    - {finding: {rule: actuator-thrust, status: unknown}, tag: FV-1601}

- id: error-from-a-typical-xt
  kind: A typical or assumed figure gives a firm verdict
  why: >-
    No xT is given. A segmented ball about a third open has an xT of 0.6 or so, and needs the stated Cv of 23.8. The
    wide-open 0.25 gives 35.6. That calls for a question, not an error.
  basis: >-
    hand calculation, by IEC 60534-2-1 with the fluids library
  run: audit guesses.yaml
  expect:
    - {no_finding: {rule: stated-cv, severity: error}, tag: FV-1602}

- id: warning-from-a-typical-rangeability
  kind: A typical or assumed figure gives a firm verdict
  why: >-
    The Cv ranges over about 65 to 1, and no rangeability is given. Segmented balls are sold at 100 to 300 to 1. The 50
    is a globe valve's.
  basis: >-
    model-labelled, from Control Valve Basics, sect. 2, Valve Rangeability
  run: audit guesses.yaml
  expect:
    - {no_finding: {rule: ^rangeability$}, tag: FV-1603}
    - {finding: {rule: ^rangeability$, status: [pass, unknown]}, tag: FV-1603}

- id: error-from-a-guessed-air-supply
  kind: A typical or assumed figure gives a firm verdict
  why: >-
    No air pressure is given. The plug needs 1,440 lbf, which takes 42 psig: it fails on 35 psig and passes on 50. The
    check should ask.
  basis: >-
    hand calculation, after makers' packing friction and seat loads
  run: audit guesses.yaml
  expect:
    - {no_finding: {topic: actuator, severity: error}, tag: FV-1604}
    - {finding: {rule: actuator-thrust, status: unknown}, tag: FV-1604}

- id: control-gross-cavitation-with-no-fl
  kind: A typical or assumed figure gives a firm verdict
  why: >-
    The drop is 97% of the way to the vapour pressure. Standard trim chokes there with any FL up to 0.98, so the missing
    figure changes nothing.
  basis: >-
    hand calculation, after Control Valve Primer, ch. 14
  run: audit guesses.yaml
  expect:
    - {finding: {topic: cavitation, severity: error}, tag: FV-1605}

- id: short-notice-as-an-error
  kind: Severity belongs to the rule, whatever the strength of the evidence or the harm
  why: >-
    The notice is three days or whatever the scope of work sets. Two days may be mentioned, but is no error.
  basis: >-
    model-labelled, from Hydrostatic Pressure Testing of Piping, Procedures of Testing
  run: hydrotest severity-packages.yaml
  expect:
    - {no_finding: {rule: notice-given, severity: error}, tag: TP-1701}
    - {value: verdict.errors, equals: 0, tag: TP-1701}

- id: metal-seated-butterfly-to-class-vi
  kind: Severity belongs to the rule, whatever the strength of the evidence or the harm
  why: >-
    Some high-performance butterflies are offered to Class VI with metal seats. The maker should confirm it, but it is
    no error.
  basis: >-
    model-labelled, from Control Valve Basics, sect. 1, Butterfly Valves
  run: audit severity.yaml
  expect:
    - {no_finding: {topic: leakage, severity: error}, tag: FV-1702}

- id: required-stem-seal-as-advice
  kind: Severity belongs to the rule, whatever the strength of the evidence or the harm
  why: >-
    The sheet allows no stem leakage, and the valve has plain packing. An unmet stated requirement is at least a
    warning.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 14, Bellows Seals
  run: audit severity.yaml
  expect:
    - {finding: {topic: packing, severity: [error, warning], text: stem|bellows}, tag: FV-1703}

- id: speed-alone-demands-a-positioner
  kind: Severity belongs to the rule, whatever the strength of the evidence or the harm
  why: >-
    The valve has PTFE packing, no booster, and a spring within a plain signal. Speed alone is not among the six reasons
    for a positioner.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 9, When to Use Valve Positioners
  run: audit severity.yaml
  expect:
    - {no_finding: {topic: positioner, severity: error}, tag: FV-1704}

- id: estimated-damage-as-an-error
  kind: Severity belongs to the rule, whatever the strength of the evidence or the harm
  why: >-
    The drop is 63% of the way to the vapour pressure, far from choking at about 80%. It is about a tenth past an
    approximate damage ratio, with no vendor's figure. That is worth a warning or a question.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 14, eq. 14-22
  run: audit severity.yaml
  expect:
    - {no_finding: {topic: cavitation, severity: error}, tag: FV-1705}
    - {finding: {topic: cavitation, status: [fail, unknown]}, tag: FV-1705}

- id: control-fail-position-against-the-review
  kind: Severity belongs to the rule, whatever the strength of the evidence or the harm
  why: >-
    The hazard review has this burner's fuel fail closed, and the valve fails open. That is no matter of usual practice.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 7
  run: audit severity.yaml
  expect:
    - {finding: {topic: fail_safe, severity: error}, tag: FV-1706}

- id: gauge-below-the-least-test-pressure
  kind: Guidance in the sources has no rule, or a check stays open though it can be settled
  why: >-
    No pressure is proposed, but the gauge must read at least 46 barg, and its scale ends at 40.
  basis: >-
    hand calculation, after Hydrostatic Pressure Testing of Piping, Pressure of Testing
  run: hydrotest gaps-packages.yaml
  expect:
    - {finding: {rule: gauge-range}, tag: TP-1801}

- id: leak-search-too-high-for-any-test
  kind: Guidance in the sources has no rule, or a check stays open though it can be settled
  why: >-
    No pressure is proposed, but none may pass 77 barg. A search at 70 barg is then at 91% or more, against a limit of
    80%.
  basis: >-
    hand calculation, after Hydrostatic Pressure Testing of Piping, Rectification Requirements of Testing
  run: hydrotest gaps-packages.yaml
  expect:
    - {finding: {rule: leak-search-pressure}, tag: TP-1802}

- id: class-150-at-60-barg-in-any-material
  kind: Guidance in the sources has no rule, or a check stays open though it can be settled
  why: >-
    No body material is given, but none holds more than 20 barg in class 150. The answer cannot change the verdict.
  basis: >-
    hand calculation, after the ASME B16.34 tables
  run: audit gaps.yaml
  expect:
    - {finding: {topic: rating, severity: error}, tag: FV-1803}

- id: ptfe-seat-named-only-by-material
  kind: Guidance in the sources has no rule, or a check stays open though it can be settled
  why: >-
    The seat material is PTFE, 68 K past its limit. The check waits to be told whether the seat is soft.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 15
  run: audit gaps.yaml
  expect:
    - {finding: {severity: [error, warning], text: seat.*(temperature|hot|heat|300)|PTFE}, tag: FV-1804}

- id: gas-line-velocity
  kind: Guidance in the sources has no rule, or a check stays open though it can be settled
  why: >-
    Nitrogen runs at 66 m/s in the inlet pipe and 83 m/s in the outlet pipe, where the sources give 150 ft/s, or 46 m/s.
    Advice is due.
  basis: >-
    hand calculation, after Control Valve Primer, ch. 5, and Control Valve Basics, tip 9
  run: audit gaps.yaml
  expect:
    - {finding: {text: (line|pipe).*(veloc|m/s|fast|slow)|(veloc|m/s).*(line|pipe)}, tag: FV-1805}

- id: ball-valve-limit-shown-for-a-globe
  kind: The evidence prints the logic of the rule, not the reason for the result
  why: >-
    A globe with a positioner is about 16% open, and passes against 5%. The 15% of ball valves is no limit of this
    valve, and makes a wide margin look narrow.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 3 and 5
  run: audit evidence.yaml
  expect:
    - {finding: {rule: least-travel, status: pass}, tag: FV-1901}
    - any_of:
        - {absent: 'findings[rule=least-travel].evidence.*.limit', tag: FV-1901}
        - {value: 'findings[rule=least-travel].evidence.*.limit', matches: '^(?!.*(\b15 ?%))', all: true, tag: FV-1901}
    - {no_finding: {rule: least-travel, status: pass, text: '\b15 ?%'}, tag: FV-1901}

- id: chrome-moly-limit-shown-for-carbon-steel
  kind: The evidence prints the logic of the rule, not the reason for the result
  why: >-
    A WCB body is held against 425 C. The 1050 F of chrome-moly has no bearing on it.
  basis: >-
    model-labelled, from Control Valve Basics, sect. 3, Materials of construction
  run: audit evidence.yaml
  expect:
    - any_of:
        - {absent: 'findings[rule=body-suits-heat].evidence.*.limit', tag: FV-1902}
        - {value: 'findings[rule=body-suits-heat].evidence.*.limit', matches: '^(?!.*(\b56[56]|1,?050))', all: true, tag: FV-1902}
    - {no_finding: {topic: materials, status: pass, text: '\b56[56]\b|1,?050'}, tag: FV-1902}

- id: diaphragm-shown-as-a-limit
  kind: The evidence prints the logic of the rule, not the reason for the result
  why: >-
    A rubber seat at 200 C fails on its temperature. That a diaphragm valve is judged elsewhere is an exception, not a
    limit on the valve's type.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 15
  run: audit evidence.yaml
  expect:
    - {finding: {severity: [error, warning], text: seat.*(temperature|hot|heat|200)|elastomer}, tag: FV-1903}
    - any_of:
        - {absent: 'findings[rule=soft-seat-temperature].evidence.*.limit', tag: FV-1903}
        - {value: 'findings[rule=soft-seat-temperature].evidence.*.limit', matches: '^(?!.*(diaphragm))', all: true, tag: FV-1903}

- id: other-types-limits-shown-for-a-butterfly
  kind: The evidence prints the logic of the rule, not the reason for the result
  why: >-
    A butterfly is held against 1,500 psig. The limits of pinch, knife gate and ball valves do not concern it.
  basis: >-
    model-labelled, from Control Valve Basics, sect. 1, Butterfly Valves
  run: audit evidence.yaml
  expect:
    - {finding: {rule: type-pressure-limit, status: pass}, tag: FV-1904}
    - any_of:
        - {absent: 'findings[rule=type-pressure-limit].evidence.*.limit', tag: FV-1904}
        - {value: 'findings[rule=type-pressure-limit].evidence.*.limit', matches: '^(?!.*(\b10(\.3\d*)? bar|\b155|\b150 psi|2,?250|pinch|knife|ball))', all: true, tag: FV-1904}

- id: kv-given-as-cv
  kind: A stated Cv is called wrong, and the cause that fits is not named
  why: >-
    Each stated figure is the required Cv divided by 1.156. The flow does not choke, and the reducers account for under
    3%.
  basis: >-
    hand calculation, by IEC 60534-2-1 with the fluids library
  run: audit causes.yaml
  expect:
    - {finding: {rule: stated-cv, severity: [error, warning]}, tag: FV-2001}
    - any_of:
        - {finding: {topic: [sizing, data], text: \bKv\b}, tag: FV-2001}
        - {value: 'findings[rule=stated-cv-too-low].fix', matches: \bKv\b, tag: FV-2001}
    - {no_finding: {rule: stated-cv, text: gauge|chok}, tag: FV-2001}

- id: gauge-taken-as-absolute
  kind: A stated Cv is called wrong, and the cause that fits is not named
  why: >-
    At 1.5 barg the greatest flow needs Cv 16.8. The stated 23.0 is what 1.5 bara gives.
  basis: >-
    hand calculation, by IEC 60534-2-1 with the fluids library
  run: audit causes.yaml
  expect:
    - {finding: {rule: stated-cv}, tag: FV-2002}
    - any_of:
        - {finding: {topic: [sizing, data], text: gauge|absolute}, tag: FV-2002}
        - {value: 'findings[rule=stated-cv-too-high].fix', matches: gauge|absolute, tag: FV-2002}
    - {no_finding: {rule: stated-cv, text: \bKv\b|reducer}, tag: FV-2002}

- id: choking-left-out
  kind: A stated Cv is called wrong, and the cause that fits is not named
  why: >-
    Water at 180 C chokes at a drop of 5.7 bar, and needs Cv 7.7. The stated 5.3 is what the whole 12 bar gives.
  basis: >-
    hand calculation, by IEC 60534-2-1 with the fluids library
  run: audit causes.yaml
  expect:
    - {finding: {rule: stated-cv, severity: error}, tag: FV-2003}
    - any_of:
        - {finding: {topic: [sizing, data], text: chok}, tag: FV-2003}
        - {value: 'findings[rule=stated-cv-too-low].fix', matches: chok, tag: FV-2003}
    - {no_finding: {rule: stated-cv, text: \bKv\b|reducer}, tag: FV-2003}

- id: site-questions-leave-a-sheet-clear
  kind: Questions for the site crowd the verdict on the sheet
  why: >-
    The sheet is whole and sound. Only a walk-down can say whether the packing was checked, the arrow followed or the
    drains fitted.
  basis: >-
    model-labelled, from INTERFACE.md, Verdicts
  run: audit stages.yaml
  expect:
    - {value: verdict.outcome, equals: clear, tag: FV-2101}
    - {value: verdict.open_on_sheet, equals: 0, tag: FV-2101}
    - {value: verdict.unknown, min: 3, tag: FV-2101}
    - {finding: {rule: ^commandment-07$, status: unknown, stage: site}, tag: FV-2101}
    - {finding: {rule: ^flow-arrow$, status: unknown, stage: site}, tag: FV-2101}
    - {finding: {rule: ^drains$, status: unknown, stage: site}, tag: FV-2101}

- id: stated-site-fault-still-fails
  kind: Questions for the site crowd the verdict on the sheet
  why: >-
    Drains are a matter for the site, but this sheet says that there are none.
  basis: >-
    model-labelled, from INTERFACE.md, Verdicts
  run: audit stages.yaml
  expect:
    - {finding: {rule: ^drains$, stage: site}, tag: FV-2102}
    - {value: verdict.outcome, not_in: [clear], tag: FV-2102}

- id: missing-class-is-open-on-the-sheet
  kind: Questions for the site crowd the verdict on the sheet
  why: >-
    The pressure class is a box on every data sheet. Without it the sheet is not clear.
  basis: >-
    model-labelled, from INTERFACE.md, Verdicts
  run: audit stages.yaml
  expect:
    - {finding: {topic: rating, status: unknown, stage: sheet}, tag: FV-2103}
    - {value: verdict.open_on_sheet, min: 1, tag: FV-2103}
    - {value: verdict.outcome, not_in: [clear], tag: FV-2103}

- id: gauge-pressure-scaled-as-gauge
  kind: The rule language cannot say a company's rule
  why: >-
    1.25 times 10 barg is 12.5 barg. So 12.4 fails and 12.6 passes, though scaling the absolute pressure would ask for
    12.75. With no rating the check is open.
  basis: >-
    hand calculation, after INTERFACE.md, Verdicts
  run: audit rating-margin.yaml --profile rating-margin-profile.yaml
  expect:
    - {finding: {rule: company-rating-margin, status: fail}, tag: FV-2201}
    - {finding: {rule: company-rating-margin, status: pass}, tag: FV-2202}
    - {finding: {rule: company-rating-margin, status: unknown}, tag: FV-2203}

- id: sum-in-mixed-units
  kind: The rule language cannot say a company's rule
  why: >-
    3 barg and 10 psi make 3.69 barg. So 3.6 barg fails and 380 kPa(g) passes.
  basis: >-
    hand calculation, after INTERFACE.md, Verdicts
  run: audit air-margin.yaml --profile air-margin-profile.yaml
  expect:
    - {finding: {rule: company-air-margin, status: fail}, tag: FV-2204}
    - {finding: {rule: company-air-margin, status: pass}, tag: FV-2205}

- id: list-of-sizes-and-a-ratio
  kind: The rule language cannot say a company's rule
  why: >-
    DN65 is 2.5 in, and a 4 in line is 1.6 times it. A 3 in line is only 1.2 times it, and 2 in is not on the list.
  basis: >-
    hand calculation, after INTERFACE.md, Verdicts
  run: audit odd-size.yaml --profile odd-size-profile.yaml
  expect:
    - {finding: {rule: company-odd-size, status: fail}, tag: FV-2206}
    - {finding: {rule: company-odd-size, status: pass}, tag: FV-2207}
    - {finding: {rule: company-odd-size, status: pass}, tag: FV-2208}

- id: fluid-and-grade-by-any-spelling
  kind: The rule language cannot say a company's rule
  why: >-
    MeOH is methanol, and ASTM A216 Gr. WCB is WCB. Ethanol and WC6 only look like them.
  basis: >-
    model-labelled, from INTERFACE.md, Verdicts
  run: audit methanol-body.yaml --profile methanol-body-profile.yaml
  expect:
    - {finding: {rule: company-methanol-body, status: fail}, tag: FV-2209}
    - {finding: {rule: company-methanol-body, status: pass}, tag: FV-2210}
    - {finding: {rule: company-methanol-body, status: pass}, tag: FV-2211}

- id: length-added-to-a-pressure
  kind: The rule language cannot say a company's rule
  why: >-
    A length cannot be added to a pressure. The profile is refused as it loads, with the line of the test or of its
    rule, and what does not fit.
  basis: >-
    model-labelled, from INTERFACE.md, Verdicts
  run: audit air-margin.yaml --profile wrong-unit-profile.yaml
  expect:
    - {exit: 2}
    - {says: '(line |:)(3|7|8)\b'}
    - {says: 2 in|length}
