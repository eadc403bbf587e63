"""How much input and work pcyk accepts before it refuses."""

from dataclasses import dataclass, fields

MEGABYTE = 2**20


@dataclass(frozen=True, kw_only=True)
class Limits:
    """Ceilings, set above what a class brings, that turn a hang into a message."""

    file_size: int = 20  # megabytes in one file
    nesting: int = 20  # levels of YAML
    aliases: int = 500_000  # YAML items that aliases may add
    rules: int = 1_000_000  # rules, once features, repetitions and unit chains are spelled out
    memory: int = 2_000  # megabytes for the work on one sentence
    trees: int = 1_000_000  # trees listed for one sentence
    drawn: int = 200  # trees in one picture
    ranked: int = 10_000  # readings that are gone through to find the rank of a marked tree


DEFAULT_LIMITS = Limits()
LIMIT_NAMES = [field.name for field in fields(Limits)]
