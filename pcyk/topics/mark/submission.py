"""A student's tree in the grammar's terms: its words as the sentence's tokens, and its labels as categories."""

import re
from collections.abc import Set
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from pcyk.draw.sketch import EMPTY, Shape
from pcyk.engine.parser import Engine
from pcyk.grammar.model import SLASH, Category, Compound, Features, Tokenization
from pcyk.sentence.model import Sentence

_WRAPPERS = ("ROOT", "TOP")
_SPACING = re.compile(r"[\s_]")
_INNER_GROUP = re.compile(r"\[[^\[\]]*\]|<[^<>]*>|\([^()]*\)|\{[^{}]*\}")


@dataclass(eq=False, repr=False, slots=True)
class Phrase:
    """A node of the student's tree. A bare trace is one without a label."""

    label: str
    start: int
    end: int = 0
    children: list["Phrase | int"] = field(default_factory=list)  # a word is its position
    features: Features = ()
    is_triangle: bool = False
    written: str = ""  # all its features, as they were typed

    def phrases(self) -> list["Phrase"]:
        """Mothers first, from left to right."""
        found, stack = [], [self]
        while stack:
            found.append(phrase := stack.pop())
            stack += [child for child in reversed(phrase.children) if isinstance(child, Phrase)]
        return found

    def is_named(self, category: Category) -> bool:
        """A slash is a feature, so S stands for S/NP too."""
        has_slash = SLASH in category.name and SLASH in dict(category.features)
        return self.label == category.name or (has_slash and self.label == category.name.partition(SLASH)[0])

    def allows(self, category: Category) -> bool:
        if not self.features:
            return self.is_named(category)
        values = {name: value for name, value in category.features if not isinstance(value, Compound)}
        return self.is_named(category) and all(values.get(name, value) == value for name, value in self.features)

    def vagueness(self, category: Category) -> int:
        """How many of the things that it says do not hold of a category that it allows, or the other way round."""
        nested = [f"{name}={value}" for name, value in category.features if self.written and type(value) is Compound]
        unsaid = sum(_SPACING.sub("", each) not in _SPACING.sub("", self.written) for each in nested)
        return unsaid + len(set(self.features) - set(category.features)) + (self.label != category.name)


class Submission(NamedTuple):
    root: Phrase
    sentence: Sentence


def read_submission(tree: Shape, engine: Engine, labels: Set[str], tokenize: Tokenization | None) -> Submission:
    if tree.name in _WRAPPERS and tree.name not in labels and len(tree.children) == 1 and tree.children[0].children:
        tree = tree.children[0]
    words = {leaf: word for leaf in tree.leaves() if (word := _spoken(leaf, engine))}
    sentence, counts = _tokens(list(words.values()), engine, tokenize)
    token_counts = dict(zip(words, counts, strict=True))
    stack, position = [Phrase("", 0)], 0
    for shape, entering in tree.walk():
        if shape.kind == "node" and entering:
            label = shape.name if _is_label(shape.name, labels) else shape.text
            stack.append(Phrase(label, position, 0, [], _features(shape.features), shape.is_triangle, shape.features))
        elif shape.kind == "node":
            phrase = stack.pop()
            phrase.end = position
            # A node that held only punctuation which the grammar lacks goes with it.
            if phrase.children or len(stack) == 1 or not any(leaf in words for leaf in shape.leaves()):
                stack[-1].children.append(phrase)
            if len(shape.children) == 1 and shape.children[0].kind == "silent" and phrase.start == position:
                phrase.children = []
        elif entering and shape in words:
            stack[-1].children += range(position, position + token_counts[shape])
            position += token_counts[shape]
        elif entering and shape.is_trace and not stack[-1].is_triangle:
            stack[-1].children.append(Phrase("", position, position))
    root = stack[0].children[0]
    assert isinstance(root, Phrase)
    return Submission(root, sentence)


def _is_label(text: str, labels: Set[str]) -> bool:
    return text in labels or all(part in labels for part in text.split(SLASH))


def _spoken(leaf: Shape, engine: Engine) -> str:
    """The grammar has the last word on what is a word: `t`, `x_1` and `pro` can all be."""
    if leaf.kind == "node" or leaf.name == EMPTY:
        return ""
    return leaf.name if leaf.name in engine.vocabulary else leaf.text if leaf.kind == "word" else ""


def _tokens(words: list[str], engine: Engine, tokenize: Tokenization | None) -> tuple[Sentence, list[int]]:
    """The sentence as `parse` reads it, and how many tokens each word gives: two for "didn't", none for a full stop."""
    sentence = engine.read(" ".join(words), tokenize, bare=True)
    counts, used = [], 0
    for word in words:
        before, at = used, 0
        while used < len(sentence.tokens) and (found := word.find(sentence.tokens[used], at)) >= 0:
            at, used = found + len(sentence.tokens[used]), used + 1
        counts.append(used - before)
    if used == len(sentence.tokens) and not sentence.parts and not sentence.brackets:
        return sentence, counts
    return replace(engine.read(words), text=sentence.text), [1] * len(words)


def _features(written: str) -> Features:
    """Only those with a word for a value."""
    text, changes = written[1:-1], 1
    while changes:
        text, changes = _INNER_GROUP.subn("\0", text)
    parts = (re.fullmatch(r"\s*(?:([+-])(\w+)|(\w+)\s*=\s*([\w+'-]+))\s*", part) for part in text.split(","))
    return tuple((part[2], part[1]) if part[1] else (part[3], part[4]) for part in parts if part)
