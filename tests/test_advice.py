import pickle

import pytest

import pcyk
from pcyk.advice import Advice, Setting, worded


@pytest.mark.parametrize(
    ("setting", "command", "python", "page"),
    [
        (Setting("normalize", True), "add --normalize", "pass normalize=True", "tick “Normalize”"),
        (Setting("start", "S'"), 'add --start "S\'"', 'pass start="S\'"', "type S' as the start symbol"),
        (Setting("memory", 9), "add --limit memory=9", "pass limits=pcyk.Limits(memory=9)", "serve --limit memory=9"),
    ],
)
def test_each_front_words_a_setting_its_own_way(setting, command, python, page):
    advice = pickle.loads(pickle.dumps(Advice("So ", Advice(setting))))
    assert (advice, worded(advice, "python")) == (f"So {command}", f"So {python}")
    assert page in worded(advice, "page")


def test_a_users_text_that_looks_like_a_flag_is_left_alone():
    assert worded(Advice('"add --normalize" {0}'), "page") == '"add --normalize" {0}'


def test_an_error_in_python_names_the_argument_that_mends_it():
    with pytest.raises(pcyk.GrammarError, match="pass normalize=True") as caught:
        pcyk.loads("S -> a [3]")
    assert Setting("normalize", True) in caught.value.problems[0].remedy.parts
