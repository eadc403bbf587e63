"""Features in a linguist's words: `num=pl` is "plural"."""

from pcyk.grammar.model import format_features

_USUAL_NAMES = {
    "number": "num number nb",
    "person": "per pers person",
    "gender": "gen gend gender gnd",
    "agreement": "agr agreement",
    "case": "case cas",
    "mass": "mass",
    "form": "form vform verbform tense fin finite",
    "complement": "takes subcat frame valence valency",
}
_MEANINGS = {name: meaning for meaning, names in _USUAL_NAMES.items() for name in names.split()}
AGREEMENT = ("number", "person", "gender", "agreement", "case", "mass")

NO_COMPLEMENT = "nothing"
ONE_OBJECT = "an object"
PASSIVE = "a passive participle"
_PERSONS = {"1": "first person", "2": "second person", "3": "third person"}
_NUMBERS = {"sg sing singular": "singular", "pl plur plural": "plural"}
_WORDS = {
    "number": {**_NUMBERS, "s": "singular", "p": "plural", "i": "first person singular"},
    "person": {"1 1st first": _PERSONS["1"], "2 2nd second": _PERSONS["2"], "3 3rd third": _PERSONS["3"]},
    "gender": {"m masc masculine": "masculine", "f fem feminine": "feminine", "n neut neuter": "neuter"},
    "agreement": {
        **_NUMBERS,
        **{
            f"{digit}{short} {short}{digit} {digit}{short[0]}": f"{person} {number}"
            for digit, person in _PERSONS.items()
            for short, number in (("sg", "singular"), ("pl", "plural"))
        },
    },
    "case": {
        "nom nominative": "nominative",
        "acc accusative": "accusative",
        "dat dative": "dative",
        "gen genitive": "genitive",
        "erg ergative": "ergative",
        "abs absolutive": "absolutive",
        "subj subject": "a subject form",
        "obj object": "an object form",
    },
    "mass": {"+": "mass", "-": "count"},
    "form": {
        "fin finite": "a finite form",
        "base bse bare plain": "a base form",
        "inf infinitive": "an infinitive",
        "to": 'an infinitive with "to"',
        "s": "an -s form",
        "ed": "an -ed form",
        "ing prp": "an -ing form",
        "en psp pastpart": "a past participle",
        "pass passive": PASSIVE,
        "past": "a past-tense form",
        "pres present": "a present-tense form",
    },
    "complement": {
        "nothing none intr intrans intransitive": NO_COMPLEMENT,
        "np tr trans transitive": ONE_OBJECT,
        "np_np ditrans ditransitive": "two objects",
        "np_pp": "an object and a prepositional phrase",
        "np_to": 'an object and a phrase with "to"',
        "np_inf": "an object and an infinitive",
        "np_that": 'an object and a "that" clause',
        "pp": "a prepositional phrase",
        "ap": "an adjective phrase",
        "that": 'a "that" clause',
        "clause": "a clause",
        "question": "an indirect question",
        "inf": "an infinitive",
        "ing": "an -ing form",
    },
}
_BY_VALUE = {
    (meaning, value): words
    for meaning, table in _WORDS.items()
    for values, words in table.items()
    for value in values.split()
}


def meaning_of(feature: str) -> str:
    """What a feature of this name usually stands for, such as "number"; nothing if the name is not a usual one."""
    return _MEANINGS.get(feature.rpartition(".")[2].lower(), "")


def feature_in_words(feature: str, value: str) -> str:
    """Nothing where there are no usual words for it."""
    return _BY_VALUE.get((meaning_of(feature), value.lower()), "")


def feature_as_written(feature: str, value: str) -> str:
    return format_features(((feature, value),))


def feature_predicate(feature: str, value: str, rival: str) -> str:
    """As in "is plural" and "is marked [num=du]". `rival` is the value that it clashes with."""
    words = feature_in_words(feature, value)
    if words == "singular" and feature_in_words(feature, rival) == "first person singular":
        words = "third person singular"
    if words and "." in feature:  # a path into a nested value
        words += f" ({feature}={value})"
    return f"is {words}" if words else f"is marked {feature_as_written(feature, value)}"
