"""`pcyk surprisal`."""

from collections.abc import Iterable, Iterator

import click

from pcyk.cli import options
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output, json_text, missing_font_notes, note, report_error, with_progress
from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.errors import InputError, PcykError
from pcyk.grammar.model import Tokenization
from pcyk.topics.no_parse.diagnosis import diagnose
from pcyk.topics.no_parse.wording import diagnosis_json, diagnosis_text
from pcyk.topics.readings.notes import sentence_notes
from pcyk.topics.surprisal import wording as views
from pcyk.topics.surprisal.bits import Surprisal, left_corners, surprisal

PICTURES = ("svg", "png")


@click.command("surprisal")
@options.grammar_options
@options.sentence_argument(required=False)
@click.option("--input", "input_file", metavar="FILE", help="Measure each line of a file; - is standard input.")
@options.output_options("text", "csv", "json", *PICTURES)
@options.tokenize_option
def command(
    source: GrammarSource, sentence: str | None, input_file: str | None, output: Output, tokenize: Tokenization | None
) -> int:
    """Show how unexpected each word is after the words before it. Each bit halves the probability.

    \b
        pcyk surprisal english "the horse raced past the barn fell"
        pcyk surprisal english "the horse raced past the barn fell" -o plot.png
        pcyk surprisal english --input sentences.txt -o table.csv
    """
    options.check_sentence_or_input(source, sentence, input_file, output)
    engine = source.engine()
    left_corners(engine)  # a grammar that cannot be used is reported once, not at every line
    if not engine.grammar.weighted:
        note(views.EQUAL_SHARES)
    if input_file is not None:
        lines = options.input_lines(input_file, source)
        return _measure_lines(engine, lines, tokenize, output)

    forest = options.parse_with_notes(engine, sentence or "", tokenize)
    data = surprisal(engine, forest)
    if output.format in PICTURES:
        output.write(_picture(data, output.format))
    else:
        output.write(_heading(output) + _report(engine, forest, data, 1, output))
    if not data.has_parse and output.format not in ("text", "json"):
        note(diagnosis_text(diagnose(engine, forest), output.screen).strip())
    return 0 if data.has_parse else 1


def _measure_lines(
    engine: Engine, lines: Iterable[tuple[int, str | InputError]], tokenize: Tokenization | None, output: Output
) -> int:
    status = 0

    def pieces() -> Iterator[str]:
        nonlocal status
        yield _heading(output)
        for index, (number, line) in enumerate(lines if output.is_terminal else with_progress(lines, "lines")):
            try:
                if isinstance(line, InputError):
                    raise line
                forest = engine.parse(line, tokenize)
                data = surprisal(engine, forest)
            except PcykError as error:
                status = 2
                report_error(error if error is line else f"line {number}: {error}")
                if output.format == "json":
                    text = line if isinstance(line, str) else ""
                    yield json_text({"sentence": text, "words": [], "end": None, "error": str(error)}) + "\n"
                continue
            messages = sentence_notes(forest.sentence)
            if not data.has_parse:
                status = max(status, 1)
                messages += views.total_lines(data)[-1:] if output.format == "csv" else []
            for message in messages:
                note(f"line {number}: {message}")
            yield "\n" * bool(index and output.format == "text") + _report(engine, forest, data, number, output)

    output.stream(pieces())
    return status


def _heading(output: Output) -> str:
    return ",".join(views.CSV_COLUMNS) + "\n" if output.format == "csv" else ""


def _report(engine: Engine, forest: Forest, data: Surprisal, number: int, output: Output) -> str:
    if output.format == "csv":
        return views.surprisal_csv(data, number)
    if output.format == "json":
        reason = {} if data.has_parse else {"no_parse": diagnosis_json(diagnose(engine, forest))}
        return json_text(views.surprisal_json(data) | reason) + "\n"
    if data.has_parse:
        return views.surprisal_text(data, output.screen)
    return f"{views.surprisal_bars(data, output.screen)}\n{diagnosis_text(diagnose(engine, forest), output.screen)}"


def _picture(data: Surprisal, kind: str) -> str | bytes:
    from pcyk.draw.png import svg_to_png
    from pcyk.topics.surprisal.plot import surprisal_svg

    svg = surprisal_svg(data)
    for message in missing_font_notes(kind, data.sentence.text):
        note(message)
    return svg if kind == "svg" else svg_to_png(svg)
