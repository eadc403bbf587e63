import math

import pytest

import pcyk


@pytest.fixture
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def write(texts):
        for name, text in texts.items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_text(text, encoding="utf-8")

    return write


def probability(grammar, sentence):
    return math.exp(pcyk.Parser(grammar).parse(sentence).log_prob)


def test_paths_are_relative_to_the_file_and_a_shared_file_is_read_once(files):
    files(
        {
            "main.yaml": "include: [parts/nouns.yaml, parts/verbs.yaml]\nrules: {S: N V}",
            "parts/nouns.yaml": "include: more.txt\nlexicon: {N: [moths]}",
            "parts/verbs.yaml": "include: [more.txt]\nlexicon: {V: [hum]}",
            "parts/more.txt": "N -> bees [0.25]",
        }
    )
    grammar = pcyk.load("main.yaml")
    assert (grammar.start, grammar.warnings) == ("S", [])
    assert probability(grammar, "moths hum") == pytest.approx(0.75)


def test_the_included_grammar_gives_the_start_symbol_and_makes_room_for_new_words():
    grammar = pcyk.loads("include: [astronomers]\nlexicon: {VP: {wait: 0.25}, NP: comets}")
    assert (grammar.start, grammar.warnings) == ("S", [])
    weights = {str(rule): rule.weight for rule in grammar.rules}
    assert [weights["VP -> V NP"], weights["VP -> 'wait'"]] == pytest.approx([0.7 / 1.25, 0.25 / 1.25])
    assert weights["NP -> 'comets'"] == pytest.approx((1 / 6) / (1 + 1 / 6))  # NP had six alternatives


def test_rules_and_words_in_two_files_are_one_distribution(files, cli):
    files({"rules.pcfg": "S -> NP V [1.0]\nNP -> A NP [0.4]", "words.txt": "NP -> moths [0.6]\nV -> hum\nA -> old"})
    assert probability(pcyk.load("rules.pcfg", lexicon="words.txt"), "old moths hum") == pytest.approx(0.24)
    assert cli("parse", "rules.pcfg", "moths hum", "--lexicon", "words.txt").status == 0


def test_included_counts_are_scaled(files):
    files({"main.yaml": "include: counts.gr", "counts.gr": "3 ROOT N hum\n1 ROOT hush\n1 N moths"})
    assert probability(pcyk.load("main.yaml"), "moths hum") == pytest.approx(0.75)


def test_messages_name_the_file_that_a_line_is_in(files):
    files({"main.yaml": "include: part.txt\nrules: {S: N}", "part.txt": "# words\nN -> moths [2]\nN -> 'bees"})
    with pytest.raises(pcyk.GrammarError) as caught:
        pcyk.load("main.yaml")
    assert [(each.origin, each.line) for each in caught.value.problems] == [("part.txt", 2), ("part.txt", 3)]
    files({"part.txt": "N -> moths\nV -> hum"})
    assert "Line 2 of part.txt: V cannot be reached" in str(pcyk.load("main.yaml").check())


@pytest.mark.parametrize(
    ("included", "message"),
    [
        ("b.yaml", "a.yaml → b.yaml → a.yaml"),
        ("a.yaml", "a.yaml → a.yaml"),
        ("lost.yaml", 'no file "lost.yaml"'),
        ("telscope", "Did you mean telescope?"),
        ("{a: b}", "include takes a list"),
    ],
)
def test_cycles_and_missing_files(files, included, message):
    files({"a.yaml": f"rules: {{S: x}}\ninclude: [{included}]", "b.yaml": "include: a.yaml"})
    with pytest.raises(pcyk.GrammarError, match=message):
        pcyk.load("a.yaml")


@pytest.mark.parametrize("name", ["words.txt", "./words.txt", "../grammars/telescope.yaml"])
def test_text_from_no_file_can_include_only_bundled_grammars(files, name):
    files({"words.txt": "S -> moths"})
    with pytest.raises(pcyk.GrammarError, match="no such grammar comes with pcyk"):
        pcyk.loads(f"include: [{name}]")


def test_a_rule_added_to_a_category_with_features_brings_no_warning_about_its_other_rules(files):
    files({"base.yaml": "rules: |\n  S[a=1] -> 'x' [0.5]\n  S[a=2] -> 'y' [0.5]"})
    files({"mine.yaml": "include: [base.yaml]\nrules: |\n  S[a=3] -> 'z' [0.25]\n  T[a=1] -> 'w' [0.25]"})
    with pytest.warns(UserWarning, match=r"T\[a=1\] sum to 0.25"):
        assert len(pcyk.load("mine.yaml").warnings) == 1
