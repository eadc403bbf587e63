"""Files without arrows: rules in columns, and Collins's counts."""

import re
from collections import defaultdict

from pcyk.grammar.formats.draft import Draft
from pcyk.grammar.formats.layouts.rows import add_rows, read_header, read_weights
from pcyk.grammar.formats.layouts.sheet import NUMBER, Fit, Layout, Parts, Row, Sheet, most, without_comment
from pcyk.grammar.formats.notation import make_word
from pcyk.grammar.model import Category

_NUMBER = re.compile(NUMBER)
_WEIGHT_LAST = re.compile(rf"(?<!\S)[\[(]?({NUMBER})[\])]?(?:\s++#.*)?$")
_COLLINS = re.compile(r"(\S+)\s+(?:NONTERMINAL\s+(\S+)|UNARYRULE\s+(\S+)\s+(\S+)|BINARYRULE\s+(\S+)\s+(\S+)\s+(\S+))")


def _count_first(sheet: Sheet) -> list[Row]:
    rows = []
    for row in sheet.table.rows:
        left, *right = (row.right if re.fullmatch(r"\S+\s+#\S*", row.right) else without_comment(row.right)).split()
        rows.append(Row(left, " ".join(right), row.line, row.left.removesuffix(":")))
    return rows


def _fit_counts(sheet: Sheet) -> Fit:
    rows = _count_first(sheet)
    return (
        Fit.GOOD if most([_NUMBER.fullmatch(row.weight) for row in rows], 0.6) and _are_rules(rows, sheet) else Fit.NO
    )


def _read_counts(sheet: Sheet, draft: Draft) -> None:
    add_rows(_count_first(sheet), draft)
    draft.has_counts = True
    _finish(sheet.table, draft)


def _weight_last(sheet: Sheet) -> Parts:
    rows = sheet.table.rows
    found = [_WEIGHT_LAST.search(row.right) for row in rows]
    if not most(found, 0.6):
        return sheet.table._replace(rows=[row._replace(right=without_comment(row.right)) for row in rows])
    rows = [
        Row(row.left, row.right[: weight.start()].strip(), row.line, weight[1]) if weight else row
        for row, weight in zip(rows, found, strict=True)
    ]
    if most([row.right[-1:] in (";", ":") for row in rows]):
        rows = [row._replace(right=re.sub(r"\s*[;:]$", "", row.right)) for row in rows]
    first, *rest = rows
    # "S 1.0" above the rules names the start symbol, if S has no weight left for an empty rule.
    if not first.right and re.fullmatch(r"1\.?0*", first.weight) and any(row.left == first.left for row in rest):
        return sheet.table._replace(rows=rest, starts=[first])
    return sheet.table._replace(rows=rows)


def _are_rules(rows: list[Row], sheet: Sheet) -> bool:
    """Any text is words in rows. In a grammar, what begins one row comes again inside another."""
    heads = {row.left for row in rows}
    used = {name for row in rows for name in row.right.split()} | (sheet.known or set())
    if len(heads) == 1:
        return bool(rows[0].weight) and rows[0].left[:1].isupper()
    if len(heads & used) * 2 < len(heads) - 1:
        # Words alone, whose rules are in another file.
        return all(row.weight for row in rows) and most([head[:1].isupper() for head in heads])
    return most([row.weight for row in rows]) or most([not head.islower() for head in heads & used])


def _fit_columns(sheet: Sheet) -> Fit:
    rows = _weight_last(sheet).rows
    return Fit.GOOD if rows and _are_rules(rows, sheet) else Fit.NO


def _read_columns(sheet: Sheet, draft: Draft) -> None:
    parts = _weight_last(sheet)
    add_rows(parts.rows, draft)
    _finish(parts, draft)


def _finish(parts: Parts, draft: Draft) -> None:
    for line, _ in parts.strays:
        draft.report.mistake(line, "This line has too few columns to be a rule.", "Begin a comment with #.")
    read_header(parts._replace(strays=[]), draft, guess_start=True)


def _fit_collins(sheet: Sheet) -> Fit:
    return Fit.SURE if most([_COLLINS.fullmatch(line) for _, line in sheet.lines[:500]], 0.6) else Fit.NO


def _read_collins(sheet: Sheet, draft: Draft) -> None:
    rows, sides = [], []
    for number, line in sheet.lines:
        if start := re.fullmatch(r"%\s*start\s+(\S+)", line):
            draft.start, draft.start_line = start[1], number
        elif not (found := _COLLINS.fullmatch(line)):
            remedy = "Write it like 2 BINARYRULE S NP VP, or 2 UNARYRULE N moths."
            draft.report.mistake(number, "This line is not a count of a rule or of a category.", remedy)
        elif not found[2]:
            rows.append(Row(found[3] or found[5], "", number, found[1]))
            word = found[4] and make_word("<unk>" if found[4] == "_RARE_" else found[4])
            sides.append((word,) if word else (Category(found[6]), Category(found[7])))
    at_root: defaultdict[object, float] = defaultdict(float)
    for row, rhs, count in zip(rows, sides, read_weights(rows, draft), strict=True):
        lhs = draft.heads.setdefault(row.left, Category(row.left))
        draft.entries.append((lhs, rhs, count, row.line))
        at_root[lhs] += count or 0
        for child in rhs:
            at_root[child] -= count or 0
    # A category is a root as often as it occurs without being a child.
    likeliest = max(draft.heads.values(), key=lambda head: (at_root[head], head.name == "S"), default=None)
    draft.start = draft.start or likeliest
    draft.has_counts = True


COLLINS = Layout("collins", "Collins's counts", _fit_collins, _read_collins)
COUNTS = Layout("counts", "a count, a category and its right side on each line", _fit_counts, _read_counts)
COLUMNS = Layout("columns", "rules without arrows", _fit_columns, _read_columns)
