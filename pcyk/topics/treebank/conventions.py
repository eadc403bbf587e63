"""How a treebank writes its leaves: which are traces, and whether a lemma follows the word."""

import re
from collections import Counter
from typing import Literal, NamedTuple

TRACE = "-NONE-"

_LEAF = re.compile(r"\(\s*([^\s()]+)\s+([^\s()][^()]*)\)")
_SENTENCE_ID = re.compile(r"\)\s*\(ID\s+[^\s()]+\s*\)\s*\)")
_ESCAPE = re.compile(r"\\(?=[/*])")  # the Penn Treebank writes 1/2 as 1\/2
# Not every *word*, which is how people stress one in a message.
_STARRED_TRACE = re.compile(r"\*(?:T|ICH|RNR|EXP|PRO|OP|CL|con|pro|exp|arb|0|\?)\*(?:-\d+)?|\*(?:\w+\*)?-\d+")
_HYPHENATED = re.compile(r".+-.+")
_REAL_ZERO_OR_STAR = re.compile(r"NUM|CD|SYM|NFP|LS|FW|Z|F[a-z]|PU|\W")  # tags, by their beginning
LEAST_LEAVES_TO_TELL_BY_HYPHENS = 5
LEAST_SHARE_WITH_A_HYPHEN = 0.8


class Conventions(NamedTuple):
    is_historical: bool  # as in the Penn historical corpora, where a trace stands under an ordinary label
    lemmas: Literal["", "hyphen", "space"]  # what joins a word to its lemma

    def is_trace(self, tag: str, word: str) -> bool:
        if tag == TRACE or (word[0] == "*" and _STARRED_TRACE.fullmatch(word)):
            return True
        return self.is_historical and word in ("0", "*") and not _REAL_ZERO_OR_STAR.match(tag)

    def words(self, tag: str, written: list[str]) -> list[str]:
        """The words of a bracket that holds nothing else."""
        if self.is_trace(tag, written[0]):
            return []
        if self.lemmas == "space" and len(written) == 2:
            written = written[:1]
        elif self.lemmas == "hyphen":
            written = list(map(_before_lemma, written))
        return list(map(unescaped, written))


def unescaped(word: str) -> str:
    return _ESCAPE.sub("", word) if "\\" in word else word


def conventions_of(text: str) -> Conventions:
    """One leaf cannot tell `(Adv at last)` from `(v come comer)`, but a whole file can."""
    leaves = Counter(leaf[2] for leaf in _LEAF.finditer(text) if leaf[1] not in (TRACE, "ID", "CODE"))
    has_traces = any(leaf[0] == "*" and _STARRED_TRACE.fullmatch(leaf.split()[0]) for leaf in leaves)
    is_historical = has_traces or _SENTENCE_ID.search(text) is not None
    worded = pairs = alike = hyphenated = 0
    for leaf, count in leaves.items():
        word, *more = leaf.split()
        if word[0] != "*" and any(map(str.isalpha, word)):
            worded += count
            pairs += count * (len(more) == 1)
            alike += count * (len(more) == 1 and word[:2].lower() == more[0][:2].lower())
            hyphenated += count * bool(_HYPHENATED.fullmatch(word))
    if pairs and 2 * pairs >= worded and 3 * alike >= pairs:
        return Conventions(is_historical, "space")
    can_tell = is_historical or worded >= LEAST_LEAVES_TO_TELL_BY_HYPHENS
    has_lemmas = can_tell and hyphenated >= max(1, LEAST_SHARE_WITH_A_HYPHEN * worded)
    return Conventions(is_historical, "hyphen" if has_lemmas else "")


def _before_lemma(leaf: str) -> str:
    """A word with hyphens of its own has them in its lemma too, so the middle one divides them."""
    hyphens = [at for at in range(1, len(leaf) - 1) if leaf[at] == "-"]
    return leaf[: hyphens[len(hyphens) // 2]] if hyphens else leaf
