"""Where a sentence fails on its features alone, and which words brought the values that clash.

One family of features at a time is *relaxed*: wherever a rule tests a child for them, the child may keep them back, at
a price far above that of any rule. The parser's best trees are then those with the fewest clashes. Passing the features
up such a tree, each with the words that it came from, finds the clashes themselves.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Set
from dataclasses import replace
from enum import Enum
from typing import NamedTuple

from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.engine.sentence import Sentence
from pcyk.engine.tables import Tables
from pcyk.engine.tree import Node
from pcyk.errors import LimitError
from pcyk.grammar.analysis import categories_of, productive
from pcyk.grammar.expand import expand
from pcyk.grammar.graphs import grouped, reachable_from
from pcyk.grammar.model import Category, Grammar, Rule, Symbol, Word
from pcyk.grammar.repeats import spell_out_marks
from pcyk.limits import Limits

_USUAL_NAMES = {
    "number": "num number nb",
    "person": "per pers person",
    "gender": "gen gend gender gnd",
    "agreement": "agr agreement",
    "case": "case cas",
    "form": "form vform verbform tense fin finite",
    "complement": "takes subcat frame valence valency",
}
_MEANINGS = {name: meaning for meaning, names in _USUAL_NAMES.items() for name in names.split()}
# One word often carries these together, so they are relaxed together.
AGREEMENT = ("number", "person", "gender", "agreement", "case")

TREES_TRIED = 12
MOST_AGREEMENT_CLASHES = 3
WORDS_FOR_EACH_FURTHER_CLASH = 3


class Price(Enum):
    """Of equally few clashes, one between two words says most, and one inside a word's own unit rules least."""

    SISTERS = 1e-40
    DEMAND = 1e-46
    RENAMING = 1e-52


class Fact(NamedTuple):
    """A feature's value, and the span that brought it."""

    feature: str
    value: str
    start: int
    end: int
    is_lexical: bool = False  # the word's own entry says so


class Clash(NamedTuple):
    fact: Fact
    other: Fact | None  # the sister that it should agree with; None where a rule itself asks for a value
    wanted: str
    line: int  # of the rule


def meaning_of(feature: str) -> str:
    """What a feature of this name usually stands for, such as "number"; nothing if the name is not a usual one."""
    return _MEANINGS.get(feature.lower(), "")


def find_clashes(engine: Engine, forest: Forest) -> tuple[Clash, ...]:
    """The clashes of the likeliest tree that has few. There are none if no such tree is plausible."""
    if not any(symbol.features for symbol in engine.tables.symbols):
        return ()
    try:
        rules = _rules_for(engine, forest.sentence)
        agreement, usual, unusual = _families(rules)
        for families in (agreement, usual, unusual):
            found = [each for family in families for each in _Relaxed(rules, family).attempts(forest, engine.limits)]
            if found:
                return min(found, key=lambda attempt: (_places(attempt.clashes), -attempt.score)).clashes
    except LimitError:
        pass  # Relaxing makes the grammar larger. The rest of the diagnosis holds without it.
    return ()


def _rules_for(engine: Engine, sentence: Sentence) -> list[Rule]:
    """The written rules that these words could use if there were no features. The first is for the start symbol."""
    present = {word for words in sentence.matches for word in words}
    rules = [
        rule
        for rule in engine.grammar.rules
        if all(present.issuperset(symbol.text.split()) for symbol in rule.rhs if isinstance(symbol, Word))
    ]
    rules = list(spell_out_marks(replace(engine.grammar, rules=tuple(rules)), engine.limits).rules)
    bare = [
        Rule(Category(rule.lhs.name), tuple(Category(each.name) for each in categories_of(rule)), 1) for rule in rules
    ]
    usable = {category.name for category in productive(Grammar(engine.grammar.start, tuple(bare)))}
    top = Rule(Category(" start"), (engine.grammar.start,), 1.0)
    return [top, *(rule for rule in rules if all(child.name in usable for child in categories_of(rule)))]


def _families(rules: list[Rule]) -> tuple[list[set[str]], list[set[str]], list[set[str]]]:
    names = sorted({name for rule in rules for child in categories_of(rule) for name, _ in child.features})
    agreement = {name for name in names if meaning_of(name) in AGREEMENT}
    usual = grouped((name for name in names if meaning_of(name) and name not in agreement), meaning_of)
    unusual = [{name} for name in names if not meaning_of(name)]
    return [agreement] if agreement else [], list(map(set, usual.values())), unusual


def _places(clashes: tuple[Clash, ...]) -> int:
    """Two words that differ in both person and number make one mistake."""
    return len({(clash.fact[2:4], clash.other and clash.other[2:4]) for clash in clashes})


class _Attempt(NamedTuple):
    clashes: tuple[Clash, ...]
    score: float


class _Relaxed:
    """The relaxed grammar shows all its categories, and a rule's `line` is its place in `rules`, from 1."""

    def __init__(self, rules: list[Rule], family: Set[str]) -> None:
        self.rules, self.family = rules, family
        self.is_usual = all(map(meaning_of, family))
        self.from_words = _carried_from_words(rules)
        self.gates: dict[tuple[str, Price], str] = {}

    def attempts(self, forest: Forest, limits: Limits) -> Iterator[_Attempt]:
        grammar = self._grammar()
        if not self.gates:
            return
        relaxed = Forest(Tables(expand(grammar, limits), limits), forest.sentence)
        most = 1
        if any(meaning_of(name) in AGREEMENT for name in self.family):
            most = min(MOST_AGREEMENT_CLASHES, 1 + forest.layout.length // WORDS_FOR_EACH_FURTHER_CLASH)
        for reading in relaxed.best(TREES_TRIED, shares=False):
            attempt = self._unify(reading.tree, forest)
            if attempt and 0 < _places(attempt.clashes) <= most:
                yield attempt
                return

    def _grammar(self) -> Grammar:
        relaxed = []
        features: dict[str, set[str]] = defaultdict(set)
        for number, rule in enumerate(self.rules, 1):
            features[rule.lhs.name].update(name for name, _ in rule.lhs.features)
            rhs = tuple(self._through_gate(symbol, rule) for symbol in rule.rhs)
            relaxed.append(Rule(Category(*rule.lhs[:2]), rhs, rule.weight, number))
        for (name, price), gate in self.gates.items():
            every = tuple((feature, f"?{feature}") for feature in sorted(features[name]))
            rest = tuple(pair for pair in every if pair[0] not in self.family)
            relaxed.append(Rule(Category(gate, every), (Category(name, every),), 1.0))
            relaxed.append(Rule(Category(gate, rest), (Category(name, rest),), price.value))
        return Grammar(self.rules[0].lhs, tuple(relaxed))

    def _through_gate(self, child: Symbol, rule: Rule) -> Symbol:
        """A gate is a category above the child, which passes on either all its features or all but the family."""
        if not isinstance(child, Category):
            return child
        tested = [(name, value) for name, value in child.features if name in self.family]
        mentions = Counter(value for sister in categories_of(rule) for _, value in sister.features)
        demands = [name for name, value in tested if value[0] != "?"]
        if any(value[0] == "?" and mentions[value] > 1 for _, value in tested):
            price = Price.SISTERS
        # A feature of an unknown name that no word brings, such as a gap, is a matter of structure.
        elif any(self.is_usual or (child.name, name) in self.from_words for name in demands):
            renames = len(rule.rhs) == 1 and any(name in demands for name, _ in rule.lhs.features)
            price = Price.RENAMING if renames else Price.DEMAND
        else:
            return Category(*child[:2])
        # No written name begins with a space.
        return Category(self.gates.setdefault((child.name, price), f" gate {len(self.gates)}"), child.features)

    def _unify(self, tree: Node, forest: Forest) -> _Attempt | None:
        """None if the tree is misleading: it blames a word for a value that the word need not have."""
        facts: dict[Node, dict[str, Fact]] = {}
        own_values: dict[Fact, str] = {}  # what the lexicon calls a value that a unit rule renamed
        bearers: dict[Fact, set[str]] = defaultdict(set)  # the categories that a fact came up through
        clashes: list[Clash] = []
        score = 0.0
        for node in reversed(list(tree.nodes())):
            children = [child for child in node.children if isinstance(child, Node)]
            number = max(rule.line for rule in node.rules)
            if not number:
                facts[node] = facts[children[0]]
                continue
            rule = self.rules[number - 1]
            score += math.log(rule.weight)
            bound = _bind(rule, [facts[child] for child in children], clashes)
            facts[node] = {name: bound[value] for name, value in rule.lhs.features if value in bound}
            for name, value in rule.lhs.features:
                if value[0] != "?":
                    fact = Fact(name, value, node.start, node.end, not children)
                    below = facts[children[0]].get(name) if len(rule.rhs) == len(children) == 1 else None
                    if below and below[2:4] == fact[2:4]:
                        fact = fact._replace(is_lexical=below.is_lexical)
                        own_values[fact] = own_values.get(below, below.value)
                        bearers[fact] |= bearers[below]
                    facts[node][name] = fact
                    bearers[fact].add(rule.lhs.name)

        told = []
        for clash in clashes:
            sides = [(clash.fact, clash.wanted), *([(clash.other, clash.fact.value)] if clash.other else [])]
            if any(fact.start == fact.end or _can_be(fact, value, bearers[fact], forest) for fact, value in sides):
                return None
            if not clash.other and (own := own_values.get(clash.fact, clash.wanted)) != clash.wanted:
                clash = clash._replace(fact=clash.fact._replace(value=own))
            if not (self.is_usual or clash.other or clash.fact.is_lexical):
                return None
            told.append(clash)
        return _Attempt(tuple(sorted(dict.fromkeys(told), key=lambda clash: clash.fact.start)), score)


def _bind(rule: Rule, children: list[dict[str, Fact]], clashes: list[Clash]) -> dict[str, Fact]:
    """The rule's variables. Of two sisters that clash, the later one, which is more often the head, is passed up."""
    bound: dict[str, Fact] = {}
    for pattern, facts in zip(categories_of(rule), children, strict=True):
        for name, wanted in pattern.features:
            if (fact := facts.get(name)) is None:
                continue
            if wanted[0] != "?":
                if fact.value != wanted:
                    clashes.append(Clash(fact, None, wanted, rule.line))
                continue
            if wanted in bound and bound[wanted].value != fact.value:
                clashes.append(Clash(bound[wanted], fact, fact.value, rule.line))
            bound[wanted] = fact
    return bound


def _can_be(fact: Fact, value: str, names: Set[str], forest: Forest) -> bool:
    """Whether a word has this other value too, in one of the same categories."""
    if fact.end - fact.start > 1:
        return False
    there = (forest.tables.symbols[symbol] for symbol in forest.chart().cell(fact.start, fact.end))
    return fact.is_lexical and any(each.name in names and (fact.feature, value) in each.features for each in there)


def _carried_from_words(rules: list[Rule]) -> set[tuple[str, str]]:
    """The (category, feature) pairs whose value can come straight from a lexicon entry."""
    seeds, passed_to = [], defaultdict(list)
    for rule in rules:
        children = categories_of(rule)
        for name, value in rule.lhs.features:
            if rule.rhs and not children:
                seeds.append((rule.lhs.name, name))
            for child in children if value[0] == "?" else ():
                for feature in (feature for feature, its_value in child.features if its_value == value):
                    passed_to[child.name, feature].append((rule.lhs.name, name))
    return set(reachable_from(seeds, passed_to))
