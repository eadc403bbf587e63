import pytest

from pcyk.errors import GrammarError
from pcyk.grammar.reading import read_grammar

RULES = "rules:\n  Det: the\n  N: owl\n"
LEXICON = "lexicon:\n  Det: the\n  V: hoot\n"


def right_sides(text):
    return [str(rule).removeprefix("X -> ") for rule in read_grammar(text).rules if rule.lhs.name == "X"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (LEXICON + "  X: [on, off, no, null, 007, 1.10, ~]", "'on';'off';'no';'null';'007';'1.10';'~'"),
        (LEXICON + "  X: [Det, '|', 'ε', \"''\", ε]", "'Det';'|';'ε';\"''\";ε"),
        (LEXICON + "  X: cat | 'dog' | ice cream", "'cat';'dog';'ice cream'"),
        (LEXICON + "  X:\n    - cat [0.5]\n    - dog: 0.5", "'cat';'dog'"),
        (LEXICON + "  X: &a [cat]\n  Y: *a\n  X: dog\n---\n", "'cat';'dog'"),
        (RULES + "  X: Det N\n  X: N", "Det N;N"),
        (RULES + "  X: Det N\nrules:\n  X: N", "Det N;N"),
        (RULES + "  X: Det N\n    | N", "Det N;N"),
        (RULES + "  X: |\n    Det N\n    N", "Det N;N"),
        (RULES + "  X: ['N', '|', \"'s\", '']", "'N';'|';\"'s\";ε"),
        (RULES + '  X: ["Det N", "N", "\'N\'"]', "Det N;N;'N'"),
        (RULES + '  X: ["N[num=sg]", "(N)", "N*"]', "N[num=sg];(N);N*"),
        ("rules:\n\tX:\n\t\ta X: 0.5\n\t\tb: 0.5", "'a' X;'b'"),
        ("```yaml\nrules:\n  X: a X | b\n```\n", "'a' X;'b'"),
        ("rules:\n  - X -> a X\n  - X -> b", "'a' X;'b'"),
        ("rules:\n  X -> a X\n  X -> b\nlexicon:\n  X -> c", "'a' X;'b';'c'"),
        ("rules: >\n  X -> a X\n  X -> b\nstart: X", "'a' X;'b'"),
        ('{"rules": {"X": ["X X", "X", "a"]}}', "X X;X;'a'"),
    ],
)
def test_read_as_meant(text, expected):
    assert right_sides(text) == expected.split(";")


@pytest.mark.parametrize(
    ("section", "line", "corrected", "meant"),
    [
        (LEXICON, "  X: 'cat' | 'dog'", "X: ['cat', 'dog']", ["'cat'", "'dog'"]),
        (LEXICON, "  X: ['s]", 'X: ["\'s"]', ['"\'s"']),
        (LEXICON, "  X: ['s, 're]", 'X: ["\'s", "\'re"]', ['"\'s"', '"\'re"']),
        (LEXICON, "  X: {man: 0,5}", "X: {man: 0.5}", ["'man'"]),
        (LEXICON, "  X: cat, dog", "X: [cat, dog]", ["'cat'", "'dog'"]),
        (LEXICON, "  X: [cat, dog", "X: [cat, dog]", ["'cat'", "'dog'"]),
        (LEXICON, "  X: [., !]", "X: [., '!']", ["'.'", "'!'"]),
        (LEXICON, "  X: [a, ,, #]", "X: [a, ',', '#']", ["'a'", "','", "'#'"]),
        (LEXICON, "  X: (cat, dog)", "X: [cat, dog]", ["'cat'", "'dog'"]),
        (LEXICON, "  X：[猫，狗]", "X: [猫, 狗]", ["'猫'", "'狗'"]),
        (LEXICON, "  X: {cat: 0.5 dog: 0.5}", "X: {cat: 0.5, dog: 0.5}", ["'cat'", "'dog'"]),
        (LEXICON, "  X: [cat, dog] [0.5]", "X: cat [0.5] | dog [0.5]", ["'cat'", "'dog'"]),
        (LEXICON, "  X:cat", "X: cat", ["'cat'"]),
        (LEXICON, "\tX: cat", "X: cat", ["'cat'"]),
        (RULES, "  X: [Det N [0.5]]", "X: ['Det N [0.5]']", ["Det N"]),
        (RULES, "  X: {Det N:0.5}", "X: {Det N: 0.5}", ["Det N"]),
        (RULES, "  X: [N[a=1, b=2], Det]", "X: ['N[a=1, b=2]', Det]", ["N[a=1, b=2]", "Det"]),
        (RULES, "  X: 'the' N", "X: \"'the' N\"", ["'the' N"]),
        (RULES, "  X: * N", "X: '* N'", ["'*' N"]),
        (RULES, "  X -> Det N", "X: Det N", ["Det N"]),
        (RULES, "  X Det N", "X: Det N", ["Det N"]),
    ],
)
def test_a_mistake_comes_with_its_corrected_line(section, line, corrected, meant):
    with pytest.raises(GrammarError) as caught:
        read_grammar(f"{section}{line}\n  Y: ['y']\n")
    (problem,) = caught.value.problems
    assert (problem.line, problem.text, problem.remedy.split("\n")[-1].strip()) == (4, line, corrected)
    assert right_sides(f"{section}  {corrected}") == meant


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        ("rule:\n  S: a", 1, 'Did you mean "rules:"'),
        (RULES + "lexcon:\n  V: b", 4, 'Did you mean "lexicon:"'),
        (RULES + "X: a", 4, "indent it under"),
        (RULES + "  lexicon:\n    V: b", 4, "start of the line"),
        (RULES + "  lexicon:\n  V: b", 4, "start of the line"),
        (RULES + "  X: -> Det N", 4, "Delete the arrow"),
        (RULES + "  X:\n  – Det N", 5, "- Det N"),
        (RULES + "  X:\n    - N\n    – Det N", 6, "- Det N"),
        (LEXICON + "  X: [猫，狗]", 4, "Latin comma"),
        (RULES + "   X: a", 4, "2 spaces"),
        (RULES + " X: a", 4, "2 spaces"),
        (RULES + "  X:", 4, "Nothing follows X"),
        (RULES + "  X:\n    Det N\n    N", 5, "joins this line and the next"),
        (RULES + "  X:\n    Det N:0.5", 5, "Det N: 0.5"),
        (RULES + "  X:\n    - Det N\n    N", 6, "- N"),
        (RULES + "  X: {Det | N: 0.5}", 4, "several alternatives"),
        (RULES + "  X: [[Det, N]]", 4, "Det N"),
        (RULES + "  X: &a [*a]", 4, "alias"),
        (RULES + "---\n" + RULES, 4, "second document"),
        (RULES + "tokenize: letters", 4, "words, space or chars"),
        (RULES + "normalize: maybe", 4, "true or false"),
        (RULES + "start: N\nstart: Det", 5, "twice"),
        (LEXICON + "  X: ['s, ']", 4, "apostrophe"),
        (LEXICON + "  X: [a,\n    'tis, b,\n    c]", 5, '"\'tis", b,'),
        (LEXICON + "  X: [a, b\n    c, d]", 4, "comma"),
        (LEXICON + "  X: dog[num=sg]", 4, "cannot have features"),
    ],
)
def test_mistakes(text, line, message):
    with pytest.raises(GrammarError, match=message) as caught:
        read_grammar(text)
    assert [problem.line for problem in caught.value.problems] == [line]


@pytest.mark.parametrize("entry", ["dog cat", "[dog cat]", "[dog; cat]", "[dog 0.5]"])
def test_words_that_run_together_get_a_note(entry):
    (warning,) = read_grammar(f"{LEXICON}  X: {entry}").warnings
    assert (warning.line, warning.kind) == (4, "note")


def test_a_rule_under_the_lexicon_gets_a_note():
    (warning,) = read_grammar(f"{LEXICON}  X: [Det N, ice cream, vitamin V]\n  N: owl").warnings
    assert '"Det N"' in warning.cause and '"rules:"' in warning.remedy


def test_reading_goes_on_after_yaml_gives_up():
    with pytest.raises(GrammarError) as caught:
        read_grammar("rules:\n  S: 'a' S\n  T: [b, c\n  U: d [2]\n\tV: e\nlexcon:\n  N: f")
    assert [problem.line for problem in caught.value.problems] == [2, 3, 4, 5, 6]
