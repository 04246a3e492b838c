# What a specialist reads into the words of a service. A profile's `duties` has rows of the same form. See docs/services.md.
#
# The first row that a service marks is its duty, so the narrower come first. A sheet's `application` overrides them.
#   words     ways to mark it, of which one is enough. In each, "+" joins parts that must all be there, in any order, and
#             "|" gives alternatives. "to flare" also finds "to the HP flare", and never "from flare". $name is a set.
#             The loop, or the tag's first letter, counts as the word flow, pressure, level, temperature or analysis.
#             A number such as P-201 counts as the words "item P".
#   unless    words that rule it out
#   fluids    it needs one of these: a row of known-fluids.yaml or one that is like it, a trait, or a phase
#   application  the built-in application that it counts as, whose rules then give its fail position
#   refines   the stated applications that these words may narrow
#   is_setting  it is no duty, but adds its `traits` and `acts_as` (services of compatibility.yaml) to any duty
#   in_building  it marks the services of a building, whose light piping takes no heavier flanges than it needs
#   traits    what the fluid usually is in this duty     types    the usual types of valve
#   trim      hard, or the trim usual at a high drop     leakage  the usual class, where it is tighter than IV
#   fail      the fail position, and `why`. With `owners_differ` it is given to be confirmed, and no sheet is faulted for another.
#   watch     what goes wrong
# A row with no source of its own is Valvewise's, from usual practice.
source: {work: valvewise, at: the table of duties}
fails_otherwise: closed  # offered, to be confirmed, where nothing else speaks
# A fluid's name often says what it is for. Where it holds one of these phrases, that counts as words of the service.
telling_names: >-
  dilution steam | process steam | velocity steam | stripping steam | atomising steam | atomising air | gland steam |
  seal steam | sealing steam | motive steam | snuffing steam | tracing steam | combustion air | process air | seal water |
  gland water | seal gas | buffer gas | lift gas | spray water | fire water | firewater | heater drain | boiler blowdown |
  blanket gas | pad gas | thickener underflow | heating medium | cooling medium | $cooled_water
sets:
  cooled_water: stripped water | stripped sour water | waste water | wastewater | desalter water | desalter brine | effluent | oily water
  recycle: recycle | recirculation | recirc | spillback | spill back | kickback | kick back | bypass | by pass
  least_flow: minimum flow | min flow | minflow | low flow protection | leak off | leakoff | recirculation | recirc | spillback | spill back | kickback | kick back | Mindestmenge | 最小流量
  feed_pump: boiler feed | boiler feedwater | BFP | BFWP | BFW | feedwater | feed water | Speisepumpe
  fired: furnace | fired heater | charge heater | crude heater | vacuum heater | coker heater | feed heater | reboiler heater | reformer | cracking heater | visbreaker
  burner: burner | furnace | heater | boiler | kiln | incinerator | oxidiser | reformer | dryer | oven | calciner | turbine | firing | combustor | Brenner | quemador | brûleur | 燃烧器
  column: column | tower | fractionator | stripper | splitter | stabiliser | debutaniser | depropaniser | deethaniser | demethaniser | regenerator | still | Kolonne | columna | colonne | coluna | 塔
  reactor: reactor | converter | autoclave | digester | neutraliser | polymeriser | gasifier | Reaktor | réacteur | reator | 反应器
  drum: separator | scrubber | knock out drum | knockout drum | KO drum | KOD | slug catcher | flash drum | coalescer | treater | desalter | degasser | FWKO | HHPS | CHPS | Abscheider | separador | séparateur | 分离器
  heated: heater | preheater | exchanger | vaporiser | evaporator | calorifier | jacket | coil | dryer | drier | cylinder | kettle | cooker | pasteuriser | steriliser | retort | heating | calandria | tank heating | Wärmetauscher | intercambiador | échangeur | 加热器
  cooled: cooler | condenser | exchanger | jacket | coil | chiller | intercooler | aftercooler | cooling | Kühler | Kondensator | enfriador | refroidisseur | 冷却器
  room_unit: AHU | air handling | air handler | FCU | fan coil | CRAH | CRAC | VAV | chilled beam | radiator | HVAC | heater battery | cooling coil | heating coil | reheat coil | frost coil | preheat coil
  letdown: letdown | let down | reducing | reduction | PRV | PRS | PRDS | Reduzierung | Reduzierstation | reductora | redutora | détente | 减压
  vent: vent | venting | blow off | blowoff | to atmosphere | to silencer | Abblasen | venteo | 放空
  flare: to flare | flaring | flare valve | flare control | zur Fackel | a antorcha | vers torche | 火炬
  spray: spray | attemperator | attemperation | attemperating | desuperheater | desuperheating | Einspritzung | 减温
  utility: heater | jacket | coil | cooling | chilled | heating | glycol | hot oil
  dose: dosing | dose | addition | injection | pH | neutralisation | Dosierung | dosificación | dosage | 加药
duties:
  # Machines
  anti_surge:
    title: compressor anti-surge
    words: [anti surge | antisurge | surge control | ASCV | ASV | Pumpgrenzregelung | antipompage | 防喘振, compressor | blower + surge]
    unless: surge drum | surge tank | surge vessel | water hammer
    refines: [compressor_bypass, pressure_letdown]
    watch: It must open within about two seconds, and is loud.
  boiler_feed_recirculation:
    title: boiler feed pump recirculation
    words: [$feed_pump + $least_flow | recycle]
    unless: economiser
    refines: [pump_minimum_flow, boiler_feedwater, pressure_letdown]
    watch: It takes the pump's whole head, so it cavitates when open and wire-draws when shut.
  feed_pump_recirculation:
    title: boiler feed pump recirculation
    words: [pump + $least_flow]
    fluids: [boiler feedwater]
    application: boiler_feed_recirculation
    watch: It takes the pump's whole head, so it cavitates when open and wire-draws when shut.
  blower_blow_off: {title: compressor blow-off, words: [compressor | blower | MAC + blow off | blowoff | vent], fluids: [air, nitrogen], types: [cage_globe, globe, segmented_ball], fail: open, why: the machine would surge without a path for its flow, watch: It is loud.}
  compressor_bypass: {title: compressor recycle, words: [compressor | blower + $recycle], unless: recycle compressor | recycle gas compressor | cooler bypass, fluids: [gas], watch: The gas cools as it expands., source: &safety {work: fundamentals, at: Safety Requirements}}
  compressor_spillback: {title: compressor recycle, words: [compressor | item K + spillback | spill back | kickback | kick back], fluids: [gas], application: compressor_bypass, watch: The gas cools as it expands., source: *safety}
  pump_minimum_flow:
    title: pump minimum flow
    words: [minimum flow | min flow | minflow | Mindestmenge | caudal mínimo | débit minimum | vazão mínima | 最小流量 | MCSF, pump + $least_flow | pump recycle | pump bypass, item P + spillback | spill back | kickback | kick back]
    unless: recirculation pump | burner | firing | pilot
    watch: It takes the pump's whole head, and may cavitate.
    source: *safety
  surge_relief: {title: surge relief, words: [surge relief | surge anticipation | water hammer], fluids: [liquid], leakage: V, watch: It must open faster than the pressure wave rises.}
  compressor_suction: {title: compressor suction throttling, words: [compressor + suction throttle | suction throttling | inlet throttle | inlet throttling], fluids: [gas], types: [high_performance_butterfly, segmented_ball], watch: "It needs a stop, so that it cannot shut on a running machine."}
  lube_oil: {title: lube or seal oil supply, words: [lube oil | seal oil | control oil | bearing + supply | to bearing | header | DP | differential | pressure], fluids: [lube oil], types: [globe], fail: open, owners_differ: true, why: the bearings must keep their oil}
  seal_water: {title: seal water, words: [seal water | gland water | gland service | gland seal | GSW | seal flush | barrier fluid], fluids: [liquid], types: [globe], fail: open, why: the seals must keep their flush}
  seal_gas: {title: seal gas supply, words: [seal gas | buffer gas], types: [globe], fail: open, why: the seals must keep their clean gas}

  # Power and steam
  spray_water: {title: spray water, words: [spray water | spraywater, $spray], fluids: [boiler feedwater, steam condensate, condensate, demineralised water], refines: [boiler_feedwater, cooling_water], watch: Leakage quenches the steam line and cuts the seat.}
  desuperheating_water: {title: spray water, words: [spray water | spraywater | attemperator | attemperation | desuperheater | desuperheating | superheater spray | reheater spray], unless: dust | shower, fluids: [liquid], application: spray_water, refines: [boiler_feedwater], watch: Leakage quenches the steam line and cuts the seat.}
  turbine_bypass:
    title: turbine bypass
    words: [turbine bypass | turbine by pass | steam bypass | steam by pass | HP bypass | IP bypass | LP bypass | HRH bypass | steam dump | Umleitstation | 旁路, bypass | dump + to condenser | to cold reheat]
    fluids: [steam]
    refines: [pressure_letdown]
    fail: closed
    owners_differ: true
    why: steam must not reach the condenser or the reheater uncooled. One that also serves as a safety valve fails open
    watch: It is loud, meets thermal shock when it opens, and cuts its seat if it leaks.
  emergency_drain: {title: emergency heater drain, words: [heater + drain | dump | level + emergency | high level | alternate], fluids: [liquid], application: heater_drain, fail: open, why: a flooded heater sends water back into the turbine, watch: It flashes all the way to the condenser.}
  heater_drain: {title: feedwater heater drain, words: [heater | MSR | reheater + drain | drip], fluids: [liquid, two_phase], refines: [condensate_return], fail: closed, owners_differ: true, why: the emergency drain then takes the flow, watch: It flashes and erodes the body and the pipe after it.}
  boiler_blowdown: {title: boiler blowdown, words: [blowdown | blow down | CBD | IBD | Absalzung | Abschlämmung | 排污], unless: cooling tower, fluids: [boiler feedwater, steam condensate, condensate], types: [angle], trim: hard, leakage: V, fail: closed, why: the drum must keep its water, watch: It flashes and carries scale.}
  drum_blowdown: {title: boiler blowdown, words: [boiler | drum | HRSG | continuous | intermittent + blowdown | blow down], unless: cooling tower, fluids: [water], types: [angle], trim: hard, leakage: V, fail: closed, why: the drum must keep its water, watch: It flashes and carries scale.}
  feedwater_start_up: {title: start-up feedwater, words: [start up | startup | low load], fluids: [boiler feedwater], application: boiler_feedwater, types: [globe, cage_globe, angle], trim: anti_cavitation, leakage: V, fail: closed, owners_differ: true, why: the main valve feeds the drum on load, watch: It takes the pump's whole head against an empty drum.}
  deaerator_level: {title: deaerator level, words: [deaerator + level | to deaerator | make up | makeup], fluids: [liquid], fail: closed, owners_differ: true, why: a flooded deaerator sends water back up its steam line, watch: "The drop is greatest at the least flow, where it may cavitate."}
  boiler_feedwater: {title: boiler feedwater, words: [drum | boiler | economiser | HRSG | steam generator | feedwater | feed water | BFW | level], fluids: [boiler feedwater], types: [globe, cage_globe], fail: last, owners_differ: true, why: the drum must neither run dry nor flood, watch: "The drop is greatest at low load, where it may cavitate."}
  condensate_return: {title: condensate to a flash vessel, words: [to flash tank | to flash drum | to flash vessel], fluids: [steam condensate], fail: closed, owners_differ: true, why: live steam must not blow through, watch: It flashes and erodes the pipe after it., source: {work: primer, at: ch. 13}}
  condensate_level: {title: condensate drain, words: [level | drain | pot | outlet | from reboiler], unless: hotwell, fluids: [steam condensate, condensate, process condensate], fail: closed, why: steam or gas must not blow through, watch: It flashes if it is near its boiling point.}
  hotwell_level: {title: condenser make-up or spill, words: [hotwell | hot well | condenser make up | condenser makeup], fluids: [liquid], fail: closed, owners_differ: true, why: the condenser must not flood or lose its vacuum}
  soot_blowing: {title: soot blower steam, words: [soot blower | sootblower | soot blowing | sootblowing], types: [globe, cage_globe, angle], trim: hard, leakage: V, fail: closed, why: the lances must not get full boiler pressure, watch: It cycles often at a high drop.}
  steam_vent: {title: steam vent, words: [$vent | sky valve], fluids: [steam], types: [globe, cage_globe, angle], trim: low_noise, leakage: V, fail: closed, owners_differ: true, why: "the header would empty, and its safety valves still protect it", watch: "It is loud, and leakage wastes steam."}
  gland_steam: {title: gland steam, words: [gland | seal steam | sealing steam], fluids: [steam], types: [globe], fail: open, owners_differ: true, why: air must not enter the turbine}
  steam_tracing: {title: steam tracing, words: [tracing | tracer | trace heating | Begleitheizung | 伴热], source: {work: primer, at: ch. 7}}
  reboiler_steam: {title: steam to a reboiler, words: [reboiler | Aufkocher | rehervidor | rebouilleur | refervedor | 再沸器], fluids: [steam], watch: "At low load the drop rises, and the condensate may stall.", source: *safety}
  deaerator_steam: {title: deaerator steam, words: [deaerator | pegging], fluids: [steam], fail: closed, why: the deaerator is a low-pressure vessel}
  atomising_steam: {title: atomising steam, words: [atomising | atomisation], fluids: [steam, air], types: [globe], fail: open, why: oil that is not atomised pools in the firebox}
  flare_steam: {title: smokeless flare steam, words: [flare], fluids: [steam], fail: open, owners_differ: true, why: the flare would smoke}
  process_steam: {title: steam to a reformer or cracking furnace, words: [dilution steam | steam to carbon | velocity steam | coil steam | to reformer, process steam + reformer | furnace], unless: preheater | reboiler | vaporiser | generator | $vent, fluids: [steam], types: [globe, cage_globe], fail: open, why: without steam the tubes coke and overheat}
  furnace_steam: {title: steam to a fired heater, words: [to $fired | to SMR | to ATR, $fired | item F | item H + coil | pass | tube, emergency + coil | pass | tube], unless: preheater | reboiler | vaporiser | snuffing | smothering | from $fired, fluids: [steam], fail: open, owners_differ: true, why: steam that flows through fired tubes keeps them cool}
  stripping_steam: {title: stripping steam, words: [stripping | to $column], unless: $heated, fluids: [steam], fail: closed, why: steam would raise the column's pressure}
  ejector_steam: {title: motive steam, words: [ejector | motive | thermocompressor], fluids: [steam], fail: closed, owners_differ: true, why: the system after it is not made for full steam pressure}
  turbine_steam: {title: steam to a turbine drive, words: [to turbine], fluids: [steam], fail: closed, why: the turbine must not overspeed}
  sterilising_steam: {title: sterilising steam, words: [SIP | sterilisation | sterilising | autoclave | humidifier | humidification], fluids: [steam], application: heating_medium}
  steam_heating: {title: steam heating, words: [$heated | $room_unit | temperature | sparger | hot water | steam box | digester], unless: header | frost | $letdown, fluids: [steam], application: heating_medium, watch: "At low load the drop rises, and the condensate may stall.", source: {work: primer, at: ch. 7}}
  steam_letdown: {title: steam letdown, words: [$letdown | to header | header pressure | to LP | to MP], fluids: [steam], application: pressure_letdown, types: [globe, cage_globe], fail: closed, why: the lower header is not made for the higher pressure, watch: It is loud.}

  # Relief and venting
  depressuring: {title: emergency depressuring, words: [depressuring | depressurisation | depressurising | blowdown | blow down | BDV | EDP], fluids: [gas], leakage: V, fail: open, why: the plant must be able to shed its pressure in a fire, watch: "The gas gets very cold, and is loud."}
  flare_letdown: {title: pressure control to flare, words: [$flare], unless: header purge | sweep | to flare pilot, fluids: [gas], refines: [pressure_letdown], trim: low_noise, leakage: V, fail: open, owners_differ: true, why: it keeps the pressure below the relief valve's setting, watch: "It is loud and cold when open, and leakage is burnt product."}
  tank_blanketing: {title: tank blanketing, words: [blanket | blanketing | padding | pad gas | nitrogen pad | N2 pad | gas pad | inerting | Inertisierung | inertización | 氮封], unless: $vent, types: [globe], fail: closed, owners_differ: true, why: a tank stands very little pressure. Where air must never enter it fails open, source: {work: primer, at: ch. 4}}
  reflux_drum_vapor: {title: vapour from a reflux drum, words: [reflux drum | overhead drum | overhead receiver | overhead accumulator | reflux accumulator], unless: bypass | to drum | to receiver | to accumulator, fluids: [gas], source: *safety}
  oxygen_vent: {title: oxygen vent, words: [$vent], fluids: [oxygen], types: [globe, angle], fail: open, owners_differ: true, why: it relieves the line on a trip, watch: A particle in the jet can set the metal alight.}
  gas_vent: {title: gas vent, words: [$vent], fluids: [gas], trim: low_noise, fail: open, owners_differ: true, why: it keeps the pressure below the relief valve's setting, watch: It is loud.}
  purge_gas: {title: purge from a loop, words: [purge + loop | recovery | synthesis | to fuel], fluids: [flammable], fail: closed, why: the loop would blow down into a low-pressure system}

  # Fired equipment
  fuel_gas_header: {title: fuel gas supply, words: [to fuel gas | to fuel | fuel gas header | fuel gas system | fuel gas drum | fuel gas make up], unless: to $burner | burner, fluids: [gas], fail: closed, why: the fuel system is not made for the supply's pressure}
  liquor_firing: {title: black liquor firing, words: [recovery boiler | firing | gun], fluids: [black liquor], types: [segmented_ball, eccentric_plug], fail: closed, why: weak or uncontrolled liquor on the smelt bed can explode}
  burner_fuel: {title: fuel to a burner, words: [fuel | firing | pilot + $burner, to burner | burner | to pilot], unless: air | steam | water | return | atomising | oxygen, watch: It must shut tight and turn down far., source: *safety}
  fired_gas: {title: fuel to a burner, words: [$burner], unless: feed | feedstock | regeneration | bypass, fluids: [fuel gas, fuel oil, blast furnace gas, biogas], application: burner_fuel, source: *safety}
  fired_fuel: {title: fuel to a burner, words: [to boiler | to kiln | to furnace | to dryer | to turbine | to GT | to GTG | to incinerator | to oven | to calciner | to fired heater], unless: feed | feedstock | charge | pass | regeneration, fluids: [natural gas, LPG, diesel], application: burner_fuel, source: *safety}
  process_air: {title: air to a reaction, words: [process air | oxidation | Claus | reaction furnace | sulphur | secondary reformer | autothermal | to $reactor], unless: aeration | ditch | sparge, fluids: [air], fail: closed, why: air feeds the reaction and must not meet unreacted gas}
  toxic_gas_feed: {title: toxic gas to a plant, words: [to $burner | SRU | Claus | sulphur recovery | reflux drum | overhead], unless: $flare, fluids: [acid gas, hydrogen sulphide, Claus tail gas], fail: closed, why: the gas must not reach a plant that has tripped}
  combustion_air: {title: combustion air, words: [combustion air | burner | to boiler | to furnace | to kiln | overfire | windbox], fluids: [air], types: [butterfly, high_performance_butterfly], fail: open, owners_differ: true, why: the fire must not turn rich}
  reformer_feed: {title: feed to a steam reformer or cracker, words: [steam reformer | primary reformer | prereformer | SMR | cracking furnace | cracking heater | steam cracker | pyrolysis furnace], fluids: [flammable], unless: from reformer | from furnace | quench, fail: closed, why: "feed without steam cokes the tubes, and the steam keeps them cool"}
  reformer_feed_gas: {title: feed to a steam reformer or cracker, words: [to reformer | reformer feed], fluids: [natural gas, methane, LPG], fail: closed, why: "feed without steam cokes the tubes, and the steam keeps them cool"}
  heater_feed:
    title: feed to a fired heater
    words: [pass + heater | $fired, $fired + feed | charge | inlet, to $fired + crude | residue | hot oil | thermal oil | bottom | reboiler | recycle gas | treat gas]
    unless: from $fired | bypass | by pass
    fluids: [flammable]
    watch: Low flow cokes and bursts the tubes.
    source: *safety
  heater_oil: {title: oil to a fired heater, words: [to $fired], fluids: [atmospheric residue, vacuum residue, vacuum gas oil, gas oil, crude, thermal oil, naphtha], fail: open, owners_differ: true, why: "low flow cokes and bursts the tubes. If it is fuel, it fails closed"}
  heater_circulation: {title: circulation through a heater, words: [heater | $fired + circulation | circulating], unless: bypass | fuel, fluids: [flammable], fail: open, owners_differ: true, why: a fired heater must keep its flow}
  numbered_heater: {title: feed to what may be a fired heater, words: [item F | item H + pass | coil, to item F | to item H + feed | charge], unless: fuel | bypass | by pass | filter, fluids: [crude oil, hydrocarbon, oil, hydrogen], fail: open, owners_differ: true, why: "a fired heater must keep its flow. If this is its fuel, it fails closed"}
  feed_to_heater: {title: feed to a heater, words: [to heater + feed | charge], fluids: [flammable], unless: fuel, fail: open, owners_differ: true, why: a fired heater must keep its flow}

  # Columns, reactors and separators
  overhead_product: {title: liquid from a reflux drum, words: [reflux drum | reflux accumulator | overhead accumulator | overhead receiver | overhead drum | reflux pump + level | to storage | product | distillate | boot | sour water | rundown | draw], unless: reflux to | reflux from | reflux flow | top reflux, fluids: [liquid], fail: closed, owners_differ: true, why: the drum must keep its liquid for the reflux}
  reflux: {title: column reflux, words: [reflux | Rücklauf zur Kolonne | reflujo | refluxo | 回流], unless: to reflux condenser, source: *safety}
  pumparound: {title: pumparound, words: [pumparound | pump around | TPA return | MPA return | BPA return | circulating reflux | wash oil, bottom | slurry + circulation | circulating + steam generator | exchanger | cooler], unless: bypass, fail: open, why: it takes heat out of the column}
  quench_circulation: {title: quench tower circulation, words: [to quench | quench oil | quench water], unless: level | blowdown | bleed | make up | stripper | reboiler | from quench, fluids: [liquid], fail: open, why: the hot gas must be cooled}
  reactor_quench: {title: quench, words: [quench], unless: from quench | to quench | reboiler | preheater | level | bottom | blowdown | bleed, fail: open, why: the temperature would run away without it}
  recycle_hydrogen: {title: recycle hydrogen, words: [recycle], unless: purge | bleed | make up | makeup | to fuel, fluids: [hydrogen], fail: open, owners_differ: true, why: it cools the heater and the catalyst}
  reaction_stopper: {title: shortstop to a reactor, words: [kill | shortstop | short stop | stopper, emergency + inhibitor], unless: well | kill line, fail: open, owners_differ: true, why: it stops a runaway reaction}
  reactor_diluent: {title: diluent to a reactor, words: [isobutane + alkylation, diluent | recycle gas | recycle hydrogen | treat gas + to $reactor], unless: make up | makeup, fail: open, owners_differ: true, why: it dilutes and cools the reaction}
  wash_water: {title: wash water injection, words: [wash water | washwater + injection | REAC | air cooler | overhead | desalter], types: [globe], fail: closed, owners_differ: true, why: the process must not flow back into the water system}
  desalter_mixing: {title: desalter mixing valve, words: [mixing valve | mix valve], fluids: [crude oil], types: [segmented_ball, eccentric_plug], fail: open, why: the crude heater must keep its feed}
  rich_solvent_letdown: {title: rich solvent letdown, words: [level | $letdown | absorber | contactor | to flash], fluids: [rich amine, rich solvent, rich glycol], application: separator_level, traits: [outgassing], trim: hard, watch: "Gas comes out of solution, erodes the trim and shakes the valve."}
  lean_solvent: {title: lean solvent to an absorber, words: [to absorber | to contactor | lean], fluids: [amine, glycol, potassium carbonate, physical solvent], fail: closed, owners_differ: true, why: high-pressure gas must not flow back if the pump stops}
  separator_letdown: {title: high-pressure separator letdown, words: [HP separator | high pressure separator | HHPS | CHPS | hot separator | cold separator + level | $letdown | to LP | to MP | liquid], fluids: [crude oil, hydrocarbon, oil, sour water], unless: gas outlet | offgas | off gas | $flare, application: separator_level, traits: [outgassing], trim: hard, watch: "Gas comes out of solution, erodes the trim and shakes the valve."}
  separator_level: {title: separator level, words: [$drum + level | dump | interface | boot | liquid outlet | oil outlet | water outlet, from $drum], unless: to $fired, fluids: [liquid, two_phase], refines: [pressure_letdown], watch: Gas blows through if the level is lost.}
  sand_jetting: {title: sand removal, words: [sand jetting | desander | desanding | sand dump], traits: [abrasive], fail: closed, why: the vessel would empty}
  hydrocyclone_reject: {title: hydrocyclone outlet, words: [hydrocyclone], fluids: [produced water, desalter water], fail: closed, why: the separator would empty}
  catalyst_withdrawal: {title: catalyst slurry, words: [catalyst + withdrawal | slurry | transfer], fluids: [liquid], traits: [abrasive], trim: hard, fail: closed, why: the reactor would empty, watch: The fines cut trim and pack into any cavity.}
  reactor_letdown: {title: reactor letdown, words: [$reactor | stripper + $letdown | discharge | blow line | blow valve], fluids: [liquid, two_phase], unless: pump discharge | to $reactor, fail: closed, why: the reactor would empty into a low-pressure system, watch: It flashes and erodes.}
  column_bottoms: {title: column bottoms, words: [bottom | sump + $column | level | rundown | product, $column + level], unless: to $column | to sump | flotation | tails | tailings | accumulator | receiver, fluids: [liquid], fail: closed, why: the column would empty and its pump run dry}
  side_draw: {title: side draw or product rundown, words: [side draw | sidedraw | draw off | rundown | run down | to storage | to tankage], fluids: [liquid], fail: closed, why: the vessel before it would empty}
  hot_gas_bypass: {title: hot vapour bypass, words: [hot vapour bypass | hot gas bypass], fail: closed, owners_differ: true, why: the condenser then takes the whole flow}
  exchanger_bypass: {title: exchanger bypass, words: [exchanger | cooler | heater | preheater | chiller | boiler | reboiler + bypass | by pass], watch: Its safe position depends on whether heat or cold does the harm.}
  overhead_pressure: {title: column overhead pressure, words: [$column + overhead | top + pressure], fluids: [gas], fail: open, owners_differ: true, why: it relieves the column}

  # Heating and cooling
  frost_coil: {title: frost coil, words: [frost | preheat coil | freeze protection], fluids: [water, glycol, steam], types: [globe, segmented_ball], fail: open, why: the coil would freeze and burst}
  head_pressure: {title: chiller head pressure, words: [head pressure | condensing pressure], unless: bypass, fluids: [water, glycol], application: cooling_water, types: [globe, segmented_ball, butterfly]}
  building_cooling: {title: cooling of a building's plant, words: [data hall | data centre | data center | server | CRAH | CRAC | free cooling | dry cooler | chiller + cooling | cooler | condenser | coil | water], unless: bypass, fluids: [cooling water, glycol], application: cooling_water, types: [globe, segmented_ball, butterfly]}
  room_cooling: {title: chilled water coil, words: [$room_unit], fluids: [cooling water, glycol], refines: [cooling_water, coolant], unless: heating | heater battery | reheat, types: [globe, segmented_ball], fail: closed, owners_differ: true, why: a room comes to no harm without cooling. One that holds computers does, watch: It needs enough authority to control at part load.}
  room_heating: {title: hot water coil, words: [$room_unit], fluids: [water, glycol], types: [globe, segmented_ball], fail: open, owners_differ: true, why: the coil and the building must not freeze}
  district_substation: {title: heat to a secondary circuit, words: [substation | district heating | heat interface | calorifier | domestic hot water | DHW | underfloor], unless: bypass | differential, fluids: [water], types: [globe], fail: closed, why: the secondary side must not overheat or scald}
  differential_bypass: {title: differential pressure bypass, words: [differential pressure | DP + bypass | by pass], fluids: [water, glycol], types: [globe, butterfly], fail: open, owners_differ: true, why: the pumps and chillers must keep their flow}
  cooling_tower_bypass: {title: cooling tower bypass, words: [tower + bypass | by pass], fluids: [water], types: [butterfly], fail: closed, owners_differ: true, why: all the water is then cooled}
  cooling_tower_water: {title: cooling tower make-up or blowdown, words: [cooling tower | basin + make up | makeup | blowdown | blow down | bleed | level], fluids: [liquid], fail: closed, owners_differ: true, why: the basin would overflow or drain}
  hot_oil: {title: hot oil to a user, words: [reboiler | $heated | temperature], unless: bypass | to $fired, fluids: [thermal oil, heating water], application: heating_medium, watch: Hot oil creeps through packing and can ignite., source: {work: primer, at: ch. 7}}
  hot_water_heating: {title: hot water heating, words: [hot water | heating water | heating medium + $heated, to reboiler], unless: bypass, fluids: [water, glycol], application: heating_medium}
  heating_medium: {title: heating medium, words: [heating medium], unless: bypass | by pass | to $fired | make up, source: {work: primer, at: ch. 7}}
  cooling_water: {title: cooling water, words: [$cooled | temperature | reactor | fermenter | bioreactor | supply | return], unless: bypass | by pass | make up | makeup, fluids: [cooling water], source: {work: primer, at: ch. 7}}
  water_cooling: {title: cooling water, words: [cooling water | Kühlwasser | 冷却水, cooler | condenser | intercooler | aftercooler | cooling], unless: bypass | by pass | make up | makeup | level | drain | from condenser | blowdown | $cooled_water, fluids: [water, seawater], application: cooling_water, source: {work: primer, at: ch. 7}}
  coolant: {title: coolant, words: [cooling | coolant | cooler | chiller | chilled | cooling medium], unless: bypass | by pass | make up | makeup | level, fluids: [glycol, brine], source: {work: primer, at: ch. 7}}
  joule_thomson: {title: Joule-Thomson expansion, words: [JT | J T | Joule Thomson | Joule Thompson | expander bypass], types: [globe, cage_globe, angle], fail: closed, why: the cold side is not made for the full pressure, watch: "The outlet is far colder than the inlet, and may form hydrates."}
  refrigerant_feed: {title: refrigerant to a chiller, words: [refrigerant, refrigeration | chiller | expansion valve | economiser + level | to chiller | to evaporator | to kettle | expansion | $letdown], fluids: [hydrocarbon, ammonia, R134a, R22, halocarbon refrigerant, carbon dioxide], fail: closed, why: liquid must not carry over to the compressor, watch: It flashes and gets cold.}

  # Upstream, gas and LNG
  production_choke: {title: production choke, words: [choke | wellhead | flowline], unless: injection | gas lift | lift gas, types: [angle], trim: hard, fail: closed, owners_differ: true, why: the separator is not made for the well's pressure, watch: Sand cuts the trim.}
  gas_lift: {title: gas lift or injection, words: [gas lift | lift gas | gas injection | reinjection | injection well | to well], fluids: [gas], types: [globe, cage_globe, angle], fail: closed, why: gas must not flow uncontrolled to or from the well, watch: Wet gas forms hydrates as it cools.}
  water_injection: {title: water injection, words: [water injection | injection well | waterflood | water flood | to well | to injector | disposal well], fluids: [liquid], unless: methanol | MEG, types: [globe, cage_globe, angle], trim: hard, fail: closed, why: the well must not be overpressured or flow back, watch: It cavitates while the well's pressure is low.}
  overboard_dump: {title: overboard dump, words: [overboard], fluids: [seawater, fire water], fail: open, owners_differ: true, why: it keeps the pumps above their least flow, watch: It cavitates against the open sea.}
  hydrate_inhibitor: {title: hydrate inhibitor injection, words: [injection | hydrate], fluids: [methanol, glycol], types: [globe, angle, needle], fail: closed, owners_differ: true, why: the process must not flow back}
  pipeline_letdown: {title: gas pressure reduction, words: [$letdown | city gate | regulating station | offtake], fluids: [gas], application: pressure_letdown, fail: closed, why: the lower system is not made for the higher pressure, watch: "It is loud, and the gas cools."}
  gas_export: {title: gas to a pipeline, words: [sales gas | export | to pipeline | send out | sendout | to grid], fluids: [flammable], fail: closed, why: the plant must not empty into the pipeline}
  regeneration_gas: {title: dryer regeneration gas, words: [regeneration | regen], fluids: [gas], watch: It cycles between hot and cold.}
  vaporiser_heating: {title: water to a vaporiser of cold liquid, words: [open rack | ORV | LNG vaporiser], fluids: [seawater, water, glycol], fail: open, why: without it the vaporiser freezes and passes cold liquid}
  vaporiser_feed: {title: liquid to a vaporiser, words: [vaporiser | ORV | SCV | recondenser], fluids: [cryogenic], fail: closed, why: cold liquid must not reach warm pipe}
  loading: {title: loading or filling, words: [loading | unloading | truck | tanker | railcar | bunkering | filling | to filler], fluids: [liquid], fail: closed, why: the receiver would overflow, watch: A quick closure hammers a long line.}
  cold_box: {title: cold box letdown, words: [cold box | coldbox | to LP column | to upper column | subcooler], fluids: [cryogenic], types: [globe, angle], watch: It needs a bonnet long enough to pass through the cold box wall.}
  adsorber_switching: {title: pressure swing adsorber, words: [PSA | VPSA | adsorber + equalisation | repressurisation | dump | purge | switching], leakage: V, fail: closed, why: the beds must stay apart, watch: It makes a great many strokes.}
  oxygen_supply: {title: oxygen supply, words: [supply | feed | pipeline | injection | lance | flow | pressure | to $reactor | to $burner], fluids: [oxygen], types: [globe], fail: closed, why: oxygen feeds any fire or reaction, watch: A particle in the jet can set the metal alight.}

  # Pulp, minerals, water and food
  basis_weight: {title: basis weight, words: [basis weight | grammage], types: [segmented_ball], fail: last, owners_differ: true, why: any move breaks the sheet, watch: It needs very fine resolution.}
  consistency_dilution: {title: dilution water, words: [dilution | consistency], unless: mill feed | SAG | ball mill | cyclone | sump | acid | caustic | polymer, fluids: [water, white water], types: [segmented_ball], fail: closed, owners_differ: true, why: the stock would be thinned}
  stock_flow: {title: stock flow, words: [stock | chest | pulp | refiner | headbox | screen | tower | washer | flow | level], fluids: [pulp stock], types: [segmented_ball], fail: closed, owners_differ: true, why: the next chest would overflow, watch: Stock dewaters and plugs a narrow opening.}
  liquor_flow: {title: mill liquor, words: [liquor | evaporator | digester | slaker | causticiser | flow], fluids: [black liquor, white liquor], types: [segmented_ball, eccentric_plug], fail: closed, owners_differ: true, why: hot liquor is harmful, watch: Scale builds on the trim.}
  thickener_underflow: {title: underflow or tailings, words: [underflow | tailings | tails | cyclone feed | flotation], unless: $dose, fluids: [solids], types: [pinch], traits: [abrasive], fail: closed, owners_differ: true, why: the vessel would empty, watch: Solids settle and pack when the flow stops.}
  sludge_flow: {title: sludge flow, words: [sludge | RAS | sewage | digester | centrifuge | dewatering | belt press | thickener], fluids: [sludge, sewage], types: [eccentric_plug, segmented_ball, pinch], watch: Rags catch on anything in the bore.}
  leach_irrigation: {title: leach solution, words: [heap | leach | irrigation | SX | electrowinning], fluids: [leach solution, raffinate, cyanide solution], types: [butterfly, segmented_ball]}
  air_scour: {title: air scour, words: [scour], fluids: [air], types: [butterfly], fail: closed, why: air would lift the bed of a filter that is in service}
  aeration_air: {title: aeration air, words: [aeration | dissolved oxygen | DO control | diffuser | flotation | rougher | scavenger | to cell], fluids: [air], types: [butterfly, high_performance_butterfly], fail: open, owners_differ: true, why: the blowers must keep a path and the basin its air, watch: "The drop is small, so the valve is easily oversized."}
  filter_flow: {title: filter outlet or backwash, words: [backwash | filter outlet | filter effluent | filter rate | filtered water, filter + outlet | rate], fluids: [water], types: [butterfly], fail: closed, owners_differ: true, why: the bed would drain or wash out}
  membrane_concentrate: {title: membrane concentrate, words: [RO | SWRO | reverse osmosis | membrane + concentrate | reject | brine], fail: open, owners_differ: true, why: the membranes must not be overpressured, watch: It cavitates in a corrosive brine.}
  fire_water: {title: fire water, words: [fire water | firewater | deluge | ring main], fluids: [water, seawater], fail: open, owners_differ: true, why: a fire must get its water, watch: It stands idle for long and must still move.}
  water_pressure_reduction: {title: water pressure reduction, words: [$letdown | pressure zone | break pressure | reservoir inlet], fluids: [water], application: pressure_letdown, fail: closed, owners_differ: true, why: the lower zone is not made for the higher pressure, watch: It cavitates at night when the flow is least.}
  chemical_dosing: {title: chemical dosing, words: [$dose | to mixer], fluids: [corrosive, caustic, toxic, dosing chemical, lime slurry, hydrogen peroxide, aqueous ammonia], fail: closed, why: an overdose does more harm than none, watch: "The flow is small, and its range wide."}
  reactor_feed: {title: feed to a reactor, words: [to $reactor, $reactor + feed | charge], unless: jacket | coil | cooling | $recycle | from $reactor | hydrogen make up, source: *safety}
  column_feed: {title: feed to a column, words: [$column + feed], unless: cooling tower | from $column | preheater | bypass, source: *safety}
  aggressive_chemical:
    title: supply of a strong acid or oxidiser
    words: [feed | transfer | supply | flow | to tank | make up | makeup]
    unless: $recycle | circulation | circulating | scrubber | absorber | tower | cooler | return
    fluids: [hydrochloric acid, sulphuric acid, nitric acid, hydrofluoric acid, oleum, hypochlorite, chlorine dioxide, hydrogen peroxide]
    fail: closed
    why: an uncontrolled flow of it harms people and plant
  chemical_transfer: {title: chemical transfer, words: [feed | transfer | supply | flow | to tank | to basin | to cooling tower | make up | makeup], unless: $recycle | circulation | scrubber | cooler, fluids: [corrosive, caustic], fail: closed, owners_differ: true, why: a harmful flow is stopped}
  tank_make_up: {title: tank make-up, words: [make up | makeup | fill + tank | level | vessel | basin | reservoir], fluids: [liquid], fail: closed, owners_differ: true, why: the tank would overflow}
  instrument_air: {title: instrument air supply, words: [instrument air], unless: to plant air | to service air | to utility air | plant air header, fluids: [air], types: [globe], fail: open, why: every other valve needs the air}
  utility_gas: {title: utility gas header, words: [header | utility | distribution | network], fluids: [nitrogen, air], types: [globe], fail: closed, owners_differ: true, why: the users that matter most then keep the supply}
  loop_back_pressure: {title: back pressure on a pumped loop, words: [back pressure | backpressure | loop return | ring return], fluids: [water, demineralised water, glycol], fail: open, owners_differ: true, why: the pump must keep its flow round the loop}
  pressure_letdown: {title: pressure letdown, words: [$letdown]}

  # Words that mark no one duty, but warn that the flow may protect something
  heat_removal: {title: heat removal, words: [cooling | coolant | chilling | refrigerant | circulation | circulating | scrubbing | to scrubber], unless: bypass | by pass | make up | makeup | level | bleed | blowdown | cooling tower | fuel | hot oil | heating | $dose, fluids: [liquid], fail: open, owners_differ: true, why: the flow may be what keeps the plant cool or scrubbed}
  recycle_flow: {title: recycle, words: [spillback | spill back | kickback | kick back | recirculation, item P | item K + recycle], fail: open, owners_differ: true, why: it may be what keeps a pump or a compressor above its least flow}
  vacuum_breaker: {title: vacuum breaking, words: [vacuum breaker | vacuum breaking | vacuum relief], fluids: [gas], fail: open, owners_differ: true, why: the vessel must not collapse}
  flare_sweep: {title: flare purge, words: [flare + purge | sweep], fluids: [gas], fail: open, owners_differ: true, why: the purge keeps air out of the flare}
  pressure_relief: {title: pressure relief, words: [overpressure | over pressure | relief | relieving | spill | spillover | surplus | excess], fail: open, owners_differ: true, why: it relieves the system before it}
  inerting_purge: {title: inert purge, words: [purge | purging | snuffing | sweep], fluids: [nitrogen, steam], fail: open, owners_differ: true, why: the purge keeps air out}

  # Settings
  cleaned_in_place: {is_setting: true, words: [CIP | cleaned in place | clean in place | hygienic | aseptic | sanitary | sterile], fluids: [liquid, air, nitrogen, carbon dioxide], unless: sewer | sewage | waste | effluent | drain | sanitary water | sanitary hot water | $utility, traits: [sanitary]}
  building_services: {is_setting: true, words: [$room_unit | calorifier | DHW | domestic hot water | underfloor | humidifier | heat interface | substation | building | LTHW | CHW], fluids: [water, glycol, steam], in_building: true}
  pure_product: {is_setting: true, words: [pharma | pharmaceutical | GMP | API crystalliser | API reactor | API plant | UHP | high purity | semiconductor | fab | wafer | electrolyser], fluids: [water, alcohol, ethanol, methanol, acetone, ketone, ether, toluene, heptane, nitrogen, argon, hydrogen, helium, air], unless: $utility, acts_as: [stainless duty]}
