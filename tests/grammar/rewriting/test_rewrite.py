"""In each case, the rules of N come to weigh 0.75 and 0.25."""

from pathlib import Path

import pytest

import pcyk
from pcyk.bundled import bundled_files

LINES = ["moths hum"] * 3 + ["wasps hum"]
ARROWS = "S -> N V\nV -> hum\n"
YAML = "# Insects\nrules:\n  S: N V  # the only one\n  V: hum\n"


def fitted(name, text, target=None, **options):
    Path(name).write_text(text, encoding="utf-8")
    answer = pcyk.load(name, **options).fit(LINES, prior=0)
    answer.save(target := target or "out" + Path(name).suffix)
    weights = {rule.rhs: rule.weight for rule in pcyk.load(target).rules if rule.lhs.upper() == "N"}
    assert (weights["'moths'",], weights["'wasps'",]) == (0.75, 0.25)
    return Path(target).read_text(encoding="utf-8"), " ".join(answer.notes)


pytestmark = [pytest.mark.usefixtures("cli"), pytest.mark.filterwarnings("ignore::UserWarning")]


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("lexicon:\n  N: [moths, wasps]  # two", "lexicon:\n  N: {moths: 0.75, wasps: 0.25}  # two"),
        ("lexicon:\n  N: {moths: 1/2, wasps: .5}", "lexicon:\n  N: {moths: 0.75, wasps: 0.25}"),
        ("lexicon:\n  N: {moths: 0.5, wasps}", "lexicon:\n  N: {moths: 0.75, wasps: 0.25}"),
        ("lexicon:\n  N: moths [0.5] | wasps", "lexicon:\n  N: moths [0.75] | wasps [0.25]"),
        ("lexicon:\n  N:\n  - moths\n  - 'wasps'", "lexicon:\n  N:\n  - moths [0.75]\n  - 'wasps': 0.25"),
        ("lexicon:\n  N: |\n    moths |\n    wasps", "lexicon:\n  N: |\n    moths [0.75] |\n    wasps [0.25]"),
        ("lexicon:\n  N: “moths”\n  N: wasps", "lexicon:\n  N: {“moths”: 0.75}\n  N: wasps [0.25]"),
        ("  N: moths\n    | wasps", "  N: moths [0.75]\n    | wasps [0.25]"),
        ("  N:\n    moths: 0.5 # é\n    wasps:", "  N:\n    moths: 0.75 # é\n    wasps: 0.25"),
        ("  N: \"'moths' | 'wasps'\"", "  N: \"'moths' [0.75] | 'wasps' [0.25]\""),
        ("  N -> moths: 0.5\n  N -> wasps: 0.5", "  N -> moths: 0.75\n  N -> wasps: 0.25"),
        ("rules:\n  - N -> moths | wasps", "rules:\n  - N -> moths [0.75] | wasps [0.25]"),
        ("rules: |\n  N -> moths \\\n  | wasps # x", "rules: |\n  N -> moths [0.75] \\\n  | wasps [0.25] # x"),
        ("  N: {moths: 2, wasps: 2}\nnormalize: true", "  N: {moths: 0.75, wasps: 0.25}\nnormalize: true"),
        ("  N: moths | wasps | bees", "  N: moths [0.75] | wasps [0.25] | bees [0]"),
        ("  N: moths | wasps | moths", "  N: moths [0.375] | wasps [0.25] | moths [0.375]"),
    ],
)
def test_yaml_keeps_its_shape(before, after):
    assert fitted("g.yaml", YAML + before)[0] == YAML + after + "\n"


@pytest.mark.parametrize(
    ("name", "template"),
    [
        ("g.txt", "# Insects\nS -> N V\nV -> hum\nN -> moths [{}]  # a | b\n  | wasps [{}]\n"),
        ("g.pcfg", "%start S\nS -> N V [1.0]\nV -> 'hum' [1.0]\nN -> 'moths' [{}] | 'wasps' [{}]\n"),
        ("g.gr", "# Insects\n1.0\tS\tN V\n1.0\tV\thum\n{}\tN\tmoths # 0.5\n{}\tN\twasps\n"),
        ("g.txt", "S -> N V ; 1.0\nV -> hum ; 1.0\nN -> moths ; {}\nN -> wasps ; {}\n"),
        ("g.txt", "1.0 S -> N V\n1.0 V -> hum\n{} N -> moths\n{} N -> wasps\n"),
        ("g.txt", "S -> N V # 1.0\nV -> hum # 1.0\nN -> moths # {}\nN -> wasps # {}\n"),
        ("g.txt", "S,N,V,1.0\nV,hum,1.0\nN,moths,{}\nN,wasps,{}\n"),
        ("g.txt", "S\nS => N V\n// words\nV => hum\nN => moths [{}] | wasps [{}]\n"),
        ("g.json", '{{"rules": {{"S": "N V"}}, "lexicon": {{"V": "hum", "N": {{"moths": {}, "wasps": {}}}}}}}\n'),
    ],
)
def test_only_the_numbers_change(name, template):
    target = "out.yaml" if name == "g.json" else None
    assert fitted(name, template.format(0.5, 0.5), target) == (template.format(0.75, 0.25), "")


@pytest.mark.parametrize(
    ("name", "before", "after"),
    [
        ("g.txt", ARROWS + "N -> moths|wasps", "S -> N V [1.0]\nV -> hum [1.0]\nN -> moths [0.75]|wasps [0.25]"),
        ("g.gr", "4 S N V\n4 V hum\n2 N moths\n2 N wasps", "1.0 S N V\n1.0 V hum\n0.75 N moths\n0.25 N wasps"),
        ("g.txt", "S N V\nV hum\nN moths\nN wasps", "S N V 1.0\nV hum 1.0\nN moths 0.75\nN wasps 0.25"),
        (
            "g.txt",
            "S -> N V (100%)\nV -> hum (100%)\nN -> moths (50%)\nN -> wasps (50%)",
            "S -> N V (100%)\nV -> hum (100%)\nN -> moths (0.75)\nN -> wasps (0.25)",
        ),
    ],
)
def test_other_layouts_gain_weights(name, before, after):
    assert fitted(name, before)[0] == after + "\n"


def test_the_result_needs_no_normalizing():
    text, _ = fitted("g.txt", "S -> N V [3]\nV -> hum [2]\nN -> moths [2] | wasps [2]", normalize=True)
    assert text == "S -> N V [1.0]\nV -> hum [1.0]\nN -> moths [0.75] | wasps [0.25]\n"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("g.pl", "s --> n, v.\nv --> [hum].\nn --> [moths].\nn --> [wasps]."),
        ("g.txt", "S → N V\nV → hum\nN → moths, wasps"),
    ],
)
def test_a_layout_without_room_becomes_yaml_and_says_so(name, text):
    written, notes = fitted(name, text)
    assert "\nrules:\n" in written
    assert "no place for each rule's weight" in notes


def test_another_extension_never_changes_the_meaning():
    assert "would be read differently" in fitted("g.txt", ARROWS + "N -> 'moths' | 'wasps'", "out.fcfg")[1]
    assert "N -> 'moths' [0.75]" in fitted("g.yaml", YAML + "  N: moths | wasps", "out.pcfg")[0]


def test_included_rules_get_a_section_and_their_file_is_left_alone():
    Path("words.txt").write_text("N -> moths [0.5] | bees [0.5]\n", encoding="utf-8")
    own = YAML + "include: words.txt\nlexicon:\n  N: [wasps]\n"
    text, notes = fitted("g.yaml", own)
    assert text.startswith(own)
    assert text.endswith("weights: |\n  N -> 'moths' [0.75]\n  N -> 'bees' [0]\n  N -> 'wasps' [0.25]\n")
    assert '"weights:"' in notes

    again = pcyk.load("out.yaml").fit(["moths hum", "wasps hum"], prior=0)
    assert sorted(again.text.split("\n")) == sorted(text.replace("0.75", "0.5").replace("0.25", "0.5").split("\n"))
    with pytest.raises(pcyk.PcykError, match="includes this file"):
        again.save("words.txt")
    assert Path("words.txt").read_text(encoding="utf-8") == "N -> moths [0.5] | bees [0.5]\n"

    Path("far").mkdir()
    assert fitted("g.yaml", own, "far/out.yaml")[0] == text.replace("words.txt", '"../words.txt"')


def test_a_list_used_twice_can_get_two_sets_of_weights():
    text, _ = fitted("g.yaml", YAML + "lexicon:\n  N: &both [moths, wasps]\n  Name: *both")
    assert "  N: &both [moths, wasps]\n  Name: *both\n" in text


def test_added_files_are_joined_into_one():
    Path("words.txt").write_text("moths N\nwasps N\n", encoding="utf-8")
    assert "several files" in fitted("g.txt", ARROWS, lexicon="words.txt")[1]


@pytest.mark.parametrize("name", bundled_files("grammars"))
def test_bundled_grammars_keep_their_comments(name):
    grammar = pcyk.load(name)
    answer = grammar.fit(list(grammar._written.examples[:2]), rounds=1)
    lines = bundled_files("grammars")[name].read_text(encoding="utf-8").splitlines()
    assert [line for line in lines if line.lstrip().startswith("#") and line not in answer.text] == []
    assert answer.grammar._written.source is not None


def test_mistakes_under_weights():
    with pytest.raises(pcyk.GrammarError, match="needs a weight from 0 to 1"):
        pcyk.loads("include: astronomers\nweights:\n  - VP -> V NP")
    grammar = pcyk.loads("include: astronomers\nweights:\n  VP: V [0.5] | V NP [0.2]")
    assert "no rule VP -> V," in grammar.warnings[0]
    assert {str(rule): rule.weight for rule in grammar.rules}["VP -> V NP"] == 0.2
