"""The tree that a sentence almost has, and what had to be repaired to get it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.engine.tree import Leaf, Node
from pcyk.errors import LimitError
from pcyk.grammar.model import Category, Role, Rule, Symbol, Word
from pcyk.topics.no_parse.clashes import Clash, find_clashes, trace
from pcyk.topics.no_parse.feature_words import meaning_of
from pcyk.topics.no_parse.mending import Addition, lemma_line
from pcyk.topics.no_parse.prices import Tariff, spelling_at, tariff_of, without
from pcyk.topics.no_parse.repair_chart import MOST_REPAIRS, Kind, RepairChart, Step

EXTRA = Category("extra")  # over a word that is left out of the tree


class Repair(NamedTuple):
    kind: Kind
    start: int
    end: int
    marked: tuple[tuple[str, int, int], ...]  # the nodes that show it: their names and spans
    clashes: tuple[Clash, ...] = ()
    category: Category | None = None  # that a word is given, or that is missing; None where a rule names the word
    example: str = ""  # a word of that category, or the one that the rule names
    listed: tuple[Category, ...] = ()  # the categories that the word has, unless they are guessed
    following: tuple[int, int] = (0, 0)  # the span of its sisters after it
    addition: Addition | None = None


class Nearest(NamedTuple):
    tree: Node
    repairs: tuple[Repair, ...]  # from left to right
    score: float  # a log weight, repairs included


def find_nearest(engine: Engine, forest: Forest) -> Nearest | None:
    """None where two repairs are not enough, or the search would be too large. `forest` has no brackets."""
    sentence = forest.sentence
    if not sentence.tokens or len(sentence.unknown) > MOST_REPAIRS or engine.is_by_sentence:
        return None
    try:
        tariff = tariff_of(engine)
        if forest.compiled is not tariff.compiled:
            forest = Forest(tariff.compiled, sentence)
        found = RepairChart(tariff.rules, forest, tariff.prices(forest)).best()
    except LimitError:
        return None  # The rest of the diagnosis holds without it.
    # Flat features can miss a clash in nested ones, and then find a tree that needs no repair.
    if found is None or not found[0].repairs:
        return None
    reader = _Reader(tariff, forest, found[0])
    return Nearest(reader.tree, tuple(sorted(reader.repairs(), key=lambda each: (each.start, each.end))), found[1])


class _Reader:
    """A derivation in the user's terms."""

    def __init__(self, tariff: Tariff, forest: Forest, root: Step) -> None:
        self.tariff, self.sentence, self.lexical = tariff, forest.sentence, forest.layout.lexical
        self.steps = [root]
        for step in self.steps:
            self.steps += step.children
        self.steps.reverse()
        self.made: dict[Step, Node | Leaf] = {}  # for a repair or a word: what it put into the tree
        self.tree = self._tree()
        self.mothers = {child: node for node in self.tree.nodes() for child in node.children}

    def _tree(self) -> Node:
        pieces: dict[Step, tuple[Node | Leaf, ...]] = {}
        for step in self.steps:
            below = tuple(item for child in step.children for item in pieces.pop(child))
            if step.kind is Kind.EXTRA_WORD:
                is_last = step.children[0].start == step.start
                at = step.end - 1 if is_last else step.start
                self.made[step] = extra = Node(EXTRA, at, at + 1, (Leaf(self.sentence.tokens[at], at),))
                below = (*below, extra) if is_last else (extra, *below)
            elif step.kind is not Kind.FEATURES:
                if not step.children and step.end > step.start:
                    below = (Leaf(self.sentence.tokens[step.start], step.start),)
                if step.category.role is Role.SHOWN:
                    below = (Node(step.category, step.start, step.end, below),)
                elif step.kind:
                    below = (Node(Category(str(Word(self._example(step)))), step.start, step.end, below),)
                if step.kind or (step.category.role is Role.SHOWN and not step.children):
                    self.made[step] = below[0]
            pieces[step] = below
        top = pieces[self.steps[-1]]
        inner = [item for item in top if not (isinstance(item, Node) and item.category is EXTRA)]
        name = self.tariff.grammar.start.name
        if len(inner) != 1 or not isinstance(root := inner[0], Node) or root.category.name != name:
            return Node(Category(name), 0, len(self.sentence.tokens), top)
        if len(top) == 1:
            return root
        if not any(isinstance(child, Node) for child in root.children):
            return Node(root.category, 0, len(self.sentence.tokens), top)
        children = tuple(child for item in top for child in (root.children if item is root else [item]))
        return replace(root, start=0, end=len(self.sentence.tokens), children=children)

    def _example(self, step: Step) -> str:
        return str(rule.rhs[0][0]) if (rule := self.tariff.commonest.get(step.symbol)) else ""

    def _is_just_a_word(self, step: Step) -> bool:
        """As are a Comma, and the category of `june -> 'june'`."""
        example = self._example(step)
        return example == step.category.name or (bool(example) and not any(map(str.isalnum, example)))

    def repairs(self) -> Iterator[Repair]:
        for step in self.steps:
            if step.kind is Kind.FEATURES:
                clash = self._clash(step, step.children[0].category)
                yield self._as_gap_in_lexicon(clash, step) or clash
            elif step.kind and isinstance(node := self.made[step], Node):
                repair = Repair(step.kind, node.start, node.end, ((node.category.name, node.start, node.end),))
                if step.kind is not Kind.EXTRA_WORD:
                    is_class = step.category.role is Role.SHOWN
                    is_class &= step.kind is Kind.WORD_CLASS or not self._is_just_a_word(step)
                    repair = repair._replace(category=step.category if is_class else None, example=self._example(step))
                if step.kind is Kind.WORD_CLASS and repair.category:
                    yield self._word_class(step)
                else:
                    yield repair._replace(addition=self._rule_above(node))

    def _clash(self, step: Step, real: Category) -> Repair:
        clashes = tuple(find_clashes(self.tariff.grammar, self.steps, step, real))
        spans = [(side.start, side.end) for clash in clashes for side in clash.sides] or [(step.start, step.end)]
        nodes = list(self.tree.nodes())[::-1]  # the lowest first
        marked = (next(node for node in nodes if node.start <= start and end <= node.end) for start, end in spans)
        return Repair(
            Kind.FEATURES,
            min(start for start, _ in spans),
            max(end for _, end in spans),
            tuple(dict.fromkeys((node.category.name, node.start, node.end) for node in marked)),
            clashes,
        )

    def _listed(self, position: int) -> tuple[Category, ...]:
        entries = sorted(self.lexical[position].values(), key=lambda rule: -rule.weight)
        return tuple(rule.lhs for rule in entries if rule.lhs.role is Role.SHOWN)

    def _lemma_line(self, word: Step, undone: Step | None = None) -> Addition | None:
        grammar, spelling = self.tariff.grammar, spelling_at(self.sentence, word.start)
        if grammar.lemmas is None:
            return None
        return lemma_line(
            grammar.lemmas, spelling, word.category, lambda given: not trace(grammar, self.steps, word, given, undone)
        )

    def _unlisted(self, word: Step, category: Category, line: Addition | None) -> Repair:
        node = self.made[word]
        return Repair(
            Kind.WORD_CLASS,
            word.start,
            word.end,
            ((category.name, word.start, word.end),),
            category=category,
            example=self._example(word),
            listed=() if word.start in self.sentence.guessed else self._listed(word.start),
            following=(word.end, self.mothers[node].end if node in self.mothers else word.end),
            addition=line,
        )

    def _as_gap_in_lexicon(self, repair: Repair, repaired: Step) -> Repair | None:
        """The word "arrived" is spelled as a passive, and "dog" as a mass noun. Only the lexicon says otherwise."""
        if not repair.clashes or any(meaning_of(each.fact.feature) not in ("form", "mass") for each in repair.clashes):
            return None
        clash = repair.clashes[0]
        for side, wanted in zip(clash.sides, (clash.wanted, clash.fact.value), strict=False):
            for word in self.made:
                is_there = (word.start, word.end) == (side.start, side.start + 1) == (side.start, side.end)
                is_free = is_there and not word.children and (word is repaired or not word.kind)
                if is_free and (line := self._lemma_line(word, None if word is repaired else repaired)):
                    features = dict(word.category.features) | {side.feature: wanted}
                    return self._unlisted(word, word.category._replace(features=tuple(sorted(features.items()))), line)
        return None

    def _word_class(self, step: Step) -> Repair:
        listed, grammar, relaxed = self._listed(step.start), self.tariff.grammar, self.tariff.relaxed
        # An entry that differs in its features alone is in a clash.
        if alike := [each for each in listed if without(each, relaxed) == without(step.category, relaxed)]:
            tried = (self._clash(step, each) for each in alike)
            if (clash := min(tried, key=lambda each: len(each.clashes))).clashes:
                return self._as_gap_in_lexicon(clash, step) or clash
        is_open, line = self.tariff.is_open[step.symbol], self._lemma_line(step)
        if not line and not is_open and not grammar.structured:
            line = Addition(str(Rule(step.category, (Word(spelling_at(self.sentence, step.start)),), 1.0)))
        # A large lexicon has its small classes complete. No one should be told to make "the" a noun, or "eat" a P.
        is_lemma = self.tariff.is_open[list(self.lexical[step.start])].any()
        is_new = not listed or step.start in self.sentence.guessed
        is_far_fetched = grammar.lemmas and not is_new and not (is_open and is_lemma)
        return self._unlisted(step, step.category, None if is_far_fetched else line)

    def _rule_above(self, node: Node) -> Addition | None:
        """The rule for the mother as she is. With a second repair it is far-fetched, and in a large grammar harmful."""
        grammar = self.tariff.grammar
        mother = self.mothers.get(node, node)
        while mother.start == mother.end:
            mother = self.mothers[mother]
        if grammar.lemmas or grammar.structured or self.steps[-1].repairs > 1 or self.sentence.unknown:
            return None
        return Addition(str(Rule(mother.category, tuple(self._symbols(mother.children)), 1.0)))

    def _symbols(self, children: Sequence[Node | Leaf]) -> Iterator[Symbol]:
        unnamed = [made for step, made in self.made.items() if step.category.role is not Role.SHOWN]
        for child in children:
            if isinstance(child, Leaf):
                yield Word(spelling_at(self.sentence, child.position))
            elif child.start == child.end:
                continue
            elif child.category is EXTRA or child in unnamed:
                classes = (rule.lhs for rule in self.lexical[child.start].values() if rule.lhs.role is Role.SHOWN)
                first = next(classes, None)
                yield Category(first.name) if first else Word(spelling_at(self.sentence, child.start))
            else:
                yield Category(child.category.name)
