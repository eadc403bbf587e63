"""Finding a port, and serving the workbench on it."""

import errno
import logging
import signal
import socket
import sys
from collections.abc import Callable
from contextlib import closing, suppress

from waitress import create_server

from pcyk.api.workbench.opening import largest_request
from pcyk.api.workbench.question import Question
from pcyk.errors import InputError, Problem
from pcyk.web.app import ServerSettings, create_app, is_loopback
from pcyk.web.workers import Rationing, Workers

THREADS = 64  # they only wait for workers, and a whole class may be waiting
CONNECTIONS = 400  # a browser keeps up to six open
FILES_PER_CONNECTION = 3  # its socket, and temporary files for a large request and a large reply
OTHER_FILES = 64  # the workers' pipes, and Python's own
# Up to this many times the limit, a request is read so that its sender hears why it is refused. Beyond, it is cut off.
OVERSIZE_HEARD = 8
_ENDING_SIGNALS = (signal.SIGINT, signal.SIGTERM)
_EVERYWHERE = ("0.0.0.0", "::")


def listen(host: str, ports: range) -> socket.socket:
    """On the first of these ports that is free."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    for port in ports:
        try:
            return socket.create_server((host, port), family=family)
        except (OSError, TypeError, ValueError) as error:
            code = getattr(error, "errno", None)
            if code == errno.EACCES:
                cause = f"This computer does not let pcyk use port {port}."
                raise InputError(Problem(cause, "Give --port a number above 1023, or 0 for any free port.")) from None
            if code != errno.EADDRINUSE:
                remedy = "Leave out --host to work alone, or give --host 0.0.0.0 to let a class in."
                raise InputError(Problem(f'"{host}" is not an address of this computer.', remedy)) from None
    which = f"Port {ports[0]} is" if len(ports) == 1 else f"Ports {ports[0]} to {ports[-1]} are"
    cause = f"{which} in use, perhaps by a workbench that is already running."
    raise InputError(Problem(cause, "Give --port another number, or 0 for any free port."))


def own_address(host: str, port: int) -> str:
    return _url({"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host), port)


def class_addresses(host: str, port: int) -> list[str]:
    """Where others on the network find the workbench."""
    if host not in _EVERYWHERE:
        return [] if is_loopback(host) else [_url(host, port)]
    names = [socket.gethostname()]
    with suppress(OSError, UnicodeError):
        names[:0] = [number for number in socket.gethostbyname_ex(names[0])[2] if not is_loopback(number)]
    return [_url(name, port) for name in names]


def _url(host: str, port: int) -> str:
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def most_connections() -> int:
    """macOS allows a program 256 open files unless it asks for more. Connections beyond the limit wait their turn."""
    if sys.platform == "win32":
        return CONNECTIONS
    import resource

    wanted = CONNECTIONS * FILES_PER_CONNECTION + OTHER_FILES
    allowed, ceiling = (
        wanted if n == resource.RLIM_INFINITY else n for n in resource.getrlimit(resource.RLIMIT_NOFILE)
    )
    if allowed < (asked := min(wanted, ceiling)):
        with suppress(OSError, ValueError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (asked, resource.getrlimit(resource.RLIMIT_NOFILE)[1]))
            allowed = asked
    return max(8, min(CONNECTIONS, (allowed - OTHER_FILES) // FILES_PER_CONNECTION))


def serve(listener: socket.socket, settings: ServerSettings, on_ready: Callable[[], None]) -> None:
    """Until Ctrl-C."""
    logging.getLogger("waitress").setLevel(logging.ERROR)
    with closing(Workers(settings.limits, Question("choices", settings.opening), Rationing())) as workers:
        server = create_server(
            create_app(settings, workers),
            sockets=[listener],
            threads=THREADS,
            connection_limit=most_connections(),
            max_request_body_size=OVERSIZE_HEARD * largest_request(settings.limits),
            channel_request_lookahead=1,  # lets a request see that its browser has stopped waiting
            asyncore_use_poll=True,
            ident="pcyk",
        )

        def stop(*_: object) -> None:
            # A second Ctrl-C would start this again in the middle of a wait, and wait for itself.
            for number in _ENDING_SIGNALS:
                signal.signal(number, signal.SIG_IGN)
            workers.close()  # waitress waits for its threads on the way out, and some may be waiting for workers
            raise KeyboardInterrupt

        with suppress(KeyboardInterrupt):
            for number in _ENDING_SIGNALS:
                signal.signal(number, stop)
            on_ready()
            server.run()
