"""Findings, decisions and reasoning, put into words."""
