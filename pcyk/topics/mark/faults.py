"""The nodes of a student's tree that no rule allows. Each is judged alone, as if the faults below it were mended."""

from typing import Literal, NamedTuple

from pcyk.engine.forest import Forest
from pcyk.grammar.compile.instances import bind
from pcyk.grammar.model import SLASH, Category, Compound, Role, Word
from pcyk.sentence.spelling import near_matches
from pcyk.topics.mark.local_trees import Daughter, LocalRules
from pcyk.topics.mark.submission import Phrase
from pcyk.topics.no_parse.feature_words import meaning_of

Kind = Literal["label", "word", "word_class", "rule", "features", "triangle", "empty", "start", "incomplete", "whole"]


class Value(NamedTuple):
    daughter: Phrase
    values: tuple[str, ...]


class Fault(NamedTuple):
    kind: Kind
    phrase: Phrase
    instead: tuple[str, ...] = ()  # the labels that would do, or the words that are unknown
    feature: str = ""  # the one that clashes, if one alone does
    values: tuple[Value, ...] = ()  # the daughters that bring the clash


def find_faults(root: Phrase, forest: Forest, rules: LocalRules, start: Category) -> list[Fault]:
    """From the words up."""
    judge = _Judge(forest, rules)
    faults = [fault for phrase in reversed(root.phrases()) if (fault := judge.fault_in(phrase, start, phrase is root))]
    faults.sort(key=lambda fault: (fault.phrase.end, -fault.phrase.start))
    tops = judge.can_be[root] if start.role is Role.SHOWN else []
    if start.role is Role.SHOWN and judge.name_of(root) in rules.labels - {start.name}:
        faults.append(Fault("start", root, (start.name,)))
    elif tops and all(bind(rules.start.features, dict(top.features)) is None for top in tops):
        faults.append(Fault("incomplete", root, (str(start),)))
    return faults


class _Judge:
    def __init__(self, forest: Forest, rules: LocalRules) -> None:
        self.forest, self.rules = forest, rules
        self.can_be: dict[Phrase, list[Category]] = {}

    def name_of(self, phrase: Phrase) -> str:
        return phrase.label if phrase.label in self.rules.labels else phrase.label.partition(SLASH)[0]

    def fault_in(self, phrase: Phrase, start: Category, is_root: bool) -> Fault | None:
        name, sentence = self.name_of(phrase), self.forest.sentence
        self.can_be[phrase] = [Category(name)]
        words = [child for child in phrase.children if isinstance(child, int)]
        if unknown := tuple(sentence.tokens[word] for word in words if not sentence.matches[word]):
            return Fault("word", phrase, unknown)
        if not phrase.label and not phrase.children:
            self.can_be[phrase] = self.rules.mothers([])
            return None if self.can_be[phrase] else Fault("empty", phrase)
        if name not in self.rules.labels:
            if is_root and name == start.name:
                return None
            self.can_be[phrase] = []
            return Fault("label", phrase, tuple(near_matches(name, sorted(self.rules.labels))))
        if phrase.is_triangle and sentence.unknown:
            return None  # there is no chart to ask
        daughters: list[Daughter] = [
            list(map(Word, sentence.matches[child])) if isinstance(child, int) else self.can_be[child]
            for child in phrase.children
        ]
        if not all(daughters):
            return None
        is_triangle = phrase.is_triangle and phrase.start < phrase.end
        mothers = self._in_chart(phrase) if is_triangle else self.rules.mothers(daughters)
        named = [mother for mother in mothers if mother.name == name]
        if allowed := [mother for mother in named if phrase.allows(mother._replace(name=phrase.label))]:
            self.can_be[phrase] = allowed
            return None
        if named:
            return _wrong_feature(phrase, named)
        if not is_triangle and self._makes(name, daughters, None):
            return self._clash(phrase, name, daughters)
        others = tuple(dict.fromkeys(mother.name for mother in mothers))
        if is_triangle or not phrase.children:
            return Fault("triangle" if is_triangle else "empty", phrase, others)
        return Fault("word_class" if len(words) == len(daughters) else "rule", phrase, others)

    def _in_chart(self, phrase: Phrase) -> list[Category]:
        cell = self.forest.chart().cell(phrase.start, phrase.end)
        found = (self.forest.compiled.symbols[symbol] for symbol in sorted(cell, key=lambda symbol: -cell[symbol]))
        return list(dict.fromkeys(_flat(category) for category in found if category.role is Role.SHOWN))

    def _makes(self, name: str, daughters: list[Daughter], ignored: str | None, only: int | None = None) -> bool:
        """Without one feature, or with None, without any; in all the daughters, or in one."""

        def without(each: Category | Word) -> Category | Word:
            if isinstance(each, Word):
                return each
            return each._replace(features=tuple(pair for pair in each.features if ignored not in (None, pair[0])))

        relaxed = [
            dict.fromkeys(map(without, each)) if only in (None, at) else each for at, each in enumerate(daughters)
        ]
        return any(mother.name == name for mother in self.rules.mothers(relaxed))

    def _clash(self, phrase: Phrase, name: str, daughters: list[Daughter]) -> Fault:
        values: dict[str, dict[int, dict[str, None]]] = {}
        for at, daughter in enumerate(daughters):
            for feature, value in (pair for each in daughter if isinstance(each, Category) for pair in each.features):
                values.setdefault(feature, {}).setdefault(at, {})[value] = None
        # A feature with a usual name, such as number, says more than one that sorts words into classes.
        for feature in sorted(values, key=lambda feature: (not meaning_of(feature), feature)):
            if self._makes(name, daughters, feature):
                blamed = [at for at in values[feature] if self._makes(name, daughters, feature, at)] or values[feature]
                children = ((phrase.children[at], tuple(values[feature][at])) for at in blamed)
                found = tuple(Value(child, own) for child, own in children if isinstance(child, Phrase))
                if meaning_of(feature) or all(len(each.values) == 1 for each in found):
                    return Fault("features", phrase, (), feature, found)
        return Fault("features", phrase)


def _flat(instance: Category) -> Category:
    """Without nested values, and without the slash that it has in its name."""
    name = instance.name.partition(SLASH)[0] if SLASH in dict(instance.features) else instance.name
    return Category(name, tuple(pair for pair in instance.features if not isinstance(pair[1], Compound)))


def _wrong_feature(phrase: Phrase, named: list[Category]) -> Fault:
    for feature, written in phrase.features:
        values = tuple(dict.fromkeys(dict(category.features).get(feature, written) for category in named))
        if written not in values:
            return Fault("features", phrase, (), feature, (Value(phrase, values),))
    return Fault("features", phrase)
