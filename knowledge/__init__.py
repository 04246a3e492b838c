"""Rules, limits, tables and sources, as YAML."""
