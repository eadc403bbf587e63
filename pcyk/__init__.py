"""A probabilistic chart parser for teaching and studying ambiguity.

grammar = pcyk.load("english")
for parse in pcyk.Parser(grammar).parse("I saw her duck"):
    print(parse.share, parse.tree)
"""

from typing import TYPE_CHECKING

from pcyk.errors import GrammarError, LimitError, PcykError
from pcyk.limits import Limits

if TYPE_CHECKING:
    from pcyk.api import Forest, Grammar, Parse, Parser, Result, load, loads

__all__ = [
    "Forest",
    "Grammar",
    "GrammarError",
    "LimitError",
    "Limits",
    "Parse",
    "Parser",
    "PcykError",
    "Result",
    "load",
    "loads",
]


def __getattr__(name: str) -> object:
    # The API brings NumPy with it, which `pcyk --help` should not wait for.
    if name in __all__:
        from pcyk import api

        return getattr(api, name)
    raise AttributeError(f"module 'pcyk' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
