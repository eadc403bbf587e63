"""Where arrows run.

No other leaf or label stands below a leaf. So an arrow that goes down from its trace, along below everything that it
passes, and up to the foot of its filler, crosses no text. A short arrow runs inside a longer one.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from pcyk.draw.sketch import Arrow, Shape


class Route(NamedTuple):
    arrow: Arrow
    source: float
    target: float
    inside: list[int]  # the earlier routes that it must pass below
    level: int  # from 1


def routes(arrows: Sequence[Arrow], extents: Mapping[Shape, tuple[float, float]], apart: float) -> list[Route]:
    """`extents` has each leaf's left and right edge. Two arrows that end at one place are set `apart`."""

    def middle(leaves: list[Shape]) -> float:
        return (min(extents[leaf][0] for leaf in leaves) + max(extents[leaf][1] for leaf in leaves)) / 2

    ends = [[middle([arrow.trace]), middle(arrow.filler)] for arrow in arrows]
    sharing: dict[float, list[tuple[bool, float, int, int]]] = defaultdict(list)
    for number, pair in enumerate(ends):
        for side, place in enumerate(pair):
            sharing[place].append((pair[1 - side] > place, -pair[1 - side], number, side))
    for group in sharing.values():
        step = apart * min(1, 2 / max(1, len(group) - 1))
        for order, (_, _, number, side) in enumerate(sorted(group)):
            ends[number][side] += step * (order - (len(group) - 1) / 2)
    found: list[Route] = []
    for arrow, (source, target) in sorted(
        zip(arrows, ends, strict=True), key=lambda each: abs(each[1][0] - each[1][1])
    ):
        left, right = sorted((source, target))
        inside = [
            number
            for number, other in enumerate(found)
            if min(other.source, other.target) <= right and left <= max(other.source, other.target)
        ]
        found.append(Route(arrow, source, target, inside, 1 + max((found[each].level for each in inside), default=0)))
    return found
