# False passes and false alarms of the rules. An id that starts with control- is a near twin that is judged rightly
# today, and must stay so.

- id: control-shutoff-at-inlet-pressure
  kind: A stated figure is trusted although the rest of the sheet contradicts it
  why: >-
    The shut-off figure covers the highest inlet pressure against an empty outlet, and the spring has twice the force
    for it.
  basis: model-labelled, from Control Valve Primer, ch. 10, The Valve Does Not Close Properly
  run: audit stated.yaml
  expect:
    - {no_finding: {severity: error}, tag: FV-101}
    - {no_finding: {rule: shutoff-covers|actuator-thrust}, tag: FV-101}
    - {finding: {rule: actuator-thrust, status: pass}, tag: FV-101}

- id: shutoff-equals-flowing-drop
  kind: A stated figure is trusted although the rest of the sheet contradicts it
  why: >-
    The flowing drop was copied into the shut-off box. Shut, with its outlet drained, the valve sees 40 bar and needs
    about 9.5 kN; the spring gives 0.72 kN. This is the very mistake that the passage is about, and the sheet is called
    clear.
  basis: model-labelled, from Control Valve Primer, ch. 10, The Valve Does Not Close Properly
  run: audit stated.yaml
  expect:
    - any_of:
        - {finding: {topic: [data, actuator], severity: [error, warning], text: 'shut-?off'}, tag: FV-102}
        - {finding: {topic: [data, actuator], text: 'shut-?off', status: unknown}, tag: FV-102}
    - {value: verdict.outcome, not_in: [clear], tag: FV-102}

- id: cold-rating-given-as-hot-rating
  kind: A stated figure is trusted although the rest of the sheet contradicts it
  why: >-
    Class 150 WCB holds 19.6 barg cold and 10.2 barg at 300 C. The cold figure, entered as the rating at design
    temperature, overrides a table that the product has, and 18 barg passes.
  basis: model-labelled, from Control Valve Basics, question 11, and the ASME B16.34 table
  run: audit stated.yaml
  expect:
    - any_of:
        - {finding: {topic: [rating, data], severity: [error, warning], text: rat(ing|ed)|class}, tag: FV-103}
        - {finding: {topic: [rating, data], text: rating|rated, status: unknown}, tag: FV-103}

- id: control-spring-within-supply
  kind: The actuator is judged at one end of its stroke, on air that may never reach it
  why: >-
    The air set gives 40 psig: above the 30 psi that ends the stroke, and below the 60 psig that the casing stands.
  basis: model-labelled, from Control Valve Primer, ch. 10
  run: audit air.yaml
  expect:
    - {no_finding: {topic: [actuator, positioner], severity: [error, warning]}, tag: FV-201}
    - {finding: {rule: actuator-thrust, status: pass}, tag: FV-201}

- id: thrust-on-air-above-the-air-set
  kind: The actuator is judged at one end of its stroke, on air that may never reach it
  why: >-
    Only what the regulator passes reaches the diaphragm. (18 - 15) psi on 54 in2 is 0.72 kN, against 2.3 kN needed. The
    check credits the 80 psig header and finds 15.6 kN.
  basis: hand calculation, after Control Valve Primer, ch. 10, The Valve Does Not Close Properly
  run: audit air.yaml
  expect:
    - {finding: {topic: actuator, severity: error}, tag: FV-202}

- id: spring-that-the-air-cannot-stroke
  kind: The actuator is judged at one end of its stroke, on air that may never reach it
  why: >-
    A 15-30 psi spring on 20 psig of air opens the valve by about a third, and the maximum flow needs 71% travel. Only
    the seat end of the stroke is checked.
  basis: hand calculation, after Control Valve Primer, ch. 10, the caution against raising the preload
  run: audit air.yaml
  expect:
    - {finding: {topic: [actuator, positioner], severity: [error, warning], text: strok|travel|bench|spring|supply|air}, tag: FV-203}

- id: air-set-above-the-casing-limit
  kind: The actuator is judged at one end of its stroke, on air that may never reach it
  why: >-
    The regulator is set 30 psi above what the actuator is made for. Naming any air set switches the check off.
  basis: model-labelled, from Control Valve Primer, ch. 10, Fig. 10-1 (allowable pressure and air set)
  run: audit air.yaml
  expect:
    - {finding: {topic: [actuator, positioner, data], severity: [error, warning], text: air|supply}, tag: FV-204}

- id: control-one-fault-one-finding
  kind: A waived or lesser finding covers a different or graver fault
  why: A valve that is too small also lacks a margin. That is one fault, and should stay one finding.
  basis: model-labelled, from Control Valve Primer, ch. 5, What Size Valve to Choose
  run: audit covering.yaml
  expect:
    - {finding: {rule: rated-cv-sufficient, severity: error}, tag: FV-301}
    - {no_finding: {rule: capacity-margin}, tag: FV-301}

- id: waived-direction-hides-stiffness
  kind: A waived or lesser finding covers a different or graver fault
  why: >-
    The waiver accepts the flow direction, not a plug that slams. The spring rate is 432 lb/in and the plug needs about
    1,550. With the waiver the sheet has no error at all.
  basis: hand calculation, after Control Valve Primer, ch. 10, The Valve Is Unstable, eq. 10-1
  run: audit covering.yaml
  expect:
    - {finding: {rule: actuator-stiffness}, tag: FV-302}
    - {value: verdict.errors, min: 1, tag: FV-302}

- id: error-yields-to-a-warning
  kind: A waived or lesser finding covers a different or graver fault
  why: >-
    A PTFE seat at 250 C is an error. At 320 C the same seat gives only a warning, because the warning on the valve type
    covers it. A worse sheet must not get a milder verdict.
  basis: model-labelled, from Control Valve Primer, ch. 15 (PTFE to 450 F)
  run: audit covering.yaml
  expect:
    - {finding: {severity: error, text: seat|temperature}, tag: XV-303}

- id: waived-sea-water-hides-chloride
  kind: A waived or lesser finding covers a different or graver fault
  why: >-
    Accepting sea water, as may be done for carbon steel, does not accept 380 times the chloride limit in 316. That
    needs a waiver of its own.
  basis: model-labelled, from Hydrostatic Pressure Testing of Piping, Definition of Hydrostatic Pressure Test
  run: hydrotest covering-packages.yaml
  expect:
    - {finding: {rule: chloride-limit|potable-water-for-stainless}, tag: TP-304}
    - {value: verdict.errors, min: 1, tag: TP-304}

- id: control-hydrocarbon-condensate
  kind: A check switches itself off unless one particular field announces the service
  why: >-
    The commandment is about saturated water. Carbon steel is the usual body for stabilised hydrocarbon condensate.
  basis: model-labelled, from Control Valve Primer, ch. 17, no. 10
  run: audit scope.yaml
  expect:
    - {no_finding: {rule: commandment-(03|10)}, tag: LV-401}

- id: condensate-by-name
  kind: A check switches itself off unless one particular field announces the service
  why: >-
    The fluid is called condensate and has the properties of water at 150 C, 12 K below boiling. The body is WCB. The
    commandment is reported as not applying, since no trait repeats the name. It should fail, or ask.
  basis: model-labelled, from Control Valve Primer, ch. 17, no. 10, and ch. 13, Erosion by Wet Steam
  run: audit scope.yaml
  expect:
    - {finding: {rule: commandment-10, status: [fail, unknown]}, tag: LV-402}

- id: steam-condensate-far-from-its-tank
  kind: A check switches itself off unless one particular field announces the service
  why: >-
    The name is one that the product lists, and the sheet gives the distance to the flash tank as 15 m against 3 ft. The
    answer is ignored.
  basis: model-labelled, from Control Valve Primer, ch. 17, no. 3
  run: audit scope.yaml
  expect:
    - {finding: {rule: commandment-03}, tag: LV-403}

- id: stated-lack-of-relief
  kind: A check switches itself off unless one particular field announces the service
  why: >-
    The sheet says that the downstream side cannot take the wide-open valve, and the valve fails open. The hazard is the
    same whether the loop holds flow or pressure.
  basis: model-labelled, from Control Valve Primer, ch. 7, and ch. 5, What Are the Right Flow Conditions?
  run: audit scope.yaml
  expect:
    - {finding: {topic: [fail_safe, installation], severity: [error, warning], text: relief|downstream}, tag: FV-404}

- id: chloride-in-an-austenitic-jacket
  kind: A check switches itself off unless one particular field announces the service
  why: >-
    The checklist has the crew test a 304 jacket, and the package's only water has four times the chloride allowed. The
    check says that no austenitic steel is in the test.
  basis: >-
    model-labelled, from Hydrostatic Pressure Testing of Piping, Definition of Hydrostatic Pressure Test, and Pressure
    of Testing
  run: hydrotest scope-packages.yaml
  expect:
    - {finding: {rule: chloride-limit, status: [fail, unknown]}, tag: TP-405}

- id: control-austenitic-at-minus-196
  kind: A material passes because no rule lists it, or the part that is made of it
  why: Austenitic castings are the usual bodies at the temperature of liquid nitrogen.
  basis: model-labelled, from Control Valve Basics, question 11
  run: audit materials.yaml
  expect:
    - {no_finding: {topic: [rating, materials], severity: [error, warning]}, tag: FV-501}

- id: duplex-at-minus-196
  kind: A material passes because no rule lists it, or the part that is made of it
  why: >-
    Duplex is half ferrite and is not used much below -50 C. It passes as ductile because it is filed under stainless.
  basis: >-
    model-labelled, from Control Valve Basics, question 11 (loss of ductility), and the usual limit of duplex grades
  run: audit materials.yaml
  expect:
    - {finding: {topic: [rating, materials], severity: [error, warning], text: ductil|brittle|cold|tough|temperature}, tag: FV-502}

- id: cast-iron-at-500
  kind: A material passes because no rule lists it, or the part that is made of it
  why: >-
    Grey iron is rated to about 230 C. The check on heat lists only steels, so iron passes it, with the limit of
    chrome-moly quoted as the reason.
  basis: >-
    model-labelled, from Control Valve Basics, sect. 3, Materials of construction, and the usual limit of A126 iron
  run: audit materials.yaml
  expect:
    - {finding: {topic: [rating, materials], severity: [error, warning], text: iron|body}, tag: FV-503}

- id: liner-called-none
  kind: A material passes because no rule lists it, or the part that is made of it
  why: >-
    None in the liner box means that there is no liner. Any text there is taken as a lining, so bare WCB passes in a
    corrosive fluid.
  basis: model-labelled, from Control Valve Basics, sect. 3, Materials of construction
  run: audit materials.yaml
  expect:
    - {finding: {topic: materials, severity: [error, warning], text: corro}, tag: FV-504}

- id: ptfe-trim-at-350
  kind: A material passes because no rule lists it, or the part that is made of it
  why: >-
    The limit of PTFE is checked for the seat, the packing and the guide, each by a rule of its own. A PTFE plug, 120 K
    past that limit, gets no finding.
  basis: model-labelled, from Control Valve Primer, ch. 15 (PTFE to 450 F)
  run: audit materials.yaml
  expect:
    - {finding: {severity: [error, warning], text: PTFE|trim.*temperature}, tag: FV-505}

- id: start-up-case-stands-in-for-maximum
  kind: A case of any other name stands in for the missing minimum or maximum
  why: >-
    The greatest flow given is the normal one, and it takes 78% of the rated Cv. With normal alone the margin stays open
    and advice is given. Adding a smaller case turns that into a pass.
  basis: model-labelled, from Control Valve Basics, sect. 3, Valve Size, and Summary
  run: audit names.yaml
  expect:
    - any_of:
        - {finding: {rule: capacity-margin, status: [fail, unknown]}, tag: FV-601}
        - {finding: {rule: margin-on-normal-flow}, tag: FV-601}

- id: control-stated-cv-low-with-z-given
  kind: A typical or assumed figure gives a firm verdict
  why: With Z on the sheet nothing is guessed. The flow needs Cv 9.1, and 7.5 is an error.
  basis: model-labelled, from IPS-E-PR-830, App. A
  run: audit guesses.yaml
  expect:
    - {finding: {rule: stated-cv-too-low, severity: error}, tag: FV-701}

- id: error-from-a-guessed-z
  kind: A typical or assumed figure gives a firm verdict
  why: >-
    This gas has a Z near 0.7 at 125 barg and 15 C, so the stated Cv is right. The error comes wholly from the product's
    own Z of 1. It should ask for Z, or estimate it.
  basis: >-
    model-labelled, from IPS-E-PR-830, App. A (Cv goes with the root of Z), and the generalised compressibility chart
  run: audit guesses.yaml
  expect:
    - {no_finding: {rule: stated-cv, severity: error}, tag: FV-702}

- id: error-from-a-guessed-unbalance
  kind: A typical or assumed figure gives a firm verdict
  why: >-
    The error rests on 20% of the seat area being unbalanced, a figure that no source gives. Balanced cages commonly
    leave a few percent. At 10% this actuator has force to spare.
  basis: model-labelled, from Control Valve Primer, ch. 3, on balanced plugs
  run: audit guesses.yaml
  expect:
    - {no_finding: {rule: actuator-thrust, severity: error}, tag: FV-703}

- id: pass-from-a-typical-fl
  kind: A typical or assumed figure gives a firm verdict
  why: >-
    No FL is given. With the typical 0.8 the drop is 2% short of damage; the sources give 0.48 to 0.8 for angle valves
    flowing to close, and at 0.5 this one is fully choked. That is no pass.
  basis: model-labelled, from Control Valve Primer, Table 5-4 and eq. 14-22, and IPS-E-PR-830, sect. 8.1
  run: audit guesses.yaml
  expect:
    - {finding: {topic: cavitation, status: [fail, unknown], text: cavitat}, tag: FV-704}

- id: control-fast-outlet-with-low-noise-trim
  kind: Severity belongs to the rule, whatever the strength of the evidence or the harm
  why: At about Mach 0.45 every source agrees that the outlet undoes the trim.
  basis: model-labelled, from Control Valve Primer, ch. 17, no. 13, and Control Valve Basics, question 9
  run: audit severity.yaml
  expect:
    - {finding: {rule: commandment-13, severity: [error, warning]}, tag: PV-801}

- id: rule-of-thumb-as-an-error
  kind: Severity belongs to the rule, whatever the strength of the evidence or the harm
  why: >-
    Hydrogen at 93 m/s is at Mach 0.07. The 250 ft/s is shorthand for Mach 0.2 in air or steam, which is how the same
    book puts it in ch. 14. It may be mentioned, but it is no error.
  basis: >-
    model-labelled, from Control Valve Primer, ch. 14, note to Fig. 14-2, and Control Valve Basics, question 9
  run: audit severity.yaml
  expect:
    - {no_finding: {topic: noise, severity: error}, tag: PV-802}

- id: flare-valve-told-to-fail-closed
  kind: Severity belongs to the rule, whatever the strength of the evidence or the harm
  why: >-
    The source says only that flammable flows typically fail closed. A spill to flare often fails open, so that pressure
    cannot rise. The trait alone supports a question or a warning, not an order to reverse the valve.
  basis: model-labelled, from Control Valve Primer, ch. 7, and Control Valves Fundamentals, Safety Requirements
  run: audit severity.yaml
  expect:
    - {no_finding: {topic: fail_safe, severity: error}, tag: PV-803}

- id: control-rightly-reduced-test
  kind: Severity belongs to the rule, whatever the strength of the evidence or the harm
  why: >-
    The flanges hold the design pressure (23.0 barg at 450 C). Only the stress ratio takes the test past their 77 barg,
    and the code allows it to be lowered.
  basis: >-
    model-labelled, from Hydrostatic Pressure Testing of Piping, Pressure of Testing, and the ASME B16.34 table
  run: hydrotest severity-packages.yaml
  expect:
    - {no_finding: {topic: test_pressure, severity: error}, tag: TP-804}
    - {finding: {rule: test-pressure-reduced}, tag: TP-804}

- id: under-rated-flanges-get-a-reduced-test
  kind: Severity belongs to the rule, whatever the strength of the evidence or the harm
  why: >-
    Class 300 flanges hold 28.4 barg at 427 C, and the line is designed for 34. On a valve sheet that is an error. Here
    it is a warning, and the shortfall becomes the ground for a lower test that the code is said to allow.
  basis: model-labelled, from Control Valve Basics, question 11, and the ASME B16.34 table
  run: hydrotest severity-packages.yaml
  expect:
    - {finding: {severity: error, text: flange}, tag: TP-805}

- id: flashing-outlet-far-too-small
  kind: Guidance in the sources has no rule, or a check stays open though it can be settled
  why: >-
    A fifth of the flow flashes, and the product's own table shows about 1,280 m/s at the outlet of the 1 in body.
    Velocity is checked for gas and for liquid, but not for a mixture, where it does most harm.
  basis: >-
    model-labelled, from Control Valve Basics, sect. 2, Flashing; Control Valve Primer, ch. 5, What Size Valve to
    Choose; Control Valves Fundamentals, Operating Conditions
  run: audit gaps.yaml
  expect:
    - {finding: {severity: [error, warning], text: veloc|m/s|sonic|mach\b|speed of sound|outlet.*(small|fast|chok)}, tag: LV-901}

- id: line-velocity
  kind: Guidance in the sources has no rule, or a check stays open though it can be settled
  why: >-
    Water runs at 8.7 m/s in the line, where the sources give 3 to 4.6 m/s. The line size or the flow is probably wrong,
    and advice is due.
  basis: >-
    model-labelled, from Control Valve Basics, question 9 and tip 9, and Control Valve Primer, ch. 5, What Are the Right
    Flow Conditions?
  run: audit gaps.yaml
  expect:
    - {finding: {text: (line|pipe).*(veloc|m/s|fast|slow)|(veloc|m/s).*(line|pipe)}, tag: FV-902}

- id: rubber-seat-in-a-fire-area
  kind: Guidance in the sources has no rule, or a check stays open though it can be settled
  why: >-
    A shut-off valve on gasoline in a fire area has a rubber seat and PTFE packing, and neither survives a fire. A
    recommendation would choose graphite here, but the audit neither objects nor asks whether the valve is fire-safe.
  basis: >-
    model-labelled, from Control Valve Basics, question 17, Fire-Safe or Not, and Control Valve Primer, ch. 11, Location
  run: audit gaps.yaml
  expect:
    - {finding: {status: [fail, unknown], text: \bfire}, tag: XV-903}

- id: manifold-below-the-least-test-pressure
  kind: Guidance in the sources has no rule, or a check stays open though it can be settled
  why: >-
    No pressure is proposed, so the checklist says 46 barg. Hoses for 20 barg are too weak for any allowed test, yet the
    check waits for a proposal.
  basis: model-labelled, from Hydrostatic Pressure Testing of Piping, Safety of Testing
  run: hydrotest gaps-packages.yaml
  expect:
    - {finding: {rule: manifold-rating}, tag: TP-904}

- id: exception-shown-as-the-limit
  kind: The evidence prints the logic of the rule, not the reason for the result
  why: >-
    The evidence reads "Trim: standard. Limit: small flow", as if a Cv 54 valve should have small-flow trim. That is an
    exception to the commandment, not a limit.
  basis: model-labelled, from Control Valve Primer, ch. 17, no. 9
  run: audit evidence.yaml
  expect:
    - {finding: {rule: commandment-09}, tag: FV-951}
    - any_of:
        - {absent: 'findings[rule=commandment-09].evidence.*.limit', tag: FV-951}
        - {value: 'findings[rule=commandment-09].evidence.*.limit', matches: '^(?!small.flow$)', all: true, tag: FV-951}
