"""Chooses a valve: what is on offer, trials of each candidate, and the finished sheet."""
