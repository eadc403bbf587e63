"""Sentences with the number of trees that each should have, and how a grammar fares on them."""

import math
import re
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from pcyk.advice import Advice
from pcyk.bundled import bundled_files, locate
from pcyk.engine.parser import Engine
from pcyk.engine.tree import Node
from pcyk.errors import InputError, Problem
from pcyk.files import numbered_lines
from pcyk.grammar.model import GAP_FEATURES, Category, Tokenization
from pcyk.sentence.examples import Has, begins_with_word, is_starred, number_end, read_example
from pcyk.sentence.items import Columns, Item, Line, read_items
from pcyk.sentence.model import Sentence
from pcyk.sentence.spelling import near_matches
from pcyk.topics.no_parse.diagnosis import Diagnosis, diagnose

# The colon needs a space on one side, so that "3:30 is late" stays a sentence.
_COUNT = re.compile(r"((?:[0-9]{1,3}(?:,[0-9]{3})+|[0-9]+)\+?|(?ai:infinite|true|false))(?:\s+:|:(?!\S))")
_NAMED_COUNTS = {"infinite": (math.inf, False), "true": (1, True), "false": (0, False)}  # the last two are NLTK's
_STARS = re.compile(r"\?*[*∗＊][*∗＊?]*")  # also as copied from a typeset page
_HASH = re.compile(r"(?<=\s)#\S*")


@dataclass(frozen=True)
class Case:
    line: int
    sentence: str
    trees: int | float = 1
    or_more: bool = True
    unreadable: InputError | None = None  # for a line that could not be decoded
    columns: Columns = ()  # the other cells of a table's row


@dataclass(frozen=True)
class Corpus:
    origin: str
    cases: tuple[Case, ...]
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Outcome:
    case: Case
    passed: bool
    count: int | float | None = None  # None where the trees were not counted
    unknown: tuple[str, ...] = ()  # words that match nothing
    guessed: tuple[str, ...] = ()
    sentences: int = 1  # on its line
    best: Node | None = None  # the rest is evidence, kept for failures only
    gaps: tuple[str, ...] = GAP_FEATURES
    cycle: tuple[Category, ...] = ()
    unparsed: Sentence | None = None
    diagnosis: Diagnosis | None = None
    error: str = ""

    @property
    def passed_by_unknown_word(self) -> bool:
        return self.passed and bool(self.unknown)


def load_corpus(
    name: str, engine: Engine, tokenize: Tokenization | None, encoding: str | None, column: str | None = None
) -> Corpus:
    """`name` is a path, a bundled name or "-". The grammar decides whether a `*` or `#` may be a word."""
    found = locate(name, "corpora", encoding)
    if found is None:
        raise InputError(_no_such_corpus(name, list(bundled_files("corpora"))))
    path, origin, encoding, note = found
    lines = numbered_lines(path, encoding=encoding, limits=engine.limits, whole=True, trim=False)
    return corpus_of(lines, engine, tokenize, origin, note, column)


def corpus_of(
    lines: Iterable[Line],
    engine: Engine,
    tokenize: Tokenization | None,
    origin: str = "",
    note: str = "",
    column: str | None = None,
) -> Corpus:
    items = read_items(lines, origin, column)
    cases = tuple(read_cases(items.rows, engine.vocabulary, tokenize or engine.grammar.tokenize, bool(items.note)))
    if cases and cases[0].unreadable and all(case.unreadable for case in cases):
        raise cases[0].unreadable
    if not cases:
        remedy = "Write one sentence a line, with * before those that must not parse."
        raise InputError(Problem("The corpus holds no sentences.", remedy, origin))
    doubt = Advice(items.doubt.cause, " Each whole line is tested. ", items.doubt.remedy) if items.doubt else ""
    return Corpus(origin, cases, tuple(filter(None, [note, items.note, doubt])))


def _no_such_corpus(name: str, bundled: list[str]) -> Problem:
    if near := near_matches(Path(name).stem, bundled):
        remedy = f"Did you mean {near[0]}?"
    else:
        remedy = f"A corpus is a file with one sentence a line. These come with pcyk: {', '.join(bundled)}."
    return Problem(f'There is no corpus file "{name}", and no corpus of that name comes with pcyk.', remedy)


def read_cases(
    items: Iterable[Item], known: Container[str], tokenize: Tokenization, is_table: bool = False
) -> Iterator[Case]:
    """No row of a table is a comment."""
    has = known.__contains__
    for number, line, columns in items:
        if isinstance(line, InputError):
            yield Case(number, line.problems[0].text.strip(), unreadable=line, columns=columns)
        elif is_table or (line[0] != "#" and (line[0] not in "%;" or begins_with_word(line.split()[0], has, tokenize))):
            yield replace(_read_case(number, line, has, tokenize), columns=columns)


def _read_case(number: int, line: str, has: Has, tokenize: Tokenization) -> Case:
    line = line[number_end(line, has, tokenize) :]
    comment = next((found for found in _HASH.finditer(line) if not begins_with_word(found[0], has, tokenize)), None)
    line = line[: comment.start()].rstrip() if comment else line
    first = line.split()[0]
    if mark := _COUNT.match(line):
        trees, or_more = _NAMED_COUNTS.get(mark[1].lower()) or (int(re.sub("[,+]", "", mark[1])), "+" in mark[1])
        return Case(number, line[mark.end() :].strip(), trees, or_more)
    if (stars := _STARS.match(line)) and (first == "*" or not begins_with_word(first, has, tokenize)):
        return Case(number, line[stars.end() :].strip(), 0, False)
    example = read_example(line, has, tokenize)
    return Case(number, example.text.strip(), *((0, False) if is_starred(example.judgment) else (1, True)))


def run_case(engine: Engine, case: Case, tokenize: Tokenization | None = None) -> Outcome:
    """A line of several sentences has a tree for each choice of one tree from each."""
    if case.unreadable:
        raise case.unreadable
    sentence = engine.read(case.sentence, tokenize, bare=True)
    parts = sentence.parts or (sentence,)
    unknown = tuple(part.tokens[at] for part in parts for at in part.unknown)
    guessed = tuple(part.tokens[at] for part in parts for at in part.guessed)
    forests = [engine.forest_of(part) for part in parts]
    failed = next((forest for forest in forests if not forest.has_parse), None)
    if case.or_more and case.trees == 1 and not failed:
        return Outcome(case, True, None, unknown, guessed, len(parts))
    counts: list[int | float] = [0] if failed else [forest.count for forest in forests]
    count = math.inf if math.inf in counts else math.prod(counts)
    passed = count == case.trees or (case.or_more and count > case.trees)
    outcome = Outcome(case, passed, count, unknown, guessed, len(parts))
    if passed:
        return outcome
    if failed:
        return replace(outcome, unparsed=failed.sentence)
    shown = forests[counts.index(max(counts))]
    return replace(
        outcome, best=shown.best(1, shares=False)[0].tree, gaps=engine.grammar.gaps, cycle=tuple(shown.cycle)
    )


def diagnosed(engine: Engine, outcome: Outcome) -> Outcome:
    """With the reason why it has no parse, which can cost far more than finding that it has none."""
    if outcome.unparsed is None:
        return outcome
    return replace(outcome, diagnosis=diagnose(engine, engine.forest_of(outcome.unparsed)))
