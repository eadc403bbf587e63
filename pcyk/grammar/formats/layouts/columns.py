"""Files without arrows: rules in columns, Collins's counts, and lists of words."""

import re
from collections import defaultdict

from pcyk.grammar.formats.draft import Draft
from pcyk.grammar.formats.layouts.rows import add_rows, read_header, read_weights
from pcyk.grammar.formats.layouts.sheet import NUMBER, Fit, Layout, Parts, Row, Sheet, most, without_comment
from pcyk.grammar.formats.notation import make_word
from pcyk.grammar.model import Category, Word

_NUMBER = re.compile(NUMBER)
_WEIGHT_LAST = re.compile(rf"(?<!\S)[\[(]?({NUMBER})[\])]?(?:\s++#.*)?$")
_COLLINS = re.compile(r"(\S+)\s+(?:NONTERMINAL\s+(\S+)|UNARYRULE\s+(\S+)\s+(\S+)|BINARYRULE\s+(\S+)\s+(\S+)\s+(\S+))")


def _count_first(sheet: Sheet) -> list[Row]:
    rows = []
    for row in sheet.table.rows:
        left, *right = without_comment(row.right).split() or [""]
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


def _listed(sheet: Sheet) -> list[tuple[int, list[str]]]:
    lines = [(row.line, f"{row.left} {row.right}") for row in sheet.rows] or sheet.lines
    if all(re.fullmatch(r"\S+/[^\s/]+", line) for _, line in lines):
        return [(number, line.rsplit("/", 1)) for number, line in lines]
    rows = []
    for number, line in lines:
        first, *rest = (
            without_comment(line).replace(",", " , ", 1 if " " not in line and "\t" not in line else 0).split()
        )
        names = [name.strip("[]{},;|") or name for name in rest if len(rest) == 1 or name not in ",|"]
        rows.append((number, [first, *names]))
    return rows


def _is_category(name: str, sheet: Sheet) -> bool:
    return name in (sheet.known or ()) or (name[0].isupper() and (name.isupper() or not sheet.known))


def _is_word_first(sheet: Sheet) -> bool:
    rows = [[name for name in names if not _NUMBER.fullmatch(name)] for _, names in _listed(sheet)]
    return most(
        [
            names[1:] and not _is_category(names[0], sheet) and all(_is_category(name, sheet) for name in names[1:])
            for names in rows
        ],
        0.6,
    )


def _fit_words(sheet: Sheet) -> Fit:
    if sheet.known is None:
        return Fit.NO
    if _is_word_first(sheet):
        return Fit.SURE if sheet.known else Fit.GOOD
    rows = [names for _, names in _listed(sheet)]
    if (sheet.arrow and sheet.arrow.pattern != ":") or most([_NUMBER.fullmatch(names[-1]) for names in rows], 0.5):
        return Fit.NO
    heads = {names[0] for names in rows}
    has_phrases = any(name in heads or name in sheet.known for names in rows for name in names[1:] if len(name) > 1)
    return Fit.GOOD if not has_phrases and most([_is_category(names[0], sheet) for names in rows], 0.6) else Fit.NO


def _read_words(sheet: Sheet, draft: Draft) -> None:
    """`moths N V`, `moths N 3 V 1`, or `N moths wasps`."""
    rows: list[Row] = []
    is_word_first = _is_word_first(sheet)
    for number, (first, *names) in _listed(sheet):
        if not names:
            draft.report.mistake(number, "This line needs both a word and its category.", "Write it like: moths N")
        for name in names:
            if is_word_first and _NUMBER.fullmatch(name) and rows and rows[-1].line == number:
                rows[-1] = rows[-1]._replace(weight=name)
            else:
                rows.append(Row(name, first, number) if is_word_first else Row(first, name, number))
    for row, weight in zip(rows, read_weights(rows, draft), strict=True):
        word: Word = make_word(re.sub(r"""^(['"])(.+)\1$""", r"\2", row.right))
        draft.entries.append((draft.heads.setdefault(row.left, Category(row.left)), (word,), weight, row.line))


COLLINS = Layout("collins", "Collins's counts", _fit_collins, _read_collins)
COUNTS = Layout("counts", "a count, a category and its right side on each line", _fit_counts, _read_counts)
COLUMNS = Layout("columns", "rules without arrows", _fit_columns, _read_columns)
WORDS = Layout("words", "a list of words and their categories", _fit_words, _read_words)
