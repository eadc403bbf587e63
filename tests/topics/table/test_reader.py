import math

import pytest

from pcyk.cnf.convert import convert
from pcyk.engine.parser import Engine
from pcyk.errors import LimitError
from pcyk.grammar.model import Word
from pcyk.grammar.reading import load_grammar, read_grammar
from pcyk.limits import Limits
from pcyk.topics.normal_form.wording import grammar_text
from pcyk.topics.table.reader import cyk_table
from pcyk.topics.table.wording import narration
from tests.reference import Reference, all_strings, engine_for, random_grammar

SHEEP = (
    "S -> NP[num=?n] V[num=?n]; NP[num=?n] -> Det N[num=?n]; Det[k=a] -> the; Det[k=b] -> the; "
    "N[num=sg] -> sheep; N[num=pl] -> sheep; V[num=pl] -> graze"
)


def table_of(engine, sentence, **options):
    return cyk_table(engine, engine.parse(sentence), **options)


def names(table, keep=lambda entry: True):
    return {(e.label.name, *span) for span, cell in table.cells.items() for e in cell if keep(e) and not e.label.helper}


def entry_at(table, label, start, end):
    [entry] = [entry for entry in table.cell(start, end) if entry.label == label]
    return entry


def assert_pointers_lead_to_the_words(table):
    def words_under(label, start, end):
        if start == end:
            return sum(words_under(child, 0, 0) for child in table.empties[label].children)
        children = entry_at(table, label, start, end).back_pointers[0].children
        return sum(words_under(*child[:3]) for child in children) if children else 1

    for (start, end), cell in table.cells.items():
        added = [label for part in narration(table, start, end) for label in part["adds"]]
        assert sorted(added) == sorted(str(entry.label) for entry in cell)
        for entry in cell:
            assert entry.back_pointers[0].log_prob == pytest.approx(entry.log_prob)
            for children, log_weight, log_prob, _ in entry.back_pointers:
                assert log_prob == pytest.approx(log_weight + sum(child.log_prob for child in children))
                assert (sum(words_under(*child[:3]) for child in children) or 1) == end - start


def textbook_cyk(grammar, tokens):
    best = {}
    for width in range(1, len(tokens) + 1):
        for start in range(len(tokens) - width + 1):
            end = start + width
            for lhs, rhs, weight, *_ in grammar.rules:
                values = [weight] if width == 1 and rhs == (Word(tokens[start]),) else []
                for split in range(start + 1, end) if len(rhs) == 2 else ():
                    values.append(
                        weight * best.get((rhs[0].name, start, split), 0) * best.get((rhs[1].name, split, end), 0)
                    )
                if any(values):
                    best[lhs.name, start, end] = max(*values, best.get((lhs.name, start, end), 0))
    return best


def test_hopcroft_table():
    engine = Engine(load_grammar("hopcroft"))
    table = table_of(engine, "baaba")
    rows = [["B", "AC", "AC", "B", "AC"], ["SA", "B", "SC", "SA"], ["", "B", "B"], ["", "SAC"], ["SAC"]]
    assert names(table) == {
        (name, start, start + width)
        for width, row in enumerate(rows, 1)
        for start, cell in enumerate(row)
        for name in cell
    }
    assert [pointer.split for pointer in table.cell(0, 5)[0].back_pointers] in ([1, 2], [2, 1])
    assert engine.parse("baaba").count == 2


def test_opendsa_exercise():
    engine = Engine(load_grammar("opendsa"))
    assert engine.parse("aacbbbb").count == 1
    # One tree in normal form over 7 words has 13 nodes.
    in_parse = names(table_of(engine, "aacbbbb"), lambda entry: entry.in_parse)
    assert len(in_parse) == 13
    assert {("S", 0, 7), ("D", 1, 7), ("S", 1, 5), ("F", 2, 5)} <= in_parse


@pytest.mark.parametrize(("name", "counts"), [("formulas", [2, 2, 1]), ("while", [1, 2, 1]), ("opendsa", [1, 1])])
def test_bundled_examples(name, counts):
    engine = Engine(load_grammar(name))
    assert not engine.grammar.warnings
    assert [engine.parse(example).count for example in engine.grammar.examples] == counts


@pytest.mark.parametrize("seed", range(30))
def test_cells_equal_a_textbook_cyk_on_the_printed_normal_form(seed):
    grammar = random_grammar(seed)
    conversion = convert(grammar)
    normal = read_grammar(grammar_text(conversion, "yaml"))
    own, converted = Engine(grammar), Engine(normal)
    kept = {rule.lhs.name for rule in normal.rules} & {rule.lhs.name for rule in grammar.rules}
    for tokens in all_strings(4, 4)[seed % 5 :: 5]:
        expected, table = textbook_cyk(normal, tokens), table_of(converted, tokens)
        cells = {(e.label.name, *span): math.exp(e.log_prob) for span, cell in table.cells.items() for e in cell}
        assert cells == pytest.approx(expected)
        in_own_categories = {item for item in names(table_of(own, tokens)) if item[0] in kept}
        assert in_own_categories == {item for item in expected if item[0] in kept}


@pytest.mark.parametrize("seed", range(30))
def test_entries_and_marks_equal_the_naive_parser(seed):
    grammar = random_grammar(seed, helpers=seed % 2)
    engine = Engine(grammar)

    def shown(items):
        return {(category.name, start, end) for category, start, end in items if start < end and category.name != "_h"}

    for tokens in all_strings(3, 3)[seed % 3 :: 3]:
        table, reference = table_of(engine, tokens), Reference(grammar, tokens)
        assert names(table) == shown(reference.live)
        assert names(table, lambda entry: entry.in_parse) == shown(reference.ways)
        assert_pointers_lead_to_the_words(table)


@pytest.mark.parametrize("seed", range(20))
def test_with_brackets_the_marked_entries_are_those_of_the_trees(seed):
    engine = Engine(random_grammar(seed, cycles=False))
    for sentence in ("[A a b] a", "b [S a] [ b a]", "[S [A b]]"):
        forest = engine.parse(sentence)
        table = cyk_table(engine, forest)
        nodes = (node for reading in forest.readings(shares=False) for node in reading.tree.nodes())
        expected = {(node.category.name, node.start, node.end) for node in nodes if node.start < node.end}
        assert names(table, lambda entry: entry.in_parse) == expected
        assert_pointers_lead_to_the_words(table)


def test_best_probabilities_and_ambiguity():
    table = table_of(Engine(load_grammar("astronomers")), "astronomers saw stars with ears")
    assert math.exp(table.cell(0, 5)[0].log_prob) == pytest.approx(0.0009072)
    assert names(table, lambda entry: entry.ambiguous) == {("VP", 1, 5)}
    assert names(table, lambda entry: not entry.in_parse) == {("NP", 1, 2), ("S", 0, 3)}


def test_first_pointers_leave_a_cycle_of_weight_one():
    assert_pointers_lead_to_the_words(table_of(engine_for("A -> B [1]; B -> A [1] | C [1]; C -> B [1] | x [1]"), "x"))


def test_helpers_appear_only_where_they_are_needed():
    engine = engine_for("S -> A B C; A -> a; B -> b; C -> c")
    assert [str(entry.label) for entry in table_of(engine, "a b c").cell(0, 2)] == ["(A_B)"]
    assert table_of(engine, "a b").cell(0, 2) == []


def test_instances_share_an_entry_unless_features_are_asked_for():
    engine = engine_for(SHEEP)
    table = table_of(engine, "the sheep graze")
    assert [[str(entry.label) for entry in cell] for cell in table.cells.values()] == [
        ["Det"],
        ["N"],
        ["V"],
        ["NP"],
        ["S"],
    ]
    assert not names(table, lambda entry: entry.ambiguous)
    detailed = table_of(engine, "the sheep graze", features=True)
    assert {(e.label.name, e.in_parse, len(e.back_pointers)) for e in detailed.cell(0, 2)} == {
        ("NP[num=sg]", False, 2),
        ("NP[num=pl]", True, 2),
    }


@pytest.mark.parametrize("features", [False, True])
def test_the_english_table_can_be_followed(features):
    assert_pointers_lead_to_the_words(
        table_of(Engine(load_grammar("english")), "who saw [NP her duck]", features=features)
    )


def test_an_unknown_word_leaves_the_other_cells():
    table = table_of(engine_for("S -> NP V; NP -> D N; D -> the; N -> owls; V -> hoot"), "the owls howl")
    assert (table.has_parse, names(table)) == (False, {("D", 0, 1), ("N", 1, 2), ("NP", 0, 2)})


@pytest.mark.parametrize(("length", "message"), [(30, "splits"), (9, "back-pointers")])
def test_a_table_too_big_is_refused(length, message):
    engine = Engine(read_grammar("S -> S S | S T | a\nT -> S S | T T | a"), Limits(rules=1000))
    with pytest.raises(LimitError, match=message):
        table_of(engine, ["a"] * length)
