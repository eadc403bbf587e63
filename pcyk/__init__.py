"""A probabilistic chart parser for teaching and studying ambiguity.

grammar = pcyk.load("english")
for parse in pcyk.Parser(grammar).parse("I saw her duck"):
    print(parse.share, parse.tree)
"""

from importlib import import_module
from typing import TYPE_CHECKING

from pcyk.errors import GrammarError, LimitError, PcykError
from pcyk.limits import Limits

if TYPE_CHECKING:
    from pcyk.api.answer import Answer
    from pcyk.api.answers.draw import draw
    from pcyk.api.forest import Forest, Parse
    from pcyk.api.grammar import Grammar, load, loads
    from pcyk.api.parser import Parser, Result
    from pcyk.api.treebank import evaluate, train

__all__ = [
    "Answer",
    "Forest",
    "Grammar",
    "GrammarError",
    "LimitError",
    "Limits",
    "Parse",
    "Parser",
    "PcykError",
    "Result",
    "draw",
    "evaluate",
    "load",
    "loads",
    "train",
]

# These bring NumPy with them, which `pcyk --help` should not wait for.
_MODULES = {
    "answer": ("Answer",),
    "forest": ("Forest", "Parse"),
    "grammar": ("Grammar", "load", "loads"),
    "parser": ("Parser", "Result"),
    "treebank": ("evaluate", "train"),
}


def __getattr__(name: str) -> object:
    if name == "draw":  # the package, which can be called
        return import_module("pcyk.draw")
    for module, names in _MODULES.items():
        if name in names:
            return getattr(import_module(f"pcyk.api.{module}"), name)
    raise AttributeError(f"module 'pcyk' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
