"""Who does what, in words."""

from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

from pcyk.draw.numbers import format_share, in_a_row
from pcyk.draw.terminal import Screen, printable, wrap
from pcyk.topics.heads.dependencies import MODIFIERS, Dependency
from pcyk.topics.heads.finder import CONJUNCT
from pcyk.topics.heads.roles import Analysis, contrast, is_argument

Quote: TypeAlias = Callable[[int, int], str]  # the words between two gaps

MOST_READINGS, MOST_STATEMENTS = 3, 4
LEAST_SHARE = 0.01  # of a third reading, which would lengthen what is said of the first two


def statement(dependency: Dependency, quote: Quote, is_whole: bool = True) -> str:
    relation = dependency.relation
    verb = (
        "is coordinated with"
        if relation == CONJUNCT
        else f"{'is' if is_whole else 'heads'} the {printable(relation)} of"
    )
    heads = in_a_row([quote(*head) for head in sorted(dependency.heads)], "and")
    if dependency.is_empty:
        return f"the {printable(relation)} of {heads} is unspoken"
    return f"{quote(*dependency.phrase)} {'goes with' if relation in MODIFIERS else verb} {heads}"


def role_lines(
    analyses: Sequence[Analysis], trees: int | float, quote: Quote, screen: Screen, everything: bool
) -> list[str]:
    """Nothing where heads tell nothing, as in a grammar of arithmetic."""
    likely = [each for each in analyses if each.rank <= 2 or each.share is None or each.share >= LEAST_SHARE]
    shown = analyses if everything else likely[:MOST_READINGS]
    groups, shared = contrast(shown)
    rows = [(_readings(readings), telling) for readings, telling in groups if telling]
    if shared:
        rows.append(
            (
                "" if len(shown) == 1 else "In both" if len(shown) == 2 else f"In all {len(shown)}",
                [each for each, _ in shared],
            )
        )
    if not rows:
        return []
    lines = ["Who does what" + (f" in the best {len(shown)} readings:" if len(shown) < trees else ":")]
    for label, found in rows:
        # Subjects and objects say most, and then what is larger than a word.
        ranked = sorted(found, key=lambda each: (not is_argument(each), each.phrase == each.word))
        kept = [each for each in found if everything or each in ranked[:MOST_STATEMENTS]]
        parts = [statement(each, quote, (each, False) not in shared) for each in kept]
        parts += [f"and {len(found) - len(kept)} more"] * (len(kept) < len(found))
        lines += wrap(f"  {label}{': ' * bool(label)}{'; '.join(parts)}", screen.width, "      ").split("\n")
    return lines


def _readings(readings: Sequence[Analysis]) -> str:
    shares = [reading.share for reading in readings if reading.share is not None]
    ranks = in_a_row([str(reading.rank) for reading in readings], "and")
    return f"Reading{'s' * (len(readings) > 1)} {ranks}" + (f" ({format_share(sum(shares))})" if shares else "")


def roles_json(analyses: Sequence[Analysis], quote: Quote) -> list[dict[str, Any]]:
    return [
        {
            "rank": rank,
            "share": share,
            "dependencies": [
                {
                    "span": list(each.phrase),
                    "relation": each.relation or None,
                    "heads": [list(head) for head in each.heads],
                    "description": statement(each, quote),
                }
                for each in found
            ],
        }
        for rank, share, found in analyses
    ]
