# Typical actuators, from which `recommend` picks the first that has the thrust and stiffness. Inches and psi.
# The areas to 175 in² and the springs to 6-30 psi, but for 3-9, are those of the Control Valve Primer, ch. 9 and 10.
# The rest is Valvewise's own.
diaphragm_areas: [32, 54, 100, 175, 300]
springs: [[3, 15], [6, 15], [8, 15], [3, 9], [6, 30], [15, 30]]
piston_diameters: [3, 4, 6, 8, 10, 12, 16, 20]
plain_signal: [3, 15]

# By the greatest valve size that each serves. Those to 3 in follow the examples of the Primer, ch. 9 and 10.
stems: {2: 0.375, 4: 0.5, 8: 0.75, 16: 1, 48: 1.25}
strokes: {1: 0.5, 2: 0.75, 4: 1.5, 8: 2.25, 16: 4, 48: 6}

# A full-size orifice is 0.8 of the valve's size (IPS-E-PR-830, note to Table 1). We shrink its area with the Cv.
orifice_share: 0.8
full_cv_per_d2: 10
least_orifice: 0.125
