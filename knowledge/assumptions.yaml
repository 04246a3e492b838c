# What stands in for a value that the sheet lacks. Reports list each one that is used.
assumptions:
  steam_tables:
    reason: Not on the sheet, so taken from the steam tables.
    source: {work: iapws, at: through seuif97}
  coolprop:
    reason: Not on the sheet, so looked up for the pure fluid of this name.
    source: {work: coolprop, at: pure fluids}
  phase_from_name:
    reason: Not on the sheet, so inferred from the fluid's name and state.
    source: {work: valvewise, at: only when well clear of saturation}
  saturated_steam:
    reason: No temperature is given, so the steam is taken as saturated. Superheat would raise the Cv.
    source: {work: iapws, at: through seuif97}
  saturated_mixture:
    reason: A liquid that flows with its own vapour is saturated.
    source: {work: fundamentals, at: Two-Phase Flow}
  ideal_gas:
    value: 1
    reason: Not on the sheet, so the gas is taken as ideal.
    source: {work: primer, at: "ch. 5, eq. 5-8"}
  air_specific_heat_ratio:
    value: 1.4
    reason: Not on the sheet, so that of air is used. Most process gases have a lower one, and need more Cv.
    source: {work: primer, at: "ch. 5, eq. 5-6"}
  greatest_ff:
    reason: No critical pressure is given, so FF takes its greatest value, which chokes the flow soonest.
    source: {work: ips, at: eq. A.18}
  not_choked:
    reason: No vapour pressure is given, so the Cv is that for flow that does not choke. Choking would raise it.
    source: {work: ips, at: App. A.4}
  turbulent:
    reason: No viscosity is given, so the flow is taken as turbulent. A viscous fluid would raise the Cv.
    source: {work: primer, at: "ch. 5, Correcting for Viscosity"}
  no_reducers:
    reason: The valve size or the line size is missing, so no reducers are counted. They would raise the Cv.
    source: {work: ips, at: App. A.2.2}
  standard_schedule:
    value: STD
    reason: No schedule is given, so standard-weight pipe is used. A thinner wall is louder.
    source: {work: valvewise, at: the commonest wall}
  nominal_bore:
    reason: The pipe tables lack this size and schedule, so the bore is taken as the nominal size.
    source: {work: valvewise, at: the nearest figure to hand}
  standard_trim:
    value: standard
    reason: No trim is named, so it is taken as standard, single-stage trim.
    source: {work: valvewise, at: the trim that is least protected}
  typical_rangeability:
    value: 50
    reason: Typical of commercial valves, not the vendor's figure.
    source: {work: basics, at: "sect. 2, Valve Rangeability"}
  typical_factor:
    reason: Typical of this valve type, not the vendor's figure. With no flow direction given, the usual one is taken.
    source: {work: ips, at: Table A.3}
  typical_fd:
    reason: Typical of this valve type wide open, not the vendor's figure.
    source: {work: primer, at: Table 14-2}
  stand_in_factor:
    reason: There is no typical figure for this valve, so a globe valve's is used. Most others choke sooner.
    source: {work: ips, at: Table A.3}
  xt_from_fl:
    reason: Estimated from the vendor's FL, as 0.84 FL².
    source: {work: primer, at: "ch. 5, Other Methods"}
  below_travel_table:
    reason: Below the first row of the vendor's table, so read from a straight line to zero.
    source: {work: valvewise, at: the simplest extension}
  usual_grade:
    reason: The sheet names no grade, so the rating is that of the usual casting of this family.
    source: {work: basics, at: "sect. 3, Materials of construction"}
  usual_noise_limit:
    value: 90 dBA
    reason: The sheet gives no allowable noise, so the eight-hour exposure limit is used.
    source: {work: primer, at: ch. 14}
