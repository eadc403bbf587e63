"""Optional and repeated categories, spelled out as ordinary rules.

`NP -> (Det) Adj* N` is a small automaton: at each mark, going on and passing by take half of the weight each.
Two paths may spell the same children (`(A) (A)`, or two rules that overlap), which would list one flat tree twice.
So the rules of a left side are made into one deterministic automaton, whose states are the places that the
children read so far can have led to. States become hidden categories, unless writing out their paths is shorter.
"""

import sys
from collections import defaultdict
from dataclasses import dataclass, field, replace

from pcyk.errors import GrammarError, LimitError, Problem
from pcyk.grammar.analysis import categories_of, rules_by_lhs
from pcyk.grammar.graphs import components, is_cyclic
from pcyk.grammar.model import Category, Grammar, Marked, Role, Rule, Symbol
from pcyk.grammar.naming import HelperNames
from pcyk.limits import Limits

MOST_PATHS_WRITTEN_OUT = 8
# Overlapping repetitions (`A* A*`) weigh their places differently after each round, without end.
# From this many weightings of the same places on, the last one stands for the rest.
MOST_WEIGHTINGS = 32
SMALLEST_WEIGHT = 1e-315

Place = tuple[int, int]  # a rule's index, and how many of its symbols lie behind
Path = tuple[tuple[Symbol, ...], float, list[Rule]]  # symbols, weight, and the written rules that spell them


@dataclass(eq=False)
class _State:
    places: dict[Place, float]
    stop: float = 0.0
    stopping: list[Rule] = field(default_factory=list)
    moves: list[tuple[Symbol, float, "_State"]] = field(default_factory=list)

    @property
    def going_on(self) -> float:
        return sum(weight for _, weight, _ in self.moves)


def spell_out_marks(grammar: Grammar, limits: Limits) -> Grammar:
    marked = {rule.lhs for rule in grammar.rules for symbol in rule.rhs if isinstance(symbol, Marked)}
    if not marked:
        return grammar
    names = HelperNames(grammar)
    rules = []
    for lhs, written in rules_by_lhs(grammar.rules).items():
        rules += _rules_of(lhs, written, names, limits) if lhs in marked else written
    return replace(grammar, rules=tuple(rules))


def _rules_of(lhs: Category, written: list[Rule], names: HelperNames, limits: Limits) -> list[Rule]:
    states = _automaton(written, limits)
    successors = {state: [target for _, _, target in state.moves] for state in states}
    mentioned = [lhs, *(category for rule in written for category in categories_of(rule))]
    variables = sorted({value for category in mentioned for _, value in category.features if value.startswith("?")})
    helpers: dict[_State, Category] = {}
    onward: dict[_State, list[Path]] = {}  # the ways to read at least one more symbol

    def keep(state: _State) -> None:
        helper = names.fresh(f"{lhs.name.lstrip('_')}_rest", Role.REPEAT)
        helpers[state] = helper._replace(features=tuple((variable[1:], variable) for variable in variables))

    def endings(state: _State, paths: list[Path]) -> list[Path]:
        return [((), state.stop, state.stopping), *paths] if state.stop else paths

    def continuations(state: _State) -> list[Path]:
        if state not in helpers:
            return onward[state]
        return [((helpers[state],), state.going_on, [written[index] for index, _ in state.places])]

    for component in components(successors):
        if is_cyclic(component, successors):
            for state in component:
                keep(state)
        for state in component:
            onward[state] = [
                ((symbol, *rest), weight * rest_weight, sources)
                for symbol, weight, target in state.moves
                for rest, rest_weight, sources in endings(target, continuations(target))
            ]
            if state is not states[0] and state not in helpers and len(onward[state]) > MOST_PATHS_WRITTEN_OUT:
                keep(state)

    def rules(head: Category, paths: list[Path], total: float) -> list[Rule]:
        return [
            Rule(
                head,
                rhs,
                min(1.0, max(weight / total, sys.float_info.min)),
                sources[0].line,
                tuple(dict.fromkeys(sources)),
            )
            for rhs, weight, sources in paths
        ]

    spelled = rules(lhs, endings(states[0], onward[states[0]]), 1.0)
    for state, helper in helpers.items():
        spelled += rules(helper, onward[state], state.going_on)
    return spelled


def _automaton(written: list[Rule], limits: Limits) -> list[_State]:
    """The weighted subset construction (Mohri 1997). The weights out of any state but the first sum to 1."""
    sides = [_without_plus(rule.rhs) for rule in written]
    states = [_State({(index, 0): rule.weight for index, rule in enumerate(written)})]
    known: dict[frozenset[Place], list[_State]] = defaultdict(list)
    work = 0
    for state in states:
        after: dict[Symbol, dict[Place, float]] = defaultdict(lambda: defaultdict(float))
        for (index, behind), weight in state.places.items():
            for position in range(behind, len(sides[index])):
                work += 1
                symbol = sides[index][position]
                if not isinstance(symbol, Marked):
                    after[symbol][index, position + 1] += weight
                    break
                weight /= 2
                if weight < SMALLEST_WEIGHT:
                    cause = f"This rule of {written[index].lhs} has so many optional parts that its weight runs out."
                    raise GrammarError(Problem(cause, "Split it into shorter rules.", line=written[index].line))
                after[symbol.category][index, position + (symbol.mark == "?")] += weight
            else:
                state.stop += weight
                state.stopping.append(written[index])
        if work > limits.rules:
            cause = f"The optional and repeated categories in the rules of {written[0].lhs} need too many rules."
            raise LimitError(cause, "rules", limits.rules * 10)
        for symbol, reached in after.items():
            total = sum(reached.values())
            places = {place: weight / total for place, weight in reached.items()}
            alike = known[frozenset(places)]
            target = next((other for other in alike if _same_weights(other.places, places)), None)
            if target is None and len(alike) < MOST_WEIGHTINGS:
                alike.append(_State(places))
                states.append(alike[-1])
            state.moves.append((symbol, total, target or alike[-1]))
    return states


def _without_plus(rhs: tuple[Symbol, ...]) -> list[Symbol]:
    symbols: list[Symbol] = []
    for symbol in rhs:
        if isinstance(symbol, Marked) and symbol.mark == "+":
            symbols += [symbol.category, Marked(symbol.category, "*")]
        else:
            symbols.append(symbol)
    return symbols


def _same_weights(first: dict[Place, float], second: dict[Place, float]) -> bool:
    return all(abs(first[place] - weight) <= 1e-12 * weight for place, weight in second.items())
