"""Rule counts on their way to being weights, and names for the helper categories that training makes."""

from collections import defaultdict
from collections.abc import Iterator

from pcyk.grammar.model import Category, Role, Rule, Symbol
from pcyk.topics.treebank.annotation import spelled

DIGITS = 6


class RuleCounts:
    """Smoothing makes some counts fractions."""

    def __init__(self) -> None:
        self._counts: defaultdict[Category, defaultdict[tuple[Symbol, ...], float]] = defaultdict(
            lambda: defaultdict(float)
        )
        self._helpers: dict[tuple[str, ...], Category] = {}
        self._names: set[str] = set()

    def add(self, lhs: Category, rhs: tuple[Symbol, ...], count: float = 1) -> None:
        self._counts[lhs][rhs] += count

    def helper(self, *parts: str) -> Category:
        """The same parts give the same helper, and different parts never do."""
        if parts not in self._helpers:
            name = stem = "_" + "_".join(map(spelled, parts))
            number = 1
            while name in self._names:
                number += 1
                name = f"{stem}_{number}"
            self._names.add(name)
            self._helpers[parts] = Category(name, (), Role.HELPER)
        return self._helpers[parts]

    def rules(self, start: Category) -> Iterator[Rule]:
        """Relative frequencies: the start symbol first, then by name, each category's likeliest rule first."""
        for lhs in sorted(self._counts, key=lambda lhs: (lhs != start, lhs.name.lstrip("_"), lhs)):
            counts = self._counts[lhs]
            total = sum(counts.values())
            for rhs in sorted(counts, key=lambda rhs: -counts[rhs]):
                yield Rule(lhs, rhs, float(f"{counts[rhs] / total:.{DIGITS}g}"))
