"""`designsite serve`: bring the database up to date, then serve with waitress."""

import os
import signal
import socket
import sys

from django.conf import settings
from django.core.management import call_command
from django.db import connections
from waitress.server import create_server

_EVERY_ADDRESS = ("0.0.0.0", "::")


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
    # Imported only now, because the settings read the environment once.
    from designsite.wsgi import application

    call_command("migrate", interactive=False, verbosity=0, skip_checks=True)
    connections.close_all()
    server = create_server(
        application,
        sockets=[listener],
        ident="Designsite",
        threads=settings.SERVER_THREADS,
        max_request_body_size=settings.MAX_REQUEST_BYTES,
    )
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    name = "localhost" if host in _EVERY_ADDRESS else allowed_host(host)
    print(f"Designsite is at http://{name}:{listener.getsockname()[1]}/ (Ctrl+C stops it)")
    sys.stdout.flush()
    server.run()
    return 0


def allowed_host(host: str) -> str:
    """The Host header to accept: any, when listening everywhere, as a class may use any name."""
    if host in _EVERY_ADDRESS:
        return "*"
    return f"[{host}]" if ":" in host else host
