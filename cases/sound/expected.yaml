# Sound data sheets, as a vendor would return them, with no installation answers. The Cv, travel and noise on each
# come from a separate IEC 60534 calculation (less a typical credit for low-noise trim); valve figures are typical.
# Actuators of sliding stems are sized as unbalance plus seat load plus packing friction, with 25 % or more to spare.

- id: kerosene-pumparound
  kind: A rule of thumb or an estimate is reported as an error on a sound sheet
  why: A balanced cage valve with flow down on a spring-diaphragm actuator is the ordinary refinery valve. WCC class 300
    holds about 685 psig at 450 degF, and the drop is far from cavitation.
  basis: model-labelled; sized by a separate IEC 60534-2-1 calculation
  run: audit kerosene-pumparound.yaml
  expect:
    - {exit: 0}
    - {no_finding: {severity: error}}
    - {value: verdict.warnings, max: 1}
    - {value: verdict.open_on_sheet, max: 3}

- id: sales-gas-pressure
  kind: A rule of thumb or an estimate is reported as an error on a sound sheet
  why: A balanced plug of this size has under 1 in2 of unbalance, so unbalance, seat load and PTFE packing come to about
    9 kN at shut-off, and the spring gives over 15 kN. Class 600 LCC holds 103 barg, and the gas cools by only 4 K.
  basis: model-labelled; sized by a separate IEC 60534-2-1 calculation
  run: audit sales-gas-pressure.yaml
  expect:
    - {exit: 0}
    - {no_finding: {severity: error}}
    - {value: verdict.warnings, max: 1}
    - {value: verdict.open_on_sheet, max: 3}

- id: auxiliary-steam-c12a
  kind: Ordinary material names switch checks off, and site questions crowd the verdict
  why: C12A class 2500 holds about 200 barg at 571 degC. The multi-stage trim and the large outlet keep the noise down,
    and the outlet is below the Mach 0.3 that vendors allow with low-noise trim.
  basis: model-labelled; sized by a separate IEC 60534-2-1 calculation
  run: audit auxiliary-steam-c12a.yaml
  expect:
    - {exit: 0}
    - {no_finding: {severity: error}}
    - {value: verdict.warnings, max: 1}
    - {value: verdict.open_on_sheet, max: 3}

- id: raw-water-butterfly
  kind: A rule of thumb or an estimate is reported as an error on a sound sheet
  why: A rubber-lined butterfly at a quarter or less of the way to the vapour pressure runs for decades in waterworks. PN16
    ductile iron holds 16 barg at this temperature.
  basis: model-labelled; sized by a separate IEC 60534-2-1 calculation
  run: audit raw-water-butterfly.yaml
  expect:
    - {exit: 0}
    - {no_finding: {severity: error}}
    - {value: verdict.warnings, max: 1}
    - {value: verdict.open_on_sheet, max: 3}

- id: stock-segmented-ball
  kind: Ordinary material names switch checks off, and site questions crowd the verdict
  why: A metal-seated V-port ball in cast 317 is the standard stock valve. CG8M shares the rating of CF8M, about 16 barg
    in class 150 at 90 degC.
  basis: model-labelled; sized by a separate IEC 60534-2-1 calculation
  run: audit stock-segmented-ball.yaml
  expect:
    - {exit: 0}
    - {no_finding: {severity: error}}
    - {value: verdict.warnings, max: 1}
    - {value: verdict.open_on_sheet, max: 3}
    - {no_finding: {topic: rating, status: unknown}}

- id: acetic-acid-cf3m
  kind: Ordinary material names switch checks off, and site questions crowd the verdict
  why: Type 316L is the usual alloy for acetic acid at this temperature. CF3M class 300 holds about 42 barg at 100 degC.
  basis: model-labelled; sized by a separate IEC 60534-2-1 calculation
  run: audit acetic-acid-cf3m.yaml
  expect:
    - {exit: 0}
    - {no_finding: {severity: error}}
    - {value: verdict.warnings, max: 1}
    - {value: verdict.open_on_sheet, max: 3}
    - {no_finding: {topic: rating, status: unknown}}

- id: reboiler-steam-pn40
  kind: Ordinary material names switch checks off, and site questions crowd the verdict
  why: A European steam valve given in DN, PN and Kv. PN40 in 1.0619 holds over 30 barg at 220 degC.
  basis: model-labelled; sized by a separate IEC 60534-2-1 calculation
  run: audit reboiler-steam-pn40.yaml
  expect:
    - {exit: 0}
    - {no_finding: {severity: error}}
    - {value: verdict.warnings, max: 1}
    - {value: verdict.open_on_sheet, max: 3}

- id: residue-eccentric-plug
  kind: Ordinary material names switch checks off, and site questions crowd the verdict
  why: An eccentric plug in 9Cr steel with cobalt-alloy trim is the usual valve for hot residue. C12 class 300 holds about
    550 psig at 700 degF.
  basis: model-labelled; sized by a separate IEC 60534-2-1 calculation
  run: audit residue-eccentric-plug.yaml
  expect:
    - {exit: 0}
    - {no_finding: {severity: error}}
    - {value: verdict.warnings, max: 1}
    - {value: verdict.open_on_sheet, max: 3}
