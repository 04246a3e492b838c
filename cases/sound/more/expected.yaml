# Sound data sheets, as a vendor would return them, with no installation answers. Cv and noise come from the fluids
# library, and valve figures are typical. Each actuator is sized by hand, with 25 % or more to spare.

- id: drum-feedwater-cage
  kind: A rule of thumb or an estimate is reported as an error on a sound sheet
  why: >-
    WC6 class 900 holds 147 barg at 170 C, and the drop is under a fifth of the way to the vapour pressure. Unbalance (a
    tenth of the port, and the stem), seat load and packing take 1,741 + 361 + 1,100 = 3,202 lbf, and the actuator gives
    5,135.
  basis: >-
    model-labelled; Cv from the fluids library, and the actuator by hand calculation after makers' packing friction and seat loads
  run: audit drum-feedwater-cage.yaml
  expect:
    - {exit: 0}
    - {no_finding: {severity: error}}
    - {value: verdict.warnings, max: 1}

- id: nitrogen-header-globe
  kind: A rule of thumb or an estimate is reported as an error on a sound sheet
  why: >-
    A small globe with reduced trim, on clean gas at a steady drop. Unbalance, seat load and packing take 137 + 126 + 56
    = 318 lbf, and the actuator gives 460. Wide open it has 230 lbf left.
  basis: >-
    model-labelled; Cv from the fluids library, and the actuator by hand calculation after makers' packing friction and seat loads
  run: audit nitrogen-header-globe.yaml
  expect:
    - {exit: 0}
    - {no_finding: {severity: error}}
    - {value: verdict.warnings, max: 1}

- id: cooling-water-butterfly
  kind: A rule of thumb or an estimate is reported as an error on a sound sheet
  why: >-
    The disc works near the middle of its travel, at a seventh of the way to the vapour pressure or less. The greater of
    breakout and flowing torque is 2,588 lbf in, and the actuator gives 3,500.
  basis: >-
    model-labelled; Cv from the fluids library, and the actuator by hand calculation after makers' packing friction and seat loads
  run: audit cooling-water-butterfly.yaml
  expect:
    - {exit: 0}
    - {no_finding: {severity: error}}
    - {value: verdict.warnings, max: 1}

- id: burner-gas-globe
  kind: A rule of thumb or an estimate is reported as an error on a sound sheet
  why: >-
    Fuel fails closed, the gas does not choke, and the outlet is slow. Unbalance, seat load and packing take 498 + 314 +
    230 = 1,043 lbf, and the actuator gives 1,365. Wide open it has 1,050 lbf left.
  basis: >-
    model-labelled; Cv from the fluids library, and the actuator by hand calculation after makers' packing friction and seat loads
  run: audit burner-gas-globe.yaml
  expect:
    - {exit: 0}
    - {no_finding: {severity: error}}
    - {value: verdict.warnings, max: 1}

- id: stripping-steam-cage
  kind: A rule of thumb or an estimate is reported as an error on a sound sheet
  why: >-
    The steam has 60 K of superheat, and WC6 class 300 holds 43 barg at 300 C. The cage has an elastic support.
    Unbalance (a tenth of the port, and the stem), seat load and packing take 278 + 432 + 440 = 1,150 lbf, and the
    actuator gives 1,716. Wide open it has 1,404 lbf left.
  basis: >-
    model-labelled; Cv from the fluids library, and the actuator by hand calculation after makers' packing friction and seat loads
  run: audit stripping-steam-cage.yaml
  expect:
    - {exit: 0}
    - {no_finding: {severity: error}}
    - {value: verdict.warnings, max: 1}

- id: diesel-rundown-ball
  kind: A rule of thumb or an estimate is reported as an error on a sound sheet
  why: >-
    WCC class 150 holds 17.7 barg at 100 C. The breakout torque is doubled for the metal seat. The greater of breakout
    and flowing torque is 801 lbf in, and the actuator gives 1,300.
  basis: >-
    model-labelled; Cv from the fluids library, and the actuator by hand calculation after makers' packing friction and seat loads
  run: audit diesel-rundown-ball.yaml
  expect:
    - {exit: 0}
    - {no_finding: {severity: error}}
    - {value: verdict.warnings, max: 1}

- id: heater-pass-cage
  kind: A rule of thumb or an estimate is reported as an error on a sound sheet
  why: >-
    Heater feed fails open, though it is flammable. C5 class 300 holds 44 barg at 280 C. Unbalance (a tenth of the port,
    and the stem), seat load and packing take 695 + 432 + 440 = 1,567 lbf, and the actuator gives 2,750.
  basis: >-
    model-labelled; Cv from the fluids library, and the actuator by hand calculation after makers' packing friction and seat loads
  run: audit heater-pass-cage.yaml
  expect:
    - {exit: 0}
    - {no_finding: {severity: error}}
    - {value: verdict.warnings, max: 1}

- id: naphtha-reflux-globe
  kind: A rule of thumb or an estimate is reported as an error on a sound sheet
  why: >-
    Reflux fails open. The air left above the spring seats the plug, and the spring alone opens it. Unbalance, seat load
    and packing take 729 + 251 + 75 = 1,055 lbf, and the actuator gives 1,725. Wide open it has 207 lbf left.
  basis: >-
    model-labelled; Cv from the fluids library, and the actuator by hand calculation after makers' packing friction and seat loads
  run: audit naphtha-reflux-globe.yaml
  expect:
    - {exit: 0}
    - {no_finding: {severity: error}}
    - {value: verdict.warnings, max: 1}

- id: process-air-ball
  kind: A rule of thumb or an estimate is reported as an error on a sound sheet
  why: >-
    A ball suits a large flow of air at a small drop. The breakout torque is doubled for the metal seat. The greater of
    breakout and flowing torque is 783 lbf in, and the actuator gives 1,100.
  basis: >-
    model-labelled; Cv from the fluids library, and the actuator by hand calculation after makers' packing friction and seat loads
  run: audit process-air-ball.yaml
  expect:
    - {exit: 0}
    - {no_finding: {severity: error}}
    - {value: verdict.warnings, max: 1}

- id: hydrogen-quench-globe
  kind: A rule of thumb or an estimate is reported as an error on a sound sheet
  why: >-
    Quench fails open, as the hazard review asks. WCC class 600 holds 102 barg at 120 C, which is too cool for hydrogen
    attack. Unbalance, seat load and packing take 1,668 + 165 + 660 = 2,493 lbf, and the actuator gives 4,056. Wide open
    it has 1,872 lbf left.
  basis: >-
    model-labelled; Cv from the fluids library, and the actuator by hand calculation after makers' packing friction and seat loads
  run: audit hydrogen-quench-globe.yaml
  expect:
    - {exit: 0}
    - {no_finding: {severity: error}}
    - {value: verdict.warnings, max: 1}

- id: turbine-steam-globe
  kind: A rule of thumb or an estimate is reported as an error on a sound sheet
  why: >-
    WC9 class 600 holds 68 barg at 440 C, and the trim is faced with cobalt alloy. An unbalanced plug at this pressure
    takes a piston. Unbalance, seat load and packing take 5,775 + 408 + 850 = 7,034 lbf, and the actuator gives 10,780.
  basis: >-
    model-labelled; Cv from the fluids library, and the actuator by hand calculation after makers' packing friction and seat loads
  run: audit turbine-steam-globe.yaml
  expect:
    - {exit: 0}
    - {no_finding: {severity: error}}
    - {value: verdict.warnings, max: 1}

- id: propane-transfer-globe
  kind: A rule of thumb or an estimate is reported as an error on a sound sheet
  why: >-
    LCC covers the -45 C of a blowdown, and the outlet stays 10 bar above the vapour pressure. Unbalance, seat load and
    packing take 769 + 188 + 75 = 1,032 lbf, and the actuator gives 1,470. Wide open it has 525 lbf left.
  basis: >-
    model-labelled; Cv from the fluids library, and the actuator by hand calculation after makers' packing friction and seat loads
  run: audit propane-transfer-globe.yaml
  expect:
    - {exit: 0}
    - {no_finding: {severity: error}}
    - {value: verdict.warnings, max: 1}
