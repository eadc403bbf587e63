"""A file's mistakes and warnings, gathered so that all can be shown at once."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from pcyk.advice import CHECK, Advice
from pcyk.errors import GrammarError, Problem
from pcyk.grammar.model import Included, Place, place_of

# A file with more mistakes than this is not a grammar, and reading on would only take time.
_MOST_MISTAKES = 1_000
_WARNINGS_OF_A_KIND = 3
_MISTAKES_OF_A_KIND = 3
_ABOUT = {
    "undefined": "about symbols that have no rules",
    "duplicate": "about rules given twice",
    "sum": "about weights that do not sum to 1",
    "unmatchable": "about words that never match",
}


@dataclass
class Report:
    origin: str = ""
    lines: tuple[str, ...] = ()
    included: Included = ()
    # Dictionaries serve as ordered sets: one line can make the same mistake many times.
    mistakes: dict[Problem, None] = field(default_factory=dict)
    warnings: dict[Problem, None] = field(default_factory=dict)

    def include(self, other: "Report") -> int:
        """Take on another file's report. Its lines' numbers grow by the number returned."""
        before = len(self.lines)
        self.lines, self.included = self.lines + other.lines, (*self.included, (other.origin, before))
        for own, others in ((self.mistakes, other.mistakes), (self.warnings, other.warnings)):
            own.update((replace(problem, is_included=True), None) for problem in others)
        return before

    def place(self, line: int) -> Place:
        return place_of(line, self.origin, self.lines, self.included)

    def mistake(self, line: int, cause: str, remedy: str) -> None:
        self.mistakes[self._problem(line, cause, remedy)] = None
        if len(self.mistakes) >= _MOST_MISTAKES:
            self.raise_mistakes()

    def warn(self, kind: str, line: int, cause: str, remedy: str) -> None:
        self.warnings[self._problem(line, cause, remedy, kind)] = None

    def raise_mistakes(self) -> None:
        if self.mistakes:
            raise GrammarError(_without_repeats(sorted(self.mistakes, key=self._order))) from None

    def sorted_warnings(self) -> tuple[Problem, ...]:
        return tuple(sorted(self.warnings, key=self._order))

    def _order(self, problem: Problem) -> tuple[bool, str, int]:
        return problem.is_included, problem.origin, problem.line

    def _problem(self, line: int, cause: str, remedy: str, kind: str = "") -> Problem:
        return self.place(line).problem(cause, remedy, kind)


def _without_repeats(mistakes: list[Problem]) -> list[Problem]:
    """A mistake that runs through the file is told once. Its wording differs at most in what it quotes."""
    kinds = defaultdict(list)
    for mistake in mistakes:
        wording = re.sub(r'"[^"]*"|\S*[^a-z\s,.]\S*', "", mistake.cause[:300])
        kinds[mistake.origin, wording].append(mistake)
    dropped, told = set(), {}
    for first, *rest in kinds.values():
        if len(lines := list(dict.fromkeys(each.line for each in rest))) >= _MISTAKES_OF_A_KIND + 1:
            where = ", ".join(map(str, lines[:8])) + (" and more" if lines[8:] else "")
            told[first] = replace(first, cause=Advice(first.cause, f" The same goes for lines {where}."))
            dropped.update(rest)
    return [told.get(mistake, mistake) for mistake in mistakes if mistake not in dropped]


def brief_warnings(warnings: Iterable[Problem]) -> list[Problem]:
    """The first few warnings of each kind, then how many more there are."""
    counts: Counter[str] = Counter()
    kept = []
    for warning in warnings:
        counts[warning.kind] += 1
        if counts[warning.kind] <= _WARNINGS_OF_A_KIND:
            kept.append(warning)
    for kind, count in counts.items():
        if (more := count - _WARNINGS_OF_A_KIND) > 0:
            what = f"{'warning' if more == 1 else 'warnings'} {_ABOUT.get(kind, 'of this kind')}"
            kept.append(Problem(Advice(f"... and {more:,} more {what}. ", CHECK, " shows them all."), kind=kind))
    return kept
