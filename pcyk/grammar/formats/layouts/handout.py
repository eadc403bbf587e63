"""pcyk's own rules in other dress: a header, another arrow or kind of comment, bare words in a file named as NLTK's."""

import re
from collections import defaultdict

from pcyk.grammar.formats.arrow_reader import read_arrow_lines
from pcyk.grammar.formats.draft import Draft
from pcyk.grammar.formats.layouts.rows import read_header
from pcyk.grammar.formats.layouts.sheet import Fit, Layout, Row, Sheet, without_comment
from pcyk.grammar.formats.notation import ARROW


def _has_quotes(sheet: Sheet) -> bool:
    return any(re.search(r"""(?<!\w)['"].*['"]""", without_comment(row.right)) for row in sheet.rows)


def _has_bare_words(sheet: Sheet) -> bool:
    heads = {row.left.partition("[")[0] for row in sheet.rows} | (sheet.known or set())
    sides: defaultdict[str, list[str]] = defaultdict(list)
    for row in sheet.rows:
        sides[row.left] += re.sub(r"\[[^\[\]]*+\]", "", without_comment(row.right)).split("|")
    names = {name for own in sides.values() for side in own for name in side.split()} - heads
    word_classes = [own for own in sides.values() if all(side.strip() in names for side in own)]
    return len(word_classes) > 1 or any(name[0].isalpha() and not name[0].isupper() for name in names)


def _is_as_written(row: Row, line: str) -> bool:
    has_arrow = line.startswith("|") or (bool(ARROW.search(line)) and "--->" not in line[:300])
    return has_arrow and (row.left[0] != "<" or line.endswith(("\\", row.right)))


def _fit(sheet: Sheet) -> Fit:
    if not sheet.rows or not all(row.left for row in sheet.rows):
        return Fit.NO
    lines = ((number, line.strip()) for number, line in enumerate(sheet.text.split("\n"), 1))
    written = {number: line for number, line in lines if line and line[0] != "#"}
    signs = (
        sheet.extension.endswith("cfg") and not _has_quotes(sheet) and _has_bare_words(sheet),
        any(not written.get(number, "%").startswith("%") for number in sheet.parts.header),
        not all(_is_as_written(row, written.get(row.line, "")) for row in sheet.rows),
        len({row.line for row in sheet.rows}) < len(sheet.rows),
        any(map(ARROW.match, written.values())),  # a left side that is not repeated
        written != dict(sheet.lines),  # other comments
    )
    return Fit.GOOD if any(signs) else Fit.NO


def _read(sheet: Sheet, draft: Draft) -> None:
    draft.nltk = sheet.extension.endswith("cfg") and _has_quotes(sheet)
    read_arrow_lines([(row.line, f"{row.left} -> {row.right}") for row in sheet.rows], draft)
    read_header(sheet.parts, draft)


HANDOUT = Layout("handout", "a handout's rules, one on each line", _fit, _read)
