# How facts are put into sentences, and the trade's other names for things. The wording is Valvewise's own.

# A yes-or-no fact as a clause. [this|that] reads one way when the fact is true, and the other when it is false.
# A fact that holds a word may have a clause too, with {} for the word, or one for a single word, as "fact = word".
# Without a clause, a fact is stated by its label.
clauses:
  # The plant
  listed.is_given: "[a|no] line list is given"
  listed.has_line: the line list [has|does not have] the valve's line
  class.is_given: "[a|no] table of piping classes is given"
  class.is_listed: the class table [has|does not have] the valve's class
  class.has_size: the piping class has [a|no] row for the size of the line
  pair.is_split_range: the sheets [say|do not say] that the two valves work in split range
  pair.may_be_split_range: the two valves [may|do not] work in split range
  pair.has_one_source: the two valves take [one stream, as far as their sheets show|different streams]
  pair.has_one_stream: the two valves work between [the same pressures, as far as their sheets show|different pressures or on different streams]
  pair.has_one_route: the two valves lead to [one place, as far as their sheets show|different places]
  pair.has_one_specification: the two valves are [|not ]already one model with one Cv
  pair.this_vents: this valve [goes|does not go] to a flare or a vent
  pair.other_vents: the other valve [goes|does not go] to a flare or a vent
  pair.has_way_out: "[one|neither] of the two valves is the way out for the other"
  pair.is_parallel: the two valves are [|not ]side by side in one stream

  # The fluid and the flow
  sizing.choked: the flow is [|not ]choked
  sizing.flashing: the liquid [flashes|does not flash]
  sizing.flowing: there is [a|no] flow
  sizing.is_water: the fluid is [|not ]water or steam
  sizing.like_water: the liquid [has|does not have] the properties of water
  sizing.passable: the flow [can|cannot] pass the reducers
  sizing.is_looked_up: the state at the outlet [can|cannot] be looked up
  sizing.outgassing: the liquid gives off [|no ]dissolved gas
  sizing.wet: the gas is [wet|dry]
  sizing.forms_hydrate: the gas [can|cannot] form hydrate
  sizing.dry_ice: "[|no ]dry ice forms"
  sizing.phase: the fluid is [|not ]{}
  sizing.mixture = liquid_vapor: the liquid [flows|does not flow] with its own vapour
  sizing.mixture = liquid_gas: the liquid [flows|does not flow] with a separate gas
  sizing.flow_basis: the flow is [|not ]given as a {}
  sizing.flow_basis = standard_flow: the flow is [|not ]given as a standard gas volume
  fluid.water_saturated: the gas is [wet|dry]
  fluid.traits: the fluid is [|not ]marked as {}
  fluid.services: the fluid [counts|does not count] as {}
  fluid.has_carbon_dioxide: the fluid holds [|no ]carbon dioxide
  fluid.has_services: the corrosion table covers [some|none] of the fluid
  fluid.is_listed: the corrosion table [covers|does not cover] the whole fluid
  fluid.has_sound_body: the corrosion table has [a|no] body material for this fluid
  fluid.has_conditions: "[a wetted part suits this fluid only on a condition|no wetted part has a condition attached]"
  fluid.bars_steel: the fluid [narrows|does not narrow] the choice of body steels
  fluid.bars_plain_trim: the fluid [rules|does not rule] out 316
  fluid.bars_stellite: the fluid [rules|does not rule] out 316 with Stellite
  fluid.bars_hardened_trim: the fluid [rules|does not rule] out 440C
  fluid.bars_graphite: the fluid [rules|does not rule] out graphite
  fluid.bars_rubber: the fluid [rules|does not rule] out the usual elastomers
  pick.is_lined: the plainest body that stands the fluid is [|not ]a lined one
  range.has_usual_names: the cases are [|not ]named minimum, normal or maximum
  range.shares_gas_density: the cases [share|do not share] one gas density
  range.has_max_case: there is [a|no] maximum case
  range.has_min_case: there is [a|no] minimum case
  range.has_several_cases: there [are several cases|is only one case]
  range.has_stated_cv: the sheet states [a|no] required Cv
  range.has_flows: "[a|no] flow is given"
  drop.is_allowance: the process data [leave the drop open|fix the drop]
  drop.to_be_allowed: the valve's drop is [still to be chosen|already fixed]
  system.pumped: "[a|no] pump supplies the pressure"
  service.pumped: "[a pump supplies|nothing shows that a pump supplies] the pressure"
  service.plugs_fine_trim: the fluid [would|is not known to] plug fine passages
  service.too_high_for_bellows: the pressure is [|not known to be ]too high for a bellows
  trim.must_stay_open: the trim [is open|is not just left open] because the fluid would plug a finer one
  trim.bears_choking: the valve is [|not ]the usual open one for a fluid that plugs and chokes
  built.class: this type is [|not ]built in this size and class
  valve.typical_figures: the Cv and factors are [typical|the vendor's]
  built.trim: this type is [|not ]built with this trim
  built.bonnet: this type is [|not ]built with this bonnet
  built.ends: this type is [|not ]built with these ends
  built.larger_outlet: this type is [|not ]built with a larger outlet
  body.guided: the valve has [a|no] guide or bearing
  body.has_flange_faces: the valve [seals|does not seal] on flange faces
  body.throttles_by_turning: the valve [throttles|does not throttle] by turning
  actuator.has_positioner: "[a|no] positioner is fitted"
  condition.choked_cavitation: cavitation [chokes|does not choke] the flow
  condition.damaging_cavitation: there is [|no ]damaging cavitation

  # The service
  special.duty: the duty is [|not ]{}
  special.duty = none: there is [no|a] special duty, such as anti-surge
  usual.is_stated: the sheet [states|does not state] the application
  usual.fail_is_agreed: the table of duties has [an|no] agreed fail position
  usual.in_building: the valve [serves|is not known to serve] a building
  fluid.boils_over_range: the fluid [is|is not known to be] an oil that boils over a range
  service.cushions_cavitation: the fluid [is|is not] an oil at a low drop, whose cavitation is mild
  range.lacks_gas_share: the liquid [gives off|is not known to give off] gas whose share is not given
  usual.has_other_type: another type of valve [is|is not known to be] usual for the duty
  usual.has_type: this type of valve is [|not ]usual for the duty
  body.rubber_lined: rubber [covers|does not cover] the whole bore
  body.has_lining: the body has [a|no] lining
  service.hazardous_to_rubber: a failed rubber lining would [|not ]be dangerous
  service.protects: the flow is [|not ]known to protect a heater, a column or a machine
  service.may_be_watery: the liquid [may hold|holds no] water
  service.steam: the fluid is [|not ]steam
  service.liquid: the fluid is [|not ]a liquid
  service.saturated_steam: the fluid is [|not ]steam near saturation
  service.condensate: the fluid is [|not ]condensate
  service.condensate_return: the valve [returns|does not return] condensate to a flash tank or condenser
  service.flashing: the liquid [flashes|does not flash]
  service.outgassing: the liquid gives off [|no ]dissolved gas
  service.erosive: the service is [|not ]erosive
  service.cryogenic: the service is [|not ]cryogenic
  service.oxygen: the fluid is [|not ]oxygen
  service.sour: the service is [|not ]sour
  service.throttling: the valve [throttles|does not throttle]
  service.manual: the valve is [|not ]worked by hand
  service.operated: the valve is [not |]a check valve
  service.actuated: the valve is [|not ]actuated
  service.slurry: the fluid carries [|no ]solids
  service.gentle_slurry: the fluid is [|not ]a slurry mild enough for rubber
  service.dirty: the fluid is [|not ]likely to clog
  service.hazardous: the fluid is [|not ]hazardous
  service.viscous: the fluid is [|not ]viscous
  service.high_drop: the valve [throttles|does not throttle] a high pressure drop
  service.spoils_rubber: the service is [|not known to be ]too hot, cold or harsh for an elastomer
  service.spoils_ptfe: the service is [|not known to be ]too hot for PTFE
  service.tight_shutoff: tight shut-off is [|not ]asked for
  service.sealed_stem: the stem [must not leak|may leak a trace]
  service.fire_safe: the valve [must|need not] hold in a fire
  service.cuts_steel: the flow [would|would not] cut carbon steel
  service.cuts_soft_seat: the drop is [|not ]too high for a soft seat
  service.wears_plain_trim: the drop is [|not ]too high for plain trim
  service.needs_hard_trim: erosion [calls|does not call] for hard trim
  service.calls_for_hard_trim: the service [calls|does not call] for hard trim
  service.needs_stages: the service [puts|does not put] too high a liquid drop on one stage
  service.leakage_cuts: leakage [would|would not] cut the seat
  service.freezes_packing: the packing [would|would not] freeze
  service.needs_bypass: a bypass is [|not ]usual in this service
  service.cavitating: standard trim [would|would not] cavitate
  service.noisy: standard trim [would|would not] be too loud
  service.needs_remedy: there is [|no ]noise or cavitation to treat
  service.allows_steel: "[nothing|something] in the fluid rules out steel"
  service.allows_plain_trim: "[nothing|something] in the fluid rules out 316"
  service.allows_stellite: "[nothing|something] in the fluid rules out 316 with Stellite"
  service.allows_hardened_trim: "[nothing|something] in the fluid rules out 440C"
  service.allows_graphite: "[nothing|something] in the fluid rules out graphite"
  requirements.tight_shutoff: tight shut-off is [|not ]required
  requirements.fire_safe: a fire-safe design is [|not ]required
  requirements.no_stem_leakage: stem leakage is [forbidden|tolerated]
  requirements.precise_control: precise control is [|not ]required
  requirements.split_range: the valve [works|does not work] in split range
  requirements.reverse_acting: the valve is [|not ]reverse acting
  requirements.fast_stroke: a fast stroke is [|not ]required
  requirements.diagnostics: on-line diagnostics are [|not ]required
  requirements.nace: NACE is [|not ]required
  requirements.positioner: a positioner is [|not ]required
  valve.nace: the valve is [|not ]made to NACE
  met.valve_type: the valve is [|not ]of the type that is required
  met.body_material: the body is [|not ]of the material that is required
  met.pressure_class: the class is [at least|below] the one that is required
  met.leakage_class: the leakage class is [as tight as|looser than] the one that is required
  line.nace: the piping class is [|not ]to NACE
  met.line_class: the class is [at least|below] the line's
  met.line_body: the body is [as good as|of a lesser material than] its line
  met.usual_body: the body is [as good as|of a lesser material than] the usual one for the fluid
  met.class_body: the body is [|not ]of the material that the piping class names
  met.line_facing: the flange faces [match|do not match] the line's
  line.is_alloyed: the line is [|not ]of a better material than carbon steel
  body.bolts_suit_nace: NACE [lists|does not list] the bolting for sour service
  proposed.nace: the service file [asks|does not ask] for NACE
  nace.is_demanded: the project [asks|does not ask] for NACE
  nace.is_called_for: the fluid [calls|does not call] for NACE
  nace.is_in_question: NACE [bears|does not bear] on this valve
  nace.is_offered: the valve is [|not ]stated to be made to NACE
  proposed.positioner: the service file asks for [a|no] positioner
  proposed.booster: the service file asks for [a|no] volume booster

  # Body and trim
  body.motion: the valve is [|not ]of the {} kind
  body.motion = plug: the valve [has|does not have] a plug on a sliding stem
  body.motion = rotary: the valve is [|not ]rotary
  body.motion = flexing: the valve is [|not ]a pinch or diaphragm valve
  body.family: the body is [|not ]{}
  body.lined: the body is [|not ]lined
  body.named_as_lined: the body material [includes|does not include] a lining
  body.rating_is_firm: the rating is [|not ]from the grade's own verified table
  body.has_class: "[a|no] standard class holds the pressure"
  body.proposed_class_holds: the class asked for [holds|does not hold] the pressure
  body.suits_duty: this type of valve is [|not ]made for the duty
  body.actuated_plug: the valve is [|not ]an actuated sliding-stem valve
  body.small_and_flanged: the valve is [|not ]a small flanged control valve
  body.hot_cage: the valve has [a|no] cage that runs hot
  body.leaks: the valve is [|not ]of a design that always leaks
  log.water_is_counted: what was added or bled [can|cannot] be accounted for
  leak.is_counted: the leakage [is|is not] a count of bubbles
  body.packed: the stem has [a|no] packing
  body.directional: the direction of flow [matters|does not matter] to this valve
  body.caged: the valve has [a|no] cage
  trim.family: the trim material is [|not ]{}
  trim.guide_family: the guide material is [|not ]{}
  trim.hard_material: the trim material is [|not ]a hard one
  trim.has_usual_factors: this type of valve has [|no ]typical sizing factors
  trim.is_staged: the trim is [|not ]staged
  offer.none_fits: "[no|a] standard valve fits"
  seat.is_soft: the seat is [soft|metal]
  seat.is_rubber: the seat is [|not ]an elastomer
  valve.flow_direction: the flow [tends|does not tend] {} the valve
  valve.type: the valve is [|not ]of the {} type
  valve.bonnet: the bonnet is [|not ]of the {} type
  loop: the loop [controls|does not control] {}
  valve.bellows_backup: the stem seal has [a|no] back-up packing and telltale
  valve.balanced: the plug is [balanced|unbalanced]
  valve.hard_faced: the trim is [|not ]hard-faced
  valve.oxygen_cleaned: the valve is [|not ]cleaned for oxygen
  valve.elastic_cage_support: the cage has [an|no] elastic support
  valve.seat_ring_gasket: there is [a|no] gasket under the seat ring
  valve.fire_safe: the valve is [|not ]fire-safe
  valve.fire_shroud: the body has [a|no] fire shroud
  offer.anti_cavitation: this valve is [|not ]made with anti-cavitation trim
  offer.low_noise: this valve is [|not ]made with low-noise trim
  offer.is_reduced: the trim is [reduced|full size]
  offer.is_listed: the catalogue [lists|does not list] this type

  # Actuator and accessories
  force.flow_lifts: the flow [lifts|does not lift] the plug
  typical.spring_suffices: a typical spring-diaphragm actuator is [|not ]strong enough
  typical.plain_spring_suffices: a typical spring-diaphragm actuator is [|not ]strong enough without a positioner
  typical.piston_suffices: a typical piston is [|not ]strong enough
  actuator.pneumatic: the actuator is [|not ]pneumatic
  actuator.sized_here: the valve [has|does not have] a pneumatic actuator on a sliding stem
  actuator.sprung_plug: the valve [has|does not have] a spring-diaphragm actuator on a sliding stem
  actuator.drives_plug: the valve [has|does not have] a powered actuator on a sliding stem
  actuator.turns_shaft: the valve is [|not ]an actuated rotary valve
  actuator.must_be_stiff: the flow [can|cannot] slam the plug shut
  actuator.must_be_fast: the valve [must|need not] stroke quickly
  actuator.is_timed: the stroke time [must|need not] be specified
  actuator.spring_on_transducer: a transducer [drives|does not drive] a spring actuator
  actuator.has_transducer: "[a|no] transducer is fitted"
  actuator.driven_by_transducer: a transducer [drives|does not drive] the actuator directly
  actuator.needs_fail_safe_device: the actuator [needs|does not need] an added spring or stored energy to fail safe
  actuator.needs_lock_up: air [must|need not] be trapped to hold the valve in place
  actuator.needs_booster: the actuator [needs|does not need] more air than a positioner gives
  actuator.fail_safe_device: the actuator has [a|no] spring or stored energy for its fail position
  actuator.fail_position: the valve [fails|does not fail] {}
  choice.characteristic: the service [calls|does not call] for {} trim
  actuator.handwheel = none: the valve has [no|a] handwheel
  actuator.heavy: the actuator is [|not ]heavy
  actuator.supported: the actuator has [a|no] support of its own
  need.positioner: a positioner is [|not ]required
  need.positioner_advised: a positioner is [|not ]advised
  accessories.positioner: the valve has [a|no] positioner
  accessories.transducer: the valve has [an|no] I/P transducer
  accessories.transducer_on_valve: the transducer is [|not ]mounted on the valve
  accessories.booster: the valve has [a|no] volume booster
  accessories.lock_up: the valve has [a|no] lock-up valve
  accessories.explosion_proof: the electrical parts are [|not ]explosion-proof or intrinsically safe

  # Installation
  installation.at_bottom_of_down_header: the valve is [|not ]at the foot of a down-header
  installation.steam_trap_at_inlet: there is [a|no] steam trap at the inlet
  installation.fire_hazard: there is [a|no] fire hazard
  installation.hazardous_area: the area is [|not ]classed as hazardous
  installation.freezing: the valve is [|not ]exposed to frost
  installation.air_supply: the supply is [|not ]{} air
  installation.air_supply = none: there is [no|an] air supply
  installation.air_shutoff_and_filter: the air line [has|lacks] a shut-off valve and filter regulator
  installation.bonnet_insulated: the bonnet is [insulated|bare]
  installation.packing_checked: the packing has [|not ]been checked before start-up
  installation.hydrotested_in_line: the valve [stays|does not stay] in the line for the hydrotest
  installation.bellows_test_approved: the maker has [|not ]approved the test pressure
  installation.loop_cycling: the control loop [cycles|does not cycle]
  installation.pulsating_flow: the flow [pulsates|does not pulsate]
  installation.bypass: the valve has [|no ]block and bypass valves
  installation.drains = none: there is [no|a] drain
  installation.drains = upstream: the line is [|not ]drained on the upstream side alone
  installation.drains = both_sides: the line is [|not ]drained on both sides
  installation.strainer: there is [a|no] strainer or filter upstream
  installation.self_draining: the line [drains|does not drain] through the valve
  installation.ultrasonic_meter_downstream: there is [an|no] ultrasonic meter downstream
  installation.line_flanges: the line flanges are [|not ]{}
  installation.accessible: there is [|no ]room to maintain the valve
  installation.flow_arrow_checked: the valve is [|not confirmed as ]fitted as its flow arrow shows
  installation.centred: the body is [|not ]centred between the flanges
  installation.tie_rods_torqued: the tie rods are [|not ]torqued
  installation.relief_covers_open_valve: the downstream side [can|cannot] take the flow of the wide-open valve
  installation.trapped_liquid_relieved: trapped liquid has [|no ]thermal relief
  installation.flow_downward: the flow [runs|does not run] downward

  # Pressure tests
  test.with_water: the test is with [water|gas]
  test.steps_down: the code [has|does not have] the joints examined at a lower pressure
  test.is_draft: the pack is [|not ]a draft
  test.is_covered: the codes that Valvewise holds [cover|do not cover] this test
  test.is_all_metal: "[every|not every] pipe is of a metal that the codes cover"
  test.has_brittle_part: "[some|no] part of the test is brittle"
  test.is_pipeline: the test is [|not ]of a pipeline
  test.kit_too_weak: the test equipment [cannot|can] reach the least reading
  test.may_be_lowered: "[a|no] lower test pressure could be allowed"
  test.listed_fits: every part is [|not ]known to take the line list's test pressure
  test.may_have_bellows: "[some valve's bonnet is not|every valve's bonnet is] known"
  ordinary_piping: the package is [|not ]stated to be ordinary piping
  procedure.welds_examined: the welds are [|not ]examined before the test
  procedure.expansion_joints: the expansion joints are [|not ]{}
  test.buried: the line is [|not ]buried during the test
  buried: the line is [|not ]buried during the test
  test.line_limits_itself: the line that sets the minimum is [|not ]the only part that limits the test
  test.only_equipment_limits: equipment is [|not ]all that limits the test
  test.others_are_met: the other lines [still|do not all] reach their own test pressures
  test.no_window: "[no|some] test pressure suits every part"
  test.flanges_under_rated: "[some|no] part is rated below the design pressure"
  test.reduced: "[the code allows a lower test pressure|the code allows no lower test pressure]"
  test.vessel_would_do: the code [would|would not] allow a test at a vessel's lower pressure
  test.blocked: "[the package cannot be tested as it stands|nothing is known to stop the test]"
  test.austenitic: the test includes [|no ]austenitic stainless steel
  pipe.austenitic: the line is [|not ]of austenitic stainless steel
  pipe.stays_tough: the pipe [is|is not] austenitic, and so [stays tough|may turn brittle] in the cold
  line.austenitic: the pipe is [|not ]austenitic stainless steel
  line.in_logged_test: the line was [|not ]in the test that is logged
  line.special_cleaning: the line needs [|no ]special cleaning
  line.phase: the line [carries|does not carry] {} in service
  line.flange_class = NONE: the line has [no |]flanges
  body.stainless: the valve body is [|not ]stainless steel
  body.role: the valve is [|not ]a {} valve
  body.setting: the valve is [|not ]{} for the test
  body.setting = internals_out: the valve's internals are [|not ]taken out for the test
  equipment.austenitic: the equipment is [|not ]austenitic stainless steel
  valve.stem_diaphragm: the stem is [|not ]sealed by a diaphragm
  valve.closed: the valve is [|not ]closed as a boundary of the test
  valve.removed: the valve is [|not ]taken out for the test
  valve.bellows_test_approved: the maker has [|not ]approved the test pressure
  water.source: the test [uses|does not use] {} water
  water.antifreeze: the water is [|not ]heated or dosed with antifreeze
  water.analysed: the water has [|not ]been analysed and found clean
  water.withdrawal_approved: drawing the water has [|not ]been approved
  water.discharge_approved: the discharge of the water has [|not ]been agreed
  procedure.fill_point: the system is [|not ]filled from a {} point
  procedure.vented: the high points are [|not ]vented
  procedure.flushed: the lines are [|not ]cleaned before the test
  procedure.special_cleaning_procedure: there is [a|no] separate cleaning procedure
  procedure.joints_exposed: the joints are [|not all ]exposed
  procedure.temporary_supports: the supports [can|cannot] carry the water
  procedure.spring_hangers: the spring hangers are [|not ]{}
  procedure.spring_hangers = none: there are [no |]spring hangers
  procedure.counterweights: the counterweights are [|not ]{}
  procedure.counterweights = none: there are [no |]counterweights
  procedure.core_tested_first: the core is [|not ]tested before the jacket is closed
  procedure.gauge_at_pump: there is [a|no] gauge at grade near the pump
  procedure.gauge_at_high_point: there is [a|no] gauge at the high point
  procedure.instruments: certified recorders and a deadweight gauge are [|not ]provided
  procedure.written_approval: the test is [|not ]approved in writing
  procedure.complete: the procedure [covers|does not cover] every required subject
  procedure.owner_accepts_reduction: the owner [accepts|does not accept] the vessel's test pressure
  procedure.test_engineer: "[an|no] experienced test engineer is in sole charge"
  procedure.hazard_analysis: there is [a|no] job hazard analysis
  procedure.test_controller: test controllers are [|not ]appointed
  procedure.trained_personnel: the crew is [|not ]trained and registered
  procedure.warning_signs: warning signs are [|not ]posted
  procedure.protective_equipment: eye and hearing protection is [|not ]worn
  procedure.drained: the system is [|not ]drained completely
  procedure.dewatering: the water is [|not ]removed by {}
  procedure.corrosion_protection: the system is [|not ]protected against corrosion in lay-up
  procedure.records: the test is [|not ]recorded and certified

# Clauses that are written once, and made for each of the parts.
parts: {body: body, trim: trim, seat: seat, stem: stem, guide: guide, liner: lining, seal: seal, packing: packing}
of_each_part:
  is_wetted: the $part is [|not ]wetted
  is_hardened: the $part is [|not ]hardened steel
  limits_are_firm: the temperature limits of the $part are [|not ]verified figures
  verdict_is_firm: "[a|no] published source rules out the $part"
  in_fluid: the corrosion table [rates|does not rate] the $part as {} in this fluid
  in_fluid = good: the $part material [suits|does not fully suit] this fluid
  in_fluid = conditional: the $part material [suits|is not listed as suiting] this fluid within limits

# What a rule's page adds about a figure that its test reads.
notes:
  sizing.kd: >-
    The limit is therefore on the ratio xF = ΔP/(P1 − Pv), which must not exceed KD. In terms of the cavitation index,
    sigma = 1/xF must not fall below 1/KD. The vendor's tested KD is used if the sheet gives it. Otherwise it is
    estimated, and comes to about 0.6 for a small globe valve with standard trim.
  sizing.choked_drop: In terms of the cavitation index, the flow chokes as sigma = (P1 − Pv)/ΔP falls to about 1/FL².
  remedy.xf: This ratio is xF. The cavitation index, sigma, is its reciprocal.

# A search of the rules for any term in a row also finds the rules that use the first. A * stands for any ending.
synonyms:
  - [cavitation, sigma, σ, cavitation index, cavitation ratio, cavitation coefficient, xF, xFz, Kc, NPSH]
  - [chok*, critical flow, sonic flow, terminal pressure drop, allowable pressure drop]
  - [flash*, two-phase, 2-phase]
  - [FL, pressure recovery, Km, Cf]
  - [Cv, Kv, Kvs, flow coefficient, capacity]
  - [rangeability, turndown, turn-down]
  - [travel, opening, lift, percent open]
  - [equal percentage, equal percent, eq%, "=%", logarithmic]
  - [noise, SPL, sound pressure, dBA, decibel, loud]
  - [acoustic fatigue, AIV, acoustic induced vibration, acoustically induced vibration]
  - [kinetic energy, trim exit velocity, velocity head]
  - [leakage, seat tightness, FCI 70-2, IEC 60534-4, passing]
  - [tight shut-off, TSO, tight shutoff, bubble-tight, bubble tight, drip-tight]
  - [shut-off, shutoff, shut off, close-off]
  - [fail position, fail action, fail safe, failsafe, air failure, air to open, air to close, FC, FO]
  - [bench range, bench set, spring range]
  - [transducer, I/P, I to P, converter]
  - [air set, airset, filter regulator]
  - [dead band, deadband, stiction, hysteresis, backlash]
  - [stroke time, stroking time, stroking speed, closing time, opening time]
  - [hard-fac*, hardfacing, hard facing, Stellite, overlay]
  - [sour, NACE, H2S, MR0175, MR0103, ISO 15156]
  - [pressure class, ANSI class, flange rating, B16.34, P-T rating, pound rating]
  - [minimum design, MDMT, brittle fracture, Charpy]
  - [minimum design temperature, Joule-Thomson, JT, auto-refrigeration, autorefrigeration]
  - [stem, fugitive emission, fugitive emissions]
  - [packing, gland, stuffing box]
  - [fire-safe, firesafe, fire safe, API 607]
  - [relief, PSV, PRV, safety valve, overpressure]
  - [blow, blowby, gas breakthrough]
  - [anti-surge, antisurge, compressor recycle]
  - [spray water, attemperator, desuperheater]
  - [check valve, NRV, non-return]
  - [butterfly, HPBV]
  - [segmented ball, V-ball, V-port, V-notch]
  - [eccentric plug, rotary globe, rotary plug]
  - [blind, spade, blank, paddle]
  - [test pressure, hydrotest, hydrostatic, hydro test]
  - [with gas, pneumatic test]
  - [hold time, holding time, test duration]
