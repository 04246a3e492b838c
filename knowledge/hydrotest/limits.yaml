# The limits of a hydrotest. A profile changes them as it does any other.
limits:
  table_agreement:
    {label: Greatest difference between a stated figure and the table, kind: share, value: 10 %, source: {work: valvewise, at: room for rounding and for editions}}
  test_factor:
    {label: Test pressure against design pressure, kind: number, value: 1.5, source: {work: hydro, at: "Pressure of Testing, eq. 1"}}
  b31_1_test_factor:
    {label: Test pressure against design pressure in B31.1, kind: number, value: 1.5, source: {work: asme_b31_1, at: hydrostatic test}}
  en_hot_factor:
    {label: Factor on design pressure and stress ratio in EN 13480, kind: number, value: 1.25, source: {work: en_13480, at: hydrostatic test}}
  en_plain_factor:
    {label: Least factor on design pressure in EN 13480, kind: number, value: 1.43, source: {work: en_13480, at: hydrostatic test}}
  stress_ratio_cap:
    {label: Greatest stress ratio, kind: number, value: 6.5, source: {work: asme_b31_3, at: older editions; references disagree on newer ones}}
  external_test_factor:
    {label: Test pressure against external pressure, kind: number, value: 1.5, source: {work: hydro, at: Pressure of Testing}}
  least_external_test:
    {label: Least test pressure for external service, kind: pressure, value: 15 psig, source: {work: hydro, at: Pressure of Testing}}
  yield_share:
    {label: Greatest share of yield, kind: share, value: 100 %, source: {work: hydro, at: "Pressure of Testing, eq. 2"}}
  b31_1_yield_share:
    {label: Greatest share of yield in B31.1, kind: share, value: 90 %, source: {work: asme_b31_1, at: hydrostatic test}}
  component_test_factor:
    {label: Test pressure of a flange or valve against its cold rating, kind: number, value: 1.5, source: {work: asme_b16_34, at: system and shell tests}}
  least_vessel_share:
    {label: Least share of the minimum that a vessel's test may be, kind: share, value: 77 %, source: {work: asme_b31_3, at: from one reference}}
  reduced_test_share:
    {label: Least share of the ceiling in a reduced test, kind: share, value: 97 %, source: {work: valvewise, at: room to read a gauge}}
  least_hold:
    {label: Least hold time, kind: duration, value: 10 min, source: {work: hydro, at: Procedures of Testing}}
  en_least_hold:
    {label: Least hold time in EN 13480, kind: duration, value: 30 min, source: {work: en_13480, at: hydrostatic test}}
  longest_hold:
    {label: Longest hold that need be asked for, kind: duration, value: 2 h, source: {work: hydro, at: Procedures of Testing}}
  release_rate:
    {label: Greatest release rate, kind: pressure_rate, value: 300 kg/cm2/h, source: {work: hydro, at: Procedures of Testing}}
  filter_size:
    {label: Coarsest filter, kind: particle_size, value: 10 um, source: {work: hydro, at: Procedures of Testing}}
  chloride:
    {label: Greatest chloride for austenitic steel, kind: concentration, value: 50 ppm, source: {work: hydro, at: Definition of Hydrostatic Pressure Test}}
  least_notice:
    {label: Least notice, kind: days, value: 3 days, source: {work: hydro, at: Procedures of Testing}}
  least_gauge_span:
    {label: Least gauge range against test pressure, kind: number, value: 1.5, source: {work: asme_b31_3, at: from one reference}}
  greatest_gauge_span:
    {label: Greatest gauge range against test pressure, kind: number, value: 4, source: {work: asme_b31_3, at: from one reference}}
  first_step_share:
    {label: First step of pressurising, kind: share, value: 50 %, source: {work: valvewise, at: the article gives no steps}}
  leak_search_share:
    {label: Greatest share of test pressure while looking for a leak, kind: share, value: 80 %, source: {work: hydro, at: Rectification Requirements of Testing}}
  pig_back_pressure:
    {label: Back pressure above static head while pigging, kind: pressure_drop, value: 1 bar, source: {work: hydro, at: Rectification Requirements of Testing}}
  longest_lay_up:
    {label: Longest lay-up without protection, kind: days, value: 7 days, source: {work: hydro, at: Rectification Requirements of Testing}}
