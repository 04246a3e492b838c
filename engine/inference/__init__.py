"""Rules: their syntax, loading, matching and chaining, and the graph that records them."""
