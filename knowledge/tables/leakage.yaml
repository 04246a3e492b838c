# Seat leakage classes of FCI 70-2, second-hand from the Control Valve Primer, Tables 15-1 and 15-2.
# Classes II to IV are worked out for water at this drop in psi. The test allows 45 to 60.
test_drop: 50
percent_of_capacity: {II: 0.5, III: 0.1, IV: 0.01}
# ml/min of water for each inch of seat and each psi (Control Valve Basics, sect. 3).
class_v: 0.0005
# ml/min of air by the seat's diameter in inches.
class_vi: {1: 0.15, 1.5: 0.30, 2: 0.45, 2.5: 0.60, 3: 0.90, 4: 1.70, 6: 4.00, 8: 6.75, 10: 11.1, 12: 16, 14: 21.6, 16: 28.4}
