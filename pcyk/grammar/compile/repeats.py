"""Optional and repeated categories, spelled out as ordinary rules.

`NP -> (Det) Adj* N` is a small automaton: at each mark, going on and passing by take half of the weight each.
Two paths may spell the same children (`(A) (A)`, or two rules that overlap), which would list one flat tree twice.
So the rules of a left side are made into one deterministic automaton, whose states are the places that the
children read so far can have led to. States become hidden categories, unless writing out their paths is shorter.

With features, paths that differ as written can still take the same children, as `Adj[num=pl]* Adj*` can. That shows
only once the features are compiled away, and the left sides where it happens are made deterministic a second time.
"""

import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache

from pcyk.errors import GrammarError, LimitError, Problem
from pcyk.grammar.analysis import categories_of, rules_by_lhs
from pcyk.grammar.model import Category, Grammar, Marked, Role, Rule, Symbol, variables_in
from pcyk.grammar.naming import HelperNames
from pcyk.limits import Limits
from pcyk.maths.graphs import Numbering, components, grouped, is_cyclic

MOST_PATHS_WRITTEN_OUT = 8
# Overlapping repetitions (`A* A*`) weigh their places differently after each round, without end.
# From this many weightings of the same places on, the last one stands for the rest.
MOST_WEIGHTINGS = 32
SMALLEST_WEIGHT = 1e-315

Place = tuple[int, int]  # a rule's index, and how many of its symbols lie behind
# Symbols, their weight, and the written rules that spell them, with their shares. Only where the children end is it
# known how likely each rule is to have been used, so a path that goes on in a hidden category gives none a share.
Path = tuple[tuple[Symbol, ...], float, dict[Rule, float]]
Move = tuple[Symbol | None, float, Place]  # the next child, or None to stop; its weight; the place after it
Follow = Callable[[Place], Iterable[Move]]


@dataclass(eq=False)
class _State:
    places: dict[Place, float]
    stop: float = 0.0
    stopping: dict[Rule, float] = field(default_factory=dict)  # each rule's part of `stop`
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
        if lhs not in marked:
            rules += written
            continue
        states = _automaton(written, range(len(written)), _past_marks(written), limits)
        mentioned = [lhs, *(category for rule in written for category in categories_of(rule))]
        values = {value for category in mentioned for _, value in category.features}
        variables = sorted({each for value in values for each in variables_in(value) if each[0] == "?"})
        rules += _rules_of(lhs, written, states, {state: state.going_on for state in states}, variables, names)
    return replace(grammar, rules=tuple(rules))


def merge_overlapping(plain: Grammar, limits: Limits) -> Grammar:
    """After features are compiled away: one way for each instance to spell any row of children."""
    numbers = grouped(range(len(plain.rules)), lambda index: plain.rules[index].lhs)
    members = {
        lhs: [categories_of(plain.rules[index])[0] for index in own]
        for lhs, own in numbers.items()
        if lhs.role is Role.CHOICE
    }
    rests: dict[Symbol, list[int]] = {
        lhs: own for lhs, own in numbers.items() if members.get(lhs, [lhs])[0].role is Role.REPEAT
    }

    @cache
    def follow(place: Place) -> list[Move]:
        moves: list[Move] = []
        waiting = [(place, 1.0)]
        for (index, behind), weight in waiting:
            symbol = next(iter(plain.rules[index].rhs[behind:]), None)
            if symbol in rests:
                waiting += [((each, 0), weight * plain.rules[each].weight) for each in rests[symbol]]
            else:
                children = members.get(symbol, [symbol]) if isinstance(symbol, Category) else [symbol]
                moves += [(child, weight, (index, behind + 1)) for child in children]
        return moves

    heads = dict.fromkeys(rule.lhs for rule in plain.rules if rule.rhs and rule.rhs[-1] in rests)
    tangled = [lhs for lhs in heads if lhs not in rests and _spells_twice(lhs, numbers[lhs], follow, limits)]
    if not tangled:
        return plain
    names, rules = HelperNames(plain), [rule for rule in plain.rules if rule.lhs not in tangled]
    for lhs in tangled:
        states = _automaton(plain.rules, numbers[lhs], follow, limits)
        rules += _rules_of(lhs, plain.rules, states, _best_onward(states), [], names)
    return replace(plain, rules=tuple(rules))


def _spells_twice(lhs: Category, firsts: list[int], follow: Follow, limits: Limits) -> bool:
    """Whether two paths over the same children ever meet, or both stop."""
    states = Numbering([frozenset((index, 0) for index in firsts)])
    for places in states.items:
        after: dict[Symbol | None, list[Place]] = defaultdict(list)
        for place in places:
            for symbol, _, target in follow(place):
                after[symbol].append(target)
        if len(after.pop(None, ())) > 1 or any(len(set(reached)) < len(reached) for reached in after.values()):
            return True
        for reached in after.values():
            states.number(frozenset(reached))
        _check_size(len(states.items) * 10, lhs, limits)
    return False


def _best_onward(states: list[_State]) -> dict[_State, float]:
    """The weight of each state's best way on. Dividing by it leaves no weight of a hidden category above 1."""
    best = dict.fromkeys(states, 0.0)
    for _ in states:
        before = dict(best)
        for state in reversed(states):
            best[state] = max((weight * max(to.stop, best[to]) for _, weight, to in state.moves), default=0.0)
        if best == before:
            break
    return {state: max(weight, sys.float_info.min) for state, weight in best.items()}


def _rules_of(
    lhs: Category,
    written: Sequence[Rule],
    states: list[_State],
    scales: dict[_State, float],
    variables: list[str],
    names: HelperNames,
) -> list[Rule]:
    """A hidden category's weights are divided by its state's scale, and those of the rules that use it multiplied."""
    successors = {state: [target for _, _, target in state.moves] for state in states}
    helpers: dict[_State, Category] = {}
    onward: dict[_State, list[Path]] = {}  # the ways to read at least one more symbol

    def keep(state: _State) -> None:
        helper = names.fresh(f"{lhs.name.lstrip('_')}_rest", Role.REPEAT)
        helpers[state] = helper._replace(features=tuple((variable[1:], variable) for variable in variables))

    def endings(state: _State, paths: list[Path]) -> list[Path]:
        if not state.stop:
            return paths
        return [((), state.stop, {rule: part / state.stop for rule, part in state.stopping.items()}), *paths]

    def continuations(state: _State) -> list[Path]:
        if state not in helpers:
            return onward[state]
        return [((helpers[state],), scales[state], {written[index]: 0.0 for index, _ in state.places})]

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
                next(iter(sources)).line,
                tuple(sources),
                tuple(sources.values()),
            )
            for rhs, weight, sources in paths
        ]

    spelled = rules(lhs, endings(states[0], onward[states[0]]), 1.0)
    for state, helper in helpers.items():
        spelled += rules(helper, onward[state], scales[state])
    return spelled


def _past_marks(written: list[Rule]) -> Follow:
    sides = [_without_plus(rule.rhs) for rule in written]

    def follow(place: Place) -> Iterator[Move]:
        index, weight = place[0], 1.0
        for position in range(place[1], len(sides[index])):
            symbol = sides[index][position]
            if not isinstance(symbol, Marked):
                yield symbol, weight, (index, position + 1)
                return
            weight /= 2
            yield symbol.category, weight, (index, position + (symbol.mark == "?"))
        yield None, weight, place

    return follow


def _check_size(size: int, lhs: Category, limits: Limits) -> None:
    if size > limits.rules:
        cause = f"The optional and repeated categories in the rules of {lhs} need too many rules."
        raise LimitError(cause, "rules", limits.rules * 10)


def _automaton(written: Sequence[Rule], firsts: Sequence[int], follow: Follow, limits: Limits) -> list[_State]:
    """The weighted subset construction (Mohri 1997). The places of any state but the first weigh 1 together."""
    states = [_State({(index, 0): written[index].weight for index in firsts})]
    known: dict[frozenset[Place], list[_State]] = defaultdict(list)
    work = 0
    for state in states:
        after: dict[Symbol, dict[Place, float]] = defaultdict(lambda: defaultdict(float))
        for place, so_far in state.places.items():
            for symbol, step, reached_place in follow(place):
                work, weight, rule = work + 1, so_far * step, written[reached_place[0]]
                if step < 1 and weight < SMALLEST_WEIGHT:
                    cause = f"This rule of {rule.lhs} has so many optional parts that its weight runs out."
                    raise GrammarError(Problem(cause, "Split it into shorter rules.", line=rule.line))
                if symbol is None:
                    state.stop += weight
                    state.stopping[rule] = state.stopping.get(rule, 0.0) + weight
                else:
                    after[symbol][reached_place] += weight
        _check_size(work, written[firsts[0]].lhs, limits)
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
