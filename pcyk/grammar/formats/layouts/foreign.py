"""Files that are not read, but named, with what to do."""

import re

from pcyk.advice import Advice, PerFront
from pcyk.grammar.formats.layouts.sheet import Sheet, most

_TRAIN = PerFront("`pcyk train FILE -o grammar.yaml`", "pcyk.train(FILE)")


def foreign_kind(sheet: Sheet) -> tuple[str, str] | None:
    """What the file is, and the remedy."""
    lines = [line[:500] for _, line in sheet.lines[:200]]
    is_code = re.search(
        r"^(?:import \w|from [\w.]+ import |def \w+\()|fromstring\(|^\w+ *= *r?(?:\"{3}|'{3})", sheet.text, re.MULTILINE
    )
    if '"cell_type"' in sheet.text or is_code or sheet.extension == ".py":
        return (
            "This is Python code, which pcyk does not run.",
            "Copy the rules between the triple quotes into a file of their own, such as grammar.cfg.",
        )
    if most([re.match(r"\[\S+\]\s*\|\|\|", line) for line in lines], 0.5):
        return (
            "This is a grammar for translation, in the layout of cdec, Joshua or Moses, which pcyk does not read.",
            "Keep one language's side of each rule: write [S] ||| [NP,1] [VP,2] ||| ... as S -> NP VP.",
        )
    if lines and not sheet.arrow and re.match(r"\(\s*(?:[^\s()]+\s*)?(?:\(|$)", lines[0]):
        return "This file holds trees, not rules.", Advice(_TRAIN, " makes a grammar from them.")
    if lines and re.match(r"<(?:!DOCTYPE html|html)", lines[0], re.IGNORECASE):
        return "This is a web page, not the grammar on it.", "Download the file itself: on GitHub, choose Raw."
    return None
