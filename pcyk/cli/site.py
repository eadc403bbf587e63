"""`pcyk site`."""

from pathlib import Path

import click

from pcyk.api.workbench.opening import opening_grammar
from pcyk.cli import options
from pcyk.cli.output import note, warn
from pcyk.cli.paths import one_file, with_home
from pcyk.cli.serve import WithTighterLimits
from pcyk.errors import Problem
from pcyk.files import decode
from pcyk.limits import Limits
from pcyk.web.site.contents import site_contents
from pcyk.web.site.folder import own_files, write_folder
from pcyk.web.site.runtime import USUAL_RUNTIME, VERSION, runtime_in


@click.command("site", cls=WithTighterLimits)
@click.argument("grammar", default="english", type=one_file)
@click.option("-o", "--output", metavar="FOLDER", required=True, type=with_home, help="A new folder, or an old site.")
@click.option(
    "--runtime", metavar="FOLDER", type=with_home, help=f"Copy Pyodide {VERSION} in, and load nothing from elsewhere."
)
@options.start_option
@options.normalize_option
@options.encoding_option
@options.limit_option
def command(
    grammar: str,
    output: str,
    runtime: str | None,
    start: str | None,
    normalize: bool,
    encoding: str | None,
    limits: Limits,
) -> None:
    """Write the workbench as a folder for any web host. Students open a link, and install nothing.

    \b
        pcyk site -o workbench
        pcyk site my-grammar.yaml -o homework-3
    """
    if not output.strip():
        raise click.UsageError("-o needs the name of a folder, such as workbench.")
    folder = Path(output)
    own_files(folder)  # refuses it before any work is done
    decode(b"", "", encoding)  # an encoding that does not exist is better reported now than on the page
    python = USUAL_RUNTIME if runtime is None else runtime_in(Path(runtime))
    opening = opening_grammar(grammar, start, normalize, encoding, limits)
    files, mistakes = site_contents(opening, limits, encoding, python)
    write_folder(folder, files)
    for each in mistakes[:1]:
        cause = f"The site opens on a grammar that cannot be used yet. {each['cause']}"
        warn(Problem(cause, each["remedy"], opening.origin, each["line"]))
    print(f"Wrote the site to {folder}. Put that folder on any web host, and share its address.")
    if runtime is None:
        note(f"The page loads Python (Pyodide {VERSION}) from {python.address}. --runtime copies it in instead.")
    note(f'To try it first: python -m http.server --bind 127.0.0.1 -d "{folder}", and open http://127.0.0.1:8000/')
