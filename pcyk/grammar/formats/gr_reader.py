"""The .gr files of parsing courses, and what other files of counts share with them."""

from collections import defaultdict
from collections.abc import Iterable

from pcyk.advice import Advice, Setting
from pcyk.grammar.formats.draft import Draft
from pcyk.grammar.formats.empties import EMPTY_NAMES
from pcyk.grammar.formats.notation import ARROW, EMPTY, NotationError, make_word, read_weight
from pcyk.grammar.formats.symbols import TEXTBOOK_NAMES
from pcyk.grammar.formats.weights import SUM_TOLERANCE
from pcyk.grammar.model import Category

_MANY_WORDS = 5


def read_gr_lines(lines: Iterable[tuple[int, str]], draft: Draft) -> None:
    """`weight LHS RHS...`. Weights are relative counts, and no character but # has a special meaning."""
    rows = []
    for number, line in lines:
        if not (fields := line.partition("#")[0].split()):
            continue
        try:
            if len(fields) < 2 or any(map(ARROW.fullmatch, fields[1:3])):
                raise NotationError(
                    "A line of a .gr file is a weight, a category and its right side, with no arrow.",
                    "Write it like this: 1 S NP VP",
                )
            lhs = draft.heads.setdefault(fields[1], Category(fields[1]))
            rows.append((lhs, fields[2:], read_weight(fields[0]), number))
        except NotationError as error:
            draft.report.mistake(number, error.cause, error.remedy)
    for lhs, names, weight, number in rows:
        # Plain words go on as tokens, to be checked for mistyped categories.
        rhs = tuple(draft.heads.get(name) or (name if name.isalnum() else make_word(name)) for name in names)
        draft.bare_words.update(make_word(name) for name in names if not name.isalnum())
        draft.entries.append((lhs, rhs, weight, number))
    settle_word_classes(draft)
    draft.has_counts = draft.exact = True
    draft.start = next((name for name in ("ROOT", "START") if name in draft.heads), None)


def settle_word_classes(draft: Draft) -> None:
    """These files cannot put a word in quotes. So "HDTV" is taken for one without a doubt, where it stands alone
    under a category that has only words, or has many.
    """
    phrases: set[Category] = set()
    in_phrases: set[object] = set()
    words: defaultdict[Category, int] = defaultdict(int)
    for lhs, tokens, _, _ in draft.entries:
        if any(type(token) is Category for token in tokens):
            phrases.add(lhs)
            in_phrases.update(tokens)
        elif len(tokens) == 1:
            words[lhs] += 1

    def is_word(token: object, lhs: Category) -> bool:
        if not isinstance(token, str) or not token.isalnum() or token in EMPTY or token in EMPTY_NAMES:
            return False
        if words[lhs] > _MANY_WORDS and token not in ("e", "lambda"):
            return True
        return not (token.islower() or token in in_phrases or TEXTBOOK_NAMES.fullmatch(token))

    for index, (lhs, tokens, weight, line) in enumerate(draft.entries):
        is_listed = words[lhs] > _MANY_WORDS or (lhs not in phrases and words[lhs] > 0)
        if is_listed and not any(type(token) is Category for token in tokens):
            settled = {token: make_word(str(token)) for token in tokens if is_word(token, lhs)}
            draft.bare_words.update(settled.values())
            draft.entries[index] = lhs, tuple(settled.get(token, token) for token in tokens), weight, line


def scale_counts(draft: Draft) -> None:
    """Counts become probabilities. Weights that look like probabilities already are not changed without a word."""
    was_asked, draft.normalize = draft.normalize, True
    weights = [weight for _, _, weight, _ in draft.entries if weight is not None]
    if was_asked or not weights or max(weights) > 1 or all(weight in (0, 1) for weight in weights):
        return
    totals: defaultdict[Category, float] = defaultdict(float)
    for lhs, _, weight, _ in draft.entries:
        totals[lhs] += weight or 0
    if off := [(lhs, total) for lhs, total in totals.items() if total and abs(total - 1) > SUM_TOLERANCE]:
        lhs, total = off[0]
        others = f" So are those of {len(off) - 1:,} more." if off[1:] else ""
        draft.report.warn(
            "sum",
            next(line for head, _, _, line in draft.entries if head == lhs),
            f"The weights of {lhs} sum to {total:.6g}. They are read as counts, and rescaled to sum to 1.{others}",
            Advice("To use them as written, ", Setting("keep_weights", True), "."),
        )
