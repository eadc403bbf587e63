"""A sentence's points of ambiguity, found in the packed forest."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, cached_property, partial
from typing import NamedTuple

from pcyk.engine.forest import Forest, share_of
from pcyk.engine.tree import Node, Reading
from pcyk.errors import LimitError
from pcyk.maths.graphs import reachable_from
from pcyk.maths.semirings import COUNT, SUM, tempered_sum
from pcyk.topics.ambiguity.comparison import Comparison, compare
from pcyk.topics.ambiguity.facts import Attachment, Condition, Constituent, Fact, Scope, WordClass
from pcyk.topics.ambiguity.lookalikes import Difference, difference_between
from pcyk.topics.ambiguity.points import Kind, Point, Selection, select_points, spread
from pcyk.topics.ambiguity.tally import Amount, Tally
from pcyk.topics.heads.finder import HeadFinder
from pcyk.topics.heads.roles import Analysis, analyse
from pcyk.topics.readings.summary import Summary, summarize

BEST_WITNESSES, VARIED_WITNESSES = 50, 150
ANALYSED = 10  # readings
WITNESS_NODE_SIZE = 450  # bytes, with its facts and head words
MOST_WORK_UNASKED = 30_000_000
_TEMPERED = {step: (tempered_sum(1 - step), tempered_sum(1 + step)) for step in (1e-5, 1e-7, 1e-9, 1e-11)}
MOST_BEND = 3e-4  # of the rise; the slope is then off by about the square of this


class Option(NamedTuple):
    condition: Condition  # one fact; or, for the remaining trees, none of the choice's facts
    share: float | None  # None without weights, or where their sum diverges
    trees: Amount | None  # None where it was not asked for, or is infinity less infinity
    is_head: bool = False  # the phrase does not attach to this host, but heads it


@dataclass(frozen=True)
class Choice:
    kind: Kind
    start: int
    end: int
    options: list[Option]  # likeliest first, and the remaining trees last
    also_decides: list[list[WordClass]]  # other words whose class follows, in the order of the options


class Explanation(NamedTuple):
    """What an AmbiguityFinder found, as plain data."""

    summary: Summary
    choices: list[Choice]
    unseen_difference: Difference | None = None
    entropy: float | None = None
    comparison: Comparison | None = None
    analyses: Sequence[Analysis] = ()


def explain_briefly(forest: Forest) -> Explanation:
    """Only the choices, with their shares; none where there is one reading, or too much work or memory."""
    summary = summarize(forest)
    if forest.count != 1 and forest.chart().work <= MOST_WORK_UNASKED:
        with suppress(LimitError):
            finder = AmbiguityFinder(forest, counted=False)
            return Explanation(summary, finder.choices, finder.unseen_difference)
    return Explanation(summary, [])


class AmbiguityFinder:
    """For a forest that has a parse. Where there are weights, `counted=False` saves counting each option's trees."""

    def __init__(self, forest: Forest, counted: bool = True) -> None:
        self.forest = forest
        self.has_shares = forest.weighted and math.isfinite(forest.log_total)
        self._counted = counted or not self.has_shares

    @cached_property
    def explanation(self) -> Explanation:
        return Explanation(
            summarize(self.forest), self.choices, self.unseen_difference, self.entropy, self.comparison, self.analyses
        )

    @cached_property
    def choices(self) -> list[Choice]:
        """The most contested first."""
        contested = [(self._contest(point), self._choice(point)) for point in self._selection.points]
        return [choice for _, choice in sorted(contested, key=lambda pair: (-round(pair[0], 9), pair[1].start))]

    @property
    def unseen_difference(self) -> Difference | None:
        """One way in which some readings differ although they have the same constituents."""
        return self._selection.lookalikes and difference_between(*self._selection.lookalikes)

    @cached_property
    def constituents(self) -> list[tuple[Constituent, float | None, Amount | None]]:
        """Each constituent that covers a word in some tree, with its share and its number of trees."""
        if not self.forest.layout.length:
            return []
        found = sorted(self._guide.constituents, key=lambda each: (each.start, -each.end, each.name))
        return [(fact, *self._figures(partial(Tally.of, fact=fact))) for fact in found]

    @cached_property
    def entropy(self) -> float | None:
        """In bits, over the readings.

        With every weight raised to the power b, the log of the trees' total has, at b = 1, the slope E[log weight].
        Where a cycle weighs nearly 1, that curve bends sharply, and its slope is taken over a shorter step.
        """
        if not self.has_shares:
            return None
        if self.forest.count == 1:
            return 0.0
        total = self.forest.log_total
        for step, semirings in _TEMPERED.items():
            flatter, sharper = (float(self.forest.total(semiring)) for semiring in semirings)
            rise, bend = flatter - sharper, flatter + sharper - 2 * total
            nats = total + rise / (2 * step)
            if flatter < math.inf and bend <= MOST_BEND * rise + 1e-12:
                break
        return max(0.0, nats) / math.log(2)

    @cached_property
    def comparison(self) -> Comparison | None:
        """Why the best tree beats the second; None with one tree or no weights."""
        if not self.forest.weighted or len(self._best) < 2:
            return None
        return compare(self._best[0], self._best[1], self.forest.compiled.binarized)

    @cached_property
    def analyses(self) -> list[Analysis]:
        """The dependencies of the best readings."""
        whole = self.forest.log_total if self.has_shares else None
        return [
            analyse(reading, None if whole is None else share_of(reading.log_prob or 0.0, whole), self.heads)
            for reading in self._best[:ANALYSED]
        ]

    @cached_property
    def heads(self) -> HeadFinder:
        return HeadFinder(self.forest.compiled.binarized.head_rules)

    @cached_property
    def _best(self) -> list[Reading]:
        return self.forest.best(BEST_WITNESSES, shares=False)

    @cached_property
    def _selection(self) -> Selection:
        trees = [reading.tree for reading in self._best]
        if len(trees) < 2 or not self.forest.layout.length:
            return Selection([], {}, (trees[0], trees[1]) if len(trees) > 1 else None)
        witnesses = len(trees) + VARIED_WITNESSES * (len(trees) == BEST_WITNESSES)
        self.forest.layout.budget.hold(self, witnesses * len(list(trees[0].nodes())) * WITNESS_NODE_SIZE)
        if len(trees) == BEST_WITNESSES:
            trees = list({_shape(tree): tree for tree in trees + self.forest.variations(VARIED_WITNESSES)}.values())
        factored = self.forest.compiled.factored

        @cache
        def names_below(name: str) -> set[str]:
            named = (number for number, symbol in enumerate(factored.symbols) if symbol.name == name)
            return {factored.symbols[number].name for number in reachable_from(named, factored.below)}

        return select_points(trees, self._weight, lambda a, b: a in names_below(b) or b in names_below(a), self.heads)

    @cached_property
    def _shares(self) -> Tally:
        return Tally(self.forest, SUM)

    @cached_property
    def _counts(self) -> Tally:
        return Tally(self.forest, COUNT)

    @cached_property
    def _guide(self) -> Tally:
        """What options are ordered by: shares, or failing those, numbers of trees."""
        by_shares = self.has_shares or (self.forest.count == math.inf and math.isfinite(self.forest.log_total))
        return self._shares if by_shares else self._counts

    def _weight(self, fact: Fact) -> float:
        return 0.5 if self._guide.whole == math.inf else self._guide.of(fact) / self._guide.whole

    def _figures(self, amount: Callable[[Tally], Amount | None]) -> tuple[float | None, Amount | None]:
        return amount(self._shares) if self.has_shares else None, amount(self._counts) if self._counted else None

    def _answers(self, point: Point) -> list[Fact]:
        first = point.answers[0]
        facts = point.answers if isinstance(first, Constituent) else self._guide.rivals(first)
        return sorted(facts, key=lambda fact: (-float(f"{self._weight(fact):.9e}"), fact))

    def _contest(self, point: Point) -> float:
        weights = list(map(self._weight, self._answers(point)))
        return spread([*weights, 1 - sum(weights)] if len(weights) == 1 else weights)

    def _choice(self, point: Point) -> Choice:
        facts = self._answers(point)
        options = [
            Option(Condition((fact,)), *self._figures(partial(Tally.of, fact=fact)), fact in self._selection.heads)
            for fact in facts
        ]
        share, trees = self._figures(partial(_remainder, facts))
        if trees != 0 and (share != 0 or trees is not None):
            options.append(Option(Condition(tuple(facts), wanted=False), share, trees))
        return Choice(point.kind, *self._span(facts), options, self._companions(point, facts))

    def _span(self, facts: list[Fact]) -> tuple[int, int]:
        first = facts[0]
        if isinstance(first, WordClass):
            return first.position, first.position + 1
        if isinstance(first, Attachment):
            return first.gap, self._guide.likeliest_end(first)
        if isinstance(first, Scope):
            return first.start, first.gap
        spans = [fact for fact in facts if isinstance(fact, Constituent)]
        return min(each.start for each in spans), max(each.end for each in spans)

    def _companions(self, point: Point, facts: list[Fact]) -> list[list[WordClass]]:
        """The witnesses suggest them; the whole forest's figures must agree."""
        found = []
        for other in self._selection.companions.get(point, ()):
            paired = dict(zip(point.answers, other.answers, strict=False))
            if len(paired) == len(facts) == len(self._answers(other)) and all(
                math.isclose(self._weight(fact), self._weight(paired[fact])) for fact in facts
            ):
                found.append([word for fact in facts if isinstance(word := paired[fact], WordClass)])
        return found


def _remainder(facts: list[Fact], tally: Tally) -> Amount | None:
    """The trees that have none of the facts, of which no tree has two."""
    first = facts[0]
    if isinstance(first, WordClass):
        return 0
    if not isinstance(first, Constituent):
        return tally.elsewhere(first)
    amounts = list(map(tally.of, facts))
    if tally.whole == math.inf:
        return None if math.inf in amounts else math.inf
    rest = tally.whole - sum(amounts)
    return rest if rest > 1e-12 else 0


def _shape(tree: Node) -> tuple[object, ...]:
    return tuple((node.category, node.start, node.end) for node in tree.nodes())
