"""Loads and checks the sources, limits, glossary and tables in knowledge/."""
