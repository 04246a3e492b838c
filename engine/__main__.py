"""Lets `python -m valvewise` run the command line."""

from .cli import main

main()
