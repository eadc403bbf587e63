"""Where one sentence ends and another begins on the same line.

A mark that the grammar has as a word is left to the grammar. One that it lacks would be skipped, and two sentences
could then be read as one clause.
"""

import re
from collections.abc import Iterator

from pcyk.sentence.examples import Has, number_end

_STOPS = re.compile(r"""(\.(?: ?\.)+|[.?!;。？！；؟؛।॥‽]+)(["'’”»›)\]」』]*)""")
_NEXT_WORD = re.compile(r"(\W*+)(\w+\.?)")
_DOTTED = re.compile(r"(?:[^\W\d]{1,2}\.)+[^\W\d]{1,2}")  # p.m, U.S, Ph.D
_NO_VOWEL = re.compile(r"[b-df-hj-np-tv-xzB-DF-HJ-NP-TV-XZ][b-df-hj-np-tv-xz]*")
_GERMAN_ORDINAL = re.compile(r"(?i)\b(?:am|im|vom|zum|zur|de[rnms]|die|das) \d+$")  # am 3. Mai
_OPENING_MARKS = "\"'‘“«‹([*?#%"
LONGEST_CHUNK = 80

# These lead on to something, so a sentence never ends with one.
_TITLES = frozenset(
    """Mr Mrs Ms Mx Messrs Dr Prof Rev Hon Gen Col Maj Capt Lt Sgt Cpl Adm Gov Sen Rep Pres Fr Mt Mme Mlle Sra Srta
    mr mrs ms dr prof e.g i.e cf vs viz""".split()  # noqa: SIM905
)
# In these capitals only: "Sat." is a day, and "sat." ends a sentence.
_ABBREVIATIONS = frozenset(
    """Mon Tue Tues Wed Thu Thur Thurs Fri Sat Sun Jan Feb Mar Apr Jun Jul Aug Sep Sept Oct Nov Dec St Ave Rd Blvd Jr Sr
    Esq Inc Pty Ltd Co Corp Bros Dept Univ Assn Calif Mass Fla etc al approx dept govt esp incl misc ca oz lb lbs ft hr
    hrs min sec""".split()  # noqa: SIM905
)
_BEFORE_NUMBERS = frozenset(["no", "nos", "vol", "fig", "ch", "chap", "p", "pp", "ex", "art", "sect", "eq", "tel"])
# With a capital, these show that an abbreviation's dot was a full stop too. They are never names.
_OPENERS = frozenset(
    """He She It We They You The This That These Those There His Her Its Our Their My Your A An But And Then Who What
    When Where Why How Which Did Does Is Are Was Were However In On At As So Now Also If After Yes Some""".split()  # noqa: SIM905
)


def sentence_ends(text: str, knows: Has) -> Iterator[tuple[int, str]]:
    """For each sentence but the last, where it ends and with which mark."""
    first = _NEXT_WORD.match(text)
    for stop in _STOPS.finditer(text):
        if first and stop.start() < first.start(2):
            continue
        following = _NEXT_WORD.match(text, stop.end())
        if following is None:
            return
        if _ends_sentence(text, stop, following, knows):
            yield stop.end(), stop[1][0]
            first = _NEXT_WORD.match(text, number_end(text, knows, "words", stop.end()))


def _ends_sentence(text: str, stop: re.Match[str], following: re.Match[str], knows: Has) -> bool:
    marks, closers = stop.groups()
    if marks.count(".") > 1 or any(map(knows, marks)):
        return False
    before = re.split(r"\s", text[max(0, stop.start() - LONGEST_CHUNK) : stop.start()])[-1]
    word, (gap, next_word) = before.lstrip(_OPENING_MARKS), following.groups()
    is_joined = not any(map(str.isspace, gap))
    if is_joined and knows(word + text[stop.start() : following.end()].removesuffix(".")):
        return False
    if marks[0] != ".":
        is_comment = marks[0] in "?!" and not word and (bool(before) or is_joined)  # a (?) or a ?doubtful word
        is_quoted = marks[0] in "?!" and bool(closers.strip("]")) and next_word[0].islower()  # "Why?" she asked
        return not (is_comment or is_quoted or (word and knows(word + marks)))
    if gap[:1] in (",", ";", ":") or (is_joined and not (len(word) > 1 and next_word.istitle())):
        return False  # etc., 3.5 and nltk.org
    if word.isdigit() and len(word) < 3 and not knows(word + "."):
        return next_word[0].isupper() and not _GERMAN_ORDINAL.search(text, max(0, stop.start() - 8), stop.start())
    return _is_full_stop(word, next_word, knows)


def _is_full_stop(word: str, next_word: str, knows: Has) -> bool:
    if not word[-1:].isalnum():
        return True
    if word in _TITLES or word.lower() in ("e.g", "i.e", "cf"):
        return False
    if word.lower() in _BEFORE_NUMBERS and next_word[0].isdigit():
        return False
    if word == "I":
        return not next_word.istitle() or knows(next_word.lower().removesuffix(".")) or next_word in _OPENERS
    is_initial = len(word) == 1 and word.isupper()
    if is_initial or word in _ABBREVIATIONS or _DOTTED.fullmatch(word) or knows(word + "."):
        return next_word in _OPENERS
    if knows(word) or word[0].isdigit() or "'" in word or "’" in word:
        return True
    return next_word in _OPENERS or not (_NO_VOWEL.fullmatch(word) or next_word[0].islower() or next_word[0].isdigit())
