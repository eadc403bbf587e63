"""From what a user typed to a `Sentence`: tokens, each matched with words of the grammar."""

import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from itertools import accumulate, pairwise, zip_longest

from pcyk.errors import InputError, Problem
from pcyk.grammar.compile.lemmas import Lemmas
from pcyk.grammar.model import Tokenization
from pcyk.sentence.boundaries import sentence_ends
from pcyk.sentence.brackets import ChunkBracket, empty_bracket_error, read_brackets
from pcyk.sentence.examples import Example, Has, read_example, without_single_quotes
from pcyk.sentence.model import Bracket, Sentence
from pcyk.sentence.shapes import CAPITALIZED, SYMBOL, is_shape, shapes
from pcyk.sentence.spelling import (
    INVISIBLE,
    LONGEST_WORD_COMPARED,
    MOST_SUGGESTIONS,
    caseless_form,
    exact_form,
    near_matches,
    with_turkish_small_i,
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

    def __init__(
        self, words: Iterable[str], labels: Iterable[str] = (), lemmas: Lemmas | None = None, exact_first: bool = False
    ) -> None:
        """With `exact_first`, even a sentence's first word matches only its own spelling, if that is listed."""
        self._labels, self._exact_first = frozenset(labels), exact_first
        self._words = WordList(words, lemmas)
        self._guesses = self._words.has_shapes
        self._phrases_with = self._words.phrases_with
        self._reads_brackets = not self._has("[") and "]" not in self._words

    def __contains__(self, word: object) -> bool:
        return isinstance(word, str) and word in self._words

    def read(self, sentence: str | Sequence[str], tokenize: Tokenization, bare: bool = False) -> Sentence:
        """A list of tokens is read as `space` reads text, but for the capital of its first word under `words`.

        `bare` text has already lost its number and its judgment.
        """
        if not isinstance(sentence, str):
            return self._read_one(_join_tokens(sentence), "space", is_list=True, free_first=tokenize == "words")
        text, number, judgment = Example(sentence) if bare else read_example(sentence, self.__contains__, tokenize)
        ends = []
        if tokenize == "words":
            text = without_single_quotes(text, self.__contains__)
            ends = list(sentence_ends(text, self._knows_in(text)))
        read = self._read_several(text, ends) if ends else self._read_one(text, tokenize)
        return replace(read, text=sentence, number=number, judgment=judgment)

    def _read_several(self, text: str, ends: list[tuple[int, str]]) -> Sentence:
        parts = []
        for start, end in pairwise([0, *(end for end, _ in ends), len(text)]):
            typed = text[start:end].strip()
            if self._reads_brackets and typed.count("[") != typed.count("]") and text.count("[") == text.count("]"):
                cause = "A bracket reaches from one sentence into the next."
                raise InputError(Problem(cause, "Give one sentence at a time.", text=text))
            example = read_example(typed, self.__contains__, "words")
            part = self._read_one(example.text, "words")
            parts.append(replace(part, text=typed, number=example.number, judgment=example.judgment))
        tokens: list[str] = []
        matches: list[tuple[str, ...]] = []
        guessed, stops = [], []
        for part, mark in zip_longest(parts, (mark for _, mark in ends)):
            guessed += [len(tokens) + position for position in part.guessed]
            tokens += part.tokens
            matches += part.matches
            if mark:
                stops.append(len(tokens))
                tokens.append(mark)
                matches.append(())
        return Sentence(text, tuple(tokens), tuple(matches), tuple(guessed), parts=tuple(parts), stops=tuple(stops))

    def _read_one(self, text: str, tokenize: Tokenization, is_list: bool = False, free_first: bool = False) -> Sentence:
        marked: list[ChunkBracket] = []
        if not is_list and self._reads_brackets and ("[" in text or "]" in text):
            chunks, marked = read_brackets(text, self._labels, partial(self._is_word, tokenize=tokenize))
        else:
            chunks = text.split()

        groups = self._split(chunks, tokenize)
        tokens = [token for group in groups for token in group]
        first = next((position for position, token in enumerate(tokens) if not is_punctuation(token)), 0)
        matches = self._match(tokens, first, any_case=tokenize == "words", free_first=free_first)
        is_kept = [
            bool(words) or tokenize != "words" or not _may_skip(tokens, position)
            for position, words in enumerate(matches)
        ]
        kept_before = list(accumulate(is_kept, initial=0))

        guessed = []
        for position, token in enumerate(tokens):
            if self._guesses and is_kept[position] and not matches[position]:
                fitting = shapes(token, position == first)
                # `<unk>` stands for nouns and verbs, which a symbol is not.
                fitting = [SYMBOL] if SYMBOL in fitting else fitting
                matches[position] = [shape for shape in fitting if shape in self._words][:1]
                guessed += [kept_before[position]] * len(matches[position])

        # In a heading, where every word has a capital, none is a sign of a name.
        if CAPITALIZED in self._words and tokenize == "words" and any(token.islower() for token in tokens):
            for position, token in enumerate(tokens[first + 1 :], first + 1):
                if token.istitle() and len(token) > 1 and self._words.are_small_lemmas(matches[position]):
                    may_open_a_quotation = is_punctuation(tokens[position - 1])
                    matches[position] = [*(matches[position] if may_open_a_quotation else []), CAPITALIZED]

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

    def is_run_of_characters(self, token: str) -> bool:
        """Whether `chars` would cut it into words of the grammar."""
        characters = split_characters(token, self._has)
        return len(characters) > 1 and all(map(self._has, characters))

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
        # Among thousands of lemmas, many a label is a word too: `[Name Kim]`, `[Pro she]`.
        if chunk in self._labels and self._words.are_small_lemmas(list(self._words.in_any_case(chunk))):
            return False
        # Only the first word has a reason to be capitalized: later on, `[A old]` is a label and a word.
        if tokenize == "words" and (is_first or chunk not in self._labels):
            return bool(self._words.in_any_case(chunk)) or form in self._phrases_with or self._has(chunk)
        phrases = [phrase for key in self._phrases_with.get(form, ()) for phrase in self._words.spellings(key)]
        return self._has(chunk) or any(phrase.startswith(exact_form(chunk) + " ") for phrase in phrases)

    def _split(self, chunks: list[str], tokenize: Tokenization) -> list[list[str]]:
        """The tokens of each chunk."""
        if tokenize == "space":
            return [[chunk] for chunk in chunks]
        if tokenize == "chars":
            return [split_characters(chunk, self._has) for chunk in chunks]
        splitter = WordSplitter(self._knows_in(" ".join(chunks)), self._guesses)
        last = max((index for index, chunk in enumerate(chunks) if not is_punctuation(chunk)), default=0)
        return [splitter.split(chunk, index >= last) for index, chunk in enumerate(chunks)]

    def _knows_in(self, sentence: str) -> Has:
        """Tells the grammar's words in any case, and the parts of those longer entries that the sentence has."""
        whole = caseless_form(" ".join(sentence.split()))

        def knows(text: str) -> bool:
            if self._words.in_any_case(text) or self._has(text):
                return True
            return any(phrase in whole for phrase in self._phrases_with.get(caseless_form(text), ()))

        return knows

    def _match(self, tokens: list[str], first: int, any_case: bool, free_first: bool) -> list[list[str]]:
        typed = [exact_form(token) for token in tokens]
        forms = [caseless_form(token) for token in tokens]
        matches: list[list[str]] = [[] for _ in tokens]
        in_quotation = False
        for start, form in enumerate(forms):
            is_free = any_case or (free_first and start == first)
            lengths = {phrase.count(" ") + 1 for phrase in self._phrases_with.get(form, ())}
            for end in sorted(start + length for length in lengths | {1} if start + length <= len(tokens)):
                for entry in self._entries(" ".join(tokens[start:end]), start == first, is_free):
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
        if any_case and is_first and not (self._exact_first and typed in self._words):
            turkish = with_turkish_small_i(typed).lower()
            closest += [turkish] if "ı" in turkish and turkish in self._words else _in_small_letters(typed)
        found = [entry for entry in dict.fromkeys(closest) if entry in self._words]
        return (
            found
            if found or not any_case
            else sorted(self._words.in_any_case(typed), key=lambda entry: not entry.islower())
        )


def _in_small_letters(typed: str) -> list[str]:
    """With only its first letter lowered, and with all."""
    return [lowered.replace("i\u0307", "i") for lowered in (typed[0].lower() + typed[1:], typed.lower())]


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
