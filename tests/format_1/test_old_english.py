"""Users have copies of the English grammar in one file, with every form listed. Its corpora still pass with it."""

from pathlib import Path

import pytest

import pcyk

HERE = Path(__file__).parent


@pytest.fixture(scope="module")
def grammar():
    return pcyk.load(HERE / "english.yaml")


def test_it_loads_without_warnings(grammar):
    assert grammar.warnings == []


@pytest.mark.parametrize("corpus", ["ambiguous.txt", "starred.txt"])
def test_its_counts_and_judgments_hold(cli, corpus):
    assert cli("test", str(HERE / "english.yaml"), str(HERE / corpus)).status == 0
