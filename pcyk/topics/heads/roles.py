"""Who does what in the best readings: the dependencies that set each apart, and those that all have."""

from collections.abc import Sequence
from typing import NamedTuple

from pcyk.engine.tree import Reading
from pcyk.topics.heads.dependencies import ARGUMENTS, MODIFIERS, Dependency, dependencies
from pcyk.topics.heads.finder import CONJUNCTION, HeadFinder

_UNTOLD = (CONJUNCTION, "punctuation", "marker")  # how their names end


class Analysis(NamedTuple):
    rank: int
    share: float | None
    dependencies: list[Dependency]


class Contrast(NamedTuple):
    groups: list[tuple[list[Analysis], list[Dependency]]]  # readings that say the same, and what sets them apart
    shared: list[tuple[Dependency, bool]]  # only subjects and objects, and whether each is the whole phrase


def analyse(reading: Reading, share: float | None, finder: HeadFinder) -> Analysis:
    return Analysis(reading.rank, share, [each for each in dependencies(reading, finder) if each.is_known])


def is_argument(dependency: Dependency) -> bool:
    return dependency.relation.endswith(ARGUMENTS)


def contrast(analyses: Sequence[Analysis]) -> Contrast:
    """A phrase that only grows, or only changes its own head, still does the same."""
    told = [[each for each in analysis.dependencies if not each.relation.endswith(_UNTOLD)] for analysis in analyses]
    by_word = [{(each.word, _role(each)): each for each in own} for own in told]
    by_phrase = [{(each.phrase, _role(each)): each for each in own} for own in told]

    def counterparts(one: Dependency) -> list[Dependency]:
        pairs = zip(by_word, by_phrase, strict=True)
        found = (words.get((one.word, _role(one))) or phrases.get((one.phrase, _role(one))) for words, phrases in pairs)
        return [each for each in found if each]

    groups: dict[frozenset[object], tuple[list[Analysis], list[Dependency]]] = {}
    for analysis, own in zip(analyses, told, strict=True):
        telling = [each for each in own if len(counterparts(each)) < len(analyses)]
        key = frozenset((each.word, _role(each)) for each in telling)
        groups.setdefault(key, ([], telling))[0].append(analysis)
    everywhere = [found for each in told[0] if is_argument(each) and len(found := counterparts(each)) == len(analyses)]
    return Contrast(list(groups.values()) if len(groups) > 1 else [], list(map(_in_common, everywhere)))


def in_brief(analyses: Sequence[Analysis]) -> list[list[tuple[Dependency, bool]]]:
    """For each reading: its subjects, objects and phrases, and any word that sets it apart; and whether each does."""
    groups = contrast(analyses).groups if analyses else []
    apart = {
        id(analysis): {(each.word, _role(each)) for each in telling} for same, telling in groups for analysis in same
    }
    return [
        [
            (each, differs)
            for each in analysis.dependencies
            if (differs := (each.word, _role(each)) in apart.get(id(analysis), ()))
            or (not each.relation.endswith(_UNTOLD) and (is_argument(each) or each.phrase != each.word))
        ]
        for analysis in analyses
    ]


def _in_common(versions: list[Dependency]) -> tuple[Dependency, bool]:
    """A phrase that only grows at its end is quoted at its shortest. Otherwise only its head word is the same."""
    shortest = min(versions, key=lambda each: each.phrase[1] - each.phrase[0])
    if all(each.phrase[0] == shortest.phrase[0] for each in versions):
        return shortest, True
    return shortest._replace(phrase=shortest.word), False


def _role(dependency: Dependency) -> object:
    return dependency.heads, "" if dependency.relation in MODIFIERS else dependency.relation
