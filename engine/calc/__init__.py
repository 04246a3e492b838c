"""Physics: pure functions on SI floats. Flow coefficients are Cv throughout."""
