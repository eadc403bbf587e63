"""The features of one of NLTK's `FeatStruct` objects."""

from collections import Counter
from typing import Any

from nltk import featstruct
from nltk.sem.logic import Expression, Variable

from pcyk.grammar.model import SLASH, Features, Kind
from pcyk.grammar.structures.values import LENGTH, TYPE, atom, reference, sequence, structure, term

_SEQUENCES = {
    featstruct.FeatureValueConcat: Kind.CONCATENATION,
    featstruct.FeatureValueUnion: Kind.UNION,
    frozenset: Kind.SET,
    tuple: Kind.TUPLE,
}


def features_from_nltk(category: Any) -> Features:
    uses = Counter(id(value) for each in category.walk() for _, value in _parts(each))
    tags: dict[int, str] = {}

    def value_of(value: Any) -> str:
        if id(value) in tags:
            return reference(tags[id(value)])
        if isinstance(value, featstruct.FeatStruct):
            tag = tags.setdefault(id(value), str(len(tags) + 1)) if uses[id(value)] > 1 else ""
            return structure([(name, value_of(part)) for name, part in _parts(value)], tag)
        if kind := next((kind for kinds, kind in _SEQUENCES.items() if isinstance(value, kinds)), None):
            return sequence(kind, list(map(value_of, value)))
        if isinstance(value, Expression):
            return term(str(value))
        if isinstance(value, bool):
            return "+" if value else "-"
        return str(value) if isinstance(value, Variable) else atom(str(value))

    return tuple(sorted((name, value_of(value)) for name, value in _parts(category) if name != TYPE))


def _parts(value: Any) -> list[tuple[str, Any]]:
    if isinstance(value, list):
        return [(LENGTH, len(value)), *((str(place), part) for place, part in enumerate(value))]
    parts = [(SLASH if name == featstruct.SLASH else str(name), part) for name, part in value.items()]
    return [(name, part) for name, part in parts if name != SLASH or part is not False]
