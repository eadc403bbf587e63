"""Surprisal from exact prefix probabilities (Stolcke 1995; Hale 2001).

In any tree, one path leads from the root down to a given word. What hangs to the left of that path covers the words
before it, and is in the chart. What hangs to the right can be anything, so it counts with its total weight. The path
is summed from the top: `predicted[gap][A]` is the weight of all the ways down to an A that begins at that gap.

A step down goes either to a right child, over a finished left one, which is one of the chart's hooks; or to the child
that holds the first word, the *left corner*, which stays at the same gap. Left recursion allows any number of the
second kind in a row, so their sum takes one linear solve at each gap.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.engine.weights import Weights
from pcyk.errors import InputError, Problem
from pcyk.grammar.model import Role
from pcyk.maths.graphs import components
from pcyk.maths.linear import Edges, Paths, joined, log_sums
from pcyk.maths.semirings import SUM
from pcyk.sentence.model import Sentence

ROUNDING = 1e-11  # bits


class WordSurprisal(NamedTuple):
    word: str
    bits: float | None  # inf where no sentence goes on so; None after that, where it is not defined
    guessed_as: str | None  # the `<unk>` entry that stood for it


@dataclass(frozen=True)
class Surprisal:
    """The words and the end are those of the sentence without its brackets."""

    sentence: Sentence
    words: tuple[WordSurprisal, ...]
    end: float | None  # the bits of stopping here
    brackets: float | None  # the further bits of choosing the bracketed readings; None without brackets or a parse
    log_prob: float | None  # as `pcyk parse` gives it

    @property
    def total(self) -> float:
        """The bits of the words and the end."""
        return math.inf if self.end is None else self.end + sum(word.bits or 0.0 for word in self.words)

    @property
    def has_parse(self) -> bool:
        return self.total < math.inf and self.brackets != math.inf


class LeftCorners:
    """The part of the work that depends on the grammar alone."""

    def __init__(self, engine: Engine) -> None:
        weights = Weights(engine.compiled.factored)
        mass = weights.mass
        self.log_total = float(mass[weights.factored.start])
        if self.log_total == math.inf:
            raise _divergence(engine, weights)
        # Rules that are in no sentence's tree are left out, as their sums may be infinite.
        used = mass > -np.inf
        self.used_rules = used[weights.head] & used[weights.left] & used[weights.right]
        first_children = Edges(weights.head, weights.left, weights.binary + mass[weights.right])
        # An empty right child is already part of that child's mass, and must not count again as a unit step.
        is_new = np.array([step.empty is None or step.empty_first for step in weights.factored.steps], bool)
        steps = weights.steps.only(is_new & used[weights.steps.source] & used[weights.steps.target])
        self.paths = Paths(weights.size, joined(first_children.only(self.used_rules), steps))


_left_corners: WeakKeyDictionary[Engine, LeftCorners] = WeakKeyDictionary()


def left_corners(engine: Engine) -> LeftCorners:
    """Kept for as long as the engine is. Raises an InputError where the grammar's total weight is infinite."""
    if engine not in _left_corners:
        _left_corners[engine] = LeftCorners(engine)
    return _left_corners[engine]


def surprisal(engine: Engine, forest: Forest) -> Surprisal:
    corners, bare, sentence = left_corners(engine), forest.without_brackets, forest.sentence
    # In a grammar without any sentence, it is the first word that is impossible.
    logs = [corners.log_total if corners.log_total > -math.inf else 0.0, *_log_prefixes(corners, bare)]
    whole = float(bare.total(SUM))
    *bits, end = map(_bits, logs, [*logs[1:], whole])
    words = (
        WordSurprisal(token, bits[position], sentence.matches[position][0] if position in sentence.guessed else None)
        for position, token in enumerate(sentence.tokens)
    )
    chosen = float(forest.total(SUM)) if sentence.brackets else whole
    return Surprisal(
        sentence,
        tuple(words),
        end,
        brackets=_bits(whole, chosen) if sentence.brackets else None,
        log_prob=chosen if forest.weighted and math.isfinite(chosen) else None,
    )


def _log_prefixes(corners: LeftCorners, forest: Forest) -> list[float]:
    """For each word, the log weight of all the finite sentences that begin with the words up to it."""
    compiled, length, size = forest.compiled, forest.layout.length, corners.paths.size
    if not length:
        return []
    (widths, starts, rules), values = forest.chart(SUM).all_waiting_rules()
    prefixes = [-math.inf] * length
    wanted = np.full((length, size), -np.inf)  # [gap, symbol]: the ways down whose last step was to a right child
    wanted[:1, compiled.factored.start] = 0.0
    for gap, lexical in enumerate(forest.layout.lexical):
        predicted = corners.paths.sums(wanted[gap])
        readings = [predicted[symbol] + math.log(rule.weight) for symbol, rule in lexical.items()]
        prefixes[gap] = float(np.logaddexp.reduce(readings))
        if prefixes[gap] == -math.inf:
            break
        here = (starts == gap).nonzero()[0]
        live = here[corners.used_rules[rules[here]] & (predicted[compiled.head[rules[here]]] > -np.inf)]
        distinct, groups = np.unique((gap + widths[live]) * size + compiled.right[rules[live]], return_inverse=True)
        sums = log_sums(groups, predicted[compiled.head[rules[live]]] + values[live], len(distinct))
        np.logaddexp.at(wanted.ravel(), distinct, sums)
    return prefixes


def _bits(log_before: float, log_after: float) -> float | None:
    if log_before == -math.inf:
        return None
    bits = (log_before - log_after) / math.log(2)
    return bits if bits > ROUNDING else 0.0


def _divergence(engine: Engine, weights: Weights) -> InputError:
    """Names the lowest categories whose total is infinite: those above only inherit it."""
    below: dict[int, list[int]] = {}
    for head, children, _ in weights.terms:
        if weights.mass[head] == math.inf and all(weights.mass[child] > -math.inf for child in children):
            below.setdefault(head, []).extend(child for child in children if weights.mass[child] == math.inf)
    group = [weights.factored.symbols[symbol] for symbol in sorted(components(below)[0])]
    own = [category for category in group if category.role in (Role.SHOWN, Role.HELPER)] or group
    names = list(dict.fromkeys(category.name for category in own))
    named = ", ".join(names[:5]) + (" and others" if len(names) > 5 else "")
    cause = (
        "The weights of this grammar's sentences add up without limit, so a word has no probability and no surprisal."
        f" The sum runs away in the recursive rules of {named}."
    )
    remedy = "Give those rules lower weights, so that each category's weights sum to at most 1, or add --normalize."
    if any(category.features for category in weights.factored.symbols):
        remedy = (
            "Give those rules lower weights. A rule counts once for each set of feature values that fits it,"
            " so weights that sum to 1 as written may be too high, even with --normalize."
        )
    return InputError(Problem(cause, remedy, engine.grammar.origin))
