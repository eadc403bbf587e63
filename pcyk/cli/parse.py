"""`pcyk parse`."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import click

from pcyk.cli import options
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output, json_text, note, report_error, with_progress
from pcyk.engine.batch import map_in_order
from pcyk.engine.listing import Listing
from pcyk.engine.parser import Engine
from pcyk.errors import InputError, PcykError, Problem
from pcyk.files import read_lines
from pcyk.grammar.model import Tokenization
from pcyk.render import readings
from pcyk.render.notation import penn, square
from pcyk.render.sentence_notes import sentence_notes
from pcyk.render.terminal import Screen

DEFAULT_K = 5
PICTURES = ("svg", "png", "latex", "html")
MOST_TREES_IN_A_PICTURE = 200


class Answer(NamedTuple):
    status: int
    pieces: Iterable[str | bytes]
    notes: list[str]
    error: str = ""


@dataclass(frozen=True)
class Request:
    """How to answer each sentence. It is sent to other processes too."""

    format: str
    k: int | None
    features: bool
    tokenize: Tokenization | None
    screen: Screen

    def answer(self, engine: Engine, sentence: str) -> Answer:
        forest = engine.parse(sentence, self.tokenize)
        notes = sentence_notes(forest.sentence)
        listing = Listing(forest, self.k)
        if not forest.has_parse:
            return self._failure(engine, listing, notes)
        if listing.leaves_out_cycles and self.format != "text":
            notes.append(f"{' '.join(readings.summary_lines(forest)[:2])} {readings.cycles_left_out(listing)}")
        return Answer(0, self._pieces(listing), notes)

    def answer_line(self, engine: Engine, line: tuple[int, str]) -> tuple[int, Answer]:
        """A bad line gets its error and a placeholder, so that the rest go on and stay in step."""
        number, sentence = line
        try:
            return number, self.answer(engine, sentence)
        except PcykError as error:
            placeholders = {"json": json_text(_refused(sentence, error)) + "\n", "brackets": "()\n", "square": "[]\n"}
            return number, Answer(2, [placeholders.get(self.format, "")], [], str(error))

    def answer_line_whole(self, engine: Engine, line: tuple[int, str]) -> tuple[int, Answer]:
        number, answer = self.answer_line(engine, line)
        return number, answer._replace(pieces=list(answer.pieces))

    def _pieces(self, listing: Listing) -> Iterable[str | bytes]:
        if self.format == "json":
            return readings.json_line(listing, self.features, {})
        if self.format in ("brackets", "square"):
            return readings.bracket_lines(listing, penn if self.format == "brackets" else square, self.features)
        if self.format in PICTURES:
            return [self._picture(listing)]
        return readings.text_pieces(listing, self.screen, self.features)

    def _picture(self, listing: Listing) -> str | bytes:
        from pcyk.render import pictures

        if listing.size > MOST_TREES_IN_A_PICTURE:
            cause = f"{listing.size:,} trees are too many for one picture."
            raise InputError(Problem(cause, f"Ask for the best few with -k, at most {MOST_TREES_IN_A_PICTURE}."))
        draw = getattr(pictures, f"readings_{self.format}")
        picture: str | bytes = draw(
            list(listing.readings()), features=self.features, title=listing.forest.sentence.text
        )
        return picture

    def _failure(self, engine: Engine, listing: Listing, notes: list[str]) -> Answer:
        if self.format == "json":
            return Answer(1, readings.json_line(listing, self.features, {}), notes)
        return Answer(1, [{"brackets": "()\n", "square": "[]\n"}.get(self.format, "No parse.\n")], notes)


def _refused(sentence: str, error: PcykError) -> dict[str, object]:
    empty = {"tokens": [], "unknown": [], "guessed": [], "count": None, "log_prob": None, "parses": []}
    return {"sentence": sentence, **empty, "error": str(error)}


@click.command("parse")
@options.grammar_options
@options.sentence_argument(required=False)
@click.option("-k", metavar="N", type=click.IntRange(min=1), help=f"List the N best readings.  [default: {DEFAULT_K}]")
@click.option("--all", "list_all", is_flag=True, help="List every reading, best first.")
@options.features_option
@click.option("--input", "input_file", metavar="FILE", help="Parse each line of a file; - is standard input.")
@options.jobs_option
@options.output_options("text", "brackets", "square", "json", *PICTURES)
@options.tokenize_option
def command(
    source: GrammarSource,
    sentence: str | None,
    k: int | None,
    list_all: bool,
    features: bool,
    input_file: str | None,
    jobs: int,
    output: Output,
    tokenize: Tokenization | None,
) -> int:
    """Count a sentence's readings and draw the best ones, or say why it has none.

    \b
        pcyk parse english "I saw the man with the telescope"
        pcyk parse english "I saw [NP the man with the telescope]" -o tree.png
        pcyk parse my-grammar.yaml --input sentences.txt --format json
    """
    if (sentence is None) == (input_file is None):
        raise click.UsageError('Give a grammar and either a sentence or --input FILE: pcyk parse english "I saw her"')
    if k and list_all:
        raise click.UsageError("Give either -k or --all.")
    if input_file is not None and output.format in PICTURES:
        raise click.UsageError(f"--format {output.format} draws one sentence. Give the sentence instead of --input.")
    if input_file == source.name == "-":
        raise click.UsageError("The grammar and the sentences cannot both come from standard input.")
    engine = source.engine()
    request = Request(output.format, None if list_all else k or DEFAULT_K, features, tokenize, output.screen)
    if input_file is not None:
        lines = read_lines(input_file, encoding=source.encoding, limits=source.limits)
        return _parse_lines(request, engine, lines, jobs, output)
    answer = request.answer(engine, sentence or "")
    for message in answer.notes:
        note(message)
    if answer.pieces:
        output.stream(answer.pieces)
    return answer.status


def _parse_lines(request: Request, engine: Engine, lines: Iterable[str], jobs: int, output: Output) -> int:
    numbered = ((number, line.strip()) for number, line in enumerate(lines, 1) if line.strip())
    answers = map_in_order(request.answer_line if jobs == 1 else request.answer_line_whole, engine, numbered, jobs)
    status = 0

    def pieces() -> Iterator[str | bytes]:
        nonlocal status
        # Results that scroll past on the terminal are their own sign of progress.
        shown = answers if output.is_terminal else with_progress(answers, "sentences")
        for index, (number, answer) in enumerate(shown):
            status = max(status, answer.status)
            for message in answer.notes:
                note(f"line {number}: {message}")
            if answer.error:
                report_error(f"line {number}: {answer.error}")
            elif index and output.format == "text":
                yield "\n"
            yield from answer.pieces

    output.stream(pieces())
    return status
