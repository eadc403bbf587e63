import numpy as np
import pytest

import pcyk
from pcyk.topics.corpus import cases

GRAMMAR = pcyk.loads("S -> 'a' | 'a' S")


def test_rates_and_correlation():
    answer = GRAMMAR.test(["a", "a a", "2 : a a a", "b", "* b", "* a b", "* a"])
    data = answer.to_json()
    assert (data["good_parse_rate"], data["starred_fail_rate"]) == (3 / 4, 2 / 3)
    # It is Pearson's correlation between the judgments and the parses.
    assert data["matthews"] == pytest.approx(np.corrcoef([1, 1, 1, 1, 0, 0, 0], [1, 1, 1, 0, 0, 0, 1])[0, 1])
    assert all(figure in str(answer) for figure in ("3 of 4 (75%)", "2 of 3 (66.6%)", "0.417"))


def test_accepting_everything_is_chance():
    assert GRAMMAR.test(["a", "* a a"]).to_json()["matthews"] == 0


@pytest.mark.parametrize("lines", [["a"], ["* b"]])
def test_one_kind_alone_has_no_rates(lines):
    assert "matthews" not in GRAMMAR.test(lines).to_json() and "Matthews" not in str(GRAMMAR.test(lines))


def test_a_diagnosis_is_made_only_to_be_shown(monkeypatch):
    made, diagnose = [], cases.diagnose
    monkeypatch.setattr(cases, "diagnose", lambda *arguments: made.append(1) or diagnose(*arguments))
    answer = GRAMMAR.test(["b", "* b b"])
    assert not answer.ok and not made
    assert "unknown" in str(answer) and answer.to_json() and len(made) == 1
