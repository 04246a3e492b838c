# Typical factors of full-size trim, used where the sheet lacks the vendor's.
#
# FL, xT and Cv/d² (d in inches) are from IPS-E-PR-830, Table A.3, with the usual flow direction first.
# Fd, wide open, is from the Control Valve Primer, Table 14-2.
# most_cv_per_d2 is Valvewise's own: a generous ceiling, which a real valve of the type should not exceed.
styles:
  globe: &globe
    directions:
      to_open: {fl: 0.90, xt: 0.72, cv_per_d2: 11}
      to_close: {fl: 0.80, xt: 0.55, cv_per_d2: 11}
    fd: 0.46
    most_cv_per_d2: 28
    source: &tables [{work: ips, at: Table A.3}, {work: primer, at: Table 14-2}]
  three_way:
    <<: *globe
    source: {work: valvewise, at: as a single-seated globe}
  needle:
    <<: *globe
    fd: 0.7
    source: [{work: valvewise, at: as a single-seated globe}, {work: primer, at: "ch. 5, Fd of a splined plug"}]
  double_seat_globe:
    directions: {either: {fl: 0.85, xt: 0.70, cv_per_d2: 13}}
    fd: 0.32
    most_cv_per_d2: 28
    source: [{work: ips, at: Table A.3}, {work: primer, at: ch. 5}]
  cage_globe:
    directions:
      to_open: {fl: 0.90, xt: 0.75, cv_per_d2: 14}
      to_close: {fl: 0.85, xt: 0.70, cv_per_d2: 16}
    fd: 0.41
    most_cv_per_d2: 28
    source: *tables
  angle:
    directions:
      to_close: {fl: 0.80, xt: 0.65, cv_per_d2: 20}
      to_open: {fl: 0.90, xt: 0.72, cv_per_d2: 17}
    fd: 0.46
    most_cv_per_d2: 35
    source: *tables
  eccentric_plug:
    directions:
      to_open: {fl: 0.85, xt: 0.61, cv_per_d2: 12}
      to_close: {fl: 0.68, xt: 0.40, cv_per_d2: 13.5}
    fd: 0.42
    most_cv_per_d2: 30
    source: *tables
  segmented_ball:
    directions: {either: {fl: 0.60, xt: 0.25, cv_per_d2: 25}}
    fd: 0.80
    most_cv_per_d2: 70
    source: *tables
  ball:
    directions: {either: {fl: 0.55, xt: 0.15, cv_per_d2: 30}}
    fd: 1.0
    most_cv_per_d2: 200
    source: {work: ips, at: Table A.3}
  butterfly:
    directions: {either: {fl: 0.68, xt: 0.38, cv_per_d2: 17.5}}
    fd: 0.57
    most_cv_per_d2: 90
    source: *tables
  high_performance_butterfly:
    directions: {either: {fl: 0.60, xt: 0.35, cv_per_d2: 29}}
    fd: 0.57
    most_cv_per_d2: 70
    source: *tables

# For a valve of no listed type.
stand_in: globe
most_cv_per_d2: 200

# Percent of rated Cv against percent travel (Control Valve Basics, question 15).
quick_opening: {0: 0, 30: 70, 100: 100}
