"""Categories and rules that no sentence can use, and cycles. All is told in terms of the rules as written."""

from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from pcyk.advice import FULL_STOP, Advice, Setting
from pcyk.bundled import bundled_files, bundled_parts
from pcyk.engine.parser import Engine
from pcyk.errors import Problem
from pcyk.grammar.analysis import categories_of, finishing_rules, useful_rules, written_rules
from pcyk.grammar.compile.instances import bind
from pcyk.grammar.formats.notation import shorten
from pcyk.grammar.model import SLASH, Category, Compound, Grammar, Marked, Role, Rule, Symbol, Word
from pcyk.maths.graphs import grouped, reachable_from, shortest_cycle

MOST_NAMED = 5

# A written rule, whatever became of the variables on its left.
_RuleKey = tuple[int, str, tuple[Symbol, ...]]


def finding(grammar: Grammar, kind: str, line: int, cause: str, remedy: str = "") -> Problem:
    return grammar.place(line).problem(cause, remedy, kind)


def _key(rule: Rule) -> _RuleKey:
    return rule.line, rule.lhs.name, rule.rhs


def _written_name(instance: Category) -> str:
    return instance.name.partition(SLASH)[0] if SLASH in dict(instance.features) else instance.name


def _required(rule: Rule) -> list[Category]:
    kept = (symbol for symbol in rule.rhs if not isinstance(symbol, Marked) or symbol.mark == "+")
    return categories_of(rule._replace(rhs=tuple(kept)))


class Usage:
    def __init__(self, engine: Engine) -> None:
        self.grammar = engine.grammar
        self.by_name = grouped(self.grammar.rules, lambda rule: rule.lhs.name)
        finishing, useful = finishing_rules(engine.plain), useful_rules(engine.plain)
        self.instances = grouped(dict.fromkeys(rule.lhs for rule in finishing), _written_name)
        self.used_names = {_written_name(rule.lhs) for rule in useful}
        self.finishing, self.used = (
            {_key(source) for rule in rules for source in written_rules(rule)} for rules in (finishing, useful)
        )

    def findings(self) -> Iterator[Problem]:
        start = self.grammar.start
        if not self.used and (start.name in self.instances or start.name not in self.by_name):
            cause = f"The grammar has no sentences: no rule builds its start symbol, {start}."
            yield finding(self.grammar, "unproductive", 0, cause, "Add a rule for it, or choose another start symbol.")
        for name, rules in self.by_name.items():
            if name not in self.instances:
                yield self._unproductive(name, rules)
            elif all(map(self._is_borrowed, rules)):
                continue
            # Where there is no sentence at all, that need not be said again of each category.
            elif name not in self._mentioned or (self.used and name not in self.used_names):
                yield self._unreachable(name, rules)
            else:
                yield from self._idle_rules(rules)

    def _is_borrowed(self, rule: Rule) -> bool:
        """Whether it is a word of another bundled grammar, of whose lists a grammar may use just a part."""
        return all(isinstance(each, Word) for each in rule.rhs) and self.grammar.place(rule.line).origin in self._lent

    @cached_property
    def _lent(self) -> set[str]:
        own = Path(self.grammar.origin).stem
        return {f"{name}.yaml" for name in bundled_files("grammars") | bundled_parts() if name.split("/")[0] != own}

    @cached_property
    def _mentioned(self) -> set[str]:
        below = {
            name: [child.name for rule in rules for child in categories_of(rule)]
            for name, rules in self.by_name.items()
        }
        return set(reachable_from([self.grammar.start.name], below))

    @cached_property
    def _users(self) -> dict[str, Rule]:
        """For each name, the first rule of another category that has it on the right."""
        rules = reversed(self.grammar.rules)
        return {child.name: rule for rule in rules for child in categories_of(rule) if child.name != rule.lhs.name}

    def _unproductive(self, name: str, rules: list[Rule]) -> Problem:
        rule = rules[0]
        blockers = dict.fromkeys(
            each.name for own in rules for each in _required(own) if each.name not in self.instances
        )
        if all(any(child.name in blockers for child in _required(own)) for own in rules):
            subject = "its only rule" if len(rules) == 1 else f"each of its {len(rules):,} rules"
            needs = [
                f"{each} {'again' if each == name else '(unproductive)' if each in self.by_name else '(no rules)'}"
                for each in blockers
            ]
            reason = f"{subject} needs {' or '.join(needs[:MOST_NAMED])}{' or the like' if needs[MOST_NAMED:] else ''}"
            remedy = (
                f"Give {name} a rule that ends in words." if name in blockers else f"Mend {next(iter(blockers))} first."
            )
        else:
            rule = next(own for own in rules if not any(child.name in blockers for child in _required(own)))
            reason, remedy = self._obstacle(rule), "Check the features' names and values."
        return finding(self.grammar, "unproductive", rule.line, f"{name} can never cover any words: {reason}.", remedy)

    def _unreachable(self, name: str, rules: list[Rule]) -> Problem:
        start = self.grammar.start.name
        if user := self._users.get(name):
            place = self.grammar.place(user.line)
            reason = f"only rules that no sentence uses lead to it, such as {shorten(str(user))} on {place}"
            remedy = "Mend that rule, or the rules above it."
        else:
            reason = "no other category's rule has it on the right"
            remedy = Advice(
                "Use it in a rule, or delete it. If it is the start symbol, ", Setting("start", name), FULL_STOP
            )
        cause = f"{name} cannot be reached from the start symbol {start}: {reason}."
        return finding(self.grammar, "unreachable", rules[0].line, cause, remedy)

    def _idle_rules(self, rules: list[Rule]) -> Iterator[Problem]:
        """Rules that their features shut out. One that needs an unproductive category is that category's fault."""
        idle = [rule for rule in rules if _key(rule) not in self.used]
        for rule in idle:
            if _key(rule) not in self.finishing and all(child.name in self.instances for child in _required(rule)):
                cause = f"{rule} can never apply: {self._obstacle(rule)}."
                yield finding(self.grammar, "unusable", rule.line, cause, "Check the features' names and values.")
        unwanted = [rule for rule in idle if self.used and _key(rule) in self.finishing]
        # A paradigm gives every class every form, so a line of lemmas is at fault only if nothing of it is used.
        in_use = {line for line, _, _ in self.used} if self.grammar.lemmas else ()
        unwanted = [rule for rule in unwanted if rule.line not in in_use and not self._is_borrowed(rule)]
        for (lhs, line), group in grouped(unwanted, lambda rule: (rule.lhs, rule.line)).items():
            what = "this entry's words" if all(isinstance(each, Word) for each in group[0].rhs) else str(group[0])
            cause = f"No sentence can use {what}: no rule that is used accepts the {lhs} that comes of it."
            yield finding(self.grammar, "unusable", line, cause, "Check the features' names and values.")

    def _obstacle(self, rule: Rule) -> str:
        for child in _required(rule):
            flat = tuple(pair for pair in child.features if not isinstance(pair[1], Compound))
            values = (
                {name: value for name, value in each.features if value[0] != "?"} for each in self.instances[child.name]
            )
            if all(bind(flat, each) is None for each in values):
                return f"no {child.name} has the features of {child}"
        return "the categories on its right never agree"


def cycle_findings(engine: Engine) -> Iterator[Problem]:
    """One cycle for each group of categories that can become each other within some sentence."""
    factored = engine.compiled.factored
    if not factored.cycle_group:
        return
    used = {factored.numbers[rule.lhs] for rule in useful_rules(engine.compiled.binarized)}
    steps = {(step.parent, step.child): step for step in reversed(factored.steps)}
    told = set()
    for group in grouped(sorted(used.intersection(factored.cycle_group)), factored.cycle_group.__getitem__).values():
        cycle = shortest_cycle(group[0], factored.below)
        taken = [steps[pair] for pair in zip(cycle, [*cycle[1:], cycle[0]], strict=True)]
        rules = [
            written_rules(step.rule)[0] for step in taken if step.rule.line and step.rule.lhs.role is not Role.PREFIX
        ]
        rules = list(dict.fromkeys(rules or written_rules(taken[0].rule)))
        if frozenset(rules) in told:
            continue
        told.add(frozenset(rules))
        if all(factored.symbols[symbol].role not in (Role.SHOWN, Role.HELPER) for symbol in cycle):
            cause = f"{rules[0]} repeats a category that can be empty, so it can repeat without end."
        else:
            cause = _describe_cycle(engine.grammar, rules, any(step.empty is not None for step in taken))
        remedy = "Every sentence that uses it has infinitely many trees. Change or delete one of its rules."
        yield finding(engine.grammar, "cycle", rules[0].line, cause, remedy)


def _describe_cycle(grammar: Grammar, rules: list[Rule], through_empties: bool) -> str:
    shown, more = rules[:MOST_NAMED], ["..."] if rules[MOST_NAMED:] else []
    names = " -> ".join([*(rule.lhs.name for rule in shown), *more, rules[0].lhs.name])
    evidence = "; ".join(
        [*(shorten(str(rule)) + (f" on {grammar.place(rule.line)}" if rule.line else "") for rule in shown), *more]
    )
    empties = ", with the other children empty" if through_empties else ""
    return f"The cycle {names} can repeat without end over the same words{empties} ({evidence})."
