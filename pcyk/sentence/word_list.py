"""A grammar's words: those in its rules, and the forms of its lemmas, which are found only when asked for."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache

from pcyk.grammar.compile.lemmas import Lemmas
from pcyk.sentence.shapes import is_shape
from pcyk.sentence.spelling import caseless_form, with_turkish_small_i


class WordList:
    def __init__(self, words: Iterable[str], lemmas: Lemmas | None) -> None:
        self._lemmas = lemmas
        self._entries: set[str] = set()
        self._spellings: dict[str, list[str]] = defaultdict(list)  # by caseless form; also entries of several words
        self.phrases_with: dict[str, list[str]] = defaultdict(list)  # caseless entries of several words, by each word
        for entry in sorted({" ".join(word.split()) for word in words} - {""}):
            form = caseless_form(entry)
            self._entries.add(entry)
            self._spellings[form].append(entry)
            if " " in entry and len(self._spellings[form]) == 1:
                for piece in dict.fromkeys(form.split(" ")):
                    self.phrases_with[piece].append(form)
        self._forms = lru_cache(4096)(lemmas.spellings) if lemmas else None
        self.has_shapes = any(map(is_shape, self._entries))

    def spellings(self, caseless: str) -> list[str]:
        """The entries that have this caseless form."""
        written = self._spellings.get(caseless, [])
        return sorted({*written, *self._forms(caseless)}) if self._forms else written

    def in_any_case(self, text: str) -> list[str]:
        """The entries that differ from the text at most in their capitals."""
        if "I" in text and (turkish := self.spellings(caseless_form(with_turkish_small_i(text)))):
            return turkish
        found = self.spellings(caseless_form(text))
        return self.spellings(caseless_form("I" + text[1:])) if not found and text[:1] == "ı" else found

    def are_small_lemmas(self, words: list[str]) -> bool:
        """Whether these are all forms of lemmas, in small letters, and not among the words of rules."""
        return bool(words) and all(word.islower() and word not in self._entries and word in self for word in words)

    def __contains__(self, word: str) -> bool:
        return word in self._entries or (self._forms is not None and word in self._forms(word.casefold()))

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries.union(self._lemmas.words if self._lemmas else ()))
