"""A parsed sentence. Each question's code is imported when it is asked, to keep the start quick."""

import os
import weakref
from collections import deque
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Any

from pcyk.advice import Advice, Setting
from pcyk.api.arguments import checked_k, known_triangles, whole_number
from pcyk.draw.labels import Labeller, full_label, label_trees, plain_label
from pcyk.draw.numbers import plural
from pcyk.draw.tree_notation import penn, to_nltk
from pcyk.engine import forest as engine_forest
from pcyk.engine.listing import Listing
from pcyk.engine.parser import Engine
from pcyk.engine.tree import Reading
from pcyk.errors import PcykError
from pcyk.topics.readings.notes import sentence_notes, several_error

if TYPE_CHECKING:
    import nltk

    from pcyk.api.answer import Answer
    from pcyk.draw.sketch import Sketch
    from pcyk.engine.meanings import Meaning

DEFAULT_K = 5


class _Text(str):
    """A string that IPython and Jupyter show as its lines, without quotes or escapes."""

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(str(self))


class _Whole:
    """A sentence's log-probability, found when a share first needs it. Kept parses do not keep their chart alive."""

    def __init__(self, forest: engine_forest.Forest) -> None:
        self._forest, self._compiled, self._sentence = weakref.ref(forest), forest.compiled, forest.sentence

    @cached_property
    def log_total(self) -> float:
        return (self._forest() or engine_forest.Forest(self._compiled, self._sentence)).without_brackets.log_total


class Parse:
    """One reading of a sentence."""

    def __init__(self, reading: Reading, label: Labeller = plain_label, whole: _Whole | None = None) -> None:
        self._reading, self._label, self._whole = reading, label, whole
        self.rank: int = reading.rank
        self.log_prob: float | None = reading.log_prob

    @property
    def share(self) -> float | None:
        """Its part of the sentence's probability; None without weights, or where their sum diverges."""
        if self._whole is None or self.log_prob is None:
            return self._reading.share
        return engine_forest.share_of(self.log_prob, self._whole.log_total)

    def __reduce__(self) -> tuple[type["Parse"], tuple[Reading]]:
        return Parse, (self._reading._replace(share=self.share),)

    @cached_property
    def tree(self) -> "nltk.Tree":
        return to_nltk(self._reading.tree, self._label)

    @cached_property
    def tree_with_features(self) -> "nltk.Tree":
        return to_nltk(self._reading.in_full().tree, full_label)

    @property
    def meaning(self) -> str | None:
        """The root's `sem` feature, reduced, in NLTK's syntax; None without one."""
        return formula.text if (meaning := self._meaning()) and (formula := meaning.formula) else None

    @property
    def scopes(self) -> list[str]:
        """The formulas for the orders of the quantifiers, where the grammar stores them."""
        return [scope.text for scope in meaning.scopes] if (meaning := self._meaning()) else []

    def _meaning(self) -> "Meaning | None":
        if (meaning := self._reading.meaning) and meaning.error:
            raise PcykError(meaning.error)
        return meaning

    def _sketch(self) -> "Sketch":
        from pcyk.draw.parsed import sketch_of

        return sketch_of(self._reading.tree, self._label, gaps=self._reading.gaps)

    def to_json(self) -> dict[str, Any]:
        """Its entry in the `parses` of `pcyk parse`."""
        from pcyk.topics.readings.wording import reading_json

        return reading_json(self._reading._replace(share=self.share), self._label)

    def __str__(self) -> str:
        return penn(self._reading.tree, self._label)

    def __repr__(self) -> str:
        return f"<Parse {self.rank}: {self}>"

    def _repr_html_(self) -> str:
        from pcyk.draw.page import notebook_frame
        from pcyk.draw.pictures import readings_fragment

        return notebook_frame([readings_fragment([self._reading._replace(share=self.share)])])


def labelled_parses(readings: list[Reading], whole: _Whole | None = None) -> list[Parse]:
    labels = label_trees([reading.tree for reading in readings])
    return [Parse(reading, label, whole) for reading, label in zip(readings, labels, strict=True)]


class Forest:
    """All the readings of one sentence. It is true if there are any; iterating gives them best first, lazily."""

    def __init__(self, engine: Engine, forest: engine_forest.Forest) -> None:
        self._engine, self._forest, self._whole = engine, forest, _Whole(forest)

    @property
    def tokens(self) -> list[str]:
        return list(self._forest.sentence.tokens)

    @property
    def unknown(self) -> list[str]:
        """The words that the grammar lacks, including those read as `<unk>`."""
        return self._forest.sentence.lacking

    @property
    def notes(self) -> list[str]:
        """What was left out of the text, or guessed."""
        return sentence_notes(self._forest.sentence)

    @property
    def sentences(self) -> list["Forest"]:
        """A forest for each sentence of the text. A text of several has no readings of its own."""
        return [Forest(self._engine, self._engine.forest_of(part)) for part in self._forest.sentence.parts] or [self]

    @property
    def count(self) -> int | float:
        """An exact integer, or math.inf."""
        return self._forest.count

    @property
    def log_prob(self) -> float | None:
        """Natural log: -inf for no parse, inf if the sum diverges, None if the grammar has no weights."""
        return self._forest.log_total if self._forest.weighted else None

    @property
    def cycle(self) -> list[str]:
        """The categories of a cycle that makes the readings infinitely many; otherwise empty."""
        return list(map(str, self._forest.cycle))

    def best(self, k: int = 1) -> list[Parse]:
        k = checked_k(k)
        return labelled_parses(list(Listing(self._forest, k).readings(shares=False)), self._whole) if k else []

    def without_cycles(self) -> "Forest":
        """The readings in which no node dominates another of the same category and span."""
        return Forest(self._engine, self._forest.without_cycles)

    def readings(
        self,
        k: int | None = DEFAULT_K,
        *,
        features: bool = False,
        meanings: bool = False,
        triangles: str | Iterable[str] = (),
    ) -> "Answer":
        """`pcyk parse`: the k best, or with None, all that have no cycle. `meanings` adds each node's formula."""
        from pcyk.api.answers.parse import ParseAnswer

        k, folded = None if k is None else checked_k(k, least=1), known_triangles(triangles, self._engine.grammar)
        return ParseAnswer(self._engine, self._forest, k, features, meanings, folded)

    def draw(self, reading: int = 1, *, features: bool = False, triangles: str | Iterable[str] = ()) -> "Answer":
        """`pcyk parse --clean`: the tree of this rank alone, or why there is none."""
        from pcyk.api.answers.draw import DrawAnswer
        from pcyk.draw.parsed import sketch_of

        rank = whole_number("reading", reading, "a reading's rank, such as 2", 1)
        folded = known_triangles(triangles, self._engine.grammar)
        if self._forest.sentence.parts:
            raise several_error(self._forest.sentence)
        if not self:
            return self.readings()
        [found] = deque(Listing(self._forest, rank).readings(shares=False), 1)
        if found.rank < rank:
            raise PcykError(f"There is no reading {rank:,}: the sentence has {plural(found.rank, 'reading')}.")
        tree, label = found.in_full(features).tree, full_label if features else plain_label
        answer = DrawAnswer(sketch_of(tree, label, gaps=found.gaps, triangles=folded))
        answer.notes = self.notes
        if rank == 1 and self.count > 1:
            lead = f"This is the best of {plural(self.count, 'reading')}. For the next, "
            answer.notes = [*self.notes, Advice(lead, Setting("reading", 2), ".")]
        return answer

    def ambiguities(self, *, all: bool = False) -> "Answer":
        """`pcyk explain`: how the readings differ, or why there are none."""
        from pcyk.api.answers.explain import ExplainAnswer

        return ExplainAnswer(self._engine, self._forest.with_cycles, all)

    def diagnosis(self) -> "Answer | None":
        """Why there is no parse; None if there is one."""
        from pcyk.api.answers.no_parse import NoParseAnswer

        return None if self else NoParseAnswer(self._engine, self._forest)

    def chart(
        self,
        *,
        steps: bool = False,
        cell: tuple[int, int] | None = None,
        blank: bool = False,
        features: bool = False,
        plain: bool = False,
    ) -> "Answer":
        """`pcyk chart`: the CYK table."""
        from pcyk.api.answers.chart import ChartAnswer

        return ChartAnswer(self._engine, self._forest.with_cycles, features, steps, cell, blank, plain)

    def surprisal(self) -> "Answer":
        """`pcyk surprisal`: how unexpected each word is."""
        from pcyk.api.answers.surprisal import SurprisalAnswer

        return SurprisalAnswer(self._engine, self._forest.with_cycles)

    def explain(self) -> str:
        return _Text(str(self.ambiguities()).rstrip())

    def to_json(self) -> Any:
        return self.readings().to_json()

    def save(self, path: str | os.PathLike[str], format: str | None = None) -> None:
        self.readings().save(path, format)

    def __str__(self) -> str:
        return str(self.readings())

    def _repr_html_(self) -> str:
        return self.readings()._repr_html_()

    def __iter__(self) -> Iterator[Parse]:
        return (Parse(reading, whole=self._whole) for reading in self._forest.readings(shares=False))

    def __bool__(self) -> bool:
        return self._forest.has_parse

    def __repr__(self) -> str:
        return f"<Forest of {self._forest.sentence.text!r}: {plural(self.count, 'reading')}>"
