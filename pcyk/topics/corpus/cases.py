"""Sentences with the number of trees that each should have, and how a grammar fares on them."""

import math
import re
from collections.abc import Iterable, Iterator, Set
from dataclasses import dataclass
from pathlib import Path

from pcyk.bundled import bundled_files, locate
from pcyk.engine.parser import Engine
from pcyk.engine.tree import Node
from pcyk.errors import InputError, Problem
from pcyk.files import numbered_lines
from pcyk.grammar.analysis import words_in_rules
from pcyk.grammar.formats.notation import NUMBERING
from pcyk.grammar.model import Category, Tokenization
from pcyk.sentence.spelling import near_matches
from pcyk.topics.no_parse.diagnosis import Diagnosis, diagnose

# The colon needs a space on one side, so that "3:30 is late" stays a sentence.
_COUNT = re.compile(r"((?:[0-9]{1,3}(?:,[0-9]{3})+|[0-9]+)\+?|(?ai:infinite|true|false))(?:\s+:|:(?!\S))")
_NAMED_COUNTS = {"infinite": (math.inf, False), "true": (1, True), "false": (0, False)}  # the last two are NLTK's
_STARS = re.compile(r"\?*[*∗＊][*∗＊?]*")  # also as copied from a typeset page
Lines = Iterable[tuple[int, str | InputError]]  # numbered, and trimmed
_HASH = re.compile(r"(?<=\s)#\S*")


@dataclass(frozen=True)
class Case:
    line: int
    sentence: str
    trees: int | float = 1
    or_more: bool = True
    unreadable: InputError | None = None  # for a line that could not be decoded


@dataclass(frozen=True)
class Corpus:
    origin: str
    cases: tuple[Case, ...]
    note: str = ""


@dataclass(frozen=True)
class Outcome:
    case: Case
    passed: bool
    count: int | float | None = None  # None where the trees were not counted
    unknown: tuple[str, ...] = ()  # words that match nothing
    guessed: tuple[str, ...] = ()
    best: Node | None = None  # the rest is evidence, kept for failures only
    cycle: tuple[Category, ...] = ()
    diagnosis: Diagnosis | None = None
    error: str = ""

    @property
    def passed_by_unknown_word(self) -> bool:
        return self.passed and bool(self.unknown)


def load_corpus(name: str, engine: Engine, tokenize: Tokenization | None, encoding: str | None) -> Corpus:
    """`name` is a path, a bundled name or "-". The grammar decides whether a `*` or `#` may be a word."""
    found = locate(name, "corpora", encoding)
    if found is None:
        raise InputError(_no_such_corpus(name, list(bundled_files("corpora"))))
    path, origin, encoding, note = found
    lines = numbered_lines(path, encoding=encoding, limits=engine.limits, whole=True)
    return corpus_of(lines, engine, tokenize, origin, note)


def corpus_of(lines: Lines, engine: Engine, tokenize: Tokenization | None, origin: str = "", note: str = "") -> Corpus:
    cases = tuple(read_cases(lines, set(words_in_rules(engine.grammar)), tokenize or engine.grammar.tokenize))
    if cases and cases[0].unreadable and all(case.unreadable for case in cases):
        raise cases[0].unreadable
    if not cases:
        remedy = "Write one sentence a line, with * before those that must not parse."
        raise InputError(Problem("The corpus holds no sentences.", remedy, origin))
    return Corpus(origin, cases, note)


def _no_such_corpus(name: str, bundled: list[str]) -> Problem:
    if near := near_matches(Path(name).stem, bundled):
        remedy = f"Did you mean {near[0]}?"
    else:
        remedy = f"A corpus is a file with one sentence a line. These come with pcyk: {', '.join(bundled)}."
    return Problem(f'There is no corpus file "{name}", and no corpus of that name comes with pcyk.', remedy)


def read_cases(lines: Lines, known: Set[str], tokenize: Tokenization) -> Iterator[Case]:
    def begins_with_word(chunk: str) -> bool:
        return chunk in known or (tokenize != "space" and chunk[0] in known)

    def is_numbering(chunk: str) -> bool:
        return tokenize == "words" and chunk not in known and not (chunk[-1] == ")" and ")" in known)

    for number, line in lines:
        if isinstance(line, InputError):
            yield Case(number, line.problems[0].text.strip(), unreadable=line)
            continue
        if not line or line[0] == "#" or (line[0] in "%;" and not begins_with_word(line.split()[0])):
            continue
        comment = next((found for found in _HASH.finditer(line) if not begins_with_word(found[0])), None)
        line = line[: comment.start()].rstrip() if comment else line
        start = 0
        while (label := NUMBERING.match(line, start)) and is_numbering(label[0].strip()):
            start = label.end()
        line = line[start:]
        first = line.split()[0]
        if mark := _COUNT.match(line):
            trees, or_more = _NAMED_COUNTS.get(mark[1].lower()) or (int(re.sub("[,+]", "", mark[1])), "+" in mark[1])
            yield Case(number, line[mark.end() :].strip(), trees, or_more)
        elif (stars := _STARS.match(line)) and (first == "*" or not begins_with_word(first)):
            yield Case(number, line[stars.end() :].strip(), 0, False)
        else:
            yield Case(number, line)


def run_case(engine: Engine, case: Case, tokenize: Tokenization | None = None) -> Outcome:
    if case.unreadable:
        raise case.unreadable
    forest = engine.parse(case.sentence, tokenize)
    sentence = forest.sentence
    unknown, guessed = (tuple(sentence.tokens[at] for at in each) for each in (sentence.unknown, sentence.guessed))
    if case.or_more and case.trees == 1 and forest.has_parse:
        return Outcome(case, True, None, unknown, guessed)
    count = forest.count
    if count == case.trees or (case.or_more and count > case.trees):
        return Outcome(case, True, count, unknown, guessed)
    if not count:
        return Outcome(case, False, count, unknown, guessed, diagnosis=diagnose(engine, forest))
    return Outcome(case, False, count, unknown, guessed, forest.best(1, shares=False)[0].tree, tuple(forest.cycle))
