"""`pcyk serve`."""

import threading
import webbrowser

import click

from pcyk.api.workbench.opening import opening_grammar
from pcyk.cli import options
from pcyk.cli.help import Command, WholeNumber
from pcyk.cli.output import note
from pcyk.cli.paths import one_file
from pcyk.files import decode
from pcyk.limits import Limits

USUAL_PORTS = range(8765, 8785)
# Tighter than the command line's, since many people may share one workbench. The whole of english must fit.
LIMITS = {"file_size": 1, "aliases": 50_000, "rules": 500_000, "memory": 200}


class WithTighterLimits(Command):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        """The user's own --limit comes later, and so wins."""
        return super().parse_args(ctx, [*(f"--limit={name}={value}" for name, value in LIMITS.items()), *args])


@click.command("serve", cls=WithTighterLimits)
@click.argument("grammar", default="english", type=one_file)
@click.option(
    "--port",
    metavar="N",
    type=WholeNumber(0, 65535),
    help=f"0 takes any free port.  [default: {USUAL_PORTS[0]}, or the next free one]",
)
@click.option("--host", metavar="ADDRESS", default="127.0.0.1", help="0.0.0.0 lets in everyone on your network.")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@options.start_option
@options.normalize_option
@options.encoding_option
@options.limit_option
def command(
    grammar: str,
    port: int | None,
    host: str,
    no_browser: bool,
    start: str | None,
    normalize: bool,
    encoding: str | None,
    limits: Limits,
) -> None:
    """Open the workbench in your browser: edit a grammar, compare readings, step through the CYK table.

    \b
        pcyk serve
        pcyk serve my-grammar.yaml
        pcyk serve telescope --host 0.0.0.0
    """
    from pcyk.web import server
    from pcyk.web.app import ServerSettings

    if not host.strip():
        raise click.UsageError("--host needs an address, such as 0.0.0.0 to let a class in.")
    decode(b"", "", encoding)  # an encoding that does not exist is better reported now than on the page
    opening = opening_grammar(grammar, start, normalize, encoding, limits)
    with server.listen(host, USUAL_PORTS if port is None else range(port, port + 1)) as listener:
        port = int(listener.getsockname()[1])
        address, for_others = server.own_address(host, port), server.class_addresses(host, port)

        def announce() -> None:
            print(f"The workbench is at {address}", flush=True)
            if for_others:
                note(f"Anyone on your network can use it, at {' or '.join(for_others)}")
            note("Leave this window open while you work. Ctrl-C stops the workbench.")
            if not no_browser:
                threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()

        server.serve(listener, ServerSettings(opening, limits, host, encoding), announce)
