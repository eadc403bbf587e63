"""What `explain` says of English sentences."""

import re
from functools import cache

import pytest

import pcyk


@cache
def english():
    return pcyk.Parser(pcyk.load("english"))


def explained(sentence):
    return " ".join(english().parse(sentence).explain().split())


@pytest.mark.parametrize(
    ("sentence", "statements"),
    [
        ("I saw the man with the telescope", ['"with the telescope" goes with "saw"', 'telescope" goes with "man"']),
        ("visiting relatives can be boring", ['"relatives" is the object of "visiting"', 'goes with "relatives"']),
        ("she gave him a book", ['"him" is the indirect object of "gave"', '"a book" is the object of "gave"']),
        ("has the dog been sleeping", ['"the dog" is the subject of "sleeping"']),
        ("is the doctor a spy", ['"the doctor" is the subject of "is"']),
        ("the history teacher sang and danced", ['teacher" is the subject of "sang" and "danced"']),
        ("what did Kim buy", ['"what" is the object of "buy"']),
        ("she bought and read it", ['"it" is the object of "bought" and "read"']),
        ("I know that sheep can swim", ['"sheep" heads the subject of "swim"']),
    ],
)
def test_who_does_what(sentence, statements):
    text = explained(sentence)
    assert [each for each in statements if each not in text] == []


def test_no_rule_stands_on_both_sides():
    comparison = english().parse("Old men and women left").ambiguities().to_json()["best_against_second"]
    best, second = ({use["rule"] for use in comparison[side]} for side in ("best_only", "second_only"))
    assert best.isdisjoint(second)
    assert not any(re.fullmatch("S -> NP VP", rule) for rule in best | second)
