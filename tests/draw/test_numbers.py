import math

import pytest

from pcyk.draw.numbers import format_count, format_probability, format_share, plural


@pytest.mark.parametrize(
    ("log_prob", "text"),
    [
        (0, "1"),
        (math.log(0.0009072), "0.0009072"),
        (math.log(2.304e-8), "2.304e-8"),
        (math.log(9.99999e-9), "1e-8"),
        (math.log(2.5) - 1000 * math.log(10), "2.5e-1000"),
        (1000 * math.log(10), "1e1000"),
        (-math.inf, "0"),
        (math.inf, "infinite"),
    ],
)
def test_probability(log_prob, text):
    assert format_probability(log_prob) == text


def test_shares_are_never_rounded_to_nothing_or_everything():
    shares = [0.0, 1e-9, 0.004, 4 / 7, 0.996, 0.99999, 1 - 1e-15]
    assert list(map(format_share, shares)) == ["<0.1%", "<0.1%", "0.4%", "57%", "99.6%", ">99.9%", "100%"]
    assert not {format_share(step / 20000) for step in range(1, 20000)} & {"0%", "0.0%", "100%", "100.0%"}


def test_counts():
    assert format_count(10**6000) == "1" + ",000" * 2000
    assert [plural(n, "tree") for n in (0, 1, 742900)] == ["0 trees", "1 tree", "742,900 trees"]
    assert plural(math.inf, "entry", "entries") == "infinitely many entries"
