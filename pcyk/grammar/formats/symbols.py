"""Whether a symbol on a right side is a word or a category, which is known only once all left sides are."""

import re
from collections.abc import Iterable
from functools import cached_property
from typing import Literal

from pcyk.advice import WORDS_ELSEWHERE, Advice
from pcyk.files import straighten_quotes
from pcyk.grammar.formats.notation import (
    ARROW,
    CLITIC,
    QUOTED,
    NotationError,
    make_word,
    quote,
    read_category,
    shorten,
    unquote,
)
from pcyk.grammar.model import Category, Marked, Symbol, Word

NLTK_NAME = re.compile(r"[\w/][\w/^<>-]*")
_QUOTED = re.compile(QUOTED)
TEXTBOOK_NAMES = re.compile(
    "[NVPS]|Det|Art|Adj|Adv|Aux|Conj|Comp|Deg|Neg|Nom|Num|Part|Poss|Prep|Pro|Pron|Name|Noun|Verb|Modal|Nominal|"
    "Pronoun|Article|Adjective|Adverb|Determiner|Preposition|Conjunction"
)
_LONGEST_NAME_COMPARED = 40
# Cyrillic and Greek capitals that look like Latin ones, and marks that look like the ' of N'.
_LOOK_ALIKES = str.maketrans("АВСЕНКМОРТХΑΒΕΗΙΚΜΝΟΡΤΧ′ʹʼ`’´", "ABCEHKMOPTXABEHIKMNOPTX''''''")
# Bare words that show another notation: a pattern, the sign in it, and the remedy.
_MISREAD_LISTS = (
    (r"\w[,;](?: |$)|[^\W\d],[^\W\d]|\w[，、]", "A comma or semicolon", "Put a | between words, as in dog | cat"),
    (r"\{\w|\w\}", "A curly bracket", "Leave it out, and put a | between words, as in dog | cat"),
    (r"^[^\W\d]+(?: / [^\W\d]+)+$", "The /", "Put a | between words, as in dog | cat"),
)
_MISREAD_SIGNS = (
    (r"[｜∣│¦]", "A sign that only looks like the bar |", "Type | in its place"),
    (r"(?:^| )//.*[^\W\d]{3}", "The //", "Begin a comment with #"),
)


class Symbols:
    """The meaning of tokens in a grammar whose left sides are `heads`."""

    def __init__(self, heads: Iterable[Category], *, nltk: bool) -> None:
        self.heads: dict[str, set[str]] = {}  # each name, with the features that its left sides have
        for head in heads:
            self.heads.setdefault(head.name, set()).update(dict(head.features))
        self.nltk = nltk
        self._has_named_lexicon = False

    def or_elsewhere(self, remedy: str) -> str:
        """The remedy for a category without rules. The first of them says where the words may be."""
        was_named, self._has_named_lexicon = self._has_named_lexicon, True
        return remedy if was_named else Advice(remedy, " ", WORDS_ELSEWHERE)

    def read(self, token: str) -> Symbol:
        if token[0] in "'\"":
            return self._read_quoted(token)
        if token.isalnum():
            return Category(token) if self.nltk or token in self.heads else make_word(token)
        if ARROW.fullmatch(token):
            raise NotationError(
                "This rule has a second arrow.", f"Give each rule a line of its own. For the word, write '{token}'."
            )
        if token[-1] == "]" and token[0] == "(" and ")[" in token:
            raise NotationError(f"In {shorten(token)}, features follow the mark.", "Write (Det[num=sg]).")
        if token[0] == "[" and token not in ("[", "[]"):
            raise NotationError(
                f"{shorten(token)} is neither a weight nor a category's features.",
                "Write a weight like [0.5], features with no space before them like NP[num=sg], an optional "
                "category like (Det), and a bracket that is a word in quotes: '['.",
            )
        if self.nltk:
            return self._read_nltk_category(token)
        inner, mark = (token, None) if straighten_quotes(token) in self.heads else split_mark(token)
        if straighten_quotes(inner) in self.heads or "[" in inner.lstrip("[") or inner.startswith(("\\'", '\\"')):
            category = read_category(inner, helpers=True)
            if category.name not in self.heads and category.name[-1] in "*+" and inner[0] != "\\":
                raise NotationError(f"In {shorten(token)}, features follow the mark.", "Write Adj[num=sg]*.")
            if category.name not in self.heads and inner[0] != "\\":
                self._refuse_group(token)
            return Marked(category, mark) if mark else category
        self._refuse_group(token)
        return make_word(token)

    def _read_quoted(self, token: str) -> Word:
        if (len(token) > 1 and token[-1] == token[0]) if self.nltk else _QUOTED.fullmatch(token):
            if (word := make_word(unquote(token))).text:
                return word
            raise NotationError("A word cannot be only spaces.", "Leave it out: spaces just separate words.")
        if not self.nltk and re.fullmatch(CLITIC, token):
            return Word(token)
        if closed := _QUOTED.match(token):
            raise NotationError(
                f"In {shorten(token)}, something touches the closing quote of {shorten(closed[0])}.",
                "Check that each word has both its quotes, and put a space or a | after it. "
                "Only a category can be optional or repeated.",
            )
        raise NotationError(
            f"The quote that opens {shorten(token)} is never closed.",
            f"Write {shorten(token) + token[0]}, or {quote(shorten(token))} if the quote is part of the word.",
        )

    def _read_nltk_category(self, token: str) -> Category:
        name = straighten_quotes(token.partition("[")[0])
        if name in self.heads or NLTK_NAME.fullmatch(name.rstrip("'$")) or "/?" in name:
            return read_category(token, helpers=False)
        if split_mark(token)[1]:
            raise NotationError(
                f"{shorten(token)} is optional or repeated, which NLTK's file formats do not allow.",
                "Give the file a name that ends in .txt, or spell the alternatives out.",
            )
        raise NotationError(
            f"{shorten(token)} is not a category's name, and in NLTK's file formats every word needs quotes.",
            f"For the word, write {quote(shorten(token))}.",
        )

    def _refuse_group(self, token: str) -> None:
        if "/?" in token and token.partition("/?")[0].isalnum():
            read_category(token, helpers=True)
        names = re.split(r"[(){},;*+]|\[[^\[\]]*\]", token)
        if not any(name in self.heads or _QUOTED.fullmatch(name) for name in names):
            return
        if re.search("[(){}]", token):
            raise NotationError(
                f'In "{shorten(token)}", a bracket groups symbols. Only a single category can stand in brackets.',
                "Give the group a rule of its own, such as _group -> Det Adj | Poss, and use _group or (_group). "
                "If the bracket is a word, put spaces round it.",
            )
        if re.search("[,;]", token):
            raise NotationError(
                f'In "{shorten(token)}", punctuation touches the name of a category.',
                "Put only spaces between symbols, a | between alternatives, and each rule on a line of its own.",
            )

    def doubt(self, token: str, lhs: Category, *, alone: bool, in_phrase: bool) -> tuple[str, str] | None:
        """Why a bare token that was read as a word may be meant as something else, and the remedy.

        It is `alone` on its right side, or `in_phrase` beside a category, or neither.
        """
        shown = shorten(token)
        keep = f"For the word, write {quote(shown)}."
        cause = f"{shown} has no rule of its own, so it is read as a word."
        name, mark = split_mark(token)
        if token[-1] == "?" and token[:-1] in self.heads:
            return cause, f"For an optional category, write ({token[:-1]}). {keep}"
        if not alone and re.fullmatch(r"[(<{]?(?:0?\.\d+|1\.0)[)>}]?", token):
            return f"{shown} is read as a word.", f"For a weight, write [{shown.strip('(<{}>)')}]. {keep}"
        if token[-1] == "." and token[:-1] in self.heads and not alone:
            return cause, f"Delete the dot after {token[:-1]}, or put a space before it. {keep}"
        if twin := self._by_look.get(name.translate(_LOOK_ALIKES)):
            return cause, f"The category {twin} looks like it, but has other characters: copy that name. {keep}"
        if (near := self.near(name)) and (not alone or near != lhs.name):
            return cause, f"Did you mean {shown.replace(name, near)}? {keep}"
        if token.isalpha() and token.islower():
            means_empty = alone and token in ("epsilon", "eps", "λ", "ɛ")
            return (cause, f"For an empty right side, write ε. {keep}") if means_empty else None
        if re.fullmatch(r"(?:\w{1,2}\.){2,}", token):  # U.S.
            return None
        if token in ("∅", "Ø"):
            return cause, f"For an empty right side, write ε. {keep}"
        if mark and re.match(r"\w", name) and re.search(r"[\w']$", name):
            remedy = f"Only a category can be optional or repeated: give {shorten(name)} a rule. {keep}"
            return cause, self.or_elsewhere(remedy)
        parts = re.split(r"[-+*/=^!?:]|\.$", token)
        letters = [letter for letter in token if letter.isupper()]
        is_formula = len(token) <= 6 and not (token.isalpha() and token.istitle() and len(token) > 2)
        if any(part in self.heads for part in parts) or (is_formula and letters and set(letters) <= self.heads.keys()):
            return cause, f"Give it a rule, or put spaces between the symbols in it. {keep}"
        is_name = TEXTBOOK_NAMES.fullmatch(token) or re.fullmatch(r"_\w+|<(?!unk)[-\w]+>|[A-Z]\w*'", token)
        if is_name or len(letters) > 1 or (token[0].isupper() and token != "I" and in_phrase):
            return cause, self.or_elsewhere(f"If it is a category, give it a rule. {keep}")
        return None

    def near(self, name: str) -> str | None:
        """A left side that differs from `name` in letter case or by one slip of the finger."""
        if len(name) > _LONGEST_NAME_COMPARED or (len(name) == 1 and not name.isupper()):
            return None
        if name.lower() in self._by_lower_case:
            return self._by_lower_case[name.lower()]
        # Short words are all close to each other: "Pat" is no slip for "Part", nor "den" for "det".
        if len(name) < 4 and not (name.isupper() and len(name) > 1):
            return None
        return next((self._by_slip[slip] for slip in _slips(name) if slip in self._by_slip), None)

    def near_feature(self, name: str, feature: str) -> str | None:
        """A feature of the left sides called `name` that `feature` may be meant as: `NUM` or `number` for `num`."""
        typed = feature.lower()[:_LONGEST_NAME_COMPARED]
        for known in sorted(self.heads[name]):
            form = known.lower()[:_LONGEST_NAME_COMPARED]
            is_slip = len(typed) > 2 and not set(_slips(typed)).isdisjoint(_slips(form))
            if is_slip or form.startswith(typed) or typed.startswith(form):
                return known
        return None

    @cached_property
    def _by_look(self) -> dict[str, str]:
        return {name.translate(_LOOK_ALIKES): name for name in self.heads}

    @cached_property
    def _by_lower_case(self) -> dict[str, str]:
        return {name.lower(): name for name in reversed(self.heads)}

    @cached_property
    def _by_slip(self) -> dict[str, str]:
        """An index, so that thousands of doubtful symbols are not each compared with every left side."""
        names = [name for name in reversed(self.heads) if 1 < len(name) <= _LONGEST_NAME_COMPARED]
        return {slip: name for name in names for slip in _slips(name) if len(slip) > 1}


def doubt_list(bare_words: list[str], *, in_phrase: bool) -> tuple[str, str] | None:
    """Why the bare words of one right side may not be meant as a row of words, and the remedy."""
    text = " ".join(bare_words)
    if not text.replace(" ", "").isalnum():
        for pattern, sign, remedy in _MISREAD_SIGNS if in_phrase else _MISREAD_SIGNS + _MISREAD_LISTS:
            if re.search(pattern, text[:1000]):
                return f"{sign} is read as a word here, or as a part of one.", f"{remedy}. If it is meant, use quotes."
    return None


def refuse_escaped_quotes(text: str) -> None:
    """A backslash before a quote, as in Python's 'moth\\'s wing'."""
    found = re.search(r"""(?<![^\s|])(['"])([^\s'"\\][^'"\\|#]*+(?:\\\1[^'"\\|#]*+)++)\1(?![^\s|\[])""", text)
    if found and re.search(r"""\w\\['"]\w""", found[2]):
        word = quote(shorten(found[2].replace("\\", "")))
        cause = f"In {shorten(found[0])}, the backslash does not protect the quote after it."
        kind = "single" if word[0] == "'" else "double"
        raise NotationError(cause, f"Put the word in {kind} quotes: {word}")


def _slips(name: str) -> list[str]:
    """Names that are one letter apart, or have two letters swapped, share one of these."""
    return [name, *(name[:position] + name[position + 1 :] for position in range(len(name)))]


def split_mark(token: str) -> tuple[str, Literal["?", "*", "+"] | None]:
    if token[0] == "(" and len(token) > 3 and token.endswith((")*", "*)", "+)")):  # as textbooks write "any number"
        return token[1:-2], "*"
    if token[0] == "(" and len(token) > 2 and token[-1] == ")":
        return token[1:-1], "?"
    if len(token) > 1 and token[-1] in "*+":
        return token[:-1], "*" if token[-1] == "*" else "+"
    return token, None
