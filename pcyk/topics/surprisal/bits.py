"""Surprisal (Hale 2001): how far each word lowers the probability of the sentences that begin with the words so far."""

import math
from dataclasses import dataclass
from typing import NamedTuple
from weakref import WeakKeyDictionary

from pcyk.advice import NORMALIZE, Advice, Setting
from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.engine.prefixes import Prefixes
from pcyk.engine.weights import Weights
from pcyk.errors import InputError, Problem
from pcyk.grammar.model import Role
from pcyk.maths.graphs import components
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


_prefixes: WeakKeyDictionary[Engine, Prefixes] = WeakKeyDictionary()


def prefix_weights(engine: Engine) -> Prefixes:
    """Kept for as long as the engine is. Raises an InputError where the grammar's total weight is infinite."""
    if engine not in _prefixes:
        weights = Weights(engine.compiled.factored)
        if weights.mass[weights.factored.start] == math.inf:
            raise _divergence(engine, weights)
        _prefixes[engine] = Prefixes(engine.compiled.left_corners, weights)
    return _prefixes[engine]


def surprisal(engine: Engine, forest: Forest) -> Surprisal:
    forest = engine.in_whole_grammar(forest)
    prefixes, bare, sentence = prefix_weights(engine), forest.without_brackets, forest.sentence
    # In a grammar without any sentence, it is the first word that is impossible.
    logs = [prefixes.log_total if prefixes.log_total > -math.inf else 0.0, *prefixes.log_weights(bare)]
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
    remedy = Advice(
        "Give those rules lower weights, so that each category's weights sum to at most 1, or ", NORMALIZE, "."
    )
    if any(category.features for category in weights.factored.symbols):
        remedy = Advice(
            "Give those rules lower weights. A rule counts once for each set of feature values that fits it,"
            " so weights that sum to 1 as written may be too high, even with ",
            Setting("normalize"),
            ".",
        )
    return InputError(Problem(cause, remedy, engine.grammar.origin))
