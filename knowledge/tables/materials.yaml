# Material names. Case, punctuation, the filler words and an ASTM number before a grade are ignored.
# The whole name must match, so that a name which is not listed stays unknown.
filler_words: [ASTM, ASME, AISI, GR, GRADE, TYPE, CAST, FORGED, SS, SST, STAINLESS, STEEL, CLASS, CL]

# rating_group points into ratings.yaml. A forging shares the group of its casting.
bodies:
  - {family: carbon_steel, rating_group: "1.1", names: [WCB, A105, A105N, SA105, carbon steel WCB, WCB carbon steel, CS WCB]}
  - {family: carbon_steel, rating_group: "1.1", grade_assumed: true, names: [carbon steel, CS]}
  - {family: carbon_steel, names: [WCC, WCA, "1.0619", GP240GH, WCB/WCC]}
  - {family: low_temperature_steel, names: [LCB, LCC, LF2, LTCS]}
  - {family: chrome_moly, rating_group: "1.9", names: [WC6, F11, F11 2]}
  - {family: chrome_moly, rating_group: "1.10", names: [WC9, F22, F22 3]}
  - {family: chrome_moly, names: [C5, C12, C12A, F5, F9, F91, chrome-moly, Cr-Mo, "1.7357"]}
  - {family: stainless, rating_group: "2.1", names: [CF8, F304, "304"]}
  - {family: stainless, rating_group: "2.2", names: [CF8M, F316, "316"]}
  - {family: stainless, names: [stainless steel, CF3, CF3M, CF8C, 304L, 316L, F304L, F316L, F321, F347, F51, F53, duplex, super duplex, "1.4408"]}
  - {family: nickel_alloy, names: [Monel, Monel 400, Inconel, Inconel 625, Hastelloy, Hastelloy C, Hastelloy C276, Alloy 20, CN7M]}
  - {family: bronze, names: [bronze, B61, B62, aluminium bronze, aluminum bronze]}
  - {family: cast_iron, names: [cast iron, A126, A126 B, ductile iron, A395]}

# Hard trim resists erosion with no facing (Control Valve Primer, ch. 13).
trims:
  - family: cobalt_alloy
    is_hard: true
    names: [Stellite, Stellite 6, Stellite 1, solid Stellite, Alloy 6, 316 Stellite, 316 Stellite 6, 316 Stellited, 316 with Stellite]
  - {family: hardened_440c, is_hard: true, names: [440C]}
  - {family: hardened_17_4ph, is_hard: true, names: [17-4PH, 17-4]}
  - {family: carbide, is_hard: true, names: [tungsten carbide, ceramic]}
  - {family: austenitic, is_hard: false, names: [stainless steel, "304", 304L, "316", 316L, CF8, CF8M, F316]}
  - {family: ptfe, is_hard: false, names: [PTFE, TFE, Teflon, PTFE bronze]}
  - {family: other, is_hard: false, names: [bronze, brass, carbon steel, Monel, Hastelloy C, elastomer]}
