"""What a grammar says about heads and relations, and the families of categories that decide where it is silent."""

import re
from functools import cache
from typing import Literal, NamedTuple

from pcyk.grammar.model import SLASH, Category, Word

HEAD = "head"  # in a description, the sister that is the head


class Description(NamedTuple):
    """`last NP before VP`: which of a phrase's children are meant."""

    child: Category | Word
    only: Literal["", "first", "last"] = ""
    sisters: tuple[tuple[Literal["before", "after"], Category | Word | None], ...] = ()  # None is the head


class HeadRule(NamedTuple):
    """Without a relation, the child is the parent's head."""

    parent: Category
    description: Description
    relation: str = ""
    line: int = 0


def fits(wanted: Category | Word, found: Category | Word) -> bool:
    """A feature that is asked for must be set. `VP` also stands for `VP/NP`."""
    if isinstance(wanted, Word) or isinstance(found, Word):
        return type(wanted) is type(found) and wanted[0].casefold() == found[0].casefold()
    is_named = wanted.name in (found.name, found.name.partition(SLASH)[0])
    return is_named and all(feature in found.features for feature in wanted.features)


WORD, BAR, PHRASE = range(3)
_PROJECTION = re.compile(r"([A-Z][A-Za-z]*?)(?:(P)|(['′’]|-?[Bb]ar))?(?:[-_^/].*)?")
# The names that textbooks and the Penn Treebank use besides the bare letter.
_OTHER_NAMES = {
    ("N", WORD): "Noun NN NNS NNP NNPS Name PN PropN ProperNoun Pro Pron Pronoun PRP",
    ("N", BAR): "Nom Nominal NOM",
    ("V", WORD): "Verb VB VBD VBG VBN VBP VBZ IV TV DTV Vi Vt",
    ("P", WORD): "Prep Preposition IN",
    ("A", WORD): "Adj Adjective JJ JJR JJS",
    ("A", PHRASE): "AdjP ADJP",
    ("Adv", WORD): "Adverb RB RBR RBS",
    ("Adv", PHRASE): "ADVP",
    ("D", WORD): "Det",
    ("C", WORD): "Comp",
    ("I", WORD): "Infl",
}
_KNOWN = {name: place for place, names in _OTHER_NAMES.items() for name in names.split()}


@cache
def family_of(name: str) -> tuple[str, int]:
    """`NP`, `N'` and `N` are the family N, at three levels."""
    if known := _KNOWN.get(re.split(r"[-_^/](?![Bb]ar)", name)[0]):
        return known
    parts = _PROJECTION.fullmatch(name)
    if parts is None:
        return name, WORD
    return _KNOWN.get(parts[1], (parts[1],))[0], PHRASE if parts[2] else BAR if parts[3] else WORD
