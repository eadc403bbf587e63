"""What `pcyk train` and `pcyk eval` say."""

from pathlib import Path

from pcyk.draw.numbers import plural
from pcyk.draw.terminal import wrap
from pcyk.grammar.model import Grammar, Word
from pcyk.topics.treebank.reading import Treebank
from pcyk.topics.treebank.scoring import Score
from pcyk.topics.treebank.training import PLAIN, TrainingOptions

MOST_FILES_NAMED = 3
HEADER_WIDTH = 98

_LEGEND = {
    "parent": "NP[parent=S] is an NP directly under an S. Rare parents are all `other`.",
    "splits": "word= and first= mark a tag's word and a phrase's first child, where these tell much about its "
    "neighbours. unary= counts the phrases stacked under a phrase over the same words.",
    "markov": "Long rules are broken up: _NP_before_NN is the part of an NP that comes before an NN. "
    "Categories that begin with _ are left out of the trees that are shown.",
    "shapes": "<unk-...> entries stand for unknown words. Rare words also get the usual tags of their shape.",
    "fallback": "_pieces lets any sentence parse, at a very low weight, as a row of phrases and tags.",
}


def grammar_header(treebank: Treebank, settings: TrainingOptions) -> str:
    """How a grammar was made, and how to read it."""
    used = [name for name in _LEGEND if getattr(settings, name) is not getattr(PLAIN, name)]
    flags = [f"--markov {settings.markov}" if name == "markov" else f"--{name}" for name in used]
    files = _some([path.name if path.name != "-" else "standard input" for path in treebank.files])
    paragraphs = [
        f"Learned by pcyk train from {_size(treebank)}{files and ' in ' + files}.",
        f"Options: {' '.join(flags if len(used) == len(_LEGEND) else ['--plain', *flags])}",
        "A weight is the rule's share of its category's uses in the trees.",
        *(_LEGEND[name] for name in used),
    ]
    return "\n".join(wrap(paragraph, HEADER_WIDTH, "  ") for paragraph in paragraphs)


def training_summary(treebank: Treebank, grammar: Grammar) -> str:
    entries = sum(isinstance(rule.rhs[0], Word) for rule in grammar.rules)
    rules, lexicon = plural(len(grammar.rules) - entries, "rule"), plural(entries, "lexicon entry", "lexicon entries")
    return f"Learned {rules} and {lexicon} from {_size(treebank)}."


def reading_notes(treebank: Treebank) -> list[str]:
    """How the leaves were read, and what was left out."""
    notes = [*treebank.notes, *([_skipped_files(treebank.skipped)] if treebank.skipped else [])]
    if treebank.bad:
        places = _some([f"{problem.origin} line {problem.line}" for problem in treebank.bad])
        notes.append(f"Skipped {plural(len(treebank.bad), 'malformed tree')}: {places}.")
    return notes


def _skipped_files(paths: list[Path]) -> str:
    files = plural(len(paths), "file that is not a treebank", "files that are not treebanks")
    return f"Skipped {files}: {_some([str(path) for path in paths])}."


def _size(treebank: Treebank) -> str:
    return f"{plural(len(treebank.trees), 'tree')} ({plural(treebank.trees.word_count, 'word')})"


def _some(names: list[str]) -> str:
    more = len(names) - MOST_FILES_NAMED
    return ", ".join(names[:MOST_FILES_NAMED]) + (f" and {more:,} more" if more > 0 else "")


def score_text(score: Score, too_long: int) -> str:
    rows = [
        ("Precision", score.precision, f"{score.matched:,} of the parses' {score.proposed:,} constituents are right"),
        ("Recall", score.recall, f"{score.matched:,} of the treebank's {score.gold:,} constituents were found"),
        ("F1", score.f1, "the harmonic mean of the two"),
        ("Exact match", score.exact_match, f"{score.exact:,} of {plural(score.sentences, 'sentence')}"),
        ("Tagging", score.tagging_accuracy, f"{score.tagged:,} of {plural(score.words, 'word')}"),
    ]
    heading = f"{plural(score.sentences, 'sentence')}, "
    heading += f"{score.failed:,} with no parse." if score.failed else "all parsed."
    if too_long:
        heading += f" {plural(too_long, 'longer one')} left out."
    return "\n".join([heading, "", *(f"{name:<12}{figure:6.2f}%  {gloss}" for name, figure, gloss in rows)])


def score_json(score: Score, too_long: int) -> dict[str, object]:
    return {
        "sentences": score.sentences,
        "failed": score.failed,
        "too_long": too_long,
        "precision": score.precision,
        "recall": score.recall,
        "f1": score.f1,
        "exact_match": score.exact_match,
        "tagging_accuracy": score.tagging_accuracy,
        "constituents": {"gold": score.gold, "proposed": score.proposed, "matched": score.matched},
    }


def score_notes(score: Score) -> list[str]:
    if 2 * score.failed > score.sentences:
        return [
            "Most sentences have no parse. Words must be in the grammar exactly as the trees spell them, punctuation "
            "too. With its default options, pcyk train writes a grammar that parses every sentence."
        ]
    if score.proposed and not score.matched:
        return ["No constituent is right. Check that the grammar names its categories as the treebank does."]
    return []
