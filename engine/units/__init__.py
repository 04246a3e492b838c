"""Quantities, units, sizes and numbers, as people write them and as reports print them."""
