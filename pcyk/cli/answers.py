"""What `pcyk parse` says about one sentence, in each format."""

import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from pcyk.cli.output import OUT_OF_MEMORY, PICTURES, json_text, missing_font_notes
from pcyk.draw.terminal import Screen
from pcyk.draw.tree_notation import penn, square
from pcyk.engine.listing import Listing
from pcyk.engine.parser import Engine
from pcyk.errors import InputError, PcykError, Problem
from pcyk.grammar.model import Tokenization
from pcyk.topics.readings import wording as readings
from pcyk.topics.readings.notes import sentence_notes

MOST_TREES_IN_A_PICTURE = 200
PIECES_IN_A_BUNDLE = 100
_NOTATIONS = {"brackets": penn, "square": square}
_NO_TREE = {"brackets": "()\n", "square": "[]\n"}

Line = tuple[int, str | InputError]


class Answer(NamedTuple):
    status: int
    pieces: Iterable[str | bytes]
    notes: list[str]
    error: str = ""


@dataclass(frozen=True)
class Request:
    """How to answer each sentence. It is sent to other processes too.

    Pictures, explanations and diagnoses are imported when they are needed, to keep the start quick.
    """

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
        if self.format == "json":
            return Answer(0, _in_bundles(readings.json_line(listing, self.features, {})), notes)
        if self.format in _NOTATIONS:
            lines = readings.bracket_lines(listing, _NOTATIONS[self.format], self.features)
            return Answer(0, _in_bundles(lines), notes)
        if self.format in PICTURES:
            return Answer(0, [self._picture(listing)], notes + missing_font_notes(self.format, sentence))
        return Answer(0, self._text(listing), notes)

    def answer_line(self, engine: Engine, line: Line) -> tuple[int, Answer]:
        """A bad line gets its error and a placeholder, so that the rest go on and stay in step."""
        number, sentence = line
        try:
            if isinstance(sentence, PcykError):
                raise sentence
            answer = self.answer(engine, sentence)
            # Only a list of all the trees can be too long to hold.
            return number, answer if self.k is None else answer._replace(pieces=list(answer.pieces))
        except (PcykError, MemoryError) as error:
            message = OUT_OF_MEMORY if isinstance(error, MemoryError) else str(error)
            placeholder = _NO_TREE.get(self.format, "")
            if self.format == "json":
                placeholder = json_text(_refused(sentence if isinstance(sentence, str) else "", message)) + "\n"
            return number, Answer(2, [placeholder], [], message if error is sentence else f"line {number}: {message}")

    def answer_line_whole(self, engine: Engine, line: Line) -> tuple[int, Answer]:
        """For another process, which by default would refuse to print a very long count."""
        sys.set_int_max_str_digits(0)
        number, answer = self.answer_line(engine, line)
        return number, answer._replace(pieces=list(answer.pieces))

    def _text(self, listing: Listing) -> Iterator[str]:
        from pcyk.topics.ambiguity.wording import short_text

        yield from readings.text_pieces(listing, self.screen, self.features)
        if points := short_text(listing.forest, self.screen):
            yield "\n" + points

    def _picture(self, listing: Listing) -> str | bytes:
        from pcyk.draw import pictures
        from pcyk.topics.ambiguity.wording import handout_notes

        if listing.size > MOST_TREES_IN_A_PICTURE:
            cause = f"{listing.size:,} trees are too many for one picture."
            raise InputError(Problem(cause, f"Ask for the best few with -k, at most {MOST_TREES_IN_A_PICTURE}."))
        listed, title = list(listing.readings()), listing.forest.sentence.text
        if self.format == "html":
            notes = handout_notes(listing.forest)
            return pictures.readings_html(listed, features=self.features, title=title, notes=notes)
        if self.format == "png":
            return pictures.readings_png(listed, features=self.features, title=title)
        draw = pictures.readings_svg if self.format == "svg" else pictures.readings_latex
        return draw(listed, features=self.features, title=title)

    def _failure(self, engine: Engine, listing: Listing, notes: list[str]) -> Answer:
        from pcyk.topics.no_parse.diagnosis import diagnose
        from pcyk.topics.no_parse.wording import diagnosis_json, diagnosis_lines, diagnosis_text

        diagnosis = diagnose(engine, listing.forest)
        if self.format == "json":
            return Answer(1, readings.json_line(listing, False, {"no_parse": diagnosis_json(diagnosis)}), notes)
        if self.format == "text":
            return Answer(1, [diagnosis_text(diagnosis, self.screen)], notes)
        pieces = [_NO_TREE[self.format]] if self.format in _NO_TREE else []
        return Answer(1, pieces, [*notes, "\n".join(diagnosis_lines(diagnosis))])


def _in_bundles(pieces: Iterator[str]) -> Iterator[str]:
    """Each piece is flushed as it comes, which for single trees would take longer than finding them."""
    return iter(lambda: "".join(islice(pieces, PIECES_IN_A_BUNDLE)), "")


def _refused(sentence: str, error: str) -> dict[str, object]:
    empty: dict[str, object] = {"tokens": [], "unknown": [], "guessed": [], "count": None, "log_prob": None}
    return {"sentence": sentence, **empty, "error": error, "parses": []}
