"""Which of a sentence's trees to list: the k best, or all that can be listed."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from pcyk.advice import Advice, PerFront
from pcyk.engine.forest import Forest
from pcyk.engine.tree import Reading
from pcyk.engine.vertices import DERIVATION_SIZE
from pcyk.errors import LimitError

FEW_TREES = 1000  # not worth counting the forest for
DERIVATIONS_PER_TREE = 5  # as is usual; the search keeps the exact account


@dataclass(frozen=True)
class Listing:
    forest: Forest
    k: int | None  # None for all

    def __post_init__(self) -> None:
        limit = self.forest.compiled.limits.trees
        if (self.k is None or self.k > limit) and self.size > limit:
            count = f"{Decimal(self.size):,} trees" + (" without a cycle" if self.leaves_out_cycles else "")
            cause = f"That would list {count}, and pcyk stops at {limit:,}. Ask for the best few, as with "
            raise LimitError(Advice(cause, PerFront("-k 20.", "k=20.")), "trees", min(self.size, 10**18 - 1))
        if self.k is None or self.k > FEW_TREES:
            advice = Advice(" Ask for the best few, as with ", PerFront("-k 20.", "k=20."))
            size = self.size * DERIVATIONS_PER_TREE * DERIVATION_SIZE
            self.forest.layout.budget.check(size, f"Listing {self.size:,} trees", advice)

    @property
    def leaves_out_cycles(self) -> bool:
        return self.k is None and bool(self.forest.cycle)

    @property
    def size(self) -> int:
        """How many trees are listed. This counts them."""
        return int(self._listed.count if self.k is None else min(self.k, self.forest.count))

    def readings(self, shares: bool = True) -> Iterator[Reading]:
        for reading in self._listed.readings(shares):
            yield reading
            if reading.rank == self.k:
                return

    @property
    def _listed(self) -> Forest:
        return self.forest.without_cycles if self.k is None else self.forest
