# Every name, tag and figure is invented. cases/README.md gives the format.

- id: narrow-merged-grid
  kind: "A form drawn on narrow merged columns is misread"
  why: "Max flow comes first, Shut-Off is not a flowing case, and several labels share a row. The stem material and bench range are blank."
  basis: "Cv by IEC 60534-2-1 with the fluids library (unchoked, turbulent, with reducers), checked by hand with and without them; the reading of the file is model-labelled"
  run: audit narrow-merged-grid.xlsx
  expect:
    - {exit: [0, 1]}
    - {count: /items.*, equals: 1}
    - {value: tag, equals: 21-FV-1408}
    - {count: conditions.*, equals: 3}
    - {value: conditions.max.required_cv, near: 65.93, within: 0.04}
    - {value: conditions.normal.required_cv, near: 44.44, within: 0.04}
    - {value: conditions.min.required_cv, near: 11.18, within: 0.04}
    - {value: 'inputs[field=line.size].value', matches: '^(4(\.0)? ?(in|")|DN ?100$|100 mm)'}
    - {value: 'inputs[field=line.schedule].value', matches: (^|\W)40$}
    - {value: 'inputs[field=valve.type].value', matches: globe}
    - {value: 'inputs[field=valve.size].value', matches: '^(3(\.0)? ?(in|")|DN ?80$|80 mm)'}
    - {value: 'inputs[field=valve.pressure_class].value', matches: (^|\D)300(\D|$)}
    - {value: 'inputs[field=valve.body_material].value', matches: WCC}
    - {value: 'inputs[field=valve.end_connection].value', matches: flanged}
    - {value: 'inputs[field=valve.characteristic].value', matches: equal percentage}
    - {value: 'inputs[field=valve.rated_cv].value', matches: '^105(\.0+)?( |$)'}
    - {value: 'inputs[field=valve.fl].value', matches: ^0\.90*( |$)}
    - {value: 'inputs[field=valve.xt].value', matches: ^0\.720*( |$)}
    - {value: 'inputs[field=valve.packing].value', matches: graphite}
    - {value: 'inputs[field=actuator.type].value', matches: diaphragm}
    - {value: 'inputs[field=actuator.fail_position].value', matches: open}
    - {value: 'inputs[field=valve.leakage_class].value', matches: (^|\W)IV$}
    - {absent: 'inputs[field=valve.stem_material].value'}
    - {absent: 'inputs[field=actuator.bench_range].value'}
    - {count: /notices.*, max: 15}

- id: boxed-replacement-request
  kind: "A value under its label is missed, or the next label is taken for it"
  why: "Each box has its label above its value, and the case is named in the label. Maker, model and packing are blank."
  basis: "Cv by IEC 60534-2-1 with the fluids library (unchoked, turbulent, with reducers), checked by hand with and without them; the reading of the file is model-labelled"
  run: audit boxed-replacement-request.xlsx
  expect:
    - {exit: [0, 1]}
    - {count: /items.*, equals: 1}
    - {value: tag, equals: PCV-6032}
    - {count: conditions.*, equals: 3}
    - {value: conditions.min.required_cv, near: 4.868, within: 0.04}
    - {value: conditions.normal.required_cv, near: 20.08, within: 0.04}
    - {value: conditions.max.required_cv, near: 30.29, within: 0.04}
    - {value: 'inputs[field=line.size].value', matches: '^(3(\.0)? ?(in|")|DN ?80$|80 mm)'}
    - {value: 'inputs[field=line.schedule].value', matches: (^|\W)40$}
    - {value: 'inputs[field=design.pressure].value', matches: '^16(\.0+)?( |$)'}
    - {value: 'inputs[field=design.temperature].value', matches: '^85(\.0+)?( |$)'}
    - {value: 'inputs[field=design.minimum_temperature].value', matches: '^[-−]29(\.0+)?( |$)'}
    - {value: 'inputs[field=valve.type].value', matches: globe}
    - {value: 'inputs[field=valve.size].value', matches: '^(2(\.0)? ?(in|")|DN ?50$|50 mm)'}
    - {value: 'inputs[field=valve.pressure_class].value', matches: (^|\D)150(\D|$)}
    - {value: 'inputs[field=valve.body_material].value', matches: LCC}
    - {value: 'inputs[field=valve.characteristic].value', matches: linear}
    - {value: 'inputs[field=valve.rated_cv].value', matches: '^36(\.0+)?( |$)'}
    - {value: 'inputs[field=valve.xt].value', matches: ^0\.70*( |$)}
    - {value: 'inputs[field=valve.leakage_class].value', matches: (^|\W)IV$}
    - {value: 'inputs[field=actuator.fail_position].value', matches: clos}
    - {value: 'inputs[field=actuator.supply_min].value', matches: ^4\.50*( |$)}
    - {absent: 'inputs[field=valve.manufacturer].value'}
    - {absent: 'inputs[field=valve.model].value'}
    - {absent: 'inputs[field=valve.packing].value'}
    - {count: /notices.*, max: 15}

- id: licensor-cases-in-rows
  kind: "Cases that run down the page are dropped or become valves"
  why: "One valve has four named cases in rows, and two unused numbered rows. Leakage class and actuator type are blank."
  basis: "Cv by IEC 60534-2-1 with the fluids library (unchoked, turbulent, with reducers), checked by hand with and without them; the reading of the file is model-labelled"
  run: audit licensor-cases-in-rows.xlsx
  expect:
    - {exit: [0, 1]}
    - {count: /items.*, equals: 1}
    - {value: tag, equals: FV-03011}
    - {count: conditions.*, equals: 4}
    - {value: conditions.*.required_cv, near: 62.02, within: 0.04}
    - {value: conditions.*.required_cv, near: 76.06, within: 0.04}
    - {value: conditions.*.required_cv, near: 90.11, within: 0.04}
    - {value: conditions.*.required_cv, near: 20.78, within: 0.04}
    - {value: 'inputs[field=fluid.name].value', matches: diesel}
    - {value: 'inputs[field=line.size].value', matches: '^(4(\.0)? ?(in|")|DN ?100$|100 mm)'}
    - {value: 'inputs[field=line.schedule].value', matches: (^|\W)80$}
    - {value: 'inputs[field=design.pressure].value', matches: ^((41\.1|41\.2)\d*)( |$)}
    - {value: 'inputs[field=design.temperature].value', matches: '^205(\.0+)?( |$)'}
    - {value: 'inputs[field=valve.type].value', matches: globe}
    - {value: 'inputs[field=valve.size].value', matches: '^(4(\.0)? ?(in|")|DN ?100$|100 mm)'}
    - {value: 'inputs[field=valve.pressure_class].value', matches: (^|\D)300(\D|$)}
    - {value: 'inputs[field=valve.body_material].value', matches: WCB}
    - {value: 'inputs[field=valve.trim_material].value', matches: '13 ?Cr'}
    - {value: 'inputs[field=valve.characteristic].value', matches: equal percentage}
    - {value: 'inputs[field=valve.rated_cv].value', matches: '^190(\.0+)?( |$)'}
    - {value: 'inputs[field=valve.fl].value', matches: ^0\.880*( |$)}
    - {value: 'inputs[field=actuator.fail_position].value', matches: clos}
    - {absent: 'inputs[field=valve.leakage_class].value'}
    - {absent: 'inputs[field=actuator.type].value'}
    - {count: /notices.*, max: 15}

- id: stacked-quotation-items
  kind: "Several forms on one worksheet run together"
  why: "Three quoted valves follow each other in blocks of unequal height. A blank in one is not filled from its neighbour."
  basis: "Cv by IEC 60534-2-1 with the fluids library (unchoked, turbulent, with reducers), checked by hand with and without them; the reading of the file is model-labelled"
  run: audit stacked-quotation-items.xlsx
  expect:
    - {exit: [0, 1]}
    - {count: /items.*, equals: 3}
    - {value: tag, equals: LV-220, tag: LV-220}
    - {count: conditions.*, equals: 3, tag: LV-220}
    - {value: conditions.min.required_cv, near: 3.557, within: 0.04, tag: LV-220}
    - {value: conditions.normal.required_cv, near: 12.73, within: 0.04, tag: LV-220}
    - {value: conditions.max.required_cv, near: 19.85, within: 0.04, tag: LV-220}
    - {value: 'inputs[field=valve.type].value', matches: globe, tag: LV-220}
    - {value: 'inputs[field=valve.size].value', matches: '^(2(\.0)? ?(in|")|DN ?50$|50 mm)', tag: LV-220}
    - {value: 'inputs[field=valve.body_material].value', matches: WCB, tag: LV-220}
    - {value: 'inputs[field=valve.rated_cv].value', matches: '^36(\.0+)?( |$)', tag: LV-220}
    - {value: 'inputs[field=actuator.fail_position].value', matches: clos, tag: LV-220}
    - {value: tag, equals: TV-341, tag: TV-341}
    - {count: conditions.*, equals: 3, tag: TV-341}
    - {value: conditions.min.required_cv, near: 45.55, within: 0.04, tag: TV-341}
    - {value: conditions.normal.required_cv, near: 170.3, within: 0.04, tag: TV-341}
    - {value: conditions.max.required_cv, near: 255.2, within: 0.04, tag: TV-341}
    - {value: 'inputs[field=valve.type].value', matches: segmented ball, tag: TV-341}
    - {value: 'inputs[field=valve.size].value', matches: '^(6(\.0)? ?(in|")|DN ?150$|150 mm)', tag: TV-341}
    - {value: 'inputs[field=valve.body_material].value', matches: CF8M, tag: TV-341}
    - {value: 'inputs[field=valve.rated_cv].value', matches: '^900(\.0+)?( |$)', tag: TV-341}
    - {value: 'inputs[field=actuator.fail_position].value', matches: open, tag: TV-341}
    - {absent: 'inputs[field=valve.leakage_class].value', tag: TV-341}
    - {value: tag, equals: FV-415, tag: FV-415}
    - {count: conditions.*, equals: 3, tag: FV-415}
    - {value: conditions.min.required_cv, near: 0.7412, within: 0.04, tag: FV-415}
    - {value: conditions.normal.required_cv, near: 2.63, within: 0.04, tag: FV-415}
    - {value: conditions.max.required_cv, near: 3.957, within: 0.04, tag: FV-415}
    - {value: 'inputs[field=valve.type].value', matches: globe, tag: FV-415}
    - {value: 'inputs[field=valve.size].value', matches: '^(1(\.0)? ?(in|")|DN ?25$|25 mm)', tag: FV-415}
    - {value: 'inputs[field=valve.body_material].value', matches: CF3M, tag: FV-415}
    - {value: 'inputs[field=valve.rated_cv].value', matches: ^6\.30*( |$), tag: FV-415}
    - {value: 'inputs[field=actuator.fail_position].value', matches: clos, tag: FV-415}
    - {absent: 'inputs[field=valve.packing].value', tag: FV-415}
    - {count: /notices.*, max: 15}

- id: tick-box-questionnaire
  kind: "An unticked option is read as a value"
  why: "Only ticked options count, and a tick says that the working pressures are absolute. No leakage class or flow direction is ticked."
  basis: "Cv by IEC 60534-2-1 with the fluids library (unchoked, turbulent, with reducers), checked by hand with and without them; the reading of the file is model-labelled"
  run: audit tick-box-questionnaire.xlsx
  expect:
    - {exit: [0, 1]}
    - {count: /items.*, equals: 1}
    - {value: tag, equals: PV-9105}
    - {count: conditions.*, equals: 3}
    - {value: conditions.min.required_cv, near: 13.38, within: 0.04}
    - {value: conditions.normal.required_cv, near: 40.27, within: 0.04}
    - {value: conditions.max.required_cv, near: 55.68, within: 0.04}
    - {value: 'inputs[field=line.size].value', matches: '^(4(\.0)? ?(in|")|DN ?100$|100 mm)'}
    - {value: 'inputs[field=design.pressure].value', matches: '^16(\.0+)?( |$)'}
    - {value: 'inputs[field=design.temperature].value', matches: '^280(\.0+)?( |$)'}
    - {value: 'inputs[field=valve.type].value', matches: globe}
    - {value: 'inputs[field=valve.size].value', matches: '^(3(\.0)? ?(in|")|DN ?80$|80 mm)'}
    - {value: 'inputs[field=valve.pressure_class].value', matches: 'PN ?40$'}
    - {value: 'inputs[field=valve.body_material].value', matches: 1\.0619}
    - {value: 'inputs[field=valve.end_connection].value', matches: flanged}
    - {value: 'inputs[field=valve.bonnet].value', matches: extension}
    - {value: 'inputs[field=valve.packing].value', matches: graphite}
    - {value: 'inputs[field=valve.characteristic].value', matches: equal percentage}
    - {value: 'inputs[field=valve.rated_kv].value', matches: '^85(\.0+)?( |$)'}
    - {value: 'inputs[field=valve.xt].value', matches: ^0\.740*( |$)}
    - {value: 'inputs[field=actuator.type].value', matches: diaphragm}
    - {value: 'inputs[field=actuator.fail_position].value', matches: clos}
    - {absent: 'inputs[field=valve.leakage_class].value'}
    - {absent: 'inputs[field=valve.flow_direction].value'}
    - {count: /notices.*, max: 15}

- id: russian-english-form
  kind: "A second language hides the English label, unit or value"
  why: "Labels, units and values are in Russian and English, with decimal commas and MPa. Packing, flow direction and actuator model are blank."
  basis: "Cv by IEC 60534-2-1 with the fluids library (unchoked, turbulent, with reducers), checked by hand with and without them; the reading of the file is model-labelled"
  run: audit russian-english-form.xlsx
  expect:
    - {exit: [0, 1]}
    - {count: /items.*, equals: 1}
    - {value: tag, equals: 305-LV-112}
    - {count: conditions.*, equals: 3}
    - {value: conditions.min.required_cv, near: 6.49, within: 0.04}
    - {value: conditions.normal.required_cv, near: 25.6, within: 0.04}
    - {value: conditions.max.required_cv, near: 40.12, within: 0.04}
    - {value: 'inputs[field=line.size].value', matches: '^(4(\.0)? ?(in|")|DN ?100$|100 mm)'}
    - {value: 'inputs[field=design.pressure].value', matches: '^25(\.0+)?( |$)'}
    - {value: 'inputs[field=design.temperature].value', matches: '^110(\.0+)?( |$)'}
    - {value: 'inputs[field=valve.type].value', matches: globe}
    - {value: 'inputs[field=valve.size].value', matches: '^(3(\.0)? ?(in|")|DN ?80$|80 mm)'}
    - {value: 'inputs[field=valve.pressure_class].value', matches: 'PN ?40$'}
    - {value: 'inputs[field=valve.end_connection].value', matches: flanged}
    - {value: 'inputs[field=valve.body_material].value', matches: LCB}
    - {value: 'inputs[field=valve.characteristic].value', matches: linear}
    - {value: 'inputs[field=valve.rated_kv].value', matches: '^63(\.0+)?( |$)'}
    - {value: 'inputs[field=valve.fl].value', matches: ^0\.90*( |$)}
    - {value: 'inputs[field=valve.leakage_class].value', matches: (^|\W)IV$}
    - {value: 'inputs[field=actuator.type].value', matches: diaphragm}
    - {value: 'inputs[field=actuator.fail_position].value', matches: clos}
    - {value: 'inputs[field=actuator.handwheel].value', matches: side}
    - {absent: 'inputs[field=valve.packing].value'}
    - {absent: 'inputs[field=valve.flow_direction].value'}
    - {absent: 'inputs[field=actuator.model].value'}
    - {count: /notices.*, max: 15}

- id: offshore-numbered-sections
  kind: "Cases given as separate sections overwrite each other"
  why: "Each case is a numbered section with the same labels, and 2.01 and the like are row numbers. Stem material and actuator model are blank."
  basis: "Cv by IEC 60534-2-1 with the fluids library (unchoked, turbulent, with reducers), checked by hand with and without them; the reading of the file is model-labelled"
  run: audit offshore-numbered-sections.xlsx
  expect:
    - {exit: [0, 1]}
    - {count: /items.*, equals: 1}
    - {value: tag, equals: 23-PV-0417}
    - {count: conditions.*, equals: 3}
    - {value: conditions.min.required_cv, near: 11.56, within: 0.04}
    - {value: conditions.normal.required_cv, near: 51.48, within: 0.04}
    - {value: conditions.max.required_cv, near: 69.07, within: 0.04}
    - {value: 'inputs[field=line.size].value', matches: '^(6(\.0)? ?(in|")|DN ?150$|150 mm)'}
    - {value: 'inputs[field=line.schedule].value', matches: (^|\W)80S$}
    - {value: 'inputs[field=design.pressure].value', matches: '^90(\.0+)?( |$)'}
    - {value: 'inputs[field=design.temperature].value', matches: '^100(\.0+)?( |$)'}
    - {value: 'inputs[field=design.minimum_temperature].value', matches: '^[-−]46(\.0+)?( |$)'}
    - {value: 'inputs[field=valve.type].value', matches: globe}
    - {value: 'inputs[field=valve.size].value', matches: '^(4(\.0)? ?(in|")|DN ?100$|100 mm)'}
    - {value: 'inputs[field=valve.pressure_class].value', matches: (^|\D)600(\D|$)}
    - {value: 'inputs[field=valve.body_material].value', matches: A995}
    - {value: 'inputs[field=valve.characteristic].value', matches: linear}
    - {value: 'inputs[field=valve.rated_cv].value', matches: '^130(\.0+)?( |$)'}
    - {value: 'inputs[field=valve.xt].value', matches: ^0\.680*( |$)}
    - {value: 'inputs[field=valve.leakage_class].value', matches: (^|\W)V$}
    - {value: 'inputs[field=actuator.type].value', matches: piston}
    - {value: 'inputs[field=actuator.fail_position].value', matches: clos}
    - {absent: 'inputs[field=valve.stem_material].value'}
    - {absent: 'inputs[field=actuator.model].value'}
    - {count: /notices.*, max: 15}

- id: typewriter-specification
  kind: "Dotted leaders, and labels that share a cell with their values, are not read"
  why: "The cases run normal, maximum, minimum, with a drop and no outlet pressure, in US units. Maker, model and serial number are blank."
  basis: "Cv by IEC 60534-2-1 with the fluids library (unchoked, turbulent, with reducers), checked by hand with and without them; the reading of the file is model-labelled"
  run: audit typewriter-specification.xls
  expect:
    - {exit: [0, 1]}
    - {count: /items.*, equals: 1}
    - {value: tag, equals: PCV-2281}
    - {count: conditions.*, equals: 3}
    - {value: conditions.normal.required_cv, near: 16.52, within: 0.04}
    - {value: conditions.max.required_cv, near: 25.79, within: 0.04}
    - {value: conditions.min.required_cv, near: 4.02, within: 0.04}
    - {value: 'inputs[field=fluid.name].value', matches: nitrogen}
    - {value: 'inputs[field=line.size].value', matches: '^(2(\.0)? ?(in|")|DN ?50$|50 mm)'}
    - {value: 'inputs[field=line.schedule].value', matches: (^|\W)80$}
    - {value: 'inputs[field=design.pressure].value', matches: ^((13\.7|13\.8)\d*)( |$)}
    - {value: 'inputs[field=design.temperature].value', matches: '^100(\.0+)?( |$)'}
    - {value: 'inputs[field=valve.type].value', matches: globe}
    - {value: 'inputs[field=valve.size].value', matches: '^(2(\.0)? ?(in|")|DN ?50$|50 mm)'}
    - {value: 'inputs[field=valve.pressure_class].value', matches: (^|\D)150(\D|$)}
    - {value: 'inputs[field=valve.body_material].value', matches: WCB}
    - {value: 'inputs[field=valve.characteristic].value', matches: equal percentage}
    - {value: 'inputs[field=valve.rated_cv].value', matches: '^41(\.0+)?( |$)'}
    - {value: 'inputs[field=valve.xt].value', matches: ^0\.650*( |$)}
    - {value: 'inputs[field=valve.leakage_class].value', matches: (^|\W)IV$}
    - {value: 'inputs[field=actuator.type].value', matches: diaphragm}
    - {value: 'inputs[field=actuator.fail_position].value', matches: open}
    - {absent: 'inputs[field=valve.manufacturer].value'}
    - {absent: 'inputs[field=valve.model].value'}
    - {absent: 'inputs[field=document.serial_number].value'}
    - {count: /notices.*, max: 15}

- id: printed-contractor-form
  kind: "A ruled PDF with rotated section headings is misread"
  why: "A workbook printed to PDF, with numbered rows and two halves. Flow direction, maker and model are blank."
  basis: "Cv by IEC 60534-2-1 with the fluids library (unchoked, turbulent, with reducers), checked by hand with and without them; the reading of the file is model-labelled"
  run: audit printed-contractor-form.pdf
  expect:
    - {exit: [0, 1]}
    - {count: /items.*, equals: 1}
    - {value: tag, equals: 52-LV-0730}
    - {count: conditions.*, equals: 3}
    - {value: conditions.min.required_cv, near: 34.57, within: 0.04}
    - {value: conditions.normal.required_cv, near: 145.1, within: 0.04}
    - {value: conditions.max.required_cv, near: 226.0, within: 0.04}
    - {value: 'inputs[field=line.size].value', matches: '^(8(\.0)? ?(in|")|DN ?200$|200 mm)'}
    - {value: 'inputs[field=line.schedule].value', matches: (^|\W)STD$}
    - {value: 'inputs[field=design.pressure].value', matches: '^21(\.0+)?( |$)'}
    - {value: 'inputs[field=design.temperature].value', matches: '^150(\.0+)?( |$)'}
    - {value: 'inputs[field=valve.type].value', matches: globe}
    - {value: 'inputs[field=valve.size].value', matches: '^(6(\.0)? ?(in|")|DN ?150$|150 mm)'}
    - {value: 'inputs[field=valve.pressure_class].value', matches: (^|\D)300(\D|$)}
    - {value: 'inputs[field=valve.body_material].value', matches: WC6}
    - {value: 'inputs[field=valve.characteristic].value', matches: equal percentage}
    - {value: 'inputs[field=valve.rated_cv].value', matches: '^360(\.0+)?( |$)'}
    - {value: 'inputs[field=valve.fl].value', matches: ^0\.870*( |$)}
    - {value: 'inputs[field=valve.xt].value', matches: ^0\.710*( |$)}
    - {value: 'inputs[field=valve.leakage_class].value', matches: (^|\W)IV$}
    - {value: 'inputs[field=actuator.type].value', matches: piston}
    - {value: 'inputs[field=actuator.fail_position].value', matches: last}
    - {absent: 'inputs[field=valve.flow_direction].value'}
    - {absent: 'inputs[field=valve.manufacturer].value'}
    - {absent: 'inputs[field=valve.model].value'}
    - {count: /notices.*, max: 15}

- id: vendor-sizing-report
  kind: "An unruled printout with symbols and a chart is misread"
  why: "Each page sizes one valve, with four and three named cases. Symbols stand between label and unit, and the chart's axes are not data. The second valve has no leakage class."
  basis: "Cv by IEC 60534-2-1 with the fluids library (unchoked, turbulent, with reducers), checked by hand with and without them; the reading of the file is model-labelled"
  run: audit vendor-sizing-report.pdf
  expect:
    - {exit: [0, 1]}
    - {count: /items.*, equals: 2}
    - {value: tag, equals: FCV-7120, tag: FCV-7120}
    - {count: conditions.*, equals: 4, tag: FCV-7120}
    - {value: conditions.*.required_cv, near: 4.834, within: 0.04, tag: FCV-7120}
    - {value: conditions.*.required_cv, near: 22.1, within: 0.04, tag: FCV-7120}
    - {value: conditions.*.required_cv, near: 34.62, within: 0.04, tag: FCV-7120}
    - {value: conditions.*.required_cv, near: 12.12, within: 0.04, tag: FCV-7120}
    - {value: 'inputs[field=valve.type].value', matches: eccentric, tag: FCV-7120}
    - {value: 'inputs[field=valve.size].value', matches: '^(2(\.0)? ?(in|")|DN ?50$|50 mm)', tag: FCV-7120}
    - {value: 'inputs[field=valve.pressure_class].value', matches: 'PN ?40$', tag: FCV-7120}
    - {value: 'inputs[field=valve.body_material].value', matches: 1\.4408, tag: FCV-7120}
    - {value: 'inputs[field=valve.rated_cv].value', matches: '^52(\.0+)?( |$)', tag: FCV-7120}
    - {value: 'inputs[field=design.pressure].value', matches: '^14(\.0+)?( |$)', tag: FCV-7120}
    - {value: 'inputs[field=actuator.fail_position].value', matches: open, tag: FCV-7120}
    - {value: tag, equals: PCV-7155, tag: PCV-7155}
    - {count: conditions.*, equals: 3, tag: PCV-7155}
    - {value: conditions.*.required_cv, near: 8.159, within: 0.04, tag: PCV-7155}
    - {value: conditions.*.required_cv, near: 38.58, within: 0.04, tag: PCV-7155}
    - {value: conditions.*.required_cv, near: 55.32, within: 0.04, tag: PCV-7155}
    - {value: 'inputs[field=valve.type].value', matches: globe, tag: PCV-7155}
    - {value: 'inputs[field=valve.size].value', matches: '^(3(\.0)? ?(in|")|DN ?80$|80 mm)', tag: PCV-7155}
    - {value: 'inputs[field=valve.pressure_class].value', matches: 'PN ?16$', tag: PCV-7155}
    - {value: 'inputs[field=valve.body_material].value', matches: 1\.0619, tag: PCV-7155}
    - {value: 'inputs[field=valve.rated_cv].value', matches: '^92(\.0+)?( |$)', tag: PCV-7155}
    - {value: 'inputs[field=design.pressure].value', matches: '^11(\.0+)?( |$)', tag: PCV-7155}
    - {value: 'inputs[field=actuator.fail_position].value', matches: clos, tag: PCV-7155}
    - {absent: 'inputs[field=valve.leakage_class].value', tag: PCV-7155}
    - {count: /notices.*, max: 15}

- id: certified-order-sheet
  kind: "One valve over two PDF pages becomes two, or its side-by-side panels run together"
  why: "Construction is in three columns of panels on page 1, and the cases on page 2, under the same tag. Bench set and serial number are blank."
  basis: "Cv by IEC 60534-2-1 with the fluids library (unchoked, turbulent, with reducers), checked by hand with and without them; the reading of the file is model-labelled"
  run: audit certified-order-sheet.pdf
  expect:
    - {exit: [0, 1]}
    - {count: /items.*, equals: 1}
    - {value: tag, equals: PV-1650A}
    - {count: conditions.*, equals: 3}
    - {value: conditions.max.required_cv, near: 74.43, within: 0.04}
    - {value: conditions.normal.required_cv, near: 57.53, within: 0.04}
    - {value: conditions.min.required_cv, near: 16.52, within: 0.04}
    - {value: 'inputs[field=line.size].value', matches: '^(6(\.0)? ?(in|")|DN ?150$|150 mm)'}
    - {value: 'inputs[field=line.schedule].value', matches: (^|\W)80$}
    - {value: 'inputs[field=design.temperature].value', matches: '^400(\.0+)?( |$)'}
    - {value: 'inputs[field=valve.type].value', matches: globe}
    - {value: 'inputs[field=valve.size].value', matches: '^(4(\.0)? ?(in|")|DN ?100$|100 mm)'}
    - {value: 'inputs[field=valve.pressure_class].value', matches: (^|\D)600(\D|$)}
    - {value: 'inputs[field=valve.end_connection].value', matches: welded}
    - {value: 'inputs[field=valve.body_material].value', matches: WC9}
    - {value: 'inputs[field=valve.bonnet].value', matches: extension}
    - {value: 'inputs[field=valve.characteristic].value', matches: linear}
    - {value: 'inputs[field=valve.rated_cv].value', matches: '^125(\.0+)?( |$)'}
    - {value: 'inputs[field=valve.xt].value', matches: ^0\.750*( |$)}
    - {value: 'inputs[field=valve.leakage_class].value', matches: (^|\W)V$}
    - {value: 'inputs[field=actuator.type].value', matches: diaphragm}
    - {value: 'inputs[field=actuator.fail_position].value', matches: clos}
    - {absent: 'inputs[field=actuator.bench_range].value'}
    - {absent: 'inputs[field=document.serial_number].value'}
    - {count: /notices.*, max: 15}

- id: three-tier-valve-schedule
  kind: "Tiered headings and a column of units are misread in a list"
  why: "Six valves have cases across the page and their own flow units. One more is struck out, one has no minimum case, and one no leakage class."
  basis: "Cv by IEC 60534-2-1 with the fluids library (unchoked, turbulent, with reducers), checked by hand with and without them; the reading of the file is model-labelled"
  run: audit three-tier-valve-schedule.xlsx
  expect:
    - {exit: [0, 1]}
    - {count: /items.*, equals: 6}
    - {value: tag, equals: FV-2101, tag: FV-2101}
    - {count: conditions.*, equals: 3, tag: FV-2101}
    - {value: conditions.min.required_cv, near: 18.96, within: 0.04, tag: FV-2101}
    - {value: conditions.normal.required_cv, near: 65.78, within: 0.04, tag: FV-2101}
    - {value: conditions.max.required_cv, near: 95.59, within: 0.04, tag: FV-2101}
    - {value: 'inputs[field=valve.body_material].value', matches: CF8M, tag: FV-2101}
    - {value: 'inputs[field=valve.characteristic].value', matches: equal percentage, tag: FV-2101}
    - {value: 'inputs[field=design.pressure].value', matches: '^10(\.0+)?( |$)', tag: FV-2101}
    - {value: tag, equals: FV-2114, tag: FV-2114}
    - {count: conditions.*, equals: 3, tag: FV-2114}
    - {value: conditions.min.required_cv, near: 6.577, within: 0.04, tag: FV-2114}
    - {value: conditions.normal.required_cv, near: 21.98, within: 0.04, tag: FV-2114}
    - {value: conditions.max.required_cv, near: 29.49, within: 0.04, tag: FV-2114}
    - {value: 'inputs[field=valve.size].value', matches: '^(2(\.0)? ?(in|")|DN ?50$|50 mm)', tag: FV-2114}
    - {value: 'inputs[field=line.size].value', matches: '^(3(\.0)? ?(in|")|DN ?80$|80 mm)', tag: FV-2114}
    - {value: 'inputs[field=actuator.fail_position].value', matches: open, tag: FV-2114}
    - {value: tag, equals: PV-2130, tag: PV-2130}
    - {count: conditions.*, equals: 3, tag: PV-2130}
    - {value: conditions.min.required_cv, near: 12.14, within: 0.04, tag: PV-2130}
    - {value: conditions.normal.required_cv, near: 43.19, within: 0.04, tag: PV-2130}
    - {value: conditions.max.required_cv, near: 61.52, within: 0.04, tag: PV-2130}
    - {value: 'inputs[field=valve.xt].value', matches: ^0\.70*( |$), tag: PV-2130}
    - {value: 'inputs[field=valve.rated_cv].value', matches: '^100(\.0+)?( |$)', tag: PV-2130}
    - {absent: 'inputs[field=valve.leakage_class].value', tag: PV-2130}
    - {value: tag, equals: TV-2205, tag: TV-2205}
    - {count: conditions.*, equals: 3, tag: TV-2205}
    - {value: conditions.min.required_cv, near: 132.0, within: 0.04, tag: TV-2205}
    - {value: conditions.normal.required_cv, near: 524.0, within: 0.04, tag: TV-2205}
    - {value: conditions.max.required_cv, near: 750.5, within: 0.04, tag: TV-2205}
    - {value: 'inputs[field=valve.type].value', matches: butterfly, tag: TV-2205}
    - {value: 'inputs[field=valve.leakage_class].value', matches: (^|\W)II$, tag: TV-2205}
    - {value: tag, equals: PV-2310, tag: PV-2310}
    - {count: conditions.*, equals: 3, tag: PV-2310}
    - {value: conditions.min.required_cv, near: 0.7065, within: 0.04, tag: PV-2310}
    - {value: conditions.normal.required_cv, near: 3.027, within: 0.04, tag: PV-2310}
    - {value: conditions.max.required_cv, near: 4.246, within: 0.04, tag: PV-2310}
    - {value: 'inputs[field=valve.pressure_class].value', matches: (^|\D)300(\D|$), tag: PV-2310}
    - {value: 'inputs[field=actuator.fail_position].value', matches: clos, tag: PV-2310}
    - {value: tag, equals: FV-2402, tag: FV-2402}
    - {count: conditions.*, equals: 2, tag: FV-2402}
    - {value: conditions.normal.required_cv, near: 9.651, within: 0.04, tag: FV-2402}
    - {value: conditions.max.required_cv, near: 12.99, within: 0.04, tag: FV-2402}
    - {value: 'inputs[field=valve.size].value', matches: '^((1\.5|1[- ]1/2|1½) ?(in|")|DN ?40$|40 mm)', tag: FV-2402}
    - {value: 'inputs[field=design.temperature].value', matches: '^70(\.0+)?( |$)', tag: FV-2402}
    - {absent: '/items[tag=LV-2142].tag'}
    - {count: /notices.*, max: 15}

- id: row-per-case-summary
  kind: "A list with a row for each case gives a valve for each row"
  why: "Five valves have one to four cases each, with the tag and construction merged down over them. Blanks are not filled from the valve above."
  basis: "Cv by IEC 60534-2-1 with the fluids library (unchoked, turbulent, with reducers), checked by hand with and without them; the reading of the file is model-labelled"
  run: audit row-per-case-summary.xlsx
  expect:
    - {exit: [0, 1]}
    - {count: /items.*, equals: 5}
    - {value: tag, equals: FCV-1010, tag: FCV-1010}
    - {count: conditions.*, equals: 3, tag: FCV-1010}
    - {value: conditions.*.required_cv, near: 23.48, within: 0.04, tag: FCV-1010}
    - {value: conditions.*.required_cv, near: 128.6, within: 0.04, tag: FCV-1010}
    - {value: conditions.*.required_cv, near: 17.82, within: 0.04, tag: FCV-1010}
    - {value: 'inputs[field=valve.type].value', matches: segmented ball, tag: FCV-1010}
    - {value: 'inputs[field=valve.rated_cv].value', matches: '^420(\.0+)?( |$)', tag: FCV-1010}
    - {value: 'inputs[field=actuator.fail_position].value', matches: clos, tag: FCV-1010}
    - {value: tag, equals: PCV-1044, tag: PCV-1044}
    - {count: conditions.*, equals: 2, tag: PCV-1044}
    - {value: conditions.*.required_cv, near: 186.5, within: 0.04, tag: PCV-1044}
    - {value: conditions.*.required_cv, near: 131.7, within: 0.04, tag: PCV-1044}
    - {value: 'inputs[field=valve.size].value', matches: '^(6(\.0)? ?(in|")|DN ?150$|150 mm)', tag: PCV-1044}
    - {value: 'inputs[field=line.size].value', matches: '^(8(\.0)? ?(in|")|DN ?200$|200 mm)', tag: PCV-1044}
    - {value: 'inputs[field=valve.pressure_class].value', matches: (^|\D)600(\D|$), tag: PCV-1044}
    - {value: 'inputs[field=actuator.fail_position].value', matches: open, tag: PCV-1044}
    - {value: tag, equals: LCV-1203, tag: LCV-1203}
    - {count: conditions.*, equals: 1, tag: LCV-1203}
    - {value: conditions.*.required_cv, near: 4.191, within: 0.04, tag: LCV-1203}
    - {value: 'inputs[field=valve.size].value', matches: '^(1(\.0)? ?(in|")|DN ?25$|25 mm)', tag: LCV-1203}
    - {value: 'inputs[field=valve.body_material].value', matches: CF8M, tag: LCV-1203}
    - {absent: 'inputs[field=valve.characteristic].value', tag: LCV-1203}
    - {value: tag, equals: FCV-1320, tag: FCV-1320}
    - {count: conditions.*, equals: 4, tag: FCV-1320}
    - {value: conditions.*.required_cv, near: 9.013, within: 0.04, tag: FCV-1320}
    - {value: conditions.*.required_cv, near: 20.92, within: 0.04, tag: FCV-1320}
    - {value: conditions.*.required_cv, near: 36.7, within: 0.04, tag: FCV-1320}
    - {value: conditions.*.required_cv, near: 4.8, within: 0.04, tag: FCV-1320}
    - {value: 'inputs[field=valve.type].value', matches: eccentric, tag: FCV-1320}
    - {value: 'inputs[field=valve.characteristic].value', matches: linear, tag: FCV-1320}
    - {value: 'inputs[field=valve.fl].value', matches: ^0\.850*( |$), tag: FCV-1320}
    - {value: tag, equals: PCV-1415, tag: PCV-1415}
    - {count: conditions.*, equals: 2, tag: PCV-1415}
    - {value: conditions.*.required_cv, near: 31.07, within: 0.04, tag: PCV-1415}
    - {value: conditions.*.required_cv, near: 68.57, within: 0.04, tag: PCV-1415}
    - {value: 'inputs[field=valve.body_material].value', matches: LCC, tag: PCV-1415}
    - {value: 'inputs[field=valve.characteristic].value', matches: equal percentage, tag: PCV-1415}
    - {absent: 'inputs[field=actuator.fail_position].value', tag: PCV-1415}
    - {count: /notices.*, max: 15}

- id: line-designation-table
  kind: "Operating and design columns, or test packs, are confused in a line list"
  why: "Nine lines make five test packs. Pressure and Temp. occur twice, under OPERATING and DESIGN, and sizes are bare DN numbers."
  basis: "by hand: no Cv; 1.5 times the design pressure (ASME B31.3, 345.4.2, with a stress ratio of 1 at these temperatures), and volumes from the bores of ASME B36.10 and B36.19; the reading of the file is model-labelled"
  run: hydrotest line-designation-table.xlsx
  expect:
    - {exit: [0, 1]}
    - {count: /items.*, equals: 5}
    - {value: hydrotest.minimum_test_pressure_barg, near: 15.0, within: 0.02, tag: HT-41-001}
    - {value: hydrotest.water_volume_m3, near: 3.415, within: 0.03, tag: HT-41-001}
    - {count: 'hydrotest.parts[kind=line]', equals: 3, tag: HT-41-001}
    - {value: hydrotest.minimum_test_pressure_barg, near: 57.0, within: 0.02, tag: HT-41-002}
    - {value: hydrotest.water_volume_m3, near: 0.5197, within: 0.03, tag: HT-41-002}
    - {count: 'hydrotest.parts[kind=line]', equals: 2, tag: HT-41-002}
    - {value: hydrotest.minimum_test_pressure_barg, near: 12.0, within: 0.02, tag: HT-41-003}
    - {value: hydrotest.water_volume_m3, near: 0.6615, within: 0.03, tag: HT-41-003}
    - {count: 'hydrotest.parts[kind=line]', equals: 2, tag: HT-41-003}
    - {value: hydrotest.minimum_test_pressure_barg, near: 99.0, within: 0.02, tag: HT-41-004}
    - {value: hydrotest.water_volume_m3, near: 1.083, within: 0.03, tag: HT-41-004}
    - {count: 'hydrotest.parts[kind=line]', equals: 1, tag: HT-41-004}
    - {value: hydrotest.minimum_test_pressure_barg, near: 10.5, within: 0.02, tag: HT-41-005}
    - {value: hydrotest.water_volume_m3, near: 4.831, within: 0.03, tag: HT-41-005}
    - {count: 'hydrotest.parts[kind=line]', equals: 1, tag: HT-41-005}
    - {count: /errors.*, equals: 0}
    - {count: /notices.*, max: 15}
