"""The jobs: audit, size, recommend, hydrotest, explain and the rule catalogue."""
