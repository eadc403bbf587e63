"""The public objects, which `pcyk` names, and the calls that the command line and the page make."""

import pcyk


def __getattr__(name: str) -> object:
    # Released programs, and their pickles, may say pcyk.api.Parser for pcyk.Parser.
    if name in pcyk.__all__:
        return getattr(pcyk, name)
    raise AttributeError(f"module 'pcyk.api' has no attribute {name!r}")
