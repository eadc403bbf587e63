"""Cutting the chunks between spaces into tokens.

The grammar's own words decide first. NLTK's tokenizer, which is slow to import, gets what they leave open.
Every token is a slice of the typed text.
"""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from itertools import accumulate, pairwise

from pcyk.files import straighten_quotes
from pcyk.sentence.spelling import INVISIBLE

SENTENCE_PUNCTUATION = ".,;:!?'\"`()…–—―«»‹›¿¡。、，．；：！？（）「」『』《》،؛؟।॥"
# Marks that end a word even where no space follows them.
_BREAK = re.compile(r"(\.{2,}|-{2,}|[…—―。、，；：！？（）「」『』《》«»،؛؟।॥])")
# A word, with any inner dots and apostrophes (U.S, o'clock, 1,000, .5), or one mark.
_ATOM = re.compile(r"\w+(?:(?:[.']|(?<=\d)[,:](?=\d))\w+)*|(?<![\w.])\.\d+|\.{2,}|-{2,}|``|''|.")
_COMPOUND = re.compile(r"(?=.*[^\W\d])[\w.']+(?:[-/&@][\w.']+)+")
_ABBREVIATION = re.compile(r"(?:[^\W\d]{1,2}\.){2,}")
_FUSED_WORDS = frozenset(["cannot", "gimme", "gonna", "gotta", "lemme", "wanna"])  # NLTK cuts these in two
MOST_ATOMS_IN_A_WORD = 8
MOST_MARKS_IN_A_WORD = 3  # at either end


def is_punctuation(token: str) -> bool:
    token = straighten_quotes(token)
    return not token.strip(SENTENCE_PUNCTUATION + INVISIBLE) or not token.strip("-")


def split_characters(chunk: str, knows: Callable[[str], bool]) -> list[str]:
    """An accent stays on its letter, unless the grammar has that accent as a word."""
    tokens: list[str] = []
    for character in unicodedata.normalize("NFC", chunk):
        if tokens and unicodedata.category(character)[0] == "M" and not knows(character):
            tokens[-1] += character
        else:
            tokens.append(character)
    return tokens


@dataclass(frozen=True)
class WordSplitter:
    knows: Callable[[str], bool]
    guesses: bool  # the grammar has an entry for unknown words

    def split(self, chunk: str, is_last: bool) -> list[str]:
        """`is_last`: no word follows the chunk, so that a dot at its end is a full stop."""
        if self.knows(chunk):
            return [chunk]
        parts = [part for part in _BREAK.split(chunk) if part]
        tokens = []
        for index, part in enumerate(parts, 1):
            start, end = self._find_core(part, is_last or index < len(parts))
            tokens += self._split_at_symbols(part[:start])
            tokens += self._split_core(part[start:end])
            tokens += self._split_at_symbols(part[end:])
        return tokens

    def _find_core(self, chunk: str, is_last: bool) -> tuple[int, int]:
        """Where the chunk's word starts and ends, between the punctuation around it."""
        plain = straighten_quotes(chunk)
        start = len(plain) - len(plain.lstrip(SENTENCE_PUNCTUATION))
        end = len(plain.rstrip(SENTENCE_PUNCTUATION))
        if start >= end:
            return 0, 0
        if plain[start - 1 : start] == "." and plain[start].isdigit():
            start -= 1
        has_dot = plain[end : end + 1] == "."
        # `J. Smith` is a name to guess at, even where the grammar has a word `J`.
        may_be_initial = has_dot and not is_last and self.guesses and chunk[start].isupper() and self.knows(".")
        for left in range(max(0, start - MOST_MARKS_IN_A_WORD), start + 1):
            for right in range(min(len(chunk), end + MOST_MARKS_IN_A_WORD), end + may_be_initial - 1, -1):
                if self.knows(chunk[left:right]):
                    return left, right
        return start, end + (has_dot and (not is_last or bool(_ABBREVIATION.fullmatch(plain[start : end + 1]))))

    def _split_core(self, core: str) -> list[str]:
        if not core:
            return []
        if self.knows(core) or (_skeleton(core).removesuffix(".").isalnum() and core.lower() not in _FUSED_WORDS):
            return [core]
        if tokens := self._split_into_known_words(core):
            return tokens
        pieces = _split_with_nltk(core)
        if _skeleton(core).replace("'", "").isalnum():
            # Report "can't" as the unknown word, rather than "ca" and "n't".
            if not any(map(self.knows, pieces)):
                return [core]
        elif any(self.knows(part) for part in self._split_at_symbols(core) if not _is_word(part)):
            pieces = [token for piece in pieces for token in self._split_formula(piece)]
        return pieces

    def _split_into_known_words(self, core: str) -> list[str]:
        """`John 's`, `do n't`, `l' homme`, `2 + 3`; nothing unless the grammar has every part."""
        plain = straighten_quotes(core).lower()
        apostrophe = plain.rfind("'")
        if 0 < apostrophe < len(core) - 1:
            for cut in range(apostrophe - plain.endswith("n't"), apostrophe + 2):
                if self.knows(core[:cut]) and self.knows(core[cut:]):
                    return [core[:cut], core[cut:]]
        if self.guesses and _COMPOUND.fullmatch(_skeleton(core)):
            return []
        parts = self._split_at_symbols(core)
        return parts if all(map(self.knows, parts)) else []

    def _split_formula(self, piece: str) -> list[str]:
        """In `2+x` the unknown word is `x`, but `well-known` is one unknown word."""
        if self.knows(piece) or _COMPOUND.fullmatch(_skeleton(piece)) or piece.endswith("."):
            return [piece]
        parts = self._split_at_symbols(piece)
        return parts if all(_is_word(part) or self.knows(part) for part in parts) else [piece]

    def _split_at_symbols(self, text: str) -> list[str]:
        """Words and single marks, except that the longest run the grammar knows (`:=`, `C++`) stays whole."""
        cuts = [0] + [atom.end() for atom in _ATOM.finditer(_skeleton(text))]
        tokens, first = [], 0
        while first < len(cuts) - 1:
            ends = range(min(first + MOST_ATOMS_IN_A_WORD, len(cuts) - 1), first + 1, -1)
            last = next((end for end in ends if self.knows(text[cuts[first] : cuts[end]])), first + 1)
            tokens.append(text[cuts[first] : cuts[last]])
            first = last
        return tokens


def _is_word(token: str) -> bool:
    return any(map(str.isalnum, token))


def _skeleton(text: str) -> str:
    """The text with quotes straightened and accents as letters, which is how patterns should see them."""
    if text.isascii():
        return text
    return "".join(
        "a" if unicodedata.category(mark) in ("Mn", "Mc", "Cf") else mark for mark in straighten_quotes(text)
    )


def _split_with_nltk(text: str) -> list[str]:
    from nltk.tokenize.destructive import NLTKWordTokenizer

    # NLTK rewrites double quotes, so it is shown another mark that it also sets apart.
    # The word added at the end keeps it from taking an abbreviation's dot for a full stop.
    shown = _skeleton(text).replace('"', ";").replace("''", ";;")
    pieces = NLTKWordTokenizer().tokenize(shown + " x")[:-1]
    return [text[start:end] for start, end in pairwise(accumulate(map(len, pieces), initial=0))]
