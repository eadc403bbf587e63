"""From what a user typed to a `Sentence`: tokens, each matched with words of the grammar."""

import unicodedata
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import accumulate

from pcyk.errors import InputError, Problem
from pcyk.grammar.compile.lemmas import Lemmas
from pcyk.grammar.model import Tokenization
from pcyk.sentence.brackets import ChunkBracket, empty_bracket_error, read_brackets
from pcyk.sentence.model import Bracket, Sentence
from pcyk.sentence.shapes import CAPITALIZED, is_shape, shapes
from pcyk.sentence.spelling import (
    INVISIBLE,
    LONGEST_WORD_COMPARED,
    MOST_SUGGESTIONS,
    caseless_form,
    exact_form,
    near_matches,
)
from pcyk.sentence.splitting import WordSplitter, is_punctuation, split_characters
from pcyk.sentence.word_list import WordList

_TREEBANK_BRACKETS = {"(": "-LRB-", ")": "-RRB-", "[": "-LSB-", "]": "-RSB-", "{": "-LCB-", "}": "-RCB-"}
_OPENING_QUOTE, _CLOSING_QUOTE = "``", "''"
# What a token may be called in a grammar that lacks the token itself.
_OTHER_NAMES = {
    **{mark: (name,) for mark, name in _TREEBANK_BRACKETS.items()},
    **{name: (mark,) for mark, name in _TREEBANK_BRACKETS.items()},
    '"': (_OPENING_QUOTE, _CLOSING_QUOTE),
    _OPENING_QUOTE: ('"',),
    _CLOSING_QUOTE: ('"',),
}


class Vocabulary:
    """A grammar's words (in NFC), and the category names that may label a bracket."""

    def __init__(self, words: Iterable[str], labels: Iterable[str] = (), lemmas: Lemmas | None = None) -> None:
        self._labels = frozenset(labels)
        self._words = WordList(words, lemmas)
        self._guesses = self._words.has_shapes
        self._phrases_with = self._words.phrases_with
        self._reads_brackets = not self._has("[") and "]" not in self._words

    def read(self, sentence: str | Sequence[str], tokenize: Tokenization) -> Sentence:
        """A list of tokens is read as `space` reads text, and holds no brackets."""
        marked: list[ChunkBracket] = []
        if not isinstance(sentence, str):
            text, tokenize = _join_tokens(sentence), "space"
            chunks = text.split()
        elif self._reads_brackets and ("[" in sentence or "]" in sentence):
            text = sentence
            chunks, marked = read_brackets(text, self._labels, partial(self._is_word, tokenize=tokenize))
        else:
            text, chunks = sentence, sentence.split()

        groups = self._split(chunks, tokenize)
        tokens = [token for group in groups for token in group]
        first = next((position for position, token in enumerate(tokens) if not is_punctuation(token)), 0)
        matches = self._match(tokens, first, any_case=tokenize == "words")
        is_kept = [
            bool(words) or tokenize != "words" or not _may_skip(tokens, position)
            for position, words in enumerate(matches)
        ]
        kept_before = list(accumulate(is_kept, initial=0))

        guessed = []
        for position, token in enumerate(tokens):
            if self._guesses and is_kept[position] and not matches[position]:
                matches[position] = [shape for shape in shapes(token, position == first) if shape in self._words][:1]
                guessed += [kept_before[position]] * len(matches[position])

        # In a heading, where every word has a capital, none is a sign of a name.
        if CAPITALIZED in self._words and tokenize == "words" and any(token.islower() for token in tokens):
            for position, token in enumerate(tokens[first + 1 :], first + 1):
                if token.istitle() and len(token) > 1 and all(map(str.islower, matches[position])):
                    matches[position] += [] if kept_before[position] in guessed else [CAPITALIZED]

        gaps = [kept_before[position] for position in accumulate(map(len, groups), initial=0)]
        for bracket in marked:
            if gaps[bracket.start] == gaps[bracket.end]:
                raise empty_bracket_error(text, bracket.offset)
        return Sentence(
            text=text,
            tokens=tuple(token for token, kept in zip(tokens, is_kept, strict=True) if kept),
            matches=tuple(tuple(words) for words, kept in zip(matches, is_kept, strict=True) if kept),
            guessed=tuple(guessed),
            skipped=tuple(
                token for token, kept in zip(tokens, is_kept, strict=True) if not kept and token.strip(INVISIBLE)
            ),
            brackets=tuple(Bracket(bracket.label, gaps[bracket.start], gaps[bracket.end]) for bracket in marked),
        )

    def suggest(self, token: str) -> list[str]:
        """Up to three entries that an unknown token may have been meant as, likeliest first."""
        phrases = [self._words.spellings(form)[0] for form in self._phrases_with.get(caseless_form(token), ())]
        near = near_matches(token, (word for word in self._words if not is_shape(word)))
        return list(dict.fromkeys(phrases + near + self._spaced_out(token)))[:MOST_SUGGESTIONS]

    def _spaced_out(self, token: str) -> list[str]:
        """The fewest known words that the token runs together, if any do: `aabb`, or a line of Chinese."""
        if len(token) > LONGEST_WORD_COMPARED:
            return []
        cuts: dict[int, list[str]] = {0: []}  # by the number of characters covered
        for end in range(1, len(token) + 1):
            ways = [[*words, token[at:end]] for at, words in cuts.items() if self._has(token[at:end])]
            if ways:
                cuts[end] = min(ways, key=len)
        return [" ".join(cuts[len(token)])] if len(token) in cuts else []

    def _has(self, token: str) -> bool:
        form = exact_form(token)
        return form in self._words or any(name in self._words for name in _OTHER_NAMES.get(form, ()))

    def _is_word(self, chunk: str, is_first: bool, tokenize: Tokenization) -> bool:
        """Whether a chunk that touches `[` is a word of the sentence rather than a label."""
        if tokenize == "chars":
            return all(map(self._has, split_characters(chunk, self._has)))
        form = caseless_form(chunk)
        # Only the first word has a reason to be capitalized: later on, `[A old]` is a label and a word.
        if tokenize == "words" and (is_first or chunk not in self._labels):
            return bool(self._words.spellings(form)) or form in self._phrases_with or self._has(chunk)
        phrases = [phrase for key in self._phrases_with.get(form, ()) for phrase in self._words.spellings(key)]
        return self._has(chunk) or any(phrase.startswith(exact_form(chunk) + " ") for phrase in phrases)

    def _split(self, chunks: list[str], tokenize: Tokenization) -> list[list[str]]:
        """The tokens of each chunk."""
        if tokenize == "space":
            return [[chunk] for chunk in chunks]
        if tokenize == "chars":
            return [split_characters(chunk, self._has) for chunk in chunks]
        whole = caseless_form(" ".join(chunks))

        def knows(text: str) -> bool:
            form = caseless_form(text)
            if self._words.spellings(form) or self._has(text):
                return True
            return any(phrase in whole for phrase in self._phrases_with.get(form, ()))

        splitter = WordSplitter(knows, self._guesses)
        last = max((index for index, chunk in enumerate(chunks) if not is_punctuation(chunk)), default=0)
        return [splitter.split(chunk, index >= last) for index, chunk in enumerate(chunks)]

    def _match(self, tokens: list[str], first: int, any_case: bool) -> list[list[str]]:
        typed = [exact_form(token) for token in tokens]
        forms = [caseless_form(token) for token in tokens]
        matches: list[list[str]] = [[] for _ in tokens]
        in_quotation = False
        for start, form in enumerate(forms):
            lengths = {phrase.count(" ") + 1 for phrase in self._phrases_with.get(form, ())}
            for end in sorted(start + length for length in lengths | {1} if start + length <= len(tokens)):
                for entry in self._entries(" ".join(tokens[start:end]), start == first, any_case):
                    for position, piece in enumerate(entry.split(" "), start):
                        matches[position].append(piece)
            if not matches[start]:
                names = [name for name in _OTHER_NAMES.get(typed[start], ()) if name in self._words]
                if typed[start] == '"':
                    in_quotation = tokens[start] != "”" and not in_quotation and start < len(tokens) - 1
                matches[start] = names[:1] if in_quotation else names[-1:]
            matches[start] = sorted(dict.fromkeys(matches[start]), key=typed[start].__ne__)
        return matches

    def _entries(self, text: str, is_first: bool, any_case: bool) -> list[str]:
        """The lexicon entries that one or more tokens spell, closest first."""
        typed = unicodedata.normalize("NFC", text)
        if typed not in self._words:  # a treebank grammar may count ’s and 's as two words
            typed = exact_form(typed)
        closest = [typed]
        if any_case and is_first:
            closest += [typed[0].lower() + typed[1:], typed.lower()]
        found = [entry for entry in dict.fromkeys(closest) if entry in self._words]
        return found if found or not any_case else self._words.spellings(caseless_form(typed))


def _may_skip(tokens: list[str], position: int) -> bool:
    """A dash before a number is a minus sign, and leaving it out would change the meaning."""
    is_minus = tokens[position] == "-" and "".join(tokens[position + 1 : position + 2])[:1].isdigit()
    return is_punctuation(tokens[position]) and not is_minus


def _join_tokens(tokens: Sequence[str]) -> str:
    try:
        return " ".join(tokens)
    except TypeError:
        raise InputError(
            Problem("A sentence must be text, or a list of words.", 'Write "owls hoot" or ["owls", "hoot"].')
        ) from None
