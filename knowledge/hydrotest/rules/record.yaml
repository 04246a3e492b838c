# The judging of a test from its log. An error here fails the test. A warning, or a check that stays open, makes it
# inconclusive. An example's `log` is the text of a CSV file. The base package must read 46 barg, for 10 minutes.

- id: log-reaches-pressure
  topic: test_record
  severity: error
  title: Test pressure was reached
  applies: [log.readings is given]
  fails_when: [log.highest < test.least_reading]
  message: The gauge never reached the least reading of {test.least_reading}. Its highest is {log.highest}.
  because: Below that reading, the highest point of the system has not seen the code's test pressure.
  fix: Test again at {test.planned}. If the pressure was reached, check the unit in the log's heading.
  source: {work: hydro, at: Pressure of Testing}
  examples:
    base: package
    fails: {log: "Time,barg,°C\n9:00,45.9,20.0\n9:10,45.9,20.0"}
    passes: &steady {log: "Time,barg,°C\n9:00,50.0,20.0\n9:10,50.0,20.0"}

- id: log-within-ceiling
  topic: test_record
  severity: error
  title: Pressure stayed within the ceiling
  applies: [log.readings is given]
  fails_when: [log.highest > test.greatest_reading]
  message: The gauge read {log.highest} at {log.highest_at}, above the ceiling of {test.greatest_reading}.
  because: Past its ceiling, a pipe, flange or valve may have been strained, however tight it is afterwards.
  fix: Have an engineer assess the parts that were overloaded. Before testing again, set the relief, and bleed as the system warms.
  source: [{work: hydro, at: Pressure of Testing}, {work: asme_b16_34, at: system and shell tests}]
  examples:
    base: package
    fails: {log: "Time,barg,°C\n8:50,78.0,20.0\n8:55,0.0,20.0\n9:00,50.0,20.0\n9:10,50.0,20.0"}
    passes: *steady

- id: log-within-the-pack
  topic: test_record
  severity: advice
  title: Pressure stayed within what the pack allows
  applies: [log.readings is given, test.relief_setting is given]
  fails_when: [log.highest > test.never_exceed]
  yields_to: [log-within-ceiling]
  message: The gauge read {log.highest} at {log.highest_at}, above the {test.never_exceed} that the pack says never to exceed. It stayed below the ceiling of {test.greatest_reading}.
  because: A relief device that was set as the pack says would have lifted. So the pack was not followed, or the gauge reads high.
  fix: Find out how the relief was set, and check the gauge. If the test followed another procedure, give its test pressure and relief setting.
  source: {work: valvewise, at: a log must agree with its pack}
  examples:
    base: package
    fails: {log: "Time,barg,°C\n9:00,74.0,20.0\n9:10,74.0,20.0"}
    passes: *steady

- id: log-hold-lasts
  topic: test_record
  severity: warning
  raised: [{to: error, when: [log.next_reading is given]}]
  title: Hold lasted long enough
  applies: [log.hold is given]
  fails_when: [log.hold < test.planned_hold]
  message: The gauge is at or above {test.least_reading} from {log.start} to {log.end}, when the log ends. That is only {log.hold} of the {test.planned_hold} needed.
  says:
    log.next_reading is given and log.worst_fall <= log.allowance: The gauge stayed at or above {test.least_reading} for only {log.hold} of the {test.planned_hold} needed. After {log.end} it read {log.next_reading}. Until then the log shows no leak.
    log.next_reading is given: The gauge stayed at or above {test.least_reading} for only {log.hold} of the {test.planned_hold} needed. After {log.end} it read {log.next_reading}.
  because: Every reading must be at or above the least one for the whole time, whatever the cause of a fall.
  fix: If readings are missing, add them. Otherwise hold again from the start, with room to cool, and log each top-up.
  source: [{work: hydro, at: Procedures of Testing}, {work: cfr_195, at: "195.304"}]
  examples:
    base: package
    fails: {log: "Time,barg,°C\n9:00,50.0,20.0\n9:09,50.0,20.0"}
    passes: *steady

- id: log-covers-leak-hold
  topic: test_record
  severity: warning
  title: A buried oil line had its second hold
  applies: [log.hold is given, test.code == B31.4, {stated: [test.buried]}]
  fails_when: [log.hold < 2 * limit.oil_pipeline_hold]
  yields_to: [log-hold-lasts]
  message: The line is buried, so it needs a further {limit.oil_pipeline_hold} after the first hold. The log shows {log.hold} in all.
  because: A line that cannot be watched for leaks shows one only as a fall in pressure.
  fix: Add the readings of the second hold, or go on with it.
  source: {work: cfr_195, at: "195.304"}
  examples:
    base: package
    fails: {code: B31.4, buried: true, log: "Time,barg,°C\n9:00,50.0,20.0\n13:00,50.0,20.0"}
    passes: {code: B31.4, buried: true, log: "Time,barg,°C\n9:00,50.0,20.0\n17:00,50.0,20.0"}

- id: log-steady-to-the-end
  topic: test_record
  severity: advice
  raised: [{to: warning, when: [log.time_to_let_down < test.planned_hold]}]
  title: Pressure was steady to the end of the hold
  applies: [log.judged_time is given]
  fails_when: [log.let_down_at is given]
  message: The fall after {log.let_down_at} is taken for the let-down, and is left out of the balance.
  says:
    log.time_to_let_down < test.planned_hold: The pressure began to fall fast after {log.let_down_at}, before the {test.planned_hold} were up.
  because: A log cannot tell a let-down from a joint that gives way.
  fix: Confirm that the crew released the pressure then, and only once the time was up.
  source: {work: valvewise, at: the end of a hold}
  examples:
    base: package
    fails: {log: "Time,barg,°C\n9:00,50.0,20.0\n9:10,50.0,20.0\n9:12,47.0,20.0\n9:14,30.0,20.0"}
    passes: *steady

- id: log-has-no-gap
  topic: test_record
  severity: warning
  title: Readings were taken all through the hold
  applies: [log.longest_gap is given]
  fails_when: [log.longest_gap > log.allowed_gap]
  message: There is no reading for {log.longest_gap} after {log.gap_start}, so nothing shows that the pressure was held.
  because: In a long gap the pressure may have dipped, peaked or been topped up.
  fix: Add the recorder's readings for that time, or hold again with one at least every {log.allowed_gap}.
  source: {work: valvewise, at: a log must cover its hold}
  examples:
    base: package
    fails: {log: "Time,barg,°C\n9:00,50.0,20.0\n10:05,50.0,20.0"}
    passes: {log: "Time,barg,°C\n9:00,50.0,20.0\n10:00,50.0,20.0"}

- id: log-has-temperature
  topic: test_record
  severity: warning
  title: Temperature was logged through the hold
  applies: [log.temperature is given]
  fails_when: [log.temperature == none]
  message: The temperature of the {test.medium} is not logged through the hold, so a leak cannot be told from warming or cooling. The fall would take cooling of {log.cooling_needed}.
  because: Warming can hide a leak behind a steady gauge, and cooling can feign one. The air's temperature says little of the water's.
  fix: Add the temperatures if they were taken. Otherwise the test rests on the examination of the joints, so sign the pack's own certificate, or test again.
  source: {work: kiefner, at: the need for temperatures}
  examples:
    base: package
    fails: {log: "Time,barg,Ambient °C\n9:00,50.0,20.0\n9:10,48.0,20.0"}
    passes: *steady

- id: log-has-medium-temperature
  topic: test_record
  severity: advice
  title: Temperature is that of the medium
  applies: [log.temperature is given]
  fails_when: [log.temperature in wall | ambient]
  message: The {log.temperature} temperature stands in for that of the {test.medium}, so the least leak that could be shown is larger.
  because: The wall follows the sun and the air sooner than the contents do.
  fix: Next time put a probe in a pocket, or under lagging.
  source: {work: botros, at: wall and water temperatures}
  examples:
    base: package
    fails: {log: "Time,barg,Pipe wall °C\n9:00,50.0,20.0\n9:10,50.0,20.0"}
    passes: *steady

- id: log-water-is-counted
  topic: test_record
  severity: warning
  title: What was added or bled can be accounted for
  applies: [log.water_is_counted is given]
  fails_when: [not log.water_is_counted]
  message: Water was added or bled in the hold, and cannot be accounted for, as the volume of the system is not known.
  says:
    not test.with_water: Gas was added or let out in the hold, which a volume in the log cannot account for.
  because: What a litre does to the pressure depends on how many litres the system holds.
  fix: Give the length of each line and the volume of each vessel. With gas, hold again without topping up.
  source: {work: rules_of_thumb, at: hydrostatic testing}
  examples:
    base: package
    fails: {lines.L1.length: ~, log: &topped_up "Time,barg,°C,Added l\n9:00,50.0,20.0,\n9:10,50.0,20.0,0.05"}
    passes: {log: *topped_up}

- id: log-shows-no-leak
  topic: test_record
  severity: error
  title: Log shows no leak
  applies: [log.shortfall is given]
  fails_when: [log.shortfall > log.most_explained]
  message: The system leaks. The gauge ends {log.shortfall} below that of a tight system, and at most {log.most_explained} of that could be anything but a leak.
  says:
    test.with_water: The system leaks. It lost {log.loss} in {log.judged_time} that temperature does not explain. That is worth {log.shortfall} at the gauge, and instruments and trapped air could account for {log.most_explained}.
    not test.with_water: The system leaks. It lost {log.gas_lost} of its gas in {log.judged_time}, allowing for temperature. That is {log.shortfall} at the gauge, and the instruments could account for {log.most_explained}.
  because: A tight system holds what was put into it, once the temperature and the stretch of the pipe are allowed for.
  fix: Find the leak at a lower pressure, mend it with the pressure off, and test again. Check the blinds and the manifold too. If any was bled, log its volume.
  source: [{work: rules_of_thumb, at: hydrostatic testing}, {work: hydro, at: Rectification Requirements of Testing}]
  examples:
    base: package
    fails: {log: "Time,barg,°C\n9:00,52.0,20.0\n9:10,48.0,20.0"}
    passes: {log: "Time,barg,°C\n9:00,52.0,20.0\n9:10,48.0,18.8"}

- id: log-fall-is-explained
  topic: test_record
  severity: warning
  title: Every fall is explained
  applies: [log.worst_fall is given]
  fails_when: [log.worst_fall > log.allowance]
  yields_to: [log-shows-no-leak, log-water-is-logged]
  message: The gauge falls {log.worst_fall} behind that of a tight system, and the instruments account for only {log.allowance}. That may be a leak, trapped air, or a thermometer that does not follow the {test.medium}.
  because: The loss is too large to pass, and too small or too unsteady to prove a leak.
  fix: Vent the high points, let the temperature settle, and hold again for longer. Read the temperature to a tenth of a degree.
  source: [{work: rules_of_thumb, at: hydrostatic testing}, {work: valvewise, at: the allowance for instruments}]
  examples:
    base: package
    fails: {log: "Time,barg,°C\n9:00,50.0,20.0\n9:10,50.0,21.0\n9:20,50.0,20.0"}
    passes: {log: "Time,barg,°C\n9:00,50.0,20.0\n9:10,50.0,20.4\n9:20,50.0,20.0"}

- id: log-rise-is-explained
  topic: test_record
  severity: warning
  title: Every rise is explained
  applies: [log.worst_rise is given]
  fails_when: [log.worst_rise > log.allowance]
  yields_to: [log-shows-no-leak, log-water-is-logged, log-fall-is-explained]
  message: The gauge gains {log.worst_rise} on that of a tight system, and the instruments account for only {log.allowance}. What raises it could hide a leak.
  because: The pump may still be feeding the system, the gauge may be shut off, or the logged temperature may not be that of the contents.
  fix: Disconnect the pump, check that the gauge is open to the system, vent any air, and hold again.
  source: {work: valvewise, at: a balance must close both ways}
  examples:
    base: package
    fails: {log: "Time,barg,°C\n9:00,50.0,20.0\n9:10,50.0,19.0"}
    passes: {log: "Time,barg,°C\n9:00,50.0,20.0\n9:10,50.0,19.6"}

- id: log-fall-stops
  topic: test_record
  severity: warning
  title: A small fall does not go on after the hold
  applies: [log.lasting_fall is given]
  fails_when: [log.lasting_fall > log.allowance]
  yields_to: [log-shows-no-leak, log-fall-is-explained]
  message: The gauge loses {log.shortfall} in the hold that temperature does not explain, and goes on sinking after {log.end}. That looks like a slow leak.
  because: The loss in the hold alone is within the instruments' uncertainty, but with what follows it is not.
  fix: Look for the leak, and hold again from a higher pressure.
  source: {work: valvewise, at: a loss that outlasts the hold}
  examples:
    base: package
    fails: {log: "Time,barg,°C\n9:00,47.0,20.0\n10:00,46.0,20.0\n11:00,45.0,20.0\n12:00,44.0,20.0"}
    passes: {log: "Time,barg,°C\n9:00,47.0,20.0\n10:00,46.0,20.0\n11:00,45.9,20.0\n12:00,45.9,20.0"}

- id: log-loss-is-small
  topic: test_record
  severity: advice
  title: Loss is well within the instruments' uncertainty
  applies: [log.shortfall is given]
  fails_when: [log.shortfall > limit.notable_loss * log.allowance]
  yields_to: [log-shows-no-leak, log-fall-is-explained, log-water-is-logged]
  message: The gauge ends {log.shortfall} below that of a tight system. The instruments can account for {log.allowance}, but a small leak would look the same.
  because: A leak that is smaller than the instruments' uncertainty is found only by looking.
  fix: Examine the joints with care, or hold for longer. If the instruments are better than was assumed, give their accuracy.
  source: {work: valvewise, at: a loss near the edge of the band}
  examples:
    base: package
    fails: {log: "Time,barg,°C\n9:00,50.0,20.0\n9:10,48.6,20.0"}
    passes: {log: "Time,barg,°C\n9:00,50.0,20.0\n9:10,49.2,20.0"}

- id: log-water-is-logged
  topic: test_record
  severity: warning
  title: Every top-up and bleed is logged
  applies: [log.judged_time is given]
  fails_when: [log.unlogged_water is given]
  message: The system seems to have been topped up or bled with no volume logged, as {log.unlogged_water}.
  because: A top-up hides a leak of its own size, and a bleed feigns one.
  fix: Add the volume of each top-up and bleed to the log, or hold again with the system shut in.
  source: {work: rules_of_thumb, at: hydrostatic testing}
  examples:
    base: package
    fails: {log: "Time,barg,°C\n9:00,50.0,20.0\n9:10,49.0,20.0\n9:20,50.0,20.0\n9:30,49.0,20.0"}
    passes: *steady

- id: log-air-is-vented
  topic: test_record
  severity: advice
  raised: [{to: warning, when: [log.air > limit.most_air]}]
  title: System was vented of air
  applies: [log.air is given]
  fails_when: [log.air > log.usual_air]
  message: The water that raised the pressure shows that {log.air} of the system was air, where {log.usual_air} is the most that is usual.
  because: Air cushions the pressure, so that a leak moves the gauge less. It also stores energy.
  fix: Vent the high points before the next test. If the figure is surprising, check the lengths of the lines.
  source: {work: practice, at: the plot of pressure against volume}
  examples:
    # The line holds 1864 l. Water and pipe take 5.5 l to reach 50 barg, and each 1 % of air takes 18.3 l more.
    base: package
    fails: {log: "Time,barg,°C,Added l\n8:30,0.0,20.0,\n9:00,50.0,20.0,26\n9:10,50.0,20.0,"}
    passes: {log: "Time,barg,°C,Added l\n8:30,0.0,20.0,\n9:00,50.0,20.0,22\n9:10,50.0,20.0,"}

- id: log-gauges-agree
  topic: test_record
  severity: warning
  title: Gauges agree
  applies: [log.gauges_differ is given]
  fails_when: [log.gauges_differ > limit.gauge_agreement * log.lowest]
  message: The gauges differ by {log.gauges_differ} in the hold, beyond what their heights explain.
  because: One of them is wrong, or is shut off from the system, and a gauge that is shut off shows no leak.
  fix: Check both against a deadweight tester and hold again. If a column is not a gauge on this system, take it out of the log.
  source: {work: valvewise, at: a check of consistency}
  examples:
    base: package
    fails: {log: "Time,Gauge 1 barg,Gauge 2 barg,°C\n9:00,50.0,50.0,20.0\n9:10,50.0,48.8,20.0"}
    passes: {log: "Time,Gauge 1 barg,Gauge 2 barg,°C\n9:00,50.0,49.0,20.0\n9:10,50.0,49.7,20.0"}

- id: log-notes-no-leak
  topic: test_record
  severity: warning
  title: No remark tells of a leak
  applies: [log.hold is given]
  fails_when: [log.leak_remark is given]
  message: A remark in the log seems to tell of a leak, {log.leak_remark}.
  because: No visible leak is acceptable, whatever the gauge reads.
  fix: If a joint under test leaked, mend it and test again. If none did, say so in that remark.
  source: {work: hydro, at: Procedures of Testing}
  examples:
    base: package
    fails: {log: "Time,barg,°C,Remarks\n9:00,50.0,20.0,\n9:10,50.0,20.0,Weep at flange 2"}
    passes: {log: "Time,barg,°C,Remarks\n9:00,50.0,20.0,\n9:10,50.0,20.0,No leaks seen"}

- id: log-is-of-this-package
  topic: test_record
  severity: warning
  title: Log is that of this package
  applies: [log.readings is given]
  fails_when: [log.other_package is given]
  message: The log is headed {log.other_package}, and this package is {test_package}.
  because: A certificate must rest on the readings of the system that it names.
  fix: Use this package's own log, or correct the log's title.
  source: {work: valvewise, at: a check of consistency}
  examples:
    base: package
    fails: {test_package: TP-1, log: &headed "Package TP-2\nTime,barg,°C\n9:00,50.0,20.0\n9:10,50.0,20.0"}
    passes: {test_package: TP-2, log: *headed}

- id: log-covers-every-line
  topic: test_record
  severity: warning
  title: Every line was in the test that is logged
  applies: [log.readings is given, line.in_logged_test is given]
  fails_when: [not line.in_logged_test]
  message: The log is not known to cover this line, as when a line joins a package after its log was added.
  because: A certificate names each line as tested.
  fix: If the line was in that test, say so among its fields. Otherwise test it, in this package or in another.
  source: {work: valvewise, at: a check of consistency}
  examples:
    base: package
    fails: {<<: *steady, lines.L1.in_logged_test: false}
    passes: {<<: *steady, lines.L1.in_logged_test: true}

- id: log-gauges-are-calibrated
  topic: test_record
  severity: warning
  title: Instruments were in calibration
  applies: [gauges is given, log.date is given]
  fails_when: [log.stale_gauges is given]
  message: The test was on {log.date}, but {log.stale_gauges}.
  because: A reading is evidence only if its instrument was in calibration. With no due date, that lasts {limit.calibration_interval}.
  fix: Enter the current certificate's dates, or test again with a calibrated instrument.
  source: [{work: cfr_195, at: "195.310"}, {work: practice, at: calibration every 6 or 12 months}]
  examples:
    base: package
    fails: {gauges: [{tag: PG-1, calibration_date: 2025-03-01}], log: &dated "Time,barg,°C\n2026-03-14 9:00,50.0,20.0\n2026-03-14 9:10,50.0,20.0"}
    passes: {gauges: [{tag: PG-1, calibration_date: 2025-04-01}], log: *dated}
