"""Whether a term can be read. Importing NLTK takes a third of a second, so ordinary terms are passed without it."""

import re
from functools import lru_cache

from pcyk.grammar.formats.notation import NotationError, shorten
from pcyk.grammar.structures.terms import MeaningError, read_term

_LONGEST_GLANCED_AT = 300
# Each token becomes one letter: a binder, a connective, an individual, a function variable or a constant.
_TOKENS = {
    "b": r"\\|(?:all|forall|exists?|some)\b",
    "&": r"<->|->|!=|[&|=]|(?:and|or|implies|iff)\b",
    "-": r"-|not\b",
    "?": r"iota\b",
    "i": r"[a-z][0-9]*\b",
    "F": r"[A-Z][0-9]*\b",
    "c": r"[?@]?[A-Za-z_]\w*\b",
}
_TOKEN = re.compile("|".join(f"({pattern})" for pattern in _TOKENS.values()))
_TERM = re.compile(
    r"(?:(?<![^(,])[Fc](?:\(T(?:,T)*\))+|[Fc]\(T(?:,T)*\))(?!\()"  # after a binder or a minus, P(x)(y) is another thing
    r"|[iFc](?![(?@])|-T|T&T|(?<![iFcT)])\(T\)(?!\()"
)


@lru_cache(1024)
def check_term(source: str) -> None:
    if is_plainly_a_term(source):
        return
    try:
        read_term(source)
    except MeaningError as error:
        cause = f"The term <{shorten(source)}> cannot be read. NLTK's logic says: {error}"
        remedy = r"Check its brackets and dots. Terms look like <\x.dog(x)> and <\P Q.all x.(P(x) -> Q(x))>."
        raise NotationError(cause, remedy) from None


def is_plainly_a_term(source: str) -> bool:
    """If so, NLTK reads it. If not, only NLTK can tell."""
    if len(source) > _LONGEST_GLANCED_AT or re.search(r"\w[?@]|[-=!<>&|]{2}", re.sub(r"<->|->|!=", "&", source)):
        return False
    shape = _TOKEN.sub(lambda token: list(_TOKENS)[(token.lastindex or 0) - 1], source).replace(" ", "")
    shape, changes = re.sub(r"b[iF]+\.", "-", shape), 1
    while changes:
        shape, changes = _TERM.subn("T", shape)
    return shape == "T"
