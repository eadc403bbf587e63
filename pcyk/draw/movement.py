"""Which empty constituents of a parsed tree are traces, and of what.

A grammar hands a gap up from the empty constituent in a feature, as in `VP[gap=np]` or `VP/NP`. The highest node that
still has it is the sister of the filler. Each gap feature is followed by itself, so two may cross.
"""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from pcyk.draw.sketch import Shape
from pcyk.grammar.model import SLASH, Category, Compound

_NO_GAP = ("no", "none", "-", "false", "nil", "null", "0", "[]", "()")
_NOMINAL = re.compile(r"NP|DP|QP|Pro|Wh|Rel", re.IGNORECASE)
_MOVABLE = re.compile(r".*P$|(?i:Pro|Wh|Rel|Adv)")
_HEAD = re.compile(r"[CIVTvN]|Aux|Infl|Modal|Mod|Neg|Perf|Prog|Pass|Voice|Asp|Verb", re.IGNORECASE)


class Gap(NamedTuple):
    feature: str
    value: str


class Movement(NamedTuple):
    trace: Shape  # the empty constituent
    filler: Shape | None  # None where nothing stands for it, as in "the book that she read"


def find_movements(root: Shape, categories: Mapping[Shape, Category], features: Sequence[str]) -> list[Movement]:
    empties = [shape for shape in categories if shape.start == shape.end and shape.children[0].kind == "silent"]
    if not empties:
        return []
    tree = _GappedTree(root, categories, {feature.lower() for feature in features})
    return [Movement(empty, tree.filler_of(*found)) for empty in empties if (found := tree.gap_from(empty))]


class _GappedTree:
    def __init__(self, root: Shape, categories: Mapping[Shape, Category], features: set[str]) -> None:
        self.features = features
        self.mothers = {child: shape for shape in root.shapes() for child in shape.children}
        self.said = {shape: self._values(category) for shape, category in categories.items()}
        self.with_empty: set[Shape] = set()
        for shape in reversed(root.shapes()):
            if shape.kind == "silent" or not self.with_empty.isdisjoint(shape.children):
                self.with_empty.add(shape)

    def _values(self, category: Category) -> dict[str, str]:
        """Of its gap features, such as `gap` and `npgap`. A slash counts even where it is only part of a name."""
        values = {
            name.lower(): value.partition("[")[0] or "+" if isinstance(value, Compound) and value != "[]" else value
            for name, value in category.features
            if name.lower().endswith(tuple(self.features))
        }
        return values | ({SLASH: category.name.partition(SLASH)[2]} if SLASH in category.name else {})

    def gaps(self, shape: Shape) -> list[Gap]:
        """A phrase with nothing empty in it uses the feature for something else, such as to say what it can fill."""
        if shape not in self.with_empty:
            return []
        return [Gap(*pair) for pair in self.said.get(shape, {}).items() if pair[1].lower() not in _NO_GAP]

    def gap_from(self, empty: Shape) -> tuple[Shape, Gap] | None:
        """The phrase that is missing, and its gap. That may show only in its mother's features."""
        shape = empty
        while not self.gaps(shape) and (mother := self.mothers.get(shape)):
            if len(mother.children) > 1:
                gaps = (gap for gap in self.gaps(mother) if self._bringer(mother, gap) is shape)
                return next(((shape, gap) for gap in gaps), None)
            shape = mother
        return (shape, self.gaps(shape)[0]) if self.gaps(shape) else None

    def _bringer(self, mother: Shape, gap: Gap) -> Shape | None:
        """The daughter that the mother has her gap from, as far as the daughters themselves show."""
        own = [child for child in mother.children if gap in self.gaps(child)]
        empty = [child for child in mother.children if child.start == child.end and child in self.said]
        empty = [child for child in empty if not self.gaps(child) and gap.feature not in self.said[child]]
        empty.sort(key=lambda child: (_name(child).lower() != gap.value.lower(), not _name(child).endswith("P")))
        return next(iter(own + empty), None)

    def filler_of(self, trace: Shape, gap: Gap) -> Shape | None:
        top = trace
        while mother := self.mothers.get(top):
            above = self.mothers.get(mother)
            is_passed_over = above is not None and gap in self.gaps(above) and not self._bringer(above, gap)
            if gap not in self.gaps(mother) and (gap.feature in self.said[mother] or not is_passed_over):
                break
            # In [TP t [T' to be eaten t]] the first trace is a stop on the way, and so the filler of the second.
            stop = mother.children[0]
            if stop is not top and stop.start == stop.end and _name(stop) == _name(trace) and gap in self.gaps(stop):
                return stop
            top = mother
        if mother is None:
            return None
        if _HEAD.fullmatch(_name(trace)):
            return next((each for each in self._sisters(top, gap) if not _name(each).endswith(("P", "'"))), None)
        # A clause that leaves the feature unset can still hand its gap on, as in [CP what [S that means _]].
        if above and gap.feature not in self.said[mother] and _name(above) in ("CP", "SBAR", "S'"):
            first = above.children[0]
            if first is not mother and _name(first) == _name(trace):
                return first
        return self._phrase_beside(top, trace, gap)

    def _sisters(self, top: Shape, gap: Gap) -> list[Shape]:
        """Those before it, nearest first, and then those after it."""
        family = self.mothers[top].children
        at = family.index(top)
        sisters = [*reversed(family[:at]), *family[at + 1 :]]
        return [sister for sister in sisters if sister in self.said and gap not in self.gaps(sister)]

    def _phrase_beside(self, top: Shape, trace: Shape, gap: Gap) -> Shape | None:
        mother, name = self.mothers[top], _name(trace)
        family = mother.children
        # Neither the noun in [NP the book [S she read _]] nor the subject in [CP for her [VP to read _]] has moved.
        sisters = [
            sister
            for sister in self._sisters(top, gap)
            if _name(sister) != _name(mother) and (_name(top) != "VP" or sister in (family[0], family[-1]))
        ]
        alike = [sister for sister in sisters if _name(sister) == name]
        movable = _NOMINAL if _NOMINAL.match(name) else _MOVABLE
        before = (each for each in family[: family.index(top)] if each in sisters and movable.match(_name(each)))
        return next(iter([*alike, *before]), None)


def _name(shape: Shape) -> str:
    return shape.name.partition(SLASH)[0]
