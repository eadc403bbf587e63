"""All that can be said of a grammar without a sentence."""

from dataclasses import dataclass

from pcyk.engine.parser import Engine
from pcyk.errors import Problem
from pcyk.grammar.analysis import words
from pcyk.grammar.model import Grammar
from pcyk.topics.check.ambiguity import DEFAULT_MAX_LENGTH, AmbiguitySearch, shortest_ambiguous
from pcyk.topics.check.rules import Usage, cycle_findings
from pcyk.topics.check.weights import Probability, weigh

# A fault of an earlier kind often causes those of later ones.
KINDS = (
    "undefined",
    "unmatchable",
    "unproductive",
    "unreachable",
    "unusable",
    "duplicate",
    "cycle",
    "sum",
    "endless",
    "divergent",
)


@dataclass(frozen=True)
class Checkup:
    grammar: Grammar
    categories: int
    words: int
    faults: tuple[Problem, ...]  # by kind, then by line
    notes: tuple[Problem, ...]  # what the grammar's reader remarked on, and may be meant
    probability: Probability | None  # None without weights
    ambiguity: AmbiguitySearch


def check(engine: Engine, max_length: int = DEFAULT_MAX_LENGTH) -> Checkup:
    """`max_length` is the most words that an ambiguous sentence is looked for in."""
    grammar = engine.grammar
    probability, faults = weigh(engine) if grammar.weighted else (None, [])
    faults += [warning for warning in grammar.warnings if warning.kind in KINDS]
    faults += [*Usage(engine).findings(), *cycle_findings(engine)]
    return Checkup(
        grammar,
        len({rule.lhs.name for rule in grammar.rules}),
        len(words(grammar)),
        tuple(sorted(faults, key=lambda fault: (KINDS.index(fault.kind), fault.origin, fault.line))),
        tuple(warning for warning in grammar.warnings if warning.kind not in KINDS),
        probability,
        shortest_ambiguous(engine, max_length),
    )
