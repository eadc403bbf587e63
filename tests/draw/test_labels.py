import itertools

from pcyk.draw.labels import differing, label_trees
from pcyk.draw.tree_notation import penn
from pcyk.grammar.model import Category
from tests.draw.trees import NOUN_ATTACHMENT, VERB_ATTACHMENT, build, deep


def sheep(number, tense, verb="V"):
    noun = (("case", "nom"), ("num", number))
    return build(
        (
            "S",
            (Category("NP", noun), (Category("N", noun), "sheep")),
            (Category(verb, (("tense", tense),) if tense else ()), "hit"),
        )
    )


def shown(trees, **options):
    return [penn(tree, label) for tree, label in zip(trees, label_trees(trees, **options), strict=True)]


def test_features_are_hidden_unless_asked_for():
    trees = [sheep("sg", "past"), sheep("pl", "past", verb="Aux")]
    assert shown(trees) == ["(S (NP (N sheep)) (V hit))", "(S (NP (N sheep)) (Aux hit))"]
    assert shown(trees, features=True)[0] == "(S (NP[case=nom,num=sg] (N[case=nom,num=sg] sheep)) (V[tense=past] hit))"


def test_one_feature_on_one_node_tells_two_trees_apart():
    assert shown([sheep("sg", "past"), sheep("pl", "past")]) == [
        "(S (NP (N[num=sg] sheep)) (V hit))",
        "(S (NP (N[num=pl] sheep)) (V hit))",
    ]


def test_different_trees_never_look_the_same():
    trees = [sheep(*values) for values in itertools.product(["sg", "pl"], ["past", "present", None])]
    for size in range(1, len(trees) + 1):
        for some in itertools.combinations(trees, size):
            assert len(set(shown(some))) == size
            assert "case" not in "".join(shown(some))


def test_differing():
    assert differing([VERB_ATTACHMENT, NOUN_ATTACHMENT]) == {("VP", 1, 4), ("NP", 2, 7)}
    assert differing([]) == differing([VERB_ATTACHMENT]) == differing([deep(2000), deep(2000)]) == set()
