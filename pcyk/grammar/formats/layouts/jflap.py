"""JFLAP's XML. A capital letter is a category, and any other character is a word."""

import re

from pcyk.grammar.formats.draft import Draft
from pcyk.grammar.formats.layouts.sheet import Fit, Layout, Sheet
from pcyk.grammar.formats.notation import NotationError, shorten
from pcyk.grammar.model import Category, Word


def _fit(sheet: Sheet) -> Fit:
    return Fit.SURE if sheet.text.lstrip().startswith("<") and re.search(r"<structure[\s>]", sheet.text) else Fit.NO


def _read(sheet: Sheet, draft: Draft) -> None:
    from xml.parsers import expat

    parser = expat.ParserCreate()
    texts: dict[str, str] = {}
    inside = [""]
    blank_lines = sheet.text[: len(sheet.text) - len(sheet.text.lstrip())].count("\n")

    def refuse_entities(*_: object) -> None:
        raise NotationError("JFLAP writes no DOCTYPE, and pcyk does not expand its entities.", "Delete the DOCTYPE.")

    def begin(name: str, _: object) -> None:
        inside.append(name)
        texts.update({"left": "", "right": ""} if name == "production" else {name: ""})

    def add_text(text: str) -> None:
        if inside[-1] in ("type", "left", "right"):
            texts[inside[-1]] += text

    def end(name: str) -> None:
        inside.pop()
        if name == "type" and (kind := texts[name].strip()) != "grammar":
            cause = f'This JFLAP file holds a "{shorten(kind)}", not a grammar.'
            raise NotationError(cause, "In JFLAP, choose Convert > Convert to Grammar, and save that.")
        if name == "production":
            _add(texts["left"].strip(), texts["right"], parser.CurrentLineNumber + blank_lines, draft)

    parser.StartDoctypeDeclHandler = refuse_entities
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = begin, end, add_text
    try:
        parser.Parse(sheet.text.lstrip(), True)
    except expat.ExpatError as error:
        cause = f"The XML is broken here: {expat.ErrorString(error.code)}."
        draft.report.mistake(error.lineno + blank_lines, cause, "Save the grammar from JFLAP again.")
    except NotationError as error:
        draft.report.mistake(parser.CurrentLineNumber + blank_lines, error.cause, error.remedy)
    draft.tokenize = "chars"


def _add(left: str, right: str, line: int, draft: Draft) -> None:
    if len(left) == 1:
        letters = [letter for letter in right if not letter.isspace() and letter not in "λε"]
        rhs = tuple(Category(letter) if letter.isupper() else Word(letter) for letter in letters)
        draft.entries.append((draft.heads.setdefault(left, Category(left)), rhs, None, line))
    elif left or right.strip():
        cause = f'The left side "{shorten(left)}" is not one symbol, so the grammar is not context-free.'
        draft.report.mistake(line, cause, "Give each rule one capital letter on its left side.")


JFLAP = Layout("jflap", "a JFLAP grammar, in which each character is a symbol", _fit, _read)
