"""The `memory` limit, against Python's own record of what is allocated."""

import struct
import tracemalloc

import pytest

import pcyk
from pcyk.limits import MEGABYTE

# Many categories make wide cells; one category makes long integers and many ways to build each entry.
WIDE = "S -> S S [0.5] | X0 [0.5]\n" + "".join(f"X{n} -> X{n + 1} S [0.5] | a [0.5]\n" for n in range(40)) + "X40 -> a"
DENSE = "S -> S S [0.5] | a [0.5]"
QUESTIONS = {
    "count": lambda forest: forest.count,
    "parse": str,
    "explain": lambda forest: forest.ambiguities().to_json(),
    "surprisal": lambda forest: forest.surprisal(),
    "picture": lambda forest: forest.readings(20)._repr_html_(),
    "steps": lambda forest: forest.chart(steps=True).to_json(),
    "chart": lambda forest: forest.chart().to_json(),
}


def parser_for(text, memory):
    return pcyk.Parser(pcyk.loads(text), limits=pcyk.Limits(memory=memory, rules=10**8))


def peak_and_refusal(work):
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1], None
    except pcyk.LimitError as error:
        return tracemalloc.get_traced_memory()[1], error
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("question", QUESTIONS)
@pytest.mark.parametrize("grammar", [WIDE, DENSE], ids=["wide", "dense"])
def test_work_stays_within_the_limit_or_is_refused(grammar, question):
    parser, ask = parser_for(grammar, 2), QUESTIONS[question]
    ask(parser.parse(["a"] * 3))  # what is imported and cached is the program's own
    for length in (4, 8, 12, 18, 27, 40, 60, 90, 135, 200, 300):
        peak, refusal = peak_and_refusal(lambda length=length: ask(parser.parse(["a"] * length)))
        assert peak <= 1.25 * 2 * MEGABYTE, length
        if refusal:
            break
    assert length > 4 and refusal.limit == "memory"


def test_the_search_for_more_trees_counts_too():
    forest = parser_for(DENSE, 1).parse(["a"] * 14)
    peak, refusal = peak_and_refusal(lambda: sum(1 for _ in forest))
    assert peak <= 1.25 * MEGABYTE and refusal.limit == "memory"


@pytest.mark.parametrize("many", [["--all"], ["-k", 100_000]])
def test_a_list_that_cannot_fit_is_refused_before_its_first_tree(cli, many):
    status, out, err = cli(
        "parse", "arithmetic", "1" + "+1" * 12, *many, "--format", "brackets", "--limit", "memory=20"
    )
    assert (status, out, "--limit memory=" in err, "-k 20" in err) == (2, "", True, True)


@pytest.mark.parametrize("command", ["parse", "explain"])
def test_two_hundred_words_of_english_are_refused_with_nothing_printed(cli, command):
    status, out, err = cli(command, "english", "I saw the man" + " with the dog" * 65, "--limit", "memory=30")
    assert (status, out, "199 words" in err) == (2, "", True)


def test_parse_leaves_out_an_explanation_that_does_not_fit():
    tight, roomy = (parser_for(DENSE, memory).parse(["a"] * 60) for memory in (2, 100))
    with pytest.raises(pcyk.LimitError):
        tight.ambiguities().to_json()
    assert "Reading 5" in str(tight) and "use pcyk explain" in str(tight)
    assert ("attaches" in str(tight), "attaches" in str(roomy)) == (False, True)


def test_a_png_gets_no_more_pixels_than_fit(tmp_path):
    parser_for(DENSE, 2).parse(["a"] * 6).save(tmp_path / "t.png")
    width, height = struct.unpack(">II", (tmp_path / "t.png").read_bytes()[16:24])
    assert 4 * width * height < 2 * MEGABYTE
    with pytest.raises(pcyk.LimitError, match="PNG"):
        parser_for(DENSE, 2).parse(["a"] * 10).readings(20).save(tmp_path / "t.png")


def test_each_sentence_has_an_account_of_its_own():
    parser = parser_for(WIDE, 2)
    forests = [parser.parse(["a"] * 25) for _ in range(20)]
    peak, refusal = peak_and_refusal(lambda: list(map(bool, forests)))
    assert peak > 2 * MEGABYTE and refusal is None
