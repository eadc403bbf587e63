from click.testing import CliRunner

from scripts.minimal_pairs import main

GRAMMAR = "S -> 'a' [0.5] | 'b' [0.25] | 'c' [0.25]"


def score(tmp_path, pairs):
    (tmp_path / "g.pcfg").write_text(GRAMMAR)
    (tmp_path / "pairs.tsv").write_text(pairs)
    return CliRunner().invoke(main, [str(tmp_path / "g.pcfg"), str(tmp_path / "pairs.tsv")])


def test_the_likelier_sentence_wins_and_a_tie_counts_half(tmp_path):
    rows = ["paradigm good bad", "won a b", "won c x", "tied b c", "tied x y", "lost b a"]
    printed = score(tmp_path, "\n".join(rows).replace(" ", "\t")).output
    assert " ".join(printed.split()) == "100.0% of 2 won 50.0% of 2 tied 0.0% of 1 lost 60.0% of 5 all pairs"


def test_a_file_without_the_columns_is_refused(tmp_path):
    result = score(tmp_path, "a\tb\nb\tc\n")
    assert (result.exit_code, '"good" and "bad"' in result.output) == (2, True)
