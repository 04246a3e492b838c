"""Facts, each with what it rests on and what it lacks."""
