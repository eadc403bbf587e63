"""The lines that go with a reading's tree to say what it means, and formulas in LaTeX."""

import re
from typing import NamedTuple

from pcyk.draw.latex import latex_escape
from pcyk.engine.tree import Reading

MOST_SCOPES_SHOWN = 24
MOST_WORDS_QUOTED = 6

_MATHS = {
    **{"λ": r"\lambda ", "∀": r"\forall ", "∃": r"\exists ", "ι": r"\iota ", "¬": r"\neg ", "∧": r"\wedge "},
    **{"∨": r"\vee ", "→": r"\rightarrow ", "↔": r"\leftrightarrow ", "≠": r"\neq ", ".": r".\,\allowbreak "},
    **{sign: sign for sign in "(),=+ "},
}


class Line(NamedTuple):
    label: str
    text: str
    is_formula: bool = True


def meaning_lines(reading: Reading, *, symbols: bool = True) -> list[Line]:
    """Its formula, or one for each scope. Without `symbols`, they are in NLTK's syntax."""
    if (meaning := reading.meaning) is None:
        return []
    if meaning.error:
        return [Line("", meaning.error, is_formula=False)]
    formulas = meaning.scopes
    # A lone scope is shown in place of the store that it came from, but not of a formula.
    if meaning.formula and (not formulas or (len(formulas) == 1 and not meaning.formula.text.startswith("["))):
        formulas = [meaning.formula]
    lines = [
        Line(f"Scope {number}:" if len(formulas) > 1 else "Meaning:", formula.symbols if symbols else formula.text)
        for number, formula in enumerate(formulas[:MOST_SCOPES_SHOWN], 1)
    ]
    if more := len(formulas) - len(lines):
        lines.append(Line("", f"... and {more:,} more, which the JSON format lists.", is_formula=False))
    if meaning.has_more_scopes:
        lines.append(Line("", "There are too many orders of scope to try them all.", is_formula=False))
    return lines


def composition_lines(reading: Reading, *, symbols: bool = True) -> list[Line]:
    """The formula at each node, from the words up."""
    lines = []
    for node, formula in reading.meaning.steps if reading.meaning else ():
        words = node.words()
        quoted = " ".join(words if len(words) <= MOST_WORDS_QUOTED else [*words[:2], "...", *words[-2:]])
        lines.append(Line(f'{node.category.name} "{quoted}":', formula.symbols if symbols else formula.text))
    return lines


def line_latex(line: Line) -> str:
    if not line.is_formula or not re.search(r"\w\(|[λ∀∃]", line.text):
        return latex_escape(f"{line.label} {line.text}")

    def piece(match: re.Match[str]) -> str:
        if variable := re.fullmatch(r"([A-Za-z])([0-9]*)", match[0]):
            return variable[1] + (f"_{{{variable[2]}}}" if variable[2] else "")
        return _MATHS.get(match[0]) or f"\\textrm{{{latex_escape(match[0])}}}"

    maths = re.sub(r"[λι](?=\w+\.)|\w+|.", piece, line.text)
    return f"{latex_escape(line.label)} ${maths}$"
