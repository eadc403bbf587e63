"""Stands in for the compiled package `regex`, which a site does not carry.

The parts of NLTK that pcyk uses want it only for its time limits. On a site, the page stops whatever takes too long.
"""

import re
from collections.abc import Callable
from typing import Any


class Pattern:
    def __init__(self, pattern: str, flags: int = 0) -> None:
        self._compiled = re.compile(pattern, flags)

    def __getattr__(self, name: str) -> Any:
        found = getattr(self._compiled, name)
        return _untimed(found) if callable(found) else found


def _untimed(method: Callable[..., Any]) -> Callable[..., Any]:
    return lambda *arguments, timeout=None, **settings: method(*arguments, **settings)


compile = Pattern


def __getattr__(name: str) -> Any:
    return getattr(re, name)
