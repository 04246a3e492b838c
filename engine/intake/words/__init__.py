"""The words of the trade: what a label names, and what a value says."""
