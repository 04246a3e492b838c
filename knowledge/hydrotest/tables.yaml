# Allowable stress in ksi by temperature in F, and the least yield strength, from ASME B31.3. They are second-hand:
# only rows on which two public tables agree. Any other material needs the user's own figures.
# `flange` is our own choice of the forging whose rating is used where a line names none.
filler_words: [ASTM, ASME, GR, GRADE, TYPE, SMLS, SEAMLESS, SS, SST, STAINLESS, STEEL]
materials:
  - names: [A106 B, SA106 B, 106 B]
    least_yield: 35
    austenitic: false
    flange: A105
    allowable: {100: 20, 200: 20, 300: 20, 400: 19.9, 500: 19, 600: 17.9, 650: 17.3, 700: 16.7, 750: 13.9, 800: 11.4}
  - names: [A333 6, SA333 6]
    least_yield: 35
    austenitic: false
    flange: A105
    allowable: {100: 20, 200: 20, 300: 20, 400: 19.9, 500: 19, 600: 17.9, 650: 17.3, 700: 16.7, 750: 13.9, 800: 11.4}
  - names: [A312 TP304, SA312 TP304, A312 304, TP304, "304"]
    least_yield: 30
    austenitic: true
    flange: F304
    allowable: {100: 20, 200: 20, 300: 20, 400: 18.6, 500: 17.5, 600: 16.6, 650: 16.2, 700: 15.8, 750: 15.5, 800: 15.2, 850: 14.9, 900: 14.6}
  - names: [A312 TP316, SA312 TP316, A312 316, TP316, "316"]
    least_yield: 30
    austenitic: true
    flange: F316
    allowable: {100: 20, 200: 20, 300: 20, 400: 19.3, 500: 18, 600: 17, 650: 16.6, 700: 16.3, 750: 16.1, 800: 15.9}

# The limit, in limits.yaml, that gives each figure of each code.
codes:
  B31.3:
    uses_ratio: true
    limits: {factor: test_factor, plain_factor: test_factor, yield_share: yield_share, least_hold: least_hold}
  B31.1:
    uses_ratio: false
    limits: {factor: b31_1_test_factor, plain_factor: b31_1_test_factor, yield_share: b31_1_yield_share, least_hold: least_hold}
  EN13480:
    uses_ratio: true
    limits: {factor: en_hot_factor, plain_factor: en_plain_factor, yield_share: yield_share, least_hold: en_least_hold}
