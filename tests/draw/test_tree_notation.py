from nltk import Tree

from pcyk.draw.labels import full_label
from pcyk.draw.tree_notation import penn, square, to_nltk
from pcyk.grammar.model import Category
from tests.draw.trees import AWKWARD, SCRIPTS, VERB_ATTACHMENT, build, deep


def test_notations():
    tree = build(("S", (Category("NP", (("aux", "+"), ("num", "sg"))), ("Det",), "f(x)"), ("(", "[")))
    assert penn(tree, full_label) == "(S (NP[+aux,num=sg] (Det ) f-LRB-x-RRB-) (-LRB- [))"
    assert square(tree, full_label) == "[S [NP{+aux,num=sg} [Det ] f(x)] [( -LSB-]]"
    assert to_nltk(tree) == Tree("S", [Tree("NP", [Tree("Det", []), "f(x)"]), Tree("(", ["["])])


def test_nltk_reads_penn_brackets_back():
    for tree in (VERB_ATTACHMENT, AWKWARD, SCRIPTS, build(("S", ("X\\", "\\"), "a"))):
        assert Tree.fromstring(penn(tree), read_leaf=lambda word: word.replace("-RRB-", ")")) == to_nltk(tree)


def test_any_depth():
    tree = deep(2000)
    assert penn(tree) == " ".join(["(S a"] * 2000) + ")" * 2000
    assert square(tree).endswith("[S a" + "]" * 2000)
    assert to_nltk(tree)[1][1][0] == "a"
