"""Each call gives what its command prints."""

import json
import math
import pickle
import subprocess
import sys
from pathlib import Path

import nltk
import pytest

import pcyk
from pcyk.api.answer import EXTENSIONS

SAW, BROKEN = "I saw the man with the telescope", "I saw the with"
GRAMMAR = pcyk.load("telescope")
CORPUS = [SAW, f"* {SAW}", BROKEN, "I [saw", "2 : I saw the man"]


def forest(sentence=SAW):
    return pcyk.Parser(GRAMMAR).parse(sentence)


CALLS = [
    (["parse", SAW], lambda: forest().readings()),
    (["parse", SAW, "-k", "1"], lambda: forest().readings(1)),
    (["parse", SAW, "--all"], lambda: forest().readings(None)),
    (["parse", BROKEN], lambda: forest(BROKEN).readings()),
    (["parse", SAW, "--cnf"], lambda: pcyk.Parser(GRAMMAR.cnf().grammar).parse(SAW).readings()),
    (["explain", SAW], lambda: forest().ambiguities()),
    (["explain", BROKEN], lambda: forest(BROKEN).ambiguities()),
    (["chart", SAW], lambda: forest().chart()),
    (["chart", SAW, "--steps", "--cell", 1, 4], lambda: forest().chart(steps=True, cell=(1, 4))),
    (["chart", SAW, "--blank"], lambda: forest().chart(blank=True)),
    (["surprisal", SAW], lambda: forest().surprisal()),
    (["surprisal", BROKEN], lambda: forest(BROKEN).surprisal()),
    (["check"], GRAMMAR.check),
    (["cnf"], GRAMMAR.cnf),
    (["cnf", "--steps", "--order", "unit,empty"], lambda: GRAMMAR.cnf(steps=True, order=["unit", "empty"])),
    (["test", "corpus.txt"], lambda: GRAMMAR.test("corpus.txt")),
    (["generate", "-n", 3, "--seed", 1, "--trees"], lambda: GRAMMAR.generate(3, seed=1, trees=True)),
    (["eval", "treebank", "--max-length", 7], lambda: pcyk.evaluate(GRAMMAR, "treebank", max_length=7)),
]


@pytest.mark.parametrize(("arguments", "call"), CALLS, ids=[" ".join(map(str, each)) for each, _ in CALLS])
def test_an_answer_is_its_commands_text_json_status_and_notes(cli, arguments, call):
    Path("corpus.txt").write_text("\n".join(CORPUS))
    command, answer = [arguments[0], "telescope", *arguments[1:]], call()
    assert cli(*command) == (0 if answer.ok else 1, f"{answer}\n", "".join(f"Note: {each}\n" for each in answer.notes))
    printed = [json.loads(line) for line in cli(*command, "--format", "json").out.splitlines()]
    assert answer.to_json() == (printed if arguments[0] == "generate" else printed[0])


@pytest.mark.parametrize(
    ("command", "call"),
    [("parse", pcyk.Forest.readings), ("chart", pcyk.Forest.chart), ("surprisal", pcyk.Forest.surprisal)],
)
def test_saving_writes_the_commands_file_in_each_format(cli, command, call):
    answer = call(forest("I saw the man"))
    for extension in {name: known for known, name in EXTENSIONS.items() if name in answer.formats}.values():
        answer.save(f"ours{extension}")
        assert cli(command, "telescope", "I saw the man", "-o", f"theirs{extension}").status == 0
        assert Path(f"ours{extension}").read_bytes() == Path(f"theirs{extension}").read_bytes()


def test_a_forest_its_parses_and_its_diagnosis_are_parts_of_what_parse_prints(cli):
    printed, failed = (json.loads(cli("parse", "telescope", each, "--format", "json").out) for each in (SAW, BROKEN))
    assert (forest().to_json(), [parse.to_json() for parse in forest()]) == (printed, printed["parses"])
    assert (forest().diagnosis(), forest(BROKEN).diagnosis().to_json()) == (None, failed["no_parse"])
    assert f"{forest()}\n" == cli("parse", "telescope", SAW).out


def test_a_refused_save_leaves_the_file_alone(tmp_path):
    path = tmp_path / "tree.svg"
    path.write_text("mine")
    for answer in (forest("p q r"), forest().chart(steps=True), GRAMMAR.check(), GRAMMAR):
        with pytest.raises(pcyk.PcykError) as caught:
            answer.save(path)
        assert "--" not in str(caught.value)
    assert [(each, each.read_text()) for each in tmp_path.iterdir()] == [(path, "mine")]


def test_sentences_made_without_a_seed_are_the_same_in_every_format():
    made = GRAMMAR.generate(20)
    assert list(made) == str(made).splitlines() == [each["sentence"] for each in made.to_json()]
    assert list(made) != list(GRAMMAR.generate(20))


def test_a_corpus_may_be_a_list_of_lines():
    assert [each["passed"] for each in GRAMMAR.test(CORPUS).to_json()["results"]] == [True] + [False] * 4


def test_a_learned_grammar_is_the_commands_file_and_parses_as_it_does(cli):
    grammar = pcyk.train("treebank", markov=2, fallback=False)
    assert f"{grammar}\n" == cli("train", "treebank", "--markov", 2, "--no-fallback").out
    grammar.save("learned.yaml")
    ours, reloaded = (pcyk.evaluate(each, "treebank", max_length=6) for each in (grammar, pcyk.load("learned.yaml")))
    assert ours.to_json() == reloaded.to_json()
    assert str(pickle.loads(pickle.dumps(grammar))) == str(grammar)


def test_training_on_nltk_trees_counts_their_rules():
    trees = [nltk.Tree("S", [nltk.Tree("N", [noun]), nltk.Tree("V", ["hoot"])]) for noun in ("owls", "owls", "(")]
    grammar = pcyk.train(trees, plain=True)
    assert {str(rule): rule.weight for rule in grammar.rules}["N -> 'owls'"] == pytest.approx(2 / 3)
    assert math.exp(pcyk.Parser(grammar).parse(["(", "hoot"]).log_prob) == pytest.approx(1 / 3)


@pytest.mark.parametrize("command", [["surprisal", "telescope", "--input"], ["test", "telescope"]])
def test_a_batch_goes_on_past_bad_lines_on_any_number_of_cores(cli, command):
    Path("lines.txt").write_bytes(f"{BROKEN}\nI [saw\nПривет мир\n* {SAW}\n{SAW}".encode("cp1251"))
    alone = cli(*command, "lines.txt", "--format", "json")
    assert cli(*command, "lines.txt", "--format", "json", "--jobs", 2) == alone
    lines = [json.loads(line) for line in alone.out.splitlines()]
    assert ["error" in each for each in lines[0].get("results", lines)] == [False, True, True, False, False]


@pytest.mark.parametrize(
    "mistake",
    [
        lambda: forest().readings(0),
        lambda: forest().chart(cell=3),
        lambda: forest().chart(cell=(4, 99)),
        lambda: forest().chart(blank=True, steps=True),
        lambda: forest().save(None),
        lambda: forest().save("tree.svg", "gif"),
        lambda: GRAMMAR.check(max_length="long"),
        lambda: GRAMMAR.cnf(order=3),
        lambda: GRAMMAR.test([1]),
        lambda: GRAMMAR.test([]),
        lambda: GRAMMAR.test([SAW], jobs=0),
        lambda: GRAMMAR.generate(-1),
        lambda: GRAMMAR.generate(max_length=1),
        lambda: pcyk.train([]),
        lambda: pcyk.train(7),
        lambda: pcyk.train("treebank", markov=-1),
        lambda: pcyk.evaluate("english", "treebank"),
        lambda: pcyk.evaluate(GRAMMAR, "treebank", max_length=1),
    ],
)
def test_a_wrong_argument_is_explained_without_flags(mistake):
    with pytest.raises(pcyk.PcykError) as caught:
        mistake()
    assert "--" not in str(caught.value)


@pytest.mark.parametrize(
    ("arguments", "unwanted"),
    [
        (["--help"], ("numpy", "pcyk.engine")),
        (
            ["parse", "telescope", SAW, "--format", "brackets"],
            ("nltk", "joblib", "pcyk.draw.svg", "pcyk.topics.ambiguity", "pcyk.topics.no_parse"),
        ),
        (["parse", "telescope", SAW], ("nltk",)),
    ],
)
def test_a_command_imports_only_what_it_uses(arguments, unwanted):
    program = f"import sys, pcyk.cli.main as cli; cli.run({arguments}); print(*sys.modules, file=sys.stderr)"
    done = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True, cwd=Path(__file__).parents[2]
    )
    assert set(unwanted) & set(done.stderr.split()) == set()
