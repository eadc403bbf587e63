"""Every error that pcyk raises. An error holds its data and builds its message from it."""

from collections.abc import Iterable
from dataclasses import dataclass

from pcyk.advice import Advice, Front, PerFront, raise_limit, worded

# A file that is not a grammar at all has a mistake on every line.
MOST_PROBLEMS_SHOWN = 30
LONGEST_LINE_SHOWN = 160


class PcykError(Exception):
    """Input that pcyk cannot use. The message says where, what, and what to type instead."""

    def worded(self, front: Front) -> str:
        return worded(self.args[0], front) if self.args else ""

    def __str__(self) -> str:
        return self.worded("python")


class UsageError(PcykError):
    """Settings that do not go together, or with the format."""


@dataclass(frozen=True)
class Problem:
    """A mistake or a warning about one place in a file."""

    cause: str
    remedy: str = ""
    origin: str = ""  # the file's name; empty for text that came from no file
    line: int = 0  # counted from 1; 0 for the file as a whole
    text: str = ""  # the line itself
    kind: str = ""  # lets a program tell warnings apart, such as "duplicate" or "sum"
    is_included: bool = False  # whether the file is one that the main file includes

    def __str__(self) -> str:
        return self.worded("python")

    def worded(self, front: Front) -> str:
        cause = worded(self.cause, front)
        place = ", ".join(filter(None, [self.origin, f"line {self.line}" if self.line else ""]))
        lines = [f"{place}: {cause}" if place else cause]
        if text := self.text.strip():
            lines.append("    " + (text if len(text) <= LONGEST_LINE_SHOWN else text[:LONGEST_LINE_SHOWN] + " ..."))
        if self.remedy:
            lines.append("  " + worded(self.remedy, front))
        return "\n".join(lines)


class InputError(PcykError):
    """All the mistakes found in one file or sentence."""

    def __init__(self, problems: Problem | Iterable[Problem]) -> None:
        self.problems = (problems,) if isinstance(problems, Problem) else tuple(problems)
        super().__init__(self.problems)

    def worded(self, front: Front) -> str:
        parts = [problem.worded(front) for problem in self.problems[:MOST_PROBLEMS_SHOWN]]
        if len(self.problems) > MOST_PROBLEMS_SHOWN:
            parts.append(f"... and {len(self.problems) - MOST_PROBLEMS_SHOWN:,} more mistakes.")
        return "\n\n".join(parts)


class GrammarError(InputError):
    """A grammar that cannot be read."""


class LimitError(PcykError):
    """Work refused for its size. `limit` names the field of `Limits` that allows more."""

    def __init__(self, cause: str, limit: str, suggested: int) -> None:
        super().__init__(cause, limit, suggested)
        self.cause, self.limit, self.suggested = cause, limit, suggested

    def worded(self, front: Front) -> str:
        in_python = PerFront(f" (in Python, limits=pcyk.Limits({self.limit}={self.suggested})).", ".", "")
        return Advice(self.cause, "\n  ", raise_limit("To allow it, ", self.limit, self.suggested), in_python).worded(
            front
        )


def out_of_memory() -> PcykError:
    lead = PerFront("The computer ran out of memory.", page="Memory ran out.")
    return PcykError(Advice(lead, " Try a shorter sentence or a smaller grammar."))
