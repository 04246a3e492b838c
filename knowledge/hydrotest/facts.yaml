# The facts that the engine works out about a test package. Those under pipe. exist for each line, and those under
# body. and installation. for each valve. One with a `section` is a row of the report.
facts:
  test.code: {label: Code, kind: code, section: Basis, choices: [B31.3, B31.1, EN13480]}
  test.temperature: {label: Test temperature, kind: temperature, section: Basis}
  test.minimum: {label: Minimum test pressure, kind: pressure, section: Pressures, method: "needed at every point: the greatest of the lines' minima"}
  test.minimum_part: {label: Set by, kind: text, section: Pressures}
  test.maximum: {label: Maximum test pressure, kind: pressure, section: Pressures, method: the lowest limit of any part}
  test.maximum_part: {label: Limited by, kind: text, section: Pressures}
  test.head_above_gauge: {label: Static head above the gauge, kind: pressure_drop, section: At the gauge, method: ρ g (highest − gauge)}
  test.head_below_gauge: {label: Static head below the gauge, kind: pressure_drop, section: At the gauge, method: ρ g (gauge − lowest)}
  test.gauge_minimum: {label: Least reading at the gauge, kind: pressure, section: At the gauge, method: minimum + head above}
  test.gauge_maximum: {label: Greatest reading at the gauge, kind: pressure, section: At the gauge, method: each part's limit − its head below}
  test.volume: {label: Water volume, kind: volume, section: Water, method: lines and equipment, source: {work: hydro, at: table of water volumes}}
  test.mass: {label: Water mass, kind: mass, section: Water}
  test.planned: {label: Test pressure on the checklist, kind: pressure, section: For the field, method: the proposal if it is in the window; else the nearest limit}
  test.planned_hold: {label: Hold time, kind: duration, section: For the field}
  test.gauge_low: {label: Least full scale of the gauge, kind: pressure, section: For the field}
  test.gauge_high: {label: Greatest full scale of the gauge, kind: pressure, section: For the field}
  test.leak_search: {label: Look for a leak below, kind: pressure, section: For the field}
  test.release_time: {label: Least depressurising time, kind: duration, section: For the field, method: pressure / greatest release rate}

  test.ratio_cap: {label: Cap on the stress ratio, kind: number}
  test.uses_ratio: {label: The code uses the stress ratio, kind: flag}
  test.factor: {label: Factor on design pressure and stress ratio, kind: number}
  test.plain_factor: {label: Least factor on design pressure, kind: number}
  test.yield_share: {label: Greatest share of yield, kind: share}
  test.least_hold: {label: Least hold time, kind: duration}
  test.water_density: {label: Density of the water, kind: density, source: {work: iapws, at: through seuif97}}
  test.whole_head: {label: Static head from top to bottom, kind: pressure_drop}
  test.limiting_part: {label: Part that limits the gauge reading, kind: text}
  test.limiting_kind: {label: Kind of limiting part, kind: word, choices: [pipe_wall, flanges, valve, equipment]}
  test.limiting_pressure: {label: Limit of that part, kind: pressure}
  test.parts_too_weak: {label: Parts that cannot take the test, kind: text}
  test.reached: {label: Most that the high point can reach, kind: pressure}
  test.reachable_share: {label: Share of the minimum that can be reached, kind: share}
  test.line_limits_itself: {label: Only the line that sets the minimum limits it, kind: flag}
  test.only_equipment_limits: {label: Only equipment limits the test, kind: flag}
  test.others_are_met: {label: The other lines still reach their minima, kind: flag}
  test.design_floor: {label: Test pressure with no stress ratio, kind: pressure}
  test.is_settled: {label: Both ends of the window are settled, kind: flag}
  test.highest_pressure: {label: Pressure at the lowest point, kind: pressure, method: gauge reading + head below}
  test.share_of_ceiling: {label: Proposed pressure against the ceiling, kind: share}
  test.gauge_span: {label: Gauge range against test pressure, kind: number}
  test.leak_search_share: {label: Leak search pressure against test pressure, kind: share}
  test.intended: {label: Test pressure, kind: pressure, method: the proposal; else the least that would do}
  test.height_misfit: {label: Height outside the highest and lowest points, kind: distance}
  test.first_step: {label: First step, kind: pressure}
  test.pig_pressure: {label: Back pressure for pigging, kind: pressure, method: static head + margin}

  pipe.outside: {label: Outside diameter, kind: diameter, section: Line, method: from the pipe tables}
  pipe.wall: {label: Wall, kind: diameter, section: Line, method: from the pipe tables}
  line.design_pressure: {label: Design pressure, kind: pressure, section: Line}
  line.design_temperature: {label: Design temperature, kind: temperature, section: Line}
  pipe.stress_design: {label: Allowable stress S, kind: stress, section: Line}
  pipe.stress_test: {label: Allowable stress St, kind: stress, section: Line}
  pipe.stress_ratio: {label: Stress ratio St/S, kind: number, section: Line}
  pipe.external: {label: External pressure, kind: pressure_drop, section: Line, method: "as given, or jacket plus vacuum"}
  pipe.minimum: {label: Minimum test pressure, kind: pressure, section: Line, method: internal or external}
  pipe.yield_limit: {label: Limit from yield, kind: pressure, section: Line, method: 2 S E t / D, source: {work: hydro, at: eq. 2}}
  pipe.flange_limit: {label: Limit of the flanges, kind: pressure, section: Line, method: "1.5 × the rating at 38 °C, rounded up", source: {work: asme_b16_34, at: standard class}}
  pipe.jacket_minimum: {label: Test pressure of the jacket, kind: pressure, section: Line, method: a separate test, source: {work: hydro, at: Pressure of Testing}}
  pipe.volume: {label: Water volume, kind: volume, section: Line}
  pipe.water_mass: {label: Water mass, kind: mass, section: Line}
  pipe.internal_minimum: {label: Minimum for internal pressure, kind: pressure, method: factor × P × St/S, source: {work: hydro, at: eq. 1}}
  pipe.external_minimum: {label: Minimum for external pressure, kind: pressure, source: {work: hydro, at: Pressure of Testing}}
  pipe.yield: {label: Yield strength, kind: stress}
  pipe.quality_factor: {label: Quality factor E, kind: number}
  pipe.mill_tolerance: {label: Mill tolerance, kind: share}
  pipe.flange_rating: {label: Rating of the flanges at design temperature, kind: pressure, source: {work: asme_b16_34, at: standard class}}
  pipe.flange_material: {label: Flange material, kind: text}
  pipe.austenitic: {label: Pipe is austenitic, kind: flag, method: from the table of materials}
  pipe.jacket_material: {label: Jacket material, kind: text}
  pipe.jacket_stress_design: {label: Jacket's allowable stress S, kind: stress}
  pipe.jacket_stress_test: {label: Jacket's allowable stress St, kind: stress}
  pipe.jacket_stress_ratio: {label: Jacket's stress ratio, kind: number}
  pipe.head: {label: Static head on the line, kind: pressure_drop}
  pipe.yield_limit_at_gauge: {label: Yield limit as read at the gauge, kind: pressure}
  pipe.flange_limit_at_gauge: {label: Flange limit as read at the gauge, kind: pressure}

  body.test_limit: {label: Greatest test pressure, kind: pressure, section: Valve, method: "1.5 × the rating at 38 °C, rounded up", source: {work: asme_b16_34, at: standard class}}
  body.test_limit_at_gauge: {label: Valve's limit as read at the gauge, kind: pressure}
  body.head: {label: Static head on the valve, kind: pressure_drop}
  body.stainless: {label: Valve body is stainless, kind: flag}
  installation.hydrotested_in_line: {label: Valve is in the test, kind: flag}
  installation.bellows_test_approved: {label: Maker approved the test pressure, kind: flag}
  equipment.test_pressure: {label: Greatest test pressure, kind: pressure, section: Equipment}
  equipment.test_pressure_at_gauge: {label: Equipment's limit as read at the gauge, kind: pressure}
  equipment.head: {label: Static head on the equipment, kind: pressure_drop}
