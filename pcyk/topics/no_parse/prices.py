"""Which repairs a grammar allows, and what each weighs. The weights only rank trees with equally many repairs.

A repaired word still pays about its own weight, or the cheapest repair would always be to get rid of the rarest word.
"""

import math
from collections import defaultdict
from collections.abc import Sequence, Set
from dataclasses import replace
from functools import cache, lru_cache

import numpy as np

from pcyk.engine.forest import Forest
from pcyk.engine.parser import QUICK_COMPILING, Engine
from pcyk.engine.rows import Indices
from pcyk.errors import LimitError
from pcyk.grammar.compile.paradigms import Paradigm
from pcyk.grammar.model import SLASH, STAND_IN, Category, Grammar, Role, Rule, Word
from pcyk.maths.graphs import Numbering, grouped
from pcyk.memory import collector_paused
from pcyk.sentence.model import Sentence
from pcyk.sentence.shapes import is_shape
from pcyk.topics.no_parse.feature_words import AGREEMENT, meaning_of
from pcyk.topics.no_parse.repair_chart import Likeness, Prices, Rules, Scores

# Each family of features is let through together with those before it. In "she have", "have" can be plural or first
# person, and number is what a teacher would name. "" is any feature without a usual name.
CLASHES = {
    ("number", "gender", "case", "agreement"): 1e-2,
    ("person",): 5e-3,
    ("form",): 2e-3,
    ("mass",): 1e-4,
    ("",): 1e-7,
}
WORD_CLASH = 3e-3  # in agreement and in other features at once, as in "a women" and "she hurt myself"
NEW_FRAME = 1.5e-2  # for a lemma that is listed, or a word that has other entries of the same name
NEW_CLASS = 1e-4
WRONG_FORM = 1e-8  # no lemma of that class would be spelled so
WRONG_WORD = 1e-2  # for a missing word, where another stands in its place
EXTRA_WORD = 3e-5
REPEATED_WORD = 1e-1
MISSING_WORD = 1e-3
MISSING_LEMMA = 1e-4
AT_THE_START = 0.1  # or a lost "is" would go there, and make a question of what was typed as a statement
MISSING_PART = 1e-5  # of an entry such as "ice cream"
# A function word is too well known to have a class that nobody listed, so there it pays as if it were this rare.
FUNCTION_WORD = 1e-3
# Beside lemmas, a class that is written out counts as closed: it gets new words as seldom as its size is to this.
OPEN_CLASS = 30_000
# In a large grammar, a feature with more values sorts phrases into kinds, and a clash in it would teach nothing.
MOST_VALUES_OF_AN_INFLECTION = 6

_NO_WORD = Word("\ufffe")  # no file or sentence can hold this character


class Tariff:
    """All that does not depend on the sentence."""

    @collector_paused()
    def __init__(self, engine: Engine) -> None:
        self.grammar = engine.grammar
        self.engine = _widened(engine)
        self.compiled = compiled = self.engine.compiled
        self.rules, self.lemmas = Rules(compiled), engine.grammar.lemmas
        self._read_lexicon()
        numbers = compiled.factored.numbers
        self._spelled_as: dict[tuple[Paradigm, str], tuple[Indices, np.ndarray]] = {
            spelling: (np.array([numbers[each] for each in weights], np.intp), np.array(list(weights.values())))
            for spelling, weights in (self.lemmas.weights_by_spelling() if self.lemmas else {}).items()
        }
        names = Numbering[str]()
        self._names = np.array([names.number(symbol.name) for symbol in compiled.symbols], np.intp)  # [symbol]
        self.relaxed, self.likenesses = self._likenesses()
        words = self._newcomer.nonzero()[0].tolist()
        self._alike = grouped(words, lambda symbol: without(compiled.symbols[symbol], self.relaxed))
        self._disagreeing = cache(self._find_disagreeing)

    def _read_lexicon(self) -> None:
        factored, size = self.compiled.factored, len(self.compiled.symbols)
        total, count, self.is_open = np.zeros(size), np.zeros(size), np.zeros(size, bool)
        self.commonest: dict[int, Rule] = {}  # by symbol: the entry of its likeliest word
        for word, rules in factored.lexicon.items():
            for rule in rules if word != _NO_WORD.text else ():
                symbol = factored.numbers[rule.lhs]
                total[symbol] += rule.weight
                count[symbol] += 1
                self.is_open[symbol] |= word == STAND_IN.text
                is_word = word != STAND_IN.text and not is_shape(word)
                if is_word and rule.weight > self.commonest.setdefault(symbol, rule).weight:
                    self.commonest[symbol] = rule
        missing = total * MISSING_LEMMA
        for symbol, rule in self.commonest.items():
            price = MISSING_PART if rule.lhs.role is Role.WORD and self.lemmas else MISSING_WORD
            missing[symbol] = max(missing[symbol] * self.is_open[symbol], rule.weight * price)
        self._missing = _logs(missing)
        openness = np.where(self.is_open, 1, count / (OPEN_CLASS if self.lemmas else max(1, count.max())))
        self._newcomer = np.minimum(1, total) * np.minimum(1, openness)  # [symbol]: how likely a new word is to join it

    def _likenesses(self) -> tuple[set[str], list[Likeness]]:
        shown = [(number, each) for number, each in enumerate(self.compiled.symbols) if each.role is Role.SHOWN]
        values = defaultdict(set)
        for name, value in {pair for _, each in shown for pair in each.features}:
            values[name].add(value)
        most = MOST_VALUES_OF_AN_INFLECTION if self.lemmas else math.inf
        names = [name for name in values if _may_clash(name) and (meaning_of(name) or len(values[name]) <= most)]
        relaxed, likenesses = set[str](), []
        for meanings, price in CLASHES.items():
            if family := {name for name in names if meaning_of(name) in meanings}:
                relaxed |= family
                groups = Numbering[Category]()
                numbers = np.array([groups.number(without(each, relaxed)) for _, each in shown], np.intp)
                likenesses.append(Likeness(np.array([at for at, _ in shown], np.intp), numbers, math.log(price)))
        return relaxed, likenesses

    def prices(self, forest: Forest) -> Prices:
        sentence, lexical = forest.sentence, forest.layout.lexical
        own = [_usual_weight(list(rules.values())) for rules in lexical]
        word_class = np.full((len(own), len(self._names)), -np.inf, np.float32)
        for position, listed in enumerate(lexical):
            weights = self._fit(spelling_at(sentence, position), list(listed)) * self._as_newcomer(listed)
            for symbol, rule in listed.items():
                if others := self._disagreeing(symbol):
                    weights[others] = np.maximum(weights[others], rule.weight * WORD_CLASH)
            word_class[position] = np.maximum(_logs(weights), self._missing + math.log(own[position] * WRONG_WORD))
        typed = [token.casefold() for token in sentence.tokens]
        extra = [REPEATED_WORD if at and typed[at - 1] == word else EXTRA_WORD for at, word in enumerate(typed)]
        missing = np.stack([self._missing + np.float32(math.log(AT_THE_START)), self._missing])
        return Prices(word_class, _logs(np.array(extra)) + _logs(np.array(own)), missing, self.likenesses)

    def _find_disagreeing(self, symbol: int) -> list[int]:
        """The word classes that are like this one, and in the same form, but do not agree with it."""
        category, found = self.compiled.symbols[symbol], []
        values = dict(category.features)
        for other in self._alike.get(without(category, self.relaxed), ()):
            features = self.compiled.symbols[other].features
            differences = {meaning_of(name) for name, value in features if values.get(name, value) != value}
            if "form" not in differences and (differences - {"mass"}).intersection(AGREEMENT):
                found.append(other)
        return found

    def _as_newcomer(self, listed: dict[int, Rule]) -> float:
        """The weight that a word takes with it into another class."""
        if of_lemmas := [rule for symbol, rule in listed.items() if self.is_open[symbol]]:
            return _usual_weight(of_lemmas)
        return min(_usual_weight(list(listed.values())), FUNCTION_WORD if self.lemmas and listed else 1)

    def _fit(self, word: str, listed: list[int]) -> np.ndarray:
        """[symbol]: how likely it is that the word should have been listed there."""
        has_name = np.isin(self._names, self._names[listed])
        fit: np.ndarray = self._newcomer * np.where(self.is_open, WRONG_FORM, np.where(has_name, NEW_FRAME, NEW_CLASS))
        known = self.lemmas.lemmas_of(word) if self.lemmas else []
        for (paradigm, spelling), (symbols, weights) in self._spelled_as.items():
            own = [lemma for lemma in known if lemma.behaviour.paradigm is paradigm]
            guesses = [lemma.text for lemma in own] or paradigm.lemmas_of(word)
            if any(word in paradigm.spell(each.text, spelling, each.behaviour.irregular) for each in own):
                fit[symbols] = np.maximum(fit[symbols], NEW_FRAME * weights)
            elif any(word in paradigm.spell(each, spelling, ()) for each in guesses):
                fit[symbols] = np.maximum(fit[symbols], NEW_CLASS * weights)
        return fit


tariff_of = lru_cache(2)(Tariff)


def spelling_at(sentence: Sentence, position: int) -> str:
    """A token as an entry for it would spell it."""
    words = sentence.matches[position]
    return words[0] if words and position not in sentence.guessed else sentence.tokens[position]


def without(category: Category, names: Set[str]) -> Category:
    return Category(category.name, tuple([pair for pair in category.features if pair[0] not in names]), category.role)


def _usual_weight(entries: Sequence[Rule]) -> float:
    """As the "ice" of the entry "ice cream", a word weighs 1, which says nothing of how common it is."""
    return max((rule.weight for rule in entries if rule.lhs.role is not Role.WORD), default=1.0)


def _logs(weights: np.ndarray) -> Scores:
    with np.errstate(divide="ignore"):
        logs: Scores = np.log(weights).astype(np.float32)
    return logs


def _may_clash(feature: str) -> bool:
    """What a word takes is a matter of its entry, and a gap is one of structure."""
    return meaning_of(feature) != "complement" and not feature.startswith(SLASH)


def _widened(engine: Engine) -> Engine:
    """With flat features, and with the categories that a repair may need though no words make them.

    Only what can be built is compiled. A first grammar, with "dogs" and "barks" alone, has no S at all.
    """
    grammar = engine.grammar
    if grammar.structured:
        from pcyk.grammar.structures.paths import Flattening

        grammar = Flattening(grammar).grammar()
    limits = replace(engine.limits, rules=min(engine.limits.rules, QUICK_COMPILING))
    flat = engine if grammar is engine.grammar else Engine(grammar, engine.limits if grammar.lemmas else limits)
    if grammar.lemmas or not (unbuilt := _unbuilt(grammar, flat.compiled.symbols)):
        return flat
    try:
        rules = (*grammar.rules, *(Rule(category, (_NO_WORD,), 1.0) for category in unbuilt))
        return Engine(replace(grammar, rules=rules), limits)
    except LimitError:
        return flat  # So large a grammar builds nearly everything anyway.


def _unbuilt(grammar: Grammar, built: Sequence[Category]) -> list[Category]:
    """The categories as they would be if they kept their features back."""
    found = []
    for category in dict.fromkeys([*(rule.lhs for rule in grammar.rules), *built]):
        if category.role is Role.SHOWN and category.features:
            unset = {name for name, value in category.features if value[0] == "?"}
            names = [name for name, _ in category.features]
            found.append(without(category, unset | {name for name in names if meaning_of(name) in AGREEMENT}))
            found.append(without(category, unset | set(filter(_may_clash, names))))
    return list(dict.fromkeys(found))
