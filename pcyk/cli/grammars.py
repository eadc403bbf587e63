"""`pcyk grammars`."""

from pathlib import Path

import click

from pcyk.bundled import bundled_files
from pcyk.cli.output import Output
from pcyk.draw.terminal import paint, wrap
from pcyk.errors import InputError, Problem
from pcyk.grammar.reading import load_grammar


@click.command("grammars")
@click.argument("name", required=False)
@click.option("--format", "chosen", type=click.Choice(["text", "json"]), help="For the list.  [default: text]")
@click.option("-o", "--output", "path", metavar="FILE", type=Path, help="Write to a new file.")
def command(name: str | None, chosen: str | None, path: Path | None) -> None:
    """List the grammars that come with pcyk, or print one to start your own from.

    \b
        pcyk grammars
        pcyk grammars telescope -o my-grammar.yaml
    """
    files = bundled_files("grammars")
    if name is None:
        _list(files, Output(chosen or ("json" if path and path.suffix == ".json" else "text"), path))
        return
    file = files.get(Path(name).stem)
    if file is None:
        raise InputError(Problem(f'No grammar "{name}" comes with pcyk.', f"Choose one of: {', '.join(files)}."))
    # The file that is there is most likely this grammar with a student's work added.
    if path and path.is_file():
        raise InputError(Problem(f"{path} is already there.", "Give -o another name, or delete that file first."))
    if chosen == "json":
        Output("json", path).write_json({"name": file.stem, "text": file.read_text(encoding="utf-8")})
    else:
        Output("yaml", path).write(file.read_bytes())


def _list(files: dict[str, Path], output: Output) -> None:
    grammars = {name: load_grammar(file) for name, file in files.items()}
    if output.format == "json":
        listed = [
            {"name": name, "description": grammar.description, "examples": list(grammar.examples)}
            for name, grammar in grammars.items()
        ]
        output.write_json({"grammars": listed})
        return
    screen, column = output.screen, max(map(len, grammars)) + 2
    lines = []
    for name, grammar in grammars.items():
        row = wrap(name.ljust(column) + grammar.description, screen.width, " " * column)
        lines.append(paint(name, "bold", screen.colour) + row[len(name) :])
    lines += [
        "",
        'Try one:         pcyk parse telescope "I saw the man with the telescope"',
        "Start your own:  pcyk grammars telescope -o my-grammar.yaml",
    ]
    output.write("\n".join(lines))
