"""Probabilities, shares and counts, as a reader wants to see them."""

import math
from collections.abc import Sequence
from decimal import Decimal

SMALLEST_PLAIN_PROBABILITY = 1e-4
LARGEST_PLAIN_SUM = 1e4


def format_probability(log_prob: float) -> str:
    """Four significant digits from a natural log, also where the probability is too small for a float."""
    if math.isinf(log_prob):
        return "0" if log_prob < 0 else "infinite"
    if math.log(SMALLEST_PLAIN_PROBABILITY) - 1e-9 <= log_prob < math.log(LARGEST_PLAIN_SUM):
        return f"{math.exp(log_prob):.4g}"
    exponent, fraction = divmod(log_prob / math.log(10), 1)
    mantissa = f"{10**fraction:.4g}"
    if mantissa == "10":
        mantissa, exponent = "1", exponent + 1
    return f"{mantissa}e{int(exponent)}"


def format_share(share: float) -> str:
    """Per cent, with a decimal only near the ends. A listed tree is possible, so its share is never "0%"."""
    if share >= 1 - 1e-10:  # all of it, but for rounding in the sums
        return "100%"
    if share > 0.999:
        return ">99.9%"
    if share < 0.001:
        return "<0.1%"
    if share < 0.0095 or share > 0.9905:
        return f"{share:.1%}"
    return f"{share:.0%}"


def format_count(count: int | float) -> str:
    """Every digit, in groups of three, or "infinitely many"."""
    # Decimal has no limit on digits; str(int) has.
    return "infinitely many" if count == math.inf else f"{Decimal(int(count)):,}"


def plural(count: int | float, noun: str, nouns: str = "") -> str:
    """As in "1 tree" and "1,200 trees". Give `nouns` where adding an s is wrong."""
    return f"{format_count(count)} {noun if count == 1 else nouns or noun + 's'}"


def in_a_row(items: Sequence[str], conjunction: str) -> str:
    """As in "A, B or C"."""
    return f"{', '.join(items[:-1])} {conjunction} {items[-1]}" if len(items) > 1 else "".join(items)
