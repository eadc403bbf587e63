"""Trees and numbers as terminal text, SVG, PNG, LaTeX and HTML. It is given data, and never parses.

`pcyk.draw(tree, *, triangles=())` is also the call for the command `pcyk draw`.
"""

import sys
from importlib import import_module
from types import ModuleType
from typing import Any


class _CallablePackage(ModuleType):
    """Python sets `pcyk.draw` to this package whenever it is imported, so a function there would be overwritten."""

    def __call__(self, tree: Any, **settings: Any) -> Any:
        return import_module("pcyk.api.answers.draw").draw(tree, **settings)


sys.modules[__name__].__class__ = _CallablePackage
