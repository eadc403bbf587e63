"""Inside-outside (Baker 1979): count the rules' uses under the present weights, make weights of the counts, repeat."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any, TypeAlias

import numpy as np

from pcyk.engine.batch import try_each
from pcyk.engine.parser import Engine
from pcyk.errors import PcykError
from pcyk.maths.graphs import grouped
from pcyk.maths.linear import Floats
from pcyk.sentence.model import Sentence
from pcyk.topics.fit.counting import Counted, count_uses, traceable
from pcyk.topics.fit.examples import Examples
from pcyk.topics.fit.outcome import Fitted, Move, Skipped
from pcyk.topics.fit.rivals import Rivals

MOST_ROUNDS = 20  # unless a number is asked for
SETTLED = 1e-4  # the most that any weight moves in a round that ends the fitting
DIGITS = 6

Watch: TypeAlias = Callable[[Iterator[Any], int, int], Iterable[Any]]  # given a round's results, it, and their number


def fit(examples: Examples, rounds: int | None, prior: float, jobs: int | None, watch: Watch) -> Fitted:
    corpus, written = _Corpus(examples, jobs, watch), examples.engine.grammar
    rivals = Rivals(written)
    weights, uses = rivals.first_weights, np.zeros(len(written.rules))
    log_likelihoods: list[float] = []
    is_settled = False
    for number in range(MOST_ROUNDS if rounds is None else rounds):
        log_likelihood, uses = corpus.count(count_uses, weights, number)
        log_likelihoods.append(log_likelihood)
        before, weights = weights, rivals.best_weights(uses, prior)
        is_settled = np.abs(weights - before).max() < SETTLED
        if not corpus.copies or (is_settled and rounds is None):
            break
    log_likelihoods.append(corpus.count(partial(count_uses, only_total=True), weights, len(log_likelihoods))[0])

    rounded = [_rounded(rule.weight, weight) for rule, weight in zip(written.rules, weights.tolist(), strict=True)]
    moves = [move for move in map(Move, written.rules, rounded, uses.tolist()) if move.weight != move.rule.weight]
    moves.sort(key=lambda move: (-round(abs(move.weight - move.rule.weight), DIGITS), move.rule.line))
    skipped = sorted([*examples.unreadable, *corpus.skipped], key=lambda each: each.origin)
    return Fitted(written, rounded, log_likelihoods, moves, sum(map(len, corpus.copies.values())), skipped, is_settled)


def _rounded(before: float, after: float) -> float:
    return before if math.isclose(before, after, rel_tol=1e-9) else float(f"{after:.{DIGITS}g}")


class _Corpus:
    """Each different sentence is parsed once a round, and one that fails is not tried again."""

    def __init__(self, examples: Examples, jobs: int | None, watch: Watch) -> None:
        self.written, self.jobs, self.watch = examples.engine, jobs, watch
        self.copies = dict(grouped(examples.usable, lambda example: example.sentence))
        self.skipped: list[Skipped] = []

    def count(self, work: Callable[[Engine, Sentence], Counted], weights: Floats, number: int) -> tuple[float, Floats]:
        """The log-likelihood of all the sentences, and each rule's expected uses in them."""
        engine = Engine(traceable(self.written.grammar, weights.tolist()), self.written.limits)
        log_totals, uses, sentences = [], np.zeros(len(weights)), list(self.copies)
        for sentence, found in self.watch(try_each(work, engine, sentences, self.jobs), number, len(sentences)):
            if isinstance(found, PcykError) or not math.isfinite(found.log_total + sum(found.uses.values())):
                reason = self._reason(sentence, found)
                self.skipped += [reason._replace(origin=example.origin) for example in self.copies.pop(sentence)]
                continue
            copies = len(self.copies[sentence])
            log_totals.append(copies * found.log_total)
            uses[list(found.uses)] += copies * np.array(list(found.uses.values()))
        return math.fsum(log_totals), uses

    def _reason(self, sentence: Sentence, found: Counted | PcykError) -> Skipped:
        origin = self.copies[sentence][0].origin
        if isinstance(found, PcykError):
            return Skipped(origin, "refused", error=found.worded("command"))
        if sentence.unknown:
            return Skipped(
                origin, "unknown_words", tuple(dict.fromkeys(sentence.tokens[at] for at in sentence.unknown))
            )
        if found.log_total > -math.inf:
            return Skipped(origin, "infinite")
        parses_bare = sentence.brackets and self.written.forest_of(replace(sentence, brackets=())).has_parse
        return Skipped(origin, "brackets" if parses_bare else "no_parse")
