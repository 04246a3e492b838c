"""From a grid to labelled values."""
