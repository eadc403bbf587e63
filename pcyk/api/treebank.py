"""`pcyk train` and `pcyk eval`."""

import dataclasses
import os
from collections.abc import Iterable
from typing import Any, Literal

from pcyk.advice import Advice, Setting
from pcyk.api.answer import Answer
from pcyk.api.arguments import check_jobs, checked_length, whole_number
from pcyk.api.grammar import Grammar
from pcyk.api.progress import with_progress
from pcyk.draw.terminal import Screen
from pcyk.engine.batch import map_in_order
from pcyk.errors import InputError, PcykError, Problem
from pcyk.limits import DEFAULT_LIMITS, Limits
from pcyk.topics.treebank import training, wording
from pcyk.topics.treebank.packed import PackedTrees
from pcyk.topics.treebank.reading import Treebank, read_treebank, read_trees
from pcyk.topics.treebank.scoring import Score, add_scores, score_sentence

__all__ = ["DEFAULT_MARKOV", "EvalAnswer", "Treebank", "evaluate", "load_trees", "train"]

DEFAULT_MARKOV = training.DEFAULT.markov


def load_trees(trees: Any, encoding: str | None, limits: Limits, skip_bad: bool = False) -> Treebank:
    """From the name of a file or folder, a list of such names, or a list of `nltk.Tree`s."""
    if isinstance(trees, Treebank):
        return trees
    items = list(trees) if isinstance(trees, Iterable) and not _is_name(trees) and not _is_tree(trees) else [trees]
    if items and all(map(_is_name, items)):
        return read_treebank(items, encoding=encoding, limits=limits, skip_bad=skip_bad)
    if all(map(_is_tree, items)) and (nodes := read_trees("\n".join(map(_on_one_line, items)), "the trees")):
        return Treebank(PackedTrees(nodes), [], [])
    raise PcykError('The trees are a file or folder, such as "treebank", or a list of those, or a list of nltk.Tree.')


def _is_name(item: object) -> bool:
    return isinstance(item, str | os.PathLike)


def _is_tree(item: object) -> bool:
    return hasattr(item, "pformat")


def _on_one_line(tree: Any) -> str:
    """In Penn brackets, where a bracket that is a word or a tag has to be spelled out."""
    escaped = tree.pformat(parens="\0\1").replace("(", "-LRB-").replace(")", "-RRB-")
    return " ".join(escaped.replace("\0", "(").replace("\1", ")").split())


class LearnedGrammar(Grammar):
    """`str()` is the file that `pcyk train` writes, and `notes` is what it says beside that."""

    notes: list[str]

    def __str__(self) -> str:
        return self.to_yaml().removesuffix("\n")


def train(
    trees: Any,
    *,
    plain: bool = False,
    parent: bool | None = None,
    splits: bool | None = None,
    markov: int | Literal["none"] | None = None,
    shapes: bool | None = None,
    fallback: bool | None = None,
    encoding: str | None = None,
    limits: Limits = DEFAULT_LIMITS,
    skip_bad: bool = False,
) -> LearnedGrammar:
    """Learn a weighted grammar. An option left at None is on, or with `plain`, off."""
    given: dict[str, Any] = {"parent": parent, "splits": splits, "shapes": shapes, "fallback": fallback}
    chosen = {name: value for name, value in given.items() if value is not None}
    if markov is not None:
        chosen["markov"] = (
            None if markov == "none" else whole_number("markov", markov, 'a number of sisters, or "none"')
        )
    options = dataclasses.replace(training.PLAIN if plain else training.DEFAULT, **chosen)
    treebank = load_trees(trees, encoding, limits, skip_bad)
    written = training.train(treebank.trees, options)
    grammar = LearnedGrammar(written, limits, wording.grammar_header(treebank, options))
    grammar.notes = [*wording.reading_notes(treebank), wording.training_summary(treebank, written)]
    return grammar


class EvalAnswer(Answer):
    def __init__(self, score: Score, too_long: int, treebank: Treebank) -> None:
        self.data, self._too_long, self._malformed = score, too_long, len(treebank.bad)
        self.notes = wording.reading_notes(treebank) + wording.score_notes(score)

    def to_json(self) -> dict[str, Any]:
        return wording.score_json(self.data, self._too_long) | (
            {"malformed": self._malformed} if self._malformed else {}
        )

    def _as_text(self, screen: Screen) -> str:
        return wording.score_text(self.data, self._too_long)


def evaluate(
    grammar: Grammar,
    trees: Any,
    *,
    max_length: int | None = None,
    encoding: str | None = None,
    jobs: int | None = None,
    progress: bool = False,
    skip_bad: bool = False,
) -> EvalAnswer:
    """Parse the words of the trees, and score the best parses against them."""
    if not isinstance(grammar, Grammar):
        raise PcykError('evaluate takes a grammar from pcyk.load("english") or pcyk.train(trees), and then the trees.')
    check_jobs(jobs)
    max_length, treebank = checked_length(max_length), load_trees(trees, encoding, grammar._limits, skip_bad)
    gold = [tree for tree in treebank.trees if max_length is None or tree.end <= max_length]
    if not gold:
        setting, shortest = Setting("max_length"), min(tree.end for tree in treebank.trees)
        cause = Advice("Every sentence is longer than ", setting, " allows.")
        raise InputError(Problem(cause, Advice("Give ", setting, f" at least {shortest}, or leave it out.")))
    # Longest first, so that a sentence too long for the memory is refused at once, not after an hour.
    gold.sort(key=lambda tree: -tree.end)
    scores = with_progress(map_in_order(score_sentence, grammar._engine, gold, jobs), progress, len(gold))
    return EvalAnswer(add_scores(scores), len(treebank.trees) - len(gold), treebank)
