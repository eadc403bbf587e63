"""All the trees of one sentence, packed in its charts. Each answer is worked out when first asked for."""

import itertools
import math
import weakref
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property, partial
from typing import TYPE_CHECKING

import numpy as np

from pcyk.engine.chart import Chart
from pcyk.engine.compiled import CompiledGrammar
from pcyk.engine.kbest import Vertex, lazy_kth_best, single_departures
from pcyk.engine.layout import Layout
from pcyk.engine.restore import Restorer
from pcyk.engine.tree import Node, Notation, Reading
from pcyk.engine.vertices import Vertices
from pcyk.grammar.model import Category
from pcyk.maths.semirings import BEST, COUNT, INFINITE, ROUGH_COUNT, SCALED_SUM, SUM, Semiring, Value
from pcyk.sentence.model import Sentence

if TYPE_CHECKING:
    from pcyk.engine.meanings import Meaning

EXACT_IN_FLOATS = 2**53


def share_of(log_part: float, log_whole: float) -> float | None:
    return min(1.0, math.exp(log_part - log_whole)) if math.isfinite(log_whole) else None


class Forest:
    def __init__(self, compiled: CompiledGrammar, sentence: Sentence, cyclic: "Forest | None" = None) -> None:
        """Given `cyclic`, this is that forest without its cycles."""
        self._cyclic = cyclic
        self.compiled, self.sentence = compiled, sentence
        self.weighted = compiled.binarized.weighted
        self.layout = Layout(compiled, sentence, acyclic=cyclic is not None)
        self._charts: dict[Semiring, Chart] = {}

    def chart(self, semiring: Semiring = BEST) -> Chart:
        """The filled chart, kept for further questions."""
        if semiring not in self._charts:
            self._charts[semiring] = self._filled(semiring)
        return self._charts[semiring]

    def total(self, semiring: Semiring) -> Value:
        """The value of all the trees, in an exact semiring."""
        start = self.compiled.factored.start
        if not self.layout.length:
            return self.compiled.empty_trees(self.layout.acyclic).values(semiring).get(start, semiring.zero)
        if self.sentence.unknown:
            return semiring.zero
        return self._root(self._charts.get(semiring) or self._filled(semiring))

    @cached_property
    def best_score(self) -> float:
        """The best tree's log weight, even where the grammar's weights are only there to rank."""
        if self.layout.length and not self.sentence.unknown:
            self.chart(BEST)
        return float(self.total(BEST))

    @property
    def has_parse(self) -> bool:
        return self.best_score > -math.inf

    @cached_property
    def log_total(self) -> float:
        """The log weight of all the trees: -inf if there are none, inf if their sum diverges."""
        if not self.has_parse:
            return -math.inf
        if self.layout.length and SUM not in self._charts:
            # With each word scaled by its part of the best tree's weight, entries stay near 1.
            scale = -self.best_score / self.layout.length
            try:
                with np.errstate(all="raise"):
                    scaled = self._root(Chart(self.layout, SCALED_SUM, scale))
                if 0 < scaled < math.inf:
                    return self._at_least_best(self.best_score + math.log(scaled))
            except FloatingPointError:
                pass
        return self._at_least_best(float(self.total(SUM)))

    def _at_least_best(self, total: float) -> float:
        """Two charts round differently, but a lone tree's share should be exactly 1."""
        return total if total - self.best_score > 1e-13 * max(1.0, -self.best_score) else self.best_score

    @cached_property
    def count(self) -> int | float:
        """The number of trees: an exact integer, or math.inf."""
        if self.cycle:
            return math.inf
        if not self.layout.length or self.sentence.unknown or self._rough_count >= EXACT_IN_FLOATS:
            exact = self.total(COUNT)
            return math.inf if exact is INFINITE else int(exact)
        return int(self._rough_count)

    @cached_property
    def cycle(self) -> list[Category]:
        """Categories that can become each other in turn within some tree, which makes the trees infinitely many."""
        if self.layout.acyclic or not self.compiled.factored.cycle_group or not self.has_parse:
            return []
        if found := self._find_cycle(lambda vertex, index: index == 0):
            return found
        if not self.layout.length:
            return self._find_cycle(lambda vertex, index: True)
        counts = self._filled(ROUGH_COUNT)
        self._rough_count = float(self._root(counts))

        def may_be_infinite(vertex: Vertex, _: int) -> bool:
            return vertex.start == vertex.end or math.inf in counts.cell(vertex.start, vertex.end).values()

        return self._find_cycle(may_be_infinite) if self._rough_count == math.inf else []

    @property
    def share(self) -> float | None:
        """These trees' part of the whole sentence's probability, which brackets make less than 1."""
        return share_of(self.log_total, self.without_brackets.log_total) if self.weighted else None

    def readings(self, shares: bool = True) -> Iterator[Reading]:
        """Every tree, best first, without end if there are infinitely many. `shares` costs a second chart."""
        if not self.has_parse:
            return
        whole = self.without_brackets.log_total if shares and self.weighted else math.inf
        restorer = Restorer(self.sentence.tokens, self.compiled.limits)
        meaning_of, gaps = self._meanings(), self.compiled.binarized.gaps
        for rank in itertools.count():
            derivation = lazy_kth_best(self._top, rank, self._vertices.note_derivation)
            if derivation is None:
                return
            tree = restorer.tree(self._top, rank, self.compiled.binarized.start)
            score = self.best_score - derivation[0]
            log_prob = score if self.weighted else None
            yield Reading(rank + 1, tree, log_prob, share_of(score, whole), meaning_of(tree), gaps)

    def spelled_out(self, notation: Notation) -> Iterator[list[str]] | None:
        """All of finitely many trees, best first and in batches. None where they have to be built one by one."""
        from pcyk.engine.spelling_out import SpellingOut

        trees = SpellingOut(self._top, self.sentence.tokens, notation, self.layout.budget)
        return trees.batches() if trees.is_whole and trees.longest <= self.compiled.limits.rules else None

    def _meanings(self) -> Callable[[Node], "Meaning | None"]:
        grammar = self.compiled.binarized
        if grammar.logic is None:
            return lambda tree: None
        from pcyk.engine.meanings import Composer, Meaning

        return partial(Meaning, Composer(grammar, grammar.logic))

    def best(self, k: int, shares: bool = True) -> list[Reading]:
        return [reading for _, reading in zip(range(k), self.readings(shares), strict=False)]

    def variations(self, most: int) -> list[Node]:
        """The best trees among those that depart from the very best at just one place."""
        restorer, start = Restorer(self.sentence.tokens, self.compiled.limits), self.compiled.binarized.start
        return [restorer.tree(root, 0, start) for root in single_departures(self._top, most)]

    @property
    def without_brackets(self) -> "Forest":
        """All the sentence's trees. Shares are shares of these."""
        return self.with_cycles._whole if self.sentence.brackets else self.with_cycles

    @property
    def with_cycles(self) -> "Forest":
        return self._cyclic or self

    @property
    def without_cycles(self) -> "Forest":
        """The trees in which no node dominates another of the same category and span."""
        return self._acyclic if self.cycle else self

    @cached_property
    def _acyclic(self) -> "Forest":
        return Forest(self.compiled, self.sentence, cyclic=self)

    @cached_property
    def _whole(self) -> "Forest":
        return Forest(self.compiled, replace(self.sentence, brackets=()))

    @cached_property
    def _top(self) -> Vertex:
        return self._vertices.root()

    @cached_property
    def _vertices(self) -> Vertices:
        vertices = Vertices(self.chart(BEST))
        weakref.finalize(self, vertices.release).atexit = False
        return vertices

    @cached_property
    def _rough_count(self) -> float:
        return float(self._root(self._filled(ROUGH_COUNT)))

    def _filled(self, semiring: Semiring) -> Chart:
        # A rough count may overflow, and is then worked out exactly.
        with np.errstate(over="ignore"):
            return Chart(self.layout, semiring)

    def _root(self, chart: Chart) -> Value:
        return chart.value(self.compiled.factored.start, 0, self.layout.length)

    def _find_cycle(self, worth_following: Callable[[Vertex, int], bool]) -> list[Category]:
        factored = self.compiled.factored
        stack, seen = [self._top], {self._top}
        while stack:
            vertex = stack.pop()
            if vertex.symbol in factored.cycle_group:
                return factored.cycle_through(vertex.symbol)
            for index in itertools.count():
                if not worth_following(vertex, index) or (edge := vertex.edge(index)) is None:
                    break
                stack += [child for child in edge.children if child not in seen]
                seen.update(edge.children)
        return []
