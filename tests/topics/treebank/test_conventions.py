"""Treebanks as they ship: historical corpora, leaves with lemmas, pcyk's own output, and a few broken trees."""

import json
import random
import zipfile
from pathlib import Path

import pytest

import pcyk
from pcyk.draw.tree_notation import penn
from pcyk.topics.treebank.reading import read_treebank

TREE = "(S (NP (NNS owls)) (VP (VBP hoot)))"


@pytest.mark.parametrize(
    ("text", "tree", "note"),
    [
        ("( (IP-MAT (NP-SBJ *con*) (VBDI brosti-brosa)) (ID 2008.X,.3))", "(IP (VBDI brosti))", "word-lemma"),
        (
            "/~*\r\nfór (hann)\r\n*~/\r\n( (CODE <P_1>))\r\n( (IP-MAT (CODE VS:1)\r\n\t(NP-SBJ *pro*) (VBDI fór-fara)"
            "\r\n\t(NPR-A Suður-Afríku-suður-afríka) (, ---) (. .-.))\r\n  (ID 1150.A,.1))\r\n",
            "(IP (VBDI fór) (NPR Suður-Afríku) (, -) (. .))",
            "word-lemma",
        ),
        (
            "( (CP (WNP-1 0) (C 0) (IP (NP *T*-1) (NP *-2) (VB *) (ADJ well-nigh) (NUM 0) (N yeres))) (ID CM,1.2))",
            "(CP (IP (ADJ well-nigh) (NUM 0) (N yeres)))",
            "ID and CODE",
        ),
        ("(S (sn *0*) (v canta))", "(S (v canta))", "Traces"),
        ("(S (ncms000 grupo grupo) (.))", "(S (ncms000 grupo) (. .))", "lemma"),
        (
            "(\n (S\n\t(sn.e-SUJ *0*)\n\t(vmis3s0\tfue\tir)\n\t(ncfp000 Casas casa)\n\t(Fp . .)))",
            "(S (vmis3s0 fue) (ncfp000 Casas) (Fp .))",
            "lemma",
        ),
        ("(S (NP ) (V left) (Adv at last))", "(S (V left) (Adv at last))", "line 1"),
        ("(S[num=sg] (Det ) (N ice cream))", "(S (N ice cream))", "line 1"),
        ("(S a (S a (S ) b) b)", "(S a (S a b) b)", "line 1"),
    ],
)
def test_what_is_left_out_is_said(tmp_path, text, tree, note):
    (tmp_path / "a.psd").write_bytes(text.encode())
    treebank = read_treebank([tmp_path])
    assert list(map(penn, treebank.trees)) == [f"(ROOT {tree})"]
    assert treebank.trees[0].end == len(treebank.trees[0].words())
    assert note in " ".join(pcyk.train(tmp_path).notes)


@pytest.mark.parametrize(
    "tree", ["(S (N well-being))", "(S (ID x) (CODE y))", "(S (SYM *) (CD 0) (UH *sigh*) (X 0))", "(S (N a) (ID x))"]
)
def test_words_that_only_look_like_annotation_stay(tmp_path, tree):
    (tmp_path / "a.ptb").write_text(tree)
    assert list(map(penn, read_treebank([tmp_path]).trees)) == [f"(ROOT {tree})"]


@pytest.mark.parametrize("flags", [[], ["--plain"]])
def test_its_own_brackets_train_a_grammar_that_gives_them_back(cli, flags):
    Path("g.cfg").write_text("S -> NP V Adv | 'so' S\nNP -> 'owls' |\nV -> 'left'\nAdv -> 'at last' | 'early'")
    Path("s.txt").write_text("left at last\nso owls left early\n")
    assert cli("parse", "g.cfg", "--input", "s.txt", "-o", "own.ptb").status == 0
    assert cli("train", "own.ptb", "-o", "learned.yaml", *flags).status == 0
    assert cli("parse", "learned.yaml", "--input", "s.txt", "-k", 1, "--format", "brackets").out.splitlines() == [
        "(ROOT (S (V left) (Adv at last)))",
        "(ROOT (S so (S (NP owls) (V left) (Adv early))))",
    ]
    score = json.loads(cli("eval", "learned.yaml", "own.ptb", "--format", "json").out)
    assert (score["f1"], score["tagging_accuracy"]) == (100, 100)


@pytest.mark.parametrize(
    ("tree", "between"),
    [(TREE, "\n"), ("  " + TREE, "\r\n"), (TREE.replace(" (", "\n\t("), "\n"), (TREE.replace(" (", "\n("), "\n\n")],
)
def test_skip_bad_goes_on_and_counts(cli, tree, between):
    trees = [tree] * 1000
    trees[3], trees[500], trees[501] = tree[:-1], tree.replace("owls)", "bats))"), tree.replace("owls)", "bats")
    Path("t.mrg").write_bytes(between.join(trees).encode())
    refused = cli("train", "t.mrg", "-o", "g.yaml")
    assert refused.status == 2 and refused.err.count("--skip-bad") == 1 and not Path("g.yaml").exists()
    status, _, err = cli("train", "t.mrg", "-o", "g.yaml", "--skip-bad")
    assert status == 0 and "Skipped 3 malformed trees" in err and "997 trees" in err
    assert "bats" not in Path("g.yaml").read_text()


def test_eval_counts_what_it_skips(cli):
    Path("t.mrg").write_text(f"{TREE}\n{TREE[:-1]}\n{TREE}")
    cli("train", "t.mrg", "-o", "g.yaml", "--skip-bad")
    score = json.loads(cli("eval", "g.yaml", "t.mrg", "--skip-bad", "--format", "json").out)
    assert (score["sentences"], score["malformed"]) == (2, 1)


def test_skipping_everything_is_an_error(cli):
    Path("t.mrg").write_text(TREE[:-1])
    assert "never closed" in cli("train", "t.mrg", "--skip-bad").err


@pytest.mark.parametrize("name", ["trees.zip", "."])
def test_an_archive_is_named(cli, name):
    with zipfile.ZipFile("trees.zip", "w") as archive:
        archive.writestr("a.mrg", TREE)
    status, _, err = cli("train", name)
    assert status == 2 and "Unpack" in err


def test_any_brackets_give_a_grammar_that_loads_or_an_error(tmp_path):
    chance = random.Random(1)
    pieces = [*["(", "(S ", "(N ", ")", ")", " )"] * 2, "(ID ", "(CODE ", "a ", "b-b ", "*pro* ", "0 ", ". ", "\n"]
    learned = 0
    for _ in range(400):
        (tmp_path / "a.ptb").write_text("(S " + "".join(chance.choices(pieces, k=chance.randint(1, 8))) + ")")
        try:
            grammar = pcyk.train(tmp_path, skip_bad=True)
        except pcyk.PcykError:
            continue
        learned += 1
        assert pcyk.evaluate(pcyk.loads(str(grammar)), tmp_path, skip_bad=True).to_json()["failed"] == 0
    assert learned > 10
