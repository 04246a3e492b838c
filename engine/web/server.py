"""Runs the web application."""

import gc
import secrets
import socket
from collections.abc import Callable, Sequence
from pathlib import Path

import uvicorn

from ..calc.real_fluids import coolprop
from ..loading.problems import refused
from ..reference.profiles import ProfileName
from .access import is_loopback
from .app import create_app
from .tasks import warm_up

_GRACE_SECONDS = 2
_COLLECTION_THRESHOLDS = (3000, 10, 100)  # the last makes a walk over everything rare


def serve(
    host: str,
    port: int,
    names: Sequence[str],
    profile: ProfileName,
    announce: Callable[[str], None],
    project: Path | None = None,
) -> None:
    """`announce` gets the address once it is listening, with its token if it is not on this machine alone.

    Raises InputError if it cannot listen there.
    """
    token = None if is_loopback(host) and not names else secrets.token_urlsafe(24)
    is_everywhere, is_ipv6 = host in ("0.0.0.0", "::"), ":" in host
    app = create_app([*names] if is_everywhere else [host, *names], profile, lambda: server.should_exit, project, token)
    config = uvicorn.Config(app, log_level="warning", server_header=False, timeout_graceful_shutdown=_GRACE_SECONDS)
    server: uvicorn.Server = uvicorn.Server(config)
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if is_ipv6 else socket.AF_INET)
    except OSError as error:
        raise refused(f"cannot listen there ({error.strerror}); choose another --port", f"{host}:{port}") from None
    with listener:
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # or each answer can wait 40 ms
        warm_up()
        shown = "localhost" if is_everywhere else f"[{host}]" if is_ipv6 else host
        announce(f"http://{shown}:{listener.getsockname()[1]}/" + (f"?token={token}" if token else ""))
        coolprop()  # or the first gas valve would hold up every user for seconds
        # A collection falls in the middle of an edit, so keep each short, and the rules out of it.
        gc.freeze()
        gc.set_threshold(*_COLLECTION_THRESHOLDS)
        server.run([listener])
