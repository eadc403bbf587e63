"""In a file with a slash variable, `S/NP` is an S that lacks an NP. In other files it is just a name."""

import re
from contextlib import suppress

from pcyk.grammar.formats.draft import Draft, Token
from pcyk.grammar.formats.notation import NotationError, read_category
from pcyk.grammar.formats.structure_reader import masked, read_structure
from pcyk.grammar.formats.symbols import split_mark
from pcyk.grammar.model import SLASH, Category, Marked
from pcyk.grammar.structures.values import structure

_SLASHED_NAME = re.compile(r"([^/]+)((?:/[-\w']+)+)")


def read_slashes(draft: Draft) -> None:
    """Take the slashes out of the names in the draft, if any category has one as a feature."""
    names = {head.name.partition(SLASH)[0] for head in draft.heads.values()}
    categories: dict[Token, Category | Marked] = {}
    for token in {token for _, tokens, _, _ in draft.entries for token in tokens}:
        if isinstance(token, Category | Marked):
            categories[token] = token
        elif isinstance(token, str) and SLASH in masked(token) and token[0] not in "'\"":
            text, mark = split_mark(token)
            with suppress(NotationError):  # it is reported when the symbols are read
                category = read_category(text, helpers=not draft.nltk)
                if draft.nltk or category.name.partition(SLASH)[0] in names:
                    categories[token] = Marked(category, mark) if mark else category
    every = [
        *draft.heads.values(),
        *(each.category if isinstance(each, Marked) else each for each in categories.values()),
    ]
    if not any(SLASH in dict(category.features) for category in every):
        return
    split = {
        token: Marked(_split(each.category), each.mark) if isinstance(each, Marked) else _split(each)
        for token, each in categories.items()
    }
    draft.heads = {text: _split(head) for text, head in draft.heads.items()}
    draft.entries = [
        (_split(lhs), tuple(split.get(token, token) for token in tokens), weight, line)
        for lhs, tokens, weight, line in draft.entries
    ]
    with suppress(NotationError):
        start = read_category(draft.start, helpers=not draft.nltk) if isinstance(draft.start, str) else draft.start
        draft.start = _split(start) if start and SLASH in start.name else draft.start


def _split(category: Category) -> Category:
    """In `VP/NP[NUM=sg]` the features are the gap's."""
    if not (match := _SLASHED_NAME.fullmatch(category.name)):
        return category
    return Category(match[1], read_structure(match[2] + structure(category.features)), category.role)
