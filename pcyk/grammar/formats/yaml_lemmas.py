"""The sections `paradigms` and `lemmas` of a YAML file, taken down as text for their own readers."""

from collections.abc import Iterator

from pcyk.grammar.formats.draft import Draft
from pcyk.grammar.formats.lemma_reader import LemmaLines
from pcyk.grammar.formats.notation import shorten
from pcyk.grammar.formats.paradigm_reader import HEADINGS, Setting, choose_from
from pcyk.grammar.formats.yaml_nodes import Items, Node, Pairs, Text

_LEMMAS = "Write it like this:\n    lemmas:\n      verb:\n        juggle: alone np"
_PARADIGMS = "Write it like this:\n    paradigms:\n      noun:\n        spellings:\n          pl: -s"


def read_lemma_section(section: Node, draft: Draft) -> None:
    for paradigm, _, lemmas in _named(section, draft, _LEMMAS):
        if isinstance(lemmas, Text) and lemmas.style == "|":
            draft.lemma_lines.append(LemmaLines(paradigm, lemmas.line + 1, lemmas.value.split("\n")))
            continue
        for lemma, line, classes in _named(lemmas, draft, _LEMMAS):
            draft.lemma_lines.append(LemmaLines(paradigm, line, [f"{lemma}: {_text(classes, ' ', draft)} "]))


def read_paradigm_section(section: Node, draft: Draft) -> None:
    for paradigm, _, headings in _named(section, draft, _PARADIGMS):
        for heading, line, node in _named(headings, draft, _PARADIGMS):
            if heading not in HEADINGS:
                cause = f'"{shorten(heading)}" is not a heading that a paradigm can have.'
                draft.report.mistake(line, cause, choose_from(heading, HEADINGS))
                continue
            separator = ", " if heading in ("values", "marks", "default", "initials") else " | "
            for key, number, value in [("", line, node)] if heading == "default" else _named(node, draft, _PARADIGMS):
                draft.settings.append(Setting(paradigm, heading, key, _text(value, separator, draft), number))


def _named(node: Node, draft: Draft, remedy: str) -> Iterator[tuple[str, int, Node]]:
    pairs = node.pairs() if isinstance(node, Pairs) else []
    if not pairs or not all(isinstance(key, Text) and key.value.strip() for key, _ in pairs):
        draft.report.mistake(node.line, "Names belong here, each with a colon and a space after it.", remedy)
    yield from ((" ".join(key.value.split()), key.line, value) for key, value in pairs if isinstance(key, Text))


def _text(node: Node, separator: str, draft: Draft) -> str:
    parts = node.nodes if isinstance(node, Items) else [node]
    if not all(isinstance(part, Text) for part in parts):
        draft.report.mistake(node.line, "This value has a colon and a space in it.", "Take the space out, as in pp:on")
    return separator.join(" ".join(part.value.split()) for part in parts if isinstance(part, Text))
