"""The sections `heads` and `relations` of a YAML file, and what is wrong with them."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Literal, cast

from pcyk.grammar.formats.draft import Draft
from pcyk.grammar.formats.notation import QUOTED, NotationError, quote, read_category, shorten, split_tokens, unquote
from pcyk.grammar.formats.report import Report
from pcyk.grammar.formats.symbols import Symbols
from pcyk.grammar.formats.yaml_nodes import Items, Node, Pairs, Text
from pcyk.grammar.heads import HEAD, Description, HeadRule
from pcyk.grammar.model import SLASH, Category, Role, Word, variables_in

_HEADS = "Write it like this:\n    heads:\n      S: VP\n      NP: last N | Pro"
_RELATIONS = "Write it like this:\n    relations:\n      VP:\n        NP after V: object"
_DESCRIPTION = 'Write a category, as in NP, "last NP" or "NP after V". Put a | between alternatives.'


def read_heads(section: Node, draft: Draft) -> None:
    for parent, value in _keyed(section, draft.report, _HEADS):
        for node in value.nodes if isinstance(value, Items) and value.nodes else [value]:
            if isinstance(node, Text) and node.value.strip():
                _add(draft, parent, node, "")
            else:
                draft.report.mistake(node.line, f"The head of {shorten(parent.value)} belongs here.", _HEADS)


def read_relations(section: Node, draft: Draft) -> None:
    for parent, children in _keyed(section, draft.report, _RELATIONS):
        for child, name in _keyed(children, draft.report, _RELATIONS):
            if isinstance(name, Text) and re.fullmatch(r"\w[-\w:]*+(?: \w[-\w:]*+)*+", name.value):
                _add(draft, parent, child, name.value)
            else:
                draft.report.mistake(child.line, "The name of one relation belongs after the colon.", _RELATIONS)


def _keyed(node: Node, report: Report, remedy: str) -> Iterator[tuple[Text, Node]]:
    pairs = node.pairs() if isinstance(node, Pairs) else []
    if not pairs or not all(isinstance(key, Text) and key.value.strip() for key, _ in pairs):
        report.mistake(node.line, "Categories belong here, each with a colon and a space after it.", remedy)
    yield from ((key, value) for key, value in pairs if isinstance(key, Text) and key.value.strip())


def _add(draft: Draft, parents: Text, children: Text, relation: str) -> None:
    line = parents.line
    try:
        categories = [_category(" ".join(tokens)) for tokens in _alternatives(parents.value)]
        line = children.line
        descriptions = [_description(tokens, bool(relation)) for tokens in _alternatives(_as_typed(children))]
    except NotationError as error:
        draft.report.mistake(line, error.cause, error.remedy)
    else:
        draft.head_rules += [HeadRule(parent, each, relation, line) for parent in categories for each in descriptions]


def _as_typed(node: Text) -> str:
    """YAML takes the quotes off a word that stands alone."""
    is_word = node.style in ("'", '"') and re.fullmatch(r"[^\sA-Z\\'\"][^\s\[]*", node.value)
    return quote(node.value) if is_word else node.value


def _alternatives(text: str) -> list[list[str]]:
    if re.search(r"[\w\]], ?[A-Z][^\]]*(?:\[|$)", text[:1000]):
        raise NotationError("A comma does not separate categories here.", "Put a | between them: N | Pro")
    runs = groupby(split_tokens(" ".join(text.split()), nltk=False), "|".__eq__)
    if found := [list(tokens) for is_bar, tokens in runs if not is_bar]:
        return found
    raise NotationError("A category is missing here.", _DESCRIPTION)


def _description(tokens: list[str], has_head: bool) -> Description:
    only = cast(Literal["first", "last"], tokens[0]) if tokens[0] in ("first", "last") and tokens[1:] else None
    child, *rest = tokens[bool(only) :]
    sides, sisters = rest[::2], rest[1::2]
    if len(sides) != len(sisters) or not {"before", "after"}.issuperset(sides):
        raise NotationError(f'"{shorten(" ".join(tokens))}" does not describe one child.', _DESCRIPTION)
    if HEAD in sisters and not has_head:
        raise NotationError("A head cannot stand before or after itself.", "Name its sister, as in N after Det.")
    places = [None if sister == HEAD else _symbol(sister) for sister in sisters]
    beside = zip(cast(list[Literal["before", "after"]], sides), places, strict=True)
    return Description(_symbol(child), only or "", tuple(beside))


def _symbol(token: str) -> Category | Word:
    return Word(unquote(token)) if re.fullmatch(QUOTED, token) else _category(token)


def _category(text: str) -> Category:
    category = read_category(text, helpers=True)
    if category.role is Role.HELPER:
        raise NotationError(
            f"{shorten(category.name)} is a helper, which trees lack.", "Name a category that they show."
        )
    if any(any(variables_in(value)) for _, value in category.features):
        raise NotationError("A variable means nothing here.", "Give the feature a value, or leave it out.")
    return category


def warn_of_unknown(rules: Sequence[HeadRule], symbols: Symbols, report: Report) -> None:
    """A misspelt name would match nothing, and the head would silently be another."""
    names = {name.partition(SLASH)[0] for name in symbols.heads} | set(symbols.heads)
    for parent, (child, _, sisters), _, line in rules:
        for each in (parent, child, *(sister for _, sister in sisters)):
            if not isinstance(each, Category):
                continue
            if each.name not in names:
                near, shown = symbols.near(each.name), shorten(each.name)
                remedy = f"Did you mean {near}?" if near else f"If it is a word, write '{shown}'."
                report.warn("undefined", line, f"No tree has the category {shown}.", remedy)
                continue
            for feature, _ in each.features:
                if feature not in symbols.heads.get(each.name, (feature,)):
                    near = symbols.near_feature(each.name, feature)
                    cause = f"No rule gives {each.name} the feature {feature}, so nothing fits here."
                    report.warn("note", line, cause, f"Did you mean {near}?" if near else "Leave the feature out.")
