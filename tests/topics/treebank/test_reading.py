import pytest

from pcyk.draw.tree_notation import penn
from pcyk.errors import InputError
from pcyk.topics.treebank.brackets import base_label
from pcyk.topics.treebank.reading import read_treebank, read_trees

TREE = "(S (NP (NNS owls)) (VP (VBP hoot)))"
ROOTED = f"(ROOT {TREE})"


def read(text):
    return [penn(tree) for tree in read_trees(text)]


def mistakes(text):
    with pytest.raises(InputError) as caught:
        read_trees(text, "a.ptb")
    return caught.value.problems


@pytest.mark.parametrize(
    "text",
    [
        TREE,
        ROOTED,
        f"( {TREE} )",
        f"({ROOTED})",
        "(\n(S\n(NP (NNS\nowls))\n(VP (VBP hoot))))\r\n",
        f"*x* Copyright (C) 1995 *x*\n# one (\n;; two\n% three\n<S ID=1>\n{TREE} // four )\n</S>",
        "((S (NP-SBJ-1 (NNS owls)) (VP=2 (VBP hoot) (S (NP (-NONE- *-1)) (VP (-NONE- *?*))))))",
        f"() ( (S (-NONE- *))) {TREE}",
    ],
)
def test_layouts_give_the_same_tree(text):
    assert read(text) == [ROOTED]


def test_several_trees_on_a_line_each_count_words_from_zero():
    trees = read_trees(f"{TREE}{TREE} (TOP (UH oh))")
    assert [(tree.category.name, tree.start, tree.end) for tree in trees] == [
        ("ROOT", 0, 2),
        ("ROOT", 0, 2),
        ("TOP", 0, 1),
    ]


def test_spans_leave_out_traces():
    [tree] = read_trees("(S (NP (-NONE- *)) (VP (VB go) (NP (-NONE- *T*)) (ADVP (RB home))))")
    spans = [(node.category.name, node.start, node.end) for node in tree.nodes()]
    assert spans == [("ROOT", 0, 2), ("S", 0, 2), ("VP", 0, 2), ("VB", 0, 1), ("ADVP", 1, 2), ("RB", 1, 2)]


@pytest.mark.parametrize(
    ("label", "base"),
    [("NP-SBJ-1", "NP"), ("NP=2", "NP"), ("ADVP|PRT", "ADVP"), ("PRP$-1", "PRP$")]
    + [(label, label) for label in ["-LRB-", "-NONE-", "PRP$", ",", "''", "-", "--", "=", "N'", "S/NP"]],
)
def test_base_label(label, base):
    assert base_label(label) == base


def test_comment_marks_are_words_inside_a_tree():
    [tree] = read_trees("(NP\n(# #) (NN\n%) (: ;) (CD 1\\/2) (SYM <))")
    assert tree.words() == ["#", "%", ";", "1/2", "<"]


def test_a_tree_of_any_depth():
    [tree] = read_trees("(S " * 5000 + "(N x)" + ")" * 5000)
    assert sum(1 for _ in tree.nodes()) == 5002


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        (TREE[:-1], "never closed"),
        (TREE + ")", "closes nothing"),
        ("(S (NN) (V hoot))", "not both"),
        ("(S ((NN owl)))", "no label"),
        ("owls hoot", "outside any tree"),
    ],
)
def test_every_malformed_tree_is_reported_once_with_its_line(bad, cause):
    problems = mistakes("\n".join([TREE, bad, TREE, TREE, bad, TREE]))
    assert [(problem.origin, problem.line) for problem in problems] == [("a.ptb", 2), ("a.ptb", 5)]
    assert all(cause in problem.cause for problem in problems)


def test_an_unclosed_tree_over_many_lines_is_reported_where_it_begins():
    good = "( (S\n    (NP (NNS owls))\n    (VP (VBP hoot))))\n"
    assert [problem.line for problem in mistakes(good + good.replace("owls)", "owls") + good)] == [4]


def test_two_mistakes_that_balance_do_not_join_two_trees():
    assert [problem.line for problem in mistakes(f"{ROOTED[:-2]}\n{ROOTED}))")] == [1, 2]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_encodings(tmp_path, encoding):
    (tmp_path / "a.mrg").write_text("(S (V rompió))", encoding)
    assert read_treebank([tmp_path]).trees[0].words() == ["rompió"]


def test_a_folder_is_read_in_order_without_its_other_files(tmp_path):
    (tmp_path / "00").mkdir()
    files = {"b.txt": "(X (N b))", "00/a.mrg": "(X (N a))", "README": "(c) us", "list.txt": "a b", ".hidden": "("}
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    (tmp_path / "guide.pdf").write_bytes(b"%PDF-1.4\0")
    treebank = read_treebank([tmp_path, tmp_path / "b.txt"])
    assert [tree.words() for tree in treebank.trees] == [["a"], ["b"]]
    assert {path.name for path in treebank.skipped} == {"README", "guide.pdf", "list.txt"}


def test_mistakes_in_all_files_come_together(tmp_path):
    for name in ("a.ptb", "b.ptb"):
        (tmp_path / name).write_text("(S (N x)")
    with pytest.raises(InputError) as caught:
        read_treebank([tmp_path, tmp_path / "c.ptb"])
    assert [problem.origin[-5:] for problem in caught.value.problems] == ["a.ptb", "b.ptb", "c.ptb"]


def test_no_trees(tmp_path):
    with pytest.raises(InputError, match="no trees"):
        read_treebank([tmp_path])
