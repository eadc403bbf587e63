"""Where a sentence fails on its features alone, and which words brought the values that clash.

One family of features at a time is *relaxed*: wherever a rule tests a child for them, the child may keep them back, at
a price far above that of any rule. The parser's best trees are then those with the fewest clashes. Passing the features
up such a tree, each with the words that it came from, finds the clashes themselves.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Set
from dataclasses import replace
from enum import Enum
from itertools import pairwise
from typing import NamedTuple

from pcyk.engine.compiled import CompiledGrammar
from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.engine.tree import Node
from pcyk.errors import LimitError
from pcyk.grammar.analysis import categories_of, productive
from pcyk.grammar.compile.expand import expand
from pcyk.grammar.compile.repeats import spell_out_marks
from pcyk.grammar.model import SLASH, Category, Grammar, Place, Role, Rule, Symbol, Word
from pcyk.maths.graphs import grouped
from pcyk.sentence.model import Sentence

_USUAL_NAMES = {
    "number": "num number nb",
    "person": "per pers person",
    "gender": "gen gend gender gnd",
    "agreement": "agr agreement",
    "case": "case cas",
    "mass": "mass",
    "form": "form vform verbform tense fin finite",
    "complement": "takes subcat frame valence valency",
}
_MEANINGS = {name: meaning for meaning, names in _USUAL_NAMES.items() for name in names.split()}
# One word often carries these together, so they are relaxed together.
AGREEMENT = ("number", "person", "gender", "agreement", "case", "mass")

TREES_TRIED = 12
MOST_AGREEMENT_CLASHES = 3
WORDS_FOR_EACH_MISTAKE = 3
# With rarer rules than this, almost any words have some tree with a clash in it.
RARE_RULE = 0.005
# A feature with more values, and no usual name, sorts words into classes: a clash in it is a matter of structure.
MOST_VALUES_OF_AN_INFLECTION = 6
FAR_LIKELIER = 5


class Price(Enum):
    """Of equally few clashes, one between two words says most, and one inside a word's own unit rules least."""

    SISTERS = 1e-40
    DEMAND = 1e-46
    RENAMING = 1e-52


class FeatureValue(NamedTuple):
    """A feature's value, and the span that brought it."""

    feature: str
    value: str
    start: int
    end: int
    is_lexical: bool = False  # the word's own entry says so

    @property
    def span(self) -> range:
        return range(self.start, self.end)


class Clash(NamedTuple):
    fact: FeatureValue
    other: FeatureValue | None  # the sister that it should agree with; None where a rule itself asks for a value
    wanted: str
    line: int  # of the rule
    place: Place | None = None  # where that line is


def meaning_of(feature: str) -> str:
    """What a feature of this name usually stands for, such as "number"; nothing if the name is not a usual one."""
    return _MEANINGS.get(feature.rpartition(".")[2].lower(), "")


def find_clashes(engine: Engine, forest: Forest) -> tuple[Clash, ...]:
    """The clashes of the likeliest tree that has few. There are none if no such tree is plausible."""
    if not any(symbol.features for symbol in engine.compiled.symbols):
        return ()
    try:
        rules = _rules_for(engine, forest.sentence)
        agreement, usual, unusual = _families(rules)
        for families in (agreement, usual, unusual):
            attempts = (_Relaxed(engine, rules, family).best_attempt(forest) for family in families)
            if found := [attempt for attempt in attempts if attempt]:
                clashes = max(found, key=lambda attempt: attempt.score).clashes
                return tuple(clash._replace(place=engine.grammar.place(clash.line)) for clash in clashes)
    except LimitError:
        pass  # Relaxing makes the grammar larger. The rest of the diagnosis holds without it.
    return ()


def _rules_for(engine: Engine, sentence: Sentence) -> list[Rule]:
    """The written rules that these words could use if there were no features. The first is for the start symbol."""
    present = {word for words in sentence.matches for word in words}
    grammar, flattening = engine.grammar, None
    if grammar.structured:
        from pcyk.grammar.structures.paths import Flattening

        grammar = (flattening := Flattening(grammar)).grammar()
    rules = [
        rule
        for rule in grammar.rules
        if all(present.issuperset(symbol.text.split()) for symbol in rule.rhs if isinstance(symbol, Word))
    ]
    if lemmas := engine.grammar.lemmas:
        listed = [rule for word in sorted(present) for rule in lemmas.rules_of(word)]
        rules += map(flattening.rule, listed) if flattening else listed
    rules = list(spell_out_marks(replace(engine.grammar, rules=tuple(rules)), engine.limits).rules)
    bare = [
        Rule(Category(rule.lhs.name), tuple(Category(each.name) for each in categories_of(rule)), 1) for rule in rules
    ]
    usable = {category.name for category in productive(Grammar(engine.grammar.start, tuple(bare)))}
    top = Rule(Category(" start"), (grammar.start,), 1.0)
    return [top, *(rule for rule in rules if all(child.name in usable for child in categories_of(rule)))]


def _families(rules: list[Rule]) -> tuple[list[set[str]], list[set[str]], list[set[str]]]:
    names = sorted({name for rule in rules for child in categories_of(rule) for name, _ in child.features})
    agreement = {name for name in names if meaning_of(name) in AGREEMENT}
    usual = grouped((name for name in names if meaning_of(name) and name not in agreement), meaning_of)
    unusual = [{name} for name in names if not meaning_of(name) and not name.startswith(SLASH)]
    return [agreement] if agreement else [], list(map(set, usual.values())), unusual


def _place(clash: Clash) -> tuple[int, range, range | None]:
    """Two words that differ in both person and number make one mistake."""
    return clash.line, clash.fact.span, clash.other.span if clash.other else None


class _Attempt(NamedTuple):
    clashes: tuple[Clash, ...]
    score: float

    @property
    def spans(self) -> set[tuple[range, range | None]]:
        return {_place(clash)[1:] for clash in self.clashes}

    @property
    def meanings(self) -> set[str]:
        return {meaning_of(clash.fact.feature) for clash in self.clashes}


class _Relaxed:
    """The relaxed grammar shows all its categories, and a rule's `line` is its place in `rules`, from 1."""

    def __init__(self, engine: Engine, rules: list[Rule], family: Set[str]) -> None:
        self.rules, self.family, self.limits = rules, family, engine.limits
        self.is_agreement = all(meaning_of(name) in AGREEMENT for name in family)
        values = {value for each in engine.compiled.symbols for name, value in each.features if name in family}
        self.is_inflection = all(map(meaning_of, family)) or len(values) <= MOST_VALUES_OF_AN_INFLECTION
        self.gates: dict[tuple[str, Price], str] = {}

    def best_attempt(self, forest: Forest) -> _Attempt | None:
        grammar = self._grammar()
        if not self.gates:
            return None
        relaxed = Forest(CompiledGrammar(expand(grammar, self.limits), self.limits), forest.sentence)
        trees = (reading.tree for reading in relaxed.best(TREES_TRIED, shares=False))
        attempts = [attempt for tree in trees if (attempt := self._unify(tree, forest))]
        # In "she have", "have" can be first person or plural. Number is what a teacher would name.
        alike = (each for each in attempts if each.spans == attempts[0].spans)
        return min(alike, key=lambda each: "person" in each.meanings, default=None)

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
        elif demands and self.is_inflection:
            renames = len(rule.rhs) == 1 and any(name in demands for name, _ in rule.lhs.features)
            price = Price.RENAMING if renames else Price.DEMAND
        else:
            return Category(*child[:2])
        # No written name begins with a space.
        return Category(self.gates.setdefault((child.name, price), f" gate {len(self.gates)}"), child.features)

    def _unify(self, tree: Node, forest: Forest) -> _Attempt | None:
        """None if the tree is far-fetched, or blames a word for a value that the word need not have."""
        trace = _Trace(tree, self.rules)
        places = grouped(trace.clashes, _place)
        # One mistake may show twice, as in "him saw she". Different mistakes need a longer sentence to be likely.
        kinds = len({together[0].fact.feature for together in places.values()})
        if not 0 < len(places) <= (MOST_AGREEMENT_CLASHES if self.is_agreement else 1):
            return None
        if kinds > max(1, tree.end // WORDS_FOR_EACH_MISTAKE):
            return None
        if trace.has_rare_rule and (len(places) > 1 or not self.is_agreement):
            return None
        if not all(self._is_telling(clash, trace, forest) for clash in trace.clashes):
            return None
        # That "a" and "dogs" differ in number says all; that they differ in countability too adds nothing.
        told = [
            trace.in_lexicon_terms(clash)
            for together in places.values()
            for clash in together
            if len(together) == 1 or meaning_of(clash.fact.feature) != "mass"
        ]
        return _Attempt(tuple(sorted(told, key=lambda clash: clash.fact.start)), trace.score)

    def _is_telling(self, clash: Clash, trace: "_Trace", forest: Forest) -> bool:
        sides = [(clash.fact, clash.wanted), *([(clash.other, clash.fact.value)] if clash.other else [])]
        if any(fact in trace.doubtful for fact, _ in sides):
            return False
        if self.is_agreement:
            return True
        if any(_can_be(fact, value, trace.bearers[fact], forest) for fact, value in sides):
            return False
        if meaning_of(clash.fact.feature) == "complement" and any(
            fact.is_lexical and _is_mostly_another_class(fact, trace.bearers[fact], forest) for fact, _ in sides
        ):
            return False
        return self.is_inflection or all(fact.is_lexical for fact, _ in sides)


class _Trace:
    """A relaxed tree's features, passed up from the words by the rules as they are written."""

    def __init__(self, tree: Node, rules: list[Rule]) -> None:
        self.clashes: list[Clash] = []
        self.score, self.has_rare_rule = 0.0, False
        self.own_values: dict[FeatureValue, str] = {}  # what the lexicon calls a value that a unit rule renamed
        self.bearers: dict[FeatureValue, set[str]] = defaultdict(set)  # the categories in which a value was written
        self.doubtful: set[FeatureValue] = set()  # brought by a phrase that is rare, or empty, or has a gap in it
        facts: dict[Node, dict[str, FeatureValue]] = {}
        with_gaps: set[Node] = set()
        for node in reversed(list(tree.nodes())):
            children = [child for child in node.children if isinstance(child, Node)]
            if not node.children or not with_gaps.isdisjoint(children):
                with_gaps.add(node)
            number = max(rule.line for rule in node.rules)
            if not number:  # a gate
                facts[node] = facts[children[0]]
                continue
            rule = rules[number - 1]
            is_rare = bool(children) and rule.weight < RARE_RULE
            self.score += math.log(rule.weight)
            self.has_rare_rule |= is_rare
            facts[node] = self._apply(rule, node, [facts[child] for child in children])
            if node in with_gaps or (is_rare and node.end - node.start > 1):
                self.doubtful.update(facts[node][name] for name, value in rule.lhs.features if value[0] != "?")

    def in_lexicon_terms(self, clash: Clash) -> Clash:
        own = self.own_values.get(clash.fact, clash.wanted)
        return clash if clash.other or own == clash.wanted else clash._replace(fact=clash.fact._replace(value=own))

    def _apply(self, rule: Rule, node: Node, children: list[dict[str, FeatureValue]]) -> dict[str, FeatureValue]:
        bound = self._bind(rule, children)
        facts = {name: bound[value] for name, value in rule.lhs.features if value in bound}
        for name, value in rule.lhs.features:
            if value[0] != "?":
                fact = FeatureValue(name, value, node.start, node.end, not children)
                below = children[0].get(name) if len(rule.rhs) == len(children) == 1 else None
                if below and below.span == fact.span:
                    fact = fact._replace(is_lexical=below.is_lexical)
                    self.own_values[fact] = self.own_values.get(below, below.value)
                    self.bearers[fact] |= self.bearers[below]
                facts[name] = fact
                self.bearers[fact].add(rule.lhs.name)
        return facts

    def _bind(self, rule: Rule, children: list[dict[str, FeatureValue]]) -> dict[str, FeatureValue]:
        """The rule's variables. One with a clash is left unset, so that the mistake is not found again higher up."""
        given: dict[str, list[FeatureValue]] = defaultdict(list)
        for pattern, facts in zip(categories_of(rule), children, strict=True):
            for name, wanted in pattern.features:
                if name in facts and wanted[0] == "?":
                    given[wanted].append(facts[name])
                elif name in facts and facts[name].value != wanted:
                    self.clashes.append(Clash(facts[name], None, wanted, rule.line))
        bound = {}
        for variable, sisters in given.items():
            clashes = [Clash(a, b, b.value, rule.line) for a, b in pairwise(sisters) if a.value != b.value]
            self.clashes += clashes[:1]
            if not clashes:
                # Of sisters that agree, the last is most often the head.
                bound[variable] = sisters[-1]
        return bound


def _can_be(fact: FeatureValue, value: str, names: Set[str], forest: Forest) -> bool:
    """Whether a word has this other value too, in one of the same categories."""
    if fact.end - fact.start > 1:
        return False
    there = (forest.compiled.symbols[symbol] for symbol in forest.chart().cell(fact.start, fact.end))
    return fact.is_lexical and any(each.name in names and (fact.feature, value) in each.features for each in there)


def _is_mostly_another_class(fact: FeatureValue, names: Set[str], forest: Forest) -> bool:
    """As "did" is mostly an auxiliary, so that what it takes as a main verb is beside the point."""
    entries = forest.layout.lexical[fact.start].values()
    own = max((rule.weight for rule in entries if rule.lhs.name in names), default=1.0)
    return any(rule.lhs.role is Role.SHOWN and rule.weight > FAR_LIKELIER * own for rule in entries)
