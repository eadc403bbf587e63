"""How often a good sentence that fails gets a nearest tree, and how often the tree finds a mistake put in on purpose.

python scripts/nearest_trees.py english corpus.txt more.txt
"""

import random
from collections import Counter
from collections.abc import Iterator, Sequence

import click

from pcyk.engine.forest import Forest
from pcyk.engine.parser import Engine
from pcyk.errors import PcykError
from pcyk.grammar.reading import load_grammar
from pcyk.sentence.model import Sentence
from pcyk.topics.corpus.cases import load_corpus
from pcyk.topics.no_parse.diagnosis import diagnose

SPOILS = ("another form", "word dropped", "word put in", "word replaced")
# Forms that no paradigm relates.
PAIRS = "is/are was/were has/have does/do he/him she/her they/them we/us I/me this/these that/those a/an"
OTHER_FORM = {one: other for pair in PAIRS.split() for one, other in (pair.split("/"), pair.split("/")[::-1])}


def good_sentences(engine: Engine, paths: Sequence[str]) -> Iterator[Sentence]:
    for path in paths:
        for case in load_corpus(path, engine, None, None, None).cases:
            try:
                sentence = engine.read(case.sentence)
            except PcykError:
                continue
            yield from (sentence.parts or [sentence]) if case.trees else ()


def other_forms(engine: Engine, word: str) -> list[str]:
    if word in OTHER_FORM or not (lemmas := engine.grammar.lemmas):
        return [OTHER_FORM[word]] if word in OTHER_FORM else []
    if word in engine.compiled.factored.lexicon:  # a function word
        return []
    found: set[str] = set()
    for lemma in lemmas.lemmas_of(word):
        text, behaviour = lemma.text, lemma.behaviour
        for name in ("lemma", *behaviour.paradigm.spellings):
            found.update(behaviour.paradigm.spell(text, name, behaviour.irregular))
    return sorted(each for each in found - {word} if lemmas.lemmas_of(each))


def spoiled(engine: Engine, good: Sequence[Sentence], how: str, rng: random.Random) -> tuple[Forest, int]:
    """A sentence that does not parse, and the position of the change."""
    while True:
        tokens = list(rng.choice(good).tokens)
        word, at = rng.choice(rng.choice(good).tokens[1:]), rng.randrange(len(tokens))
        if not (word.isalpha() and tokens[at].isalpha()):
            continue
        if how == "another form":
            forms = other_forms(engine, tokens[at] if at or tokens[at] == "I" else tokens[at].lower())
            word = rng.choice(forms) if forms else tokens[at]
        tokens[at : at + (how != "word put in")] = [] if how == "word dropped" else [word]
        # As text, since a list of tokens is matched with its capitals.
        forest = engine.parse(" ".join(tokens))
        if not forest.has_parse and list(forest.sentence.tokens) == tokens:
            return forest, at


@click.command(help=__doc__)
@click.argument("grammar")
@click.argument("corpora", nargs=-1, required=True)
@click.option("--each", default=50, help="Sentences spoiled in each of the four ways.")
@click.option("--seed", default=0)
def measure(grammar: str, corpora: tuple[str, ...], each: int, seed: int) -> None:
    engine, good, repairs = Engine(load_grammar(grammar)), [], Counter[int]()
    for sentence in good_sentences(engine, corpora):
        if not (forest := engine.forest_of(sentence)).has_parse:
            nearest = diagnose(engine, forest).nearest
            repairs[len(nearest.repairs) if nearest else 0] += 1
        elif len(sentence.tokens) > 2:
            good.append(sentence)
    print(f"{repairs.total()} good sentences fail: {repairs[1]} need one repair, {repairs[2]} two, {repairs[0]} more")
    rng = random.Random(seed)
    for how in SPOILS:
        hits = 0
        for forest, at in (spoiled(engine, good, how, rng) for _ in range(each)):
            if nearest := diagnose(engine, forest).nearest:
                # A word is dropped at a gap, which touches the words on both sides.
                hits += any(start <= at < end + (how == "word dropped") for _, start, end in nearest.repairs[0].marked)
        print(f"{how}: the first repair marks that place in {hits} of {each}")


if __name__ == "__main__":
    measure()
