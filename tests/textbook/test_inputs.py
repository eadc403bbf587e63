import subprocess
import sys
import textwrap
from functools import partial
from pathlib import Path

import pytest

import pcyk
from pcyk import textbook

FOLDER = Path(textbook.__file__).parent
for_each_algorithm = pytest.mark.parametrize(
    "algorithm",
    [textbook.best_parse, textbook.sentence_probability, textbook.expected_counts, partial(textbook.k_best, k=2)],
)


@pytest.mark.parametrize(
    ("rule", "fault"),
    [
        ("A -> S", "neither two categories nor one word"),
        ("A -> A A A", "neither two categories nor one word"),
        ("A -> a A", "neither two categories nor one word"),
        ("A -> ε", "neither two categories nor one word"),
        ("S -> ε", "neither two categories nor one word"),
        ("A -> A (S)", "an optional or repeated category"),
        ("A[num=sg] -> b", "features"),
        ("A -> A[num=sg] A", "features"),
    ],
)
def test_a_grammar_in_another_form_is_sent_to_pcyk_cnf(rule, fault, cli):
    Path("my rules.txt").write_text(f"S -> A S | a\n{rule}\nA -> a\n", encoding="utf-8")
    with pytest.raises(pcyk.GrammarError, match=f'(?s)line 2.*{fault}.*pcyk cnf "my rules.txt" -o my_rules-cnf.yaml'):
        textbook.load("my rules.txt")
    assert cli("cnf", "my rules.txt", "-o", "my_rules-cnf.yaml").status == 0
    assert textbook.count_trees(textbook.load("my_rules-cnf.yaml"), ["a", "a"]) > 0


@for_each_algorithm
def test_mistaken_arguments(algorithm):
    grammar = textbook.load("astronomers")
    with pytest.raises(pcyk.PcykError, match="list of words"):
        algorithm(grammar, "astronomers saw stars")
    with pytest.raises(pcyk.PcykError, match="no words"):
        algorithm(grammar, [])
    with pytest.raises(pcyk.PcykError, match=r"textbook\.load"):
        algorithm(pcyk.load("astronomers"), ["stars"])


def test_words_match_exactly_and_an_unknown_one_is_named():
    grammar = textbook.loads("S -> A A\nA -> 'at last' | home")
    assert textbook.count_trees(grammar, ["home", "at last"]) == 1
    with pytest.warns(UserWarning, match="no word 'Home'"):
        assert textbook.best_parse(grammar, ["Home", "at last"]) == (0, None)


@pytest.mark.parametrize("k", [0, -1, 1.5, "3"])
def test_k_is_a_number_of_trees(k):
    with pytest.raises(pcyk.PcykError, match="whole number"):
        textbook.k_best(textbook.load("astronomers"), ["stars"], k)


@for_each_algorithm
def test_underflow_is_not_taken_for_an_answer(algorithm):
    grammar = textbook.StrictGrammar("S", {("S", "S", "S"): 0.5}, {("S", "a"): 1e-100})
    with pytest.raises(pcyk.PcykError, match="too small"):
        algorithm(grammar, ["a"] * 4)


def test_it_runs_without_numpy_or_the_engine():
    program = """
import sys
sys.modules["numpy"] = sys.modules["pcyk.engine"] = None
from pcyk import textbook
print(textbook.count_trees(textbook.load("astronomers"), "astronomers saw stars with ears".split()))
"""
    done = subprocess.run([sys.executable, "-c", program], cwd=FOLDER.parent.parent, capture_output=True, text=True)
    assert (done.stdout.strip(), done.stderr) == ("2", "")


def test_the_lesson_quotes_the_loops_as_they_are():
    page = (FOLDER.parent.parent / "docs" / "algorithm.md").read_text(encoding="utf-8")
    quoted = page.split("```python\n")[1].split("```")[0]
    assert textwrap.indent(quoted, "    ") in (FOLDER / "cyk.py").read_text(encoding="utf-8")


def test_cyk_stays_short():
    assert len((FOLDER / "cyk.py").read_text(encoding="utf-8").splitlines()) < 120
