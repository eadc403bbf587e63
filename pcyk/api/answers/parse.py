"""`pcyk parse`. Pictures, explanations and diagnoses are imported when they are needed, to keep the start quick."""

import json
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import chain, islice, repeat
from typing import TYPE_CHECKING, Any

from pcyk.advice import Advice, PerFront
from pcyk.api.answer import PICTURES, Pieces, as_bytes, json_line
from pcyk.api.lines import LineAnswer
from pcyk.draw.spreadsheet import csv_text, not_a_formula
from pcyk.draw.terminal import Screen
from pcyk.draw.tree_notation import Bracketing, penn, square
from pcyk.engine.budget import Budget
from pcyk.engine.forest import Forest
from pcyk.engine.listing import Listing
from pcyk.engine.parser import Engine
from pcyk.errors import LimitError
from pcyk.topics.readings import wording
from pcyk.topics.readings.notes import sentence_notes, several_error
from pcyk.topics.readings.summary import Extent, summarize

if TYPE_CHECKING:
    from pcyk.api.answers.no_parse import NoParseAnswer
    from pcyk.topics.ambiguity.choices import Explanation

DRAWN_NODE_SIZE = 4000  # bytes, in all the copies of a picture's text
PIECES_IN_A_BUNDLE = 100
_NO_TREE = {"brackets": "()\n", "square": "[]\n"}


class ParseAnswer(LineAnswer):
    """It keeps the forest, since a list of all the readings can be too long to hold."""

    formats = ("text", "brackets", "square", "json", "csv", "conllu", *PICTURES)
    csv_heading = "sentence,count,log_prob,tree,error\n"
    _number = 1  # its line in a file of sentences
    _is_brief = False  # a batch that only notes why a line fails should not wait for its nearest tree

    def __init__(
        self,
        engine: Engine,
        forest: Forest,
        k: int | None,
        features: bool,
        meanings: bool = False,
        triangles: tuple[str, ...] = (),
    ) -> None:
        self._composition, self._triangles = meanings, triangles
        self._engine, self._forest, self._listing, self._features = engine, forest, Listing(forest, k), features
        self.ok, self.notes, self.is_endless = forest.has_parse, sentence_notes(forest.sentence), k is None
        self._budget: Budget = forest.layout.budget
        self._each = [
            ParseAnswer(engine, engine.forest_of(part), k, features, meanings, triangles)
            for part in forest.sentence.parts
        ]
        if self._each:
            self.ok = all(answer.ok for answer in self._each)

    @classmethod
    def placeholder(cls, format: str, sentence: str, error: str) -> str:
        if format == "csv":
            return csv_text([[not_a_formula(sentence), "", "", "", not_a_formula(" ".join(error.split()))]])
        empty: dict[str, object] = {"tokens": [], "unknown": [], "guessed": [], "count": None, "log_prob": None}
        refused = {"sentence": sentence, **empty, "error": error, "parses": []}
        return json_line(refused) if format == "json" else _NO_TREE.get(format, "")

    def as_line(self, number: int, format: str, screen: Screen) -> tuple[Pieces, list[str]]:
        self._is_brief = format not in ("text", "json", *PICTURES)
        self._number = number
        pieces, notes = super().as_line(number, format, screen)
        return islice(pieces, 1, None) if format == "csv" else pieces, notes

    def to_json(self) -> dict[str, Any]:
        return self._json_opening() | {
            "parses": list(wording.readings_json(self._listing.readings(), self._features, self._composition))
        }

    def pieces(self, format: str, screen: Screen) -> Pieces:
        if self._each and format != "json":
            return self._each_in_turn(format, screen)
        if self.ok or format in ("json", "csv"):
            return super().pieces(format, screen)
        if format in ("text", *PICTURES):
            return self._no_parse.pieces(format, screen)
        return [_NO_TREE[format]] if format in _NO_TREE else []

    def _each_in_turn(self, format: str, screen: Screen) -> Pieces:
        if format != "text":
            # A picture has one title, and a program counts on one tree for each line that it sent.
            raise several_error(self._forest.sentence)
        gaps = chain([""], repeat("\n"))
        return chain.from_iterable(chain([next(gaps)], answer.pieces(format, screen)) for answer in self._each)

    def notes_for(self, format: str, screen: Screen) -> list[str]:
        notes = super().notes_for(format, screen)
        if self._each:
            return [*notes, f"These are {len(self._each):,} sentences, so each is parsed by itself."]
        if not self.ok and format not in ("text", "json"):
            notes.append("\n".join(self._no_parse.lines))
        if self._listing.leaves_out_cycles and format != "text":
            summary = " ".join(wording.summary_lines(summarize(self._forest))[:2])
            notes.append(f"{summary} {wording.cycles_left_out(self._listing.size)}")
        return notes

    @cached_property
    def _no_parse(self) -> "NoParseAnswer":
        from pcyk.api.answers.no_parse import NoParseAnswer

        return NoParseAnswer(self._engine, self._forest, self._is_brief)

    def _in_brief(self) -> "Explanation":
        from pcyk.topics.ambiguity.choices import explain_briefly

        return explain_briefly(self._forest.with_cycles)

    def _as_text(self, screen: Screen) -> Iterator[str]:
        from pcyk.topics.ambiguity.wording import short_text

        listing, summary = self._listing, summarize(self._forest)
        without_cycles = listing.size if listing.leaves_out_cycles else None
        extent = Extent(listing.k, without_cycles, summary.trees <= self._engine.limits.trees)
        yield from wording.text_pieces(
            summary, extent, listing.readings(), screen, self._features, self._composition, self._triangles
        )
        if points := short_text(self._in_brief(), screen):
            yield "\n" + points

    def _json_opening(self) -> dict[str, Any]:
        data = wording.summary_json(summarize(self._forest))
        if not self._forest.has_parse:
            data["no_parse"] = self._no_parse.to_json()
        if self._each:
            data["sentences"] = [answer.to_json() for answer in self._each]
        if self._listing.leaves_out_cycles:
            data["count_without_cycles"] = self._listing.size
        return data

    def _as_json(self, screen: Screen) -> Iterator[str]:
        yield json.dumps(self._json_opening())[:-1] + ', "parses": ['
        parses = wording.readings_json(self._listing.readings(), self._features, self._composition)
        yield from _in_bundles((", " if parse["rank"] > 1 else "") + json.dumps(parse) for parse in parses)
        yield "]}\n"

    def _as_csv(self, screen: Screen) -> list[str]:
        """The heading, and the sentence's row."""
        summary, best = summarize(self._forest), self._forest.best(1, shares=False)
        tree = next(wording.bracket_lines(iter(best), penn, self._features), "").strip()
        # `Inf` is infinity to R, pandas and Julia alike.
        figures = summary.trees, "" if summary.log_total is None else summary.log_total
        count, log_prob = (str(figure).replace("inf", "Inf") for figure in figures)
        return [self.csv_heading, csv_text([[not_a_formula(summary.sentence.text), count, log_prob, tree, ""]])]

    def _as_brackets(self, screen: Screen, brackets: Bracketing = penn) -> Iterator[str]:
        listing, needs_meanings = self._listing, self._features and self._forest.compiled.binarized.logic
        if listing.k is None and listing.size > wording.MOST_TREES_COMPARED and not needs_meanings:
            batches = self._forest.without_cycles.spelled_out(wording.long_list_notation(brackets))
            if batches is not None:
                return map(wording.batch_lines, batches)
        return _in_bundles(wording.bracket_lines(listing.readings(shares=False), brackets, self._features))

    def _as_square(self, screen: Screen) -> Iterator[str]:
        return self._as_brackets(screen, square)

    def _as_conllu(self, screen: Screen) -> Iterator[bytes]:
        from pcyk.topics.heads.conllu import conllu_block
        from pcyk.topics.heads.finder import HeadFinder

        finder, readings = HeadFinder(self._engine.grammar.head_rules), self._listing.readings(shares=False)
        blocks = (conllu_block(reading, finder, self._number, self._features) for reading in readings)
        return map(as_bytes, _in_bundles(blocks))  # the format is UTF-8, whatever the console is

    def _drawn(self, draw: Callable[..., str], **more: Any) -> str:
        if (size := self._listing.size) > (most := self._engine.limits.drawn):
            cause = f"{size:,} trees are too many for one picture. Ask for the best few with "
            raise LimitError(Advice(cause, PerFront("-k", "k"), f", at most {most:,}."), "drawn", size)
        readings = list(self._listing.readings())
        nodes = sum(1 for reading in readings for _ in reading.tree.nodes())
        self._budget.check(nodes * DRAWN_NODE_SIZE, "This picture", " Ask for fewer trees.")
        return draw(
            readings,
            features=self._features,
            composition=self._composition,
            title=self._forest.sentence.text,
            triangles=self._triangles,
            **more,
        )

    def _as_svg(self, screen: Screen) -> str:
        from pcyk.draw.pictures import readings_svg

        return self._drawn(readings_svg)

    def _as_latex(self, screen: Screen) -> str:
        from pcyk.draw.pictures import readings_latex

        return self._drawn(readings_latex)

    def _as_html(self, screen: Screen) -> str:
        from pcyk.draw.pictures import readings_html
        from pcyk.topics.ambiguity.wording import handout_notes

        return self._drawn(readings_html, notes=handout_notes(self._in_brief()))

    def _picture_html(self) -> str:
        from pcyk.draw.pictures import readings_fragment
        from pcyk.topics.ambiguity.wording import handout_notes

        if not self._forest.has_parse:
            return "" if self._each else self._no_parse._picture_html()
        if self._listing.size > self._engine.limits.drawn:
            return ""
        return self._drawn(readings_fragment, notes=handout_notes(self._in_brief()))


def _in_bundles(pieces: Iterator[str]) -> Iterator[str]:
    """Each piece is flushed as it comes, which for single trees would take longer than finding them."""
    return iter(lambda: "".join(islice(pieces, PIECES_IN_A_BUNDLE)), "")
