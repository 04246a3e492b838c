"""The jobs: audit, size, explain and the rule catalogue."""
