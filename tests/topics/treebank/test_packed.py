from pcyk.engine.tree import Leaf
from pcyk.topics.treebank.annotation import distinct_sites, list_sites
from pcyk.topics.treebank.packed import PackedTrees
from pcyk.topics.treebank.reading import read_treebank
from tests.draw.trees import NOUN_ATTACHMENT, VERB_ATTACHMENT


def outline(tree):
    return [item if isinstance(item, Leaf) else (item.category, item.start, item.end) for item, _ in tree.walk()]


def test_trees_come_back_as_they_went_in():
    trees = [NOUN_ATTACHMENT, VERB_ATTACHMENT, NOUN_ATTACHMENT]
    packed = PackedTrees(trees[:1])
    packed.extend(PackedTrees(trees[1:]))
    assert list(map(outline, packed)) == list(map(outline, trees))
    assert list(map(outline, [*packed[:2], packed[-1]])) == list(map(outline, trees))
    assert packed.word_count == sum(len(tree.words()) for tree in trees)


def test_training_keeps_counts_and_not_nodes():
    trees = list(read_treebank(["treebank"]).trees)
    once, thrice = (distinct_sites(list_sites(tree, "ROOT") for tree in trees * copies) for copies in (1, 3))
    assert [3 * site.count for site in once] == [site.count for site in thrice]
    assert sum(site.count for site in once) == sum(1 for tree in trees for _ in tree.nodes())
