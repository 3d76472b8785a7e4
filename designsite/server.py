"""`designsite serve`: bring the database up to date, then serve with waitress."""

import os
import signal
import socket
import sys
from contextlib import nullcontext
from importlib import import_module

from django.conf import settings
from waitress.server import create_server

from designsite import tls
from designsite.database import migrate
from designsite.lan import lan_greeting
from designsite.processes import assistants
from designsite.worker import child_worker

_EVERY_ADDRESS = ("0.0.0.0", "::")
# A browser keeps up to six open, so the default of 100 would shut out most of a class.
# Windows can watch 512 sockets at once.
_MOST_CONNECTIONS = 450
_IDLE_SECONDS = 20


def serve(host: str, port: int) -> int:
    """Serve until interrupted, and return the exit status."""
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family)
    except OSError as error:
        reason = os.strerror(error.errno) if error.errno and error.errno > 0 else "no such host"
        message = f"Cannot listen on {host}, port {port}: {reason}. Try another --port or --host."
        print(message, file=sys.stderr)
        return 1
    os.environ.setdefault("DESIGNSITE_ALLOWED_HOSTS", allowed_host(host))
    # Only now, because the settings read the environment once.
    import_module("designsite.wsgi")
    migrate()
    name = "localhost" if host in _EVERY_ADDRESS else allowed_host(host)
    greeting = f"Designsite is at http://{name}:{listener.getsockname()[1]}/ (Ctrl+C stops it)"
    if host in _EVERY_ADDRESS:
        greeting += "\n" + lan_greeting(family, listener.getsockname()[1])
    with (
        child_worker() if settings.STARTS_WORKER else nullcontext(),
        assistants(settings.SERVER_PROCESSES - 1, _answer, listener),
    ):
        _answer(listener, greeting)
    return 0


def _answer(listener: socket.socket, greeting: str = "") -> None:
    """Answer requests in this process until it is told to stop."""
    from designsite.wsgi import application

    # A copy, because waitress closes its socket while an assistant may still be starting.
    server = create_server(
        application,
        sockets=[listener.dup()],
        ident="Designsite",
        threads=settings.SERVER_THREADS,
        connection_limit=_MOST_CONNECTIONS,
        channel_timeout=_IDLE_SECONDS,
        cleanup_interval=5,
        max_request_body_size=settings.MAX_REQUEST_BYTES,
        trusted_proxy=tls.trusted_proxy(),
        trusted_proxy_headers={"x-forwarded-proto"},
    )
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    if greeting:
        print(greeting, flush=True)
    server.run()


def allowed_host(host: str) -> str:
    """The Host header to accept: any, when listening everywhere, as a class may use any name."""
    if host in _EVERY_ADDRESS:
        return "*"
    return f"[{host}]" if ":" in host else host
