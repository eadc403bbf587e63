"""Square brackets that choose a reading: `I saw [NP the man with the telescope]`."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from pcyk.errors import InputError, Problem
from pcyk.sentence.spelling import exact_form, near_matches

_ITEM = re.compile(r"[\[\]]|[^\s\[\]]+")
_FEATURES = re.compile(r"\[(?:[+-]\w+|\w+\s*=)[^\[\]]*\]")
_SHOWN_FEATURES = re.compile(r"(?<=.)\{.*\}$")  # as the `square` notation writes them
LONGEST_USUAL_LABEL = 4
CONTEXT_SHOWN = 25


class ChunkBracket(NamedTuple):
    """A bracket around the chunks from `start` up to `end`."""

    label: str | None
    start: int
    end: int
    offset: int  # of its `[` in the sentence


class _Item(NamedTuple):
    text: str  # a bracket or a chunk
    start: int
    end: int


def read_brackets(
    text: str, labels: frozenset[str], is_word: Callable[[str, bool], bool]
) -> tuple[list[str], list[ChunkBracket]]:
    """The sentence's chunks, and its brackets in the order they open.

    `is_word(chunk, is_first)` tells whether the grammar has a chunk as a word.
    """
    items = list(_find_items(text, is_word))
    _check_balance(text, items)
    labels_win = _is_whole_tree(items, labels, is_word)
    chunks: list[str] = []
    brackets: list[ChunkBracket] = []
    unclosed: list[int] = []
    for index, item in enumerate(items):
        if item.text == "[":
            unclosed.append(len(brackets))
            brackets.append(ChunkBracket(None, len(chunks), len(chunks), item.start))
        elif item.text == "]":
            closed = unclosed.pop()
            brackets[closed] = brackets[closed]._replace(end=len(chunks))
        else:
            label = None
            if _follows_opening(items, index) and (labels_win or not is_word(item.text, not chunks)):
                label = _read_label(text, item, items[index + 1], labels)
            if label is None:
                chunks.append(item.text)
            else:
                brackets[-1] = brackets[-1]._replace(label=label)
    # `[Det ]` is an empty constituent, which says nothing about how the words group.
    return chunks, [bracket for bracket in brackets if bracket.start < bracket.end or bracket.label is None]


def empty_bracket_error(text: str, offset: int) -> InputError:
    return _error(text, offset, "has no words in it", "Put words between [ and ], or take the brackets out.")


def _find_items(text: str, is_word: Callable[[str, bool], bool]) -> Iterator[_Item]:
    for chunk in re.finditer(r"\S+", text):
        if is_word(chunk[0], False):  # a word such as a[1] keeps its brackets
            yield _Item(chunk[0], *chunk.span())
        else:
            yield from (_Item(item[0], *item.span()) for item in _ITEM.finditer(text, *chunk.span()))


def _check_balance(text: str, items: list[_Item]) -> None:
    unclosed = []
    for item in items:
        if item.text == "[":
            unclosed.append(item.start)
        elif item.text == "]":
            if not unclosed:
                remedy = "Add [ before the first word of the constituent, or take this ] out."
                raise _error(text, item.start, "closes nothing", remedy)
            unclosed.pop()
    if unclosed:
        remedy = "Add ] after the last word of the constituent, or take this [ out."
        raise _error(text, unclosed[-1], "is never closed", remedy)


def _follows_opening(items: list[_Item], index: int) -> bool:
    return index > 0 and items[index - 1].text == "[" and items[index - 1].end == items[index].start


def _is_whole_tree(items: list[_Item], labels: frozenset[str], is_word: Callable[[str, bool], bool]) -> bool:
    """A pasted tree has a label in every bracket, so there `[A old]` is not the words "a old"."""
    openings = [index for index, item in enumerate(items) if item.text == "["]
    return (
        (items[0].text, items[-1].text) == ("[", "]")
        and (len(openings) > 2 or items[-2].text == "]")
        and not is_word(items[1].text, False)
        and all(_follows_opening(items, index + 1) and _category(items[index + 1].text, labels) for index in openings)
    )


def _category(chunk: str, labels: frozenset[str]) -> str | None:
    name = exact_form(chunk)
    bare = _SHOWN_FEATURES.sub("", name)
    return next((label for label in (name, bare, bare.removeprefix(".")) if label in labels), None)


def _read_label(text: str, item: _Item, following: _Item, labels: frozenset[str]) -> str | None:
    """The category that a chunk touching `[` names; None where the chunk is one of the sentence's words."""
    opening = item.start - 1
    label = _category(item.text, labels)
    if label is not None:
        if following.text == "]" and following.start == item.end:
            raise empty_bracket_error(text, opening)
        if _FEATURES.match(text, item.end):
            raise _error(text, opening, "has features in its label", f"Write only the category's name: [{label} ...].")
        return label
    if following.text == "]":
        return None
    is_forced = item.text[0] == "." and item.text[1:2].isalpha()
    name = item.text[1:] if is_forced else item.text
    near = near_matches(name, labels)
    if not is_forced and not (name.isupper() and len(name) <= LONGEST_USUAL_LABEL):
        near = [label for label in near if label.casefold() == name.casefold()]
    if not near and not is_forced:
        return None
    remedy = f"Did you mean {' or '.join(near)}?" if near else "Use a category of the grammar, or no label."
    if not is_forced:
        remedy += f' If "{name}" is a word, put a space between it and the [.'
    raise _error(text, opening, f'is labelled "{name}", which is not a category of the grammar', remedy)


def _error(text: str, offset: int, fault: str, remedy: str) -> InputError:
    start, end = max(0, offset - CONTEXT_SHOWN), offset + CONTEXT_SHOWN
    context = ("... " if start else "") + " ".join(text[start:end].split()) + (" ..." if end < len(text) else "")
    return InputError(
        Problem(f"The {text[offset]} at character {offset + 1} of the sentence {fault}.", remedy, text=context)
    )
