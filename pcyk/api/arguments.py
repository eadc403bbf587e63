"""Checks on what a program passes in, so that a slip gets a message and not a traceback from deep inside."""

from collections.abc import Iterable
from typing import Any, get_args

from pcyk.errors import PcykError
from pcyk.grammar.model import SLASH, Grammar, Role, Tokenization
from pcyk.limits import Limits
from pcyk.sentence.spelling import near_matches


def whole_number(name: str, value: Any, meaning: str, least: int = 0) -> int:
    if not hasattr(value, "__index__") or value < least:
        raise PcykError(f"{name} is {meaning}, and cannot be {value!r}.")
    return int(value)


def checked_k(k: Any, least: int = 0) -> int:
    return whole_number("k", k, "how many readings you want, such as 5", least)


def checked_length(max_length: Any) -> int | None:
    return None if max_length is None else whole_number("max_length", max_length, "a number of words")


def check_jobs(jobs: Any) -> None:
    if jobs is not None and (not isinstance(jobs, int) or jobs == 0):
        raise PcykError(f"jobs is a number of processes, or -1 for one on each core, and cannot be {jobs!r}.")


def check_reading(start: Any, layout: Any, encoding: Any, limits: Any) -> None:
    for name, value, example in (
        ("start", start, "NP"),
        ("layout", layout, "arrows"),
        ("encoding", encoding, "cp1251"),
    ):
        if value is not None and not isinstance(value, str):
            raise PcykError(f'{name} is a name in quotes, such as "{example}", and cannot be {value!r}.')
    if not isinstance(limits, Limits):
        raise PcykError(f"limits is made as in pcyk.Limits(memory=4000), and cannot be {limits!r}.")


def check_tokenize(tokenize: Any) -> None:
    if tokenize is not None and tokenize not in get_args(Tokenization):
        raise PcykError(f'tokenize is "words", "space" or "chars", and cannot be {tokenize!r}.')


def checked_tree(tree: Any) -> str:
    """The brackets of a typed tree, a parse or one of NLTK's trees."""
    if not isinstance(tree, str) and not hasattr(tree, "pformat") and not hasattr(tree, "tree_with_features"):
        raise PcykError(f'A tree is text such as "[S [NP owls] [VP hoot]]", a parse or an nltk.Tree, and not {tree!r}.')
    return str(tree)


def checked_triangles(triangles: Any) -> tuple[str, ...]:
    lists = list(triangles) if isinstance(triangles, Iterable) and not isinstance(triangles, str) else [triangles]
    if not all(isinstance(each, str) for each in lists):
        raise PcykError(f'triangles names categories, such as ["NP", "PP"], and cannot be {triangles!r}.')
    return tuple(name for each in lists for name in each.replace(",", " ").split())


def known_triangles(triangles: Any, grammar: Grammar) -> tuple[str, ...]:
    if not (names := checked_triangles(triangles)):
        return ()
    labels = {rule.lhs.name for rule in grammar.rules if rule.lhs.role is Role.SHOWN}
    for name in names:
        if name not in labels and name.partition(SLASH)[0] not in labels:
            near = near_matches(name, sorted(labels))[:3]
            hint = f"Did you mean {' or '.join(near)}?" if near else "Name categories of its rules, as in NP,PP."
            raise PcykError(f"The grammar has no category {name} to fold into a triangle. {hint}")
    return names
