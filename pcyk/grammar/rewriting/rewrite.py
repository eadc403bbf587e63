"""A grammar's own file with new weights.

The layouts are many, and their readers keep no columns. So each way of putting the weights in is tried in turn, and a
text is taken only if it reads back as the right grammar. The last resort is to write the grammar out as YAML.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import Literal, NamedTuple

import yaml

from pcyk.bundled import Located
from pcyk.errors import PcykError
from pcyk.grammar.formats.weights import Alternative
from pcyk.grammar.formats.writing import write_arrow_line, write_yaml
from pcyk.grammar.model import Category, Grammar, Rule
from pcyk.grammar.reading import Source, draft_of, read_from
from pcyk.grammar.rewriting.slots import Edit, Lines, Slot, edited
from pcyk.grammar.rewriting.yaml_slots import YamlSlots
from pcyk.maths.graphs import grouped

_ABOUT_WEIGHTS = "# Learned by pcyk fit. These take the place of the weights that the rules were written with."


class Rewritten(NamedTuple):
    text: str
    grammar: Grammar
    # The weights are all in place, or some are under `weights:`. Or the text is new, because the layout has no room
    # for them, because files were added with --lexicon, or because the text would be misread under its new name.
    kind: Literal["in_place", "section", "layout", "added_files", "renamed"]


def rewrite(grammar: Grammar, weights: Sequence[float], comment: str = "") -> Rewritten:
    """`weights` has one for each rule. `comment` heads a text that is new."""
    rules = tuple(rule._replace(weight=weight) for rule, weight in zip(grammar.rules, weights, strict=True) if weight)
    wanted, source = replace(grammar, rules=rules, weighted=True, warnings=(), source=None), grammar.source
    if source and not source.added:
        # What --normalize did is in the new weights, and the file should not need it again.
        plain = source._replace(settings=source.settings._replace(normalize=False))
        for text, has_section in _Rewriter(grammar, source, weights).texts():
            if found := _read_as(text, plain, wanted):
                return Rewritten(text, found, "section" if has_section else "in_place")
    return Rewritten(
        write_yaml(wanted, comment=comment), wanted, "added_files" if source and source.added else "layout"
    )


def for_file(rewritten: Rewritten, path: Path, comment: str = "") -> Rewritten:
    """An extension can change how a text is read, and a folder which files it includes."""
    text, grammar, _ = rewritten
    if (source := grammar.source) is None:
        return rewritten
    was = Path(source.origin)
    if was.suffix.lower() == path.suffix.lower() and not grammar.included:
        return rewritten
    file = Located(path, str(path), source.file.encoding if source.file else None)
    moved = source._replace(origin=str(path), file=file)
    if _read_as(text, moved, grammar):
        return rewritten
    with suppress(yaml.YAMLError):
        if source.file and grammar.included:
            text = edited(
                text, YamlSlots(Lines(text.split("\n"))).moving_includes(source.file.path.parent, path.parent)
            )
            if _read_as(text, moved, grammar):
                return rewritten._replace(text=text)
    return Rewritten(write_yaml(grammar, comment=comment), grammar, "renamed")


def _read_as(text: str, source: Source, wanted: Grammar) -> Grammar | None:
    try:
        found = read_from(text, source)
    except PcykError:
        return None
    weights = {rule[:2]: rule.weight for rule in wanted.rules}
    # Counts are scaled again, which undoes some rounding.
    is_right = len(found.rules) == len(weights) and all(
        math.isclose(rule.weight, weights.get(rule[:2], 0), rel_tol=1e-4) for rule in found.rules
    )
    return found if is_right and (found.start, found.tokenize) == (wanted.start, wanted.tokenize) else None


class _Rewriter:
    def __init__(self, grammar: Grammar, source: Source, weights: Sequence[float]) -> None:
        self.grammar = grammar
        self.lines = Lines(grammar.lines[: grammar.included[0][1]] if grammar.included else grammar.lines)
        self.draft = draft = draft_of(self.lines.text, source)
        self.was_scaled = draft.normalize or source.settings.normalize
        self.new = {rule[:2]: weight for rule, weight in zip(grammar.rules, weights, strict=True)}
        self.changed = {rule[:2] for rule in grammar.rules if rule.weight != self.new[rule[:2]]}
        self.own: list[Alternative] = []
        self.elsewhere: set[Category] = set()  # left sides whose weights also come from another place
        for alternative in draft.alternatives():
            is_included = alternative[3] > len(self.lines.lines)
            if is_included or (alternative[3] in draft.weight_lines and alternative[:2] not in self.new):
                self.elsewhere.add(alternative[0])
            if alternative[3] not in draft.weight_lines:
                self.own += [] if is_included else [alternative]
            elif not is_included:  # the old section is written again
                self.changed.add(alternative[:2])
        self.by_line = grouped(self.own, lambda alternative: alternative[3])

    def texts(self) -> Iterator[tuple[str, bool]]:
        """Each text worth trying, and whether it has a section `weights`."""
        lines = self.lines
        if self.draft.is_yaml:
            with suppress(yaml.YAMLError):
                found = YamlSlots(lines)
                yield self._with_section(found.slots, found.old_weights)
                yield self._with_section([], found.old_weights)
            return
        written = {line: [weight for _, _, weight, _ in own] for line, own in self.by_line.items()}
        for slots in (
            lines.at_numbers(written, from_end=not self.draft.has_counts),
            lines.at_numbers(written, from_end=self.draft.has_counts),
            lines.in_arrow_lines(1, len(lines.lines), self.draft.nltk),
            lines.at_ends(written),
        ):
            edits, placed = self._in_place(slots, every=not self.grammar.weighted or self.draft.has_counts)
            if all(lhs in placed for lhs, _ in self.changed):
                yield edited(lines.text, edits), False

    def _in_place(self, slots: Iterable[Slot], every: bool = False) -> tuple[list[Edit], set[Category]]:
        """The edits, and the left sides that they see to: those with a slot for each of their alternatives."""
        slots_of: defaultdict[Category, list[tuple[Alternative, Slot]]] = defaultdict(list)
        on_line, unplaced = grouped(slots, lambda slot: slot.line), set(self.elsewhere)
        for line, own in self.by_line.items():
            if len(own) == len(on_line.get(line, ())):
                for alternative, slot in zip(own, on_line[line], strict=True):
                    slots_of[alternative[0]].append((alternative, slot))
            else:
                unplaced.update(lhs for lhs, _, _, _ in own)
        edits = []
        for lhs in slots_of.keys() - unplaced:
            copies = grouped(slots_of[lhs], lambda pair: pair[0][:2])
            stale = (
                weight not in (None, self.new.get(sides[:2], 0)) for sides, _ in slots_of[lhs] for weight in sides[2:3]
            )
            if every or not self.changed.isdisjoint(copies) or (self.was_scaled and any(stale)):
                for sides, pairs in copies.items():
                    text = self._number(self.new.get(sides, 0) / len(pairs))
                    edits += [edit for _, slot in pairs for edit in slot.filled(text)]
        return edits, slots_of.keys() - unplaced

    def _with_section(self, slots: Iterable[Slot], old_section: list[Edit]) -> tuple[str, bool]:
        edits, placed = self._in_place(slots)
        text = edited(self.lines.text, [*edits, *old_section])
        if old_section:
            text = text.replace(_ABOUT_WEIGHTS + "\n", "").rstrip("\n") + "\n"
        # A rule that an earlier fit took out is not among the grammar's, and must stay out.
        gone = [Rule(lhs, rhs, 0) for lhs, rhs in self.changed if (lhs, rhs) not in self.new]
        rest = [rule for rule in (*self.grammar.rules, *sorted(gone, key=str)) if rule[:2] in self.changed]
        heads = {rule.lhs.name for rule in self.grammar.rules} | {head.name for head in self.draft.heads.values()}
        section = [
            f"  {write_arrow_line(rule, heads)} [{self._number(self.new.get(rule[:2], 0))}]\n"
            for rule in rest
            if rule.lhs not in placed
        ]
        return (f"{text}\n{_ABOUT_WEIGHTS}\nweights: |\n{''.join(section)}", True) if section else (text, False)

    def _number(self, weight: float) -> str:
        """NLTK reads no exponents. Whole numbers alone would make some layouts take the weights for counts."""
        text = f"{weight:.6g}" if float(f"{weight:.6g}") == weight else f"{weight:.9g}"
        if self.draft.nltk:
            text = f"{Decimal(text):f}"
        return text + ".0" if text.isdecimal() and not self.draft.is_yaml else text
