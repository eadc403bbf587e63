"""Formulas in the terminal, and which readings share one."""

from typing import Any

from pcyk.draw.formulas import Line, composition_lines, meaning_lines
from pcyk.draw.numbers import in_a_row
from pcyk.draw.terminal import Screen, display_width, paint, printable, wrap
from pcyk.engine.tree import Reading

_INDENT = "    "


def meaning_text(reading: Reading, screen: Screen, composition: bool) -> str:
    steps = composition_lines(reading, symbols=screen.unicode) if composition else []
    return _aligned(steps, "  ", screen) + _aligned(meaning_lines(reading, symbols=screen.unicode), "", screen)


def _aligned(lines: list[Line], indent: str, screen: Screen) -> str:
    """A formula stays on one line, so that it can be copied."""
    labels = [printable(line.label) for line in lines]
    width = max(map(display_width, labels), default=0)
    return "".join(
        f"{indent}{label}{' ' * (width - display_width(label))} {printable(line.text)}\n"
        if line.is_formula
        else wrap(indent + printable(line.text), screen.width, indent) + "\n"
        for label, line in zip(labels, lines, strict=True)
    )


def synonyms_verdict(groups: list[list[Reading]], count: int | float) -> str:
    """`groups` hold the best of `count` readings."""
    listed = sum(map(len, groups))
    if listed == 1:
        scopes = len(meaning.scopes) if (meaning := groups[0][0].meaning) else 0
        return f"Its one tree has {scopes:,} orders of scope." if scopes > 1 else ""
    these = f"The {listed} readings" if listed == count else f"The best {listed} readings"
    if not all(group[0].meaning and group[0].meaning.essence for group in groups):
        these = f"{these} do not all have a meaning."
    elif len(groups) == 1:
        return f"{these} mean the same, so their ambiguity is spurious: it is only in the grammar."
    elif len(groups) == listed:
        return f"{these} all have different formulas."
    else:
        these = f"{these} have {len(groups)} different formulas."
    return " ".join([these, *(f"{_readings(group)} mean the same." for group in groups if len(group) > 1)])


def synonyms_text(groups: list[list[Reading]], count: int | float, screen: Screen) -> str:
    verdict = synonyms_verdict(groups, count)
    parts = [paint(wrap(verdict, screen.width), "bold", screen.colour) + "\n"] if verdict else []
    for group in groups:
        lines = meaning_lines(group[0], symbols=screen.unicode)
        if count == 1:
            parts.append(_aligned(lines, "", screen))
        elif lines:
            parts += [wrap(_readings(group), screen.width) + "\n", _aligned(lines, _INDENT, screen)]
    return "".join(parts)


def synonyms_json(groups: list[list[Reading]]) -> list[dict[str, Any]]:
    return [
        {
            "readings": [reading.rank for reading in group],
            "meaning": meaning.formula and meaning.formula.text,
            "scopes": [scope.text for scope in meaning.scopes],
        }
        for group in groups
        if (meaning := group[0].meaning)
    ]


def _readings(group: list[Reading]) -> str:
    return f"Reading{'s' * (len(group) > 1)} {in_a_row([str(reading.rank) for reading in group], 'and')}"
