"""Lexicon entries that stand for unknown words, such as `<unk>`, `<unk-cap>` and `<unk-*ing>`."""

import unicodedata

UNKNOWN = "<unk>"
SYMBOL = "<unk-symbol>"
CAPITALIZED = "<unk-capitalized>"  # a form of a lemma in small letters, typed with a capital in mid-sentence
LONGEST_SUFFIX = 4


def is_shape(word: str) -> bool:
    return word == UNKNOWN or (word.startswith("<unk-") and word.endswith(">"))


def shapes(token: str, is_first: bool) -> list[str]:
    """The entries that can stand for a token, finest first and ending in `<unk>`."""
    token = unicodedata.normalize("NFC", token)
    if not any(map(str.isalnum, token)):
        return [SYMBOL, UNKNOWN]
    suffixes = _suffixes(token.lower())
    kinds = []
    if any(map(str.isdigit, token)):
        kinds.append("digit")
    if token.isupper() and sum(map(str.isalpha, token)) > 1:
        kinds.append("allcaps")
    if token[0].istitle():
        # A capital says less at the start of a sentence than elsewhere.
        for capital in ("first", "cap") if is_first else ("cap",):
            kinds += [f"{capital}-{suffix}" for suffix in suffixes] + [capital]
    if "-" in token.strip("-"):
        kinds += [f"hyphen-{suffix}" for suffix in suffixes] + ["hyphen"]
    return [f"<unk-{kind}>" for kind in kinds + suffixes] + [UNKNOWN]


def _suffixes(word: str) -> list[str]:
    """Endings made of letters and their accents, longest first. A whole word is not its own ending."""
    endings = [word[-length:] for length in range(min(LONGEST_SUFFIX, len(word) - 1), 0, -1)]
    return ["*" + ending for ending in endings if all(unicodedata.category(letter)[0] in "LM" for letter in ending)]
