"""The notation inside one rule: its tokens, words, categories, features and weights."""

import math
import re
import unicodedata
from functools import lru_cache

from pcyk.errors import PcykError
from pcyk.files import straighten_quotes
from pcyk.grammar.model import Category, Features, Role, Word

# Word processors turn two hyphens into a dash, and Word's own arrows are private characters of its symbol fonts.
ARROW = re.compile(r"-{1,2}>|::=|[–—−]>|[→⟶➔➝➞➜⭢🡒🡢🡪\uf0ae\uf0e0]")
# What numbers a rule or an example in a textbook: (1), 2., 3), (4b), c., or a bullet.
NUMBERING = re.compile(r"(?:\(?(?:[0-9]{1,3}[a-z]?|[a-z])\)|(?:[0-9]{1,3}[a-z]?|[a-z])\.|[•◦▪\uf0b7])\s+")
EMPTY = frozenset(["ε", "ϵ", "''", '""'])

# The possessive *+ and ++ never give back what they have matched, so that no line can make a pattern slow.
# A quote inside quotes is doubled, though 'can't' is understood.
_APOSTROPHE = r"(?<=\w)'(?=(?:[stdm]|ll|re|ve)')"
QUOTED = rf"""(?:'(?:[^']++|''|{_APOSTROPHE})*+'|"(?:[^"]++|"")*+")"""
CLITIC = r"'(?i:[sdmtn]|ll|re|ve|em)"  # 's, 'll
# Whatever looks meant as a weight, [0,5] and [nan] too, so that `read_weight` can say what is wrong with it.
WEIGHT = r"\[\s*+(?:[-+−]?[\d.,][-+−\d.,/eE%\s]*+|[-+]?(?i:nan|inf|infinity))\]"
_NUMBER = re.compile(r"[-+]?(?:\d++\.?\d*+|\.\d+)(?:[eE][-+]?\d+)?")

_QUOTED_VALUE = rf"=\s*+{QUOTED}(?=\s*[,\]])"  # may hold any bracket
_INNER_BRACKETS = r"\[[^\[\]]*+\]"
# [num=sg, per=3], or a [ that is never closed
_FEATURE_LIST = rf"(?!{WEIGHT})\[(?:(?:[^\[\]=]++|{_QUOTED_VALUE}|=|{_INNER_BRACKETS})*+\])?"
_BAR, _COMMENT, _AT_END = r"\|", r"\#.*", r"(?![^\s|\[])"


def _first_of(*patterns: str) -> re.Pattern[str]:
    return re.compile("|".join(patterns))


_TOKEN = _first_of(
    _BAR,
    _COMMENT,
    WEIGHT,
    r"\[(?!\S)",  # a bracket that is a word
    rf"{CLITIC}(?=[\s|]|$|{WEIGHT})",
    rf"{QUOTED}(?=\#)",
    # Any other symbol. Its spaces are inside quotes, as in (\'a b'), or among its features.
    rf"(?:\(?\\?{QUOTED}|(?=\S))(?:[^\s|\[]++|{_FEATURE_LIST})*+",
)
_NLTK_TOKEN = _first_of(
    r"'[^']*+'",
    r'"[^"]*+"',
    WEIGHT,
    _BAR,
    _COMMENT,
    # A category, which may end in primes. Another may touch its closing bracket, and a space may precede its slash.
    rf"""(?:[^\s|\['"\#]++|{_FEATURE_LIST}|(?<=\w)'++{_AT_END})"""
    rf"""(?:(?:(?<!\])|(?!\w))[^\s|\['"\#]++|{_FEATURE_LIST}|(?<=\w)'++{_AT_END}|(?<=\])\s++(?=/\w)|\s++(?=/\?))*+""",
    r"\S+",
)
_CATEGORY = re.compile(
    rf"""(?: \\({QUOTED}) | ([^\s\[\]|'"][^\s\[\]|]*+) )  # an escaped name, or a bare one
         (?: \[(.*)\] )?                                  # its features""",
    re.DOTALL | re.VERBOSE,
)
# The name of VP/?x, of S[-INV]/NP and of any category with more than flat features. In VP/NP[num=sg] it is VP/NP.
_NAME_BEFORE_STRUCTURE = re.compile(
    rf"""\\{QUOTED}(?=[\[/]) | (?!\\['"]) (?: [^\s\[\]|'"/][^\s\[\]|/]*+ (?=(?:/[-\w]++)*+\s*/\?|/\[)
                                         | [^\s\[\]|'"][^\s\[\]|]*+ (?=\[.*(?:\]\s*/|=\s*[<(\[])) )""",
    re.DOTALL | re.VERBOSE,
)
_FEATURE = re.compile(
    rf"""\s* (?: ([-+])(\w[-\w]*)                                 # +aux
               | (\w[-\w]*) \s*=\s* (\?\w+ | [-+.\w]+ | {QUOTED})  # num=?n, num=sg, word='a b'
         ) \s* (?:,\s*|$)""",
    re.VERBOSE,
)
# What flat features never hold: a term, a structure, a tuple, a set, a reference or a slash.
_STRUCTURED = re.compile(r"=\s*+(?:[<({]|\??[-\w]*+\[)|\]\s*/|->\s*\(\d")
# Curly quotes round a symbol are quotes; inside straight ones they are part of a word.
_CURLY_PAIR = re.compile(
    r"""(?<![^\s\[{,|>→=])                                      # where a symbol can begin
        (?: '[^'\n]*' | "[^"\n]*"                               # straight quotes, which stay
          | [“„”] (?!,?[ ]) ([^“”"\n]*) [”“"]
          | [‘‚’] (?!,?[ ]) ((?:[^‘’'\n] | (?<=\w)’(?=\w))*+) [’‘']
        ) (?![^\s\]},|:\[\#])                                   # where it can end""",
    re.VERBOSE,
)


class NotationError(PcykError):
    """A mistake whose place in the file only the caller knows."""

    def __init__(self, cause: str, remedy: str) -> None:
        super().__init__(cause, remedy)
        self.cause, self.remedy = cause, remedy

    def __str__(self) -> str:
        return f"{self.cause}\n  {self.remedy}"


def split_tokens(text: str, *, nltk: bool) -> list[str]:
    """Symbols, bars and weights as written, and last any comment."""
    pattern = _NLTK_TOKEN if nltk else _TOKEN
    if (outline := without_structures(text)) is text:
        return pattern.findall(text)
    return [text[token.start() : token.end()] for token in pattern.finditer(outline)]


def without_structures(text: str) -> str:
    """The same length, but with features blanked out if any of them could hold an arrow, a bar or a bracket."""
    if "[" not in text or not _STRUCTURED.search(text):
        return text
    from pcyk.grammar.formats.structure_reader import masked

    return masked(text)


def straighten_delimiters(text: str) -> str:
    """Undo what a word processor does to the quotes round a word."""
    if text.isascii() or not re.search("[‘’‚“”„]", text):
        return text
    return _CURLY_PAIR.sub(lambda m: f'"{m[1]}"' if m[1] is not None else m[0] if m[2] is None else f"'{m[2]}'", text)


def shorten(text: str) -> str:
    return text if len(text) <= 60 else text[:57] + "..."


def quote(text: str) -> str:
    if "'" in text and '"' not in text:
        return f'"{text}"'
    return "'" + text.replace("'", "''") + "'"


def unquote(token: str) -> str:
    return token[1:-1].replace(2 * token[0], token[0])


def make_word(text: str) -> Word:
    """Curly quotes are dealt with later, when all the words are known."""
    if text.isalnum() and text.isascii():
        return Word(text)
    return Word(" ".join(unicodedata.normalize("NFC", text).split()))


def read_weight(text: str) -> float:
    """`0.3`, `1e-5` or `1/3`."""
    try:
        if 0 < (weight := float(text)) < math.inf and "_" not in text:
            return weight
    except ValueError:
        pass
    text = text.strip().replace("−", "-")
    parts = [part.strip() for part in text.split("/")]
    shown = shorten(text)
    if re.fullmatch(r"\d*,\d+", text):
        raise NotationError(
            f"The weight {shown} has a comma in it.", f"Write it with a point: {shown.replace(',', '.')}"
        )
    if len(parts) > 2 or not all(map(_NUMBER.fullmatch, parts)):
        raise NotationError(f'"{shown}" is not a weight.', "Write a number such as 0.3, 1e-5 or 1/3.")
    numerator, denominator = float(parts[0]), float(parts[1]) if len(parts) == 2 else 1.0
    if denominator == 0:
        raise NotationError(f"The weight {shown} divides by zero.", "Write a fraction such as 1/3.")
    if not any(digit.isdigit() and int(digit) for digit in parts[0].lower().partition("e")[0]):
        return 0.0
    weight = numerator / denominator
    if math.copysign(1, numerator) * denominator < 0:
        raise NotationError(f"The weight {shown} is below 0.", "Write a probability, not its logarithm.")
    if weight == 0:
        raise NotationError(f"The weight {shown} is too small to tell from 0.", "Write 1e-300 or more.")
    if not weight < math.inf:
        raise NotationError(f"The weight {shown} is too large to work with.", "Write a number between 0 and 1.")
    return weight


@lru_cache(4096)  # a large grammar repeats its categories
def read_category(text: str, *, helpers: bool) -> Category:
    """`NP`, `NP[num=sg]` or the escaped `\\'#'`. With `helpers`, `_like_this` is a helper category."""
    match, structured = _CATEGORY.fullmatch(text), None
    if (opening := _NAME_BEFORE_STRUCTURE.match(text)) and ("/" in text or not match):
        match, structured = _CATEGORY.fullmatch(opening[0]), text[opening.end() :]
    if match is None:
        raise _not_a_category(text)
    escaped, name, features = match.groups()
    name = unquote(escaped) if escaped else straighten_quotes(name)
    if not name:
        raise _not_a_category(text)
    is_helper = helpers and not escaped and name[0] == "_" and len(name) > 1
    read = _read_structure(structured) if structured else _read_features(features) if features else ()
    return Category(name, read, Role.HELPER if is_helper else Role.SHOWN)


def _not_a_category(text: str) -> NotationError:
    shown = shorten(text)
    if not text:
        return NotationError("The rule has no category on its left side.", "Write a rule like this: S -> NP VP")
    if text[0] in "'\"":
        return NotationError(
            f"{shown} is in quotes, so it is a word, but a category belongs here.",
            f"Drop the quotes, or write \\{quote(shown)} if they are part of its name.",
        )
    if text.count("[") != text.count("]"):
        return NotationError(
            f"The square brackets in {shown} do not pair up.",
            "Write features like NP[num=sg], a weight like [0.5], and a bracket that is a word in quotes: '['.",
        )
    if re.search(r"\s\[", text):
        joined = re.sub(r"\s\[", "[", " ".join(shown.split()))
        return NotationError(f"In {shown}, a space stands before the square bracket.", f"For features, write {joined}")
    if "[" in text:
        return NotationError(
            f"{shown} is not a category with features.",
            "Write one pair of brackets, last, as in NP[num=sg, per=3]. If it is a word, put it in quotes.",
        )
    *before, last = shown.replace("|", " ").split() or ["X"]
    if before and _NUMBER.fullmatch(before[0]):
        remedy = f"Begin the line with the category. If {before[0]} is a weight, put [{before[0]}] at the end."
    elif before and not re.search(r"\w", before[0]):
        remedy = f"Delete the {before[0]} before the category."
    else:
        remedy = f"If it is one name, write it as {'_'.join([*before, last])}."
    return NotationError(f'"{shown}" is not one category, and a rule has exactly one on its left side.', remedy)


def _read_features(text: str) -> Features:
    features: dict[str, str] = {}
    text, position = straighten_quotes(text).strip(), 0
    while position < len(text):
        match = _FEATURE.match(text, position)
        if match is None:
            return _read_structure(f"[{text}]")
        name, value = match[2] or match[3], match[1] or match[4]
        if name in features:
            raise NotationError(f"The feature {name} is given twice in one category.", "Keep one of the two.")
        if value[0] in "'\"":
            value = unquote(value)
            if value[:1] in ("", "?"):
                return _read_structure(f"[{text}]")
        elif value in ("True", "False"):
            value = "+" if value == "True" else "-"
        features[name], position = value, match.end()
    return tuple(sorted(features.items()))


def _read_structure(text: str) -> Features:
    from pcyk.grammar.formats.structure_reader import read_structure

    return read_structure(straighten_quotes(text))
