"""The command line."""

import atexit
import gc
import os


def main() -> None:
    """Most of a short run is spent loading, so these settings come before the imports."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "true")
    gc.set_threshold(300_000)  # loading makes many objects and next to no garbage
    atexit.register(gc.freeze)  # nor is it worth collecting on the way out
    from .commands import app

    app(prog_name="valvewise")
