"""The data sheet and the results, as pydantic models. Quantities are held in SI."""
