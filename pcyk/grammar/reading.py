"""From a file, a bundled name or a text to the grammar as written."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from pcyk.advice import Advice, PerFront
from pcyk.bundled import Located, bundled_files, locate
from pcyk.errors import GrammarError, LimitError, Problem
from pcyk.files import clean_text, read_text
from pcyk.grammar.formats.draft import Draft
from pcyk.grammar.formats.notation import ARROW
from pcyk.grammar.formats.one_file import Settings, read_file
from pcyk.grammar.formats.report import brief_warnings
from pcyk.grammar.model import Grammar
from pcyk.limits import DEFAULT_LIMITS, MEGABYTE, Limits
from pcyk.memory import collector_paused

__all__ = ["Source", "brief_warnings", "draft_of", "load_grammar", "locate_grammar", "read_from", "read_grammar"]

_ARCHIVES = (".zip", ".tar", ".tgz", ".7z", ".rar")
_GRAMMAR_EXTENSIONS = (".yaml", ".yml", ".txt", ".gr", ".cfg", ".pcfg", ".fcfg", ".pl", ".jff")


class Source(NamedTuple):
    """All but the text that it takes to read a grammar again."""

    origin: str
    settings: Settings
    file: Located | None = None
    added: tuple[Located, ...] = ()
    edited: Mapping[str, str] | None = None
    included: tuple[str, ...] = ()  # the real paths of the other files, once they have been read


def load_grammar(
    source: str | os.PathLike[str],
    *,
    lexicon: Sequence[str | os.PathLike[str]] = (),
    start: str | None = None,
    normalize: bool = False,
    layout: str | None = None,
    keep_weights: bool = False,
    encoding: str | None = None,
    limits: Limits = DEFAULT_LIMITS,
) -> Grammar:
    """`source` is a path, the name of a bundled grammar, or "-" for standard input. `lexicon` adds files to it."""
    found, *added = (locate_grammar(os.fspath(each), encoding) for each in (source, *lexicon))
    text = read_text(found.path, encoding=found.encoding, limits=limits)
    settings = Settings(limits, start, normalize, layout, keep_weights)
    grammar = read_from(text, Source(found.origin, settings, found, tuple(added)))
    notes = [Problem(found.note, kind="note")] if found.note else []
    return replace(grammar, warnings=(*notes, *grammar.warnings))


def locate_grammar(name: str, encoding: str | None) -> Located:
    found = locate(name, "grammars", encoding)
    if found is None:
        raise GrammarError(_no_such_grammar(name, list(bundled_files("grammars"))))
    if found.path.suffix.lower() in _ARCHIVES:
        train = PerFront("`pcyk train FOLDER -o grammar.yaml`", "pcyk.train(FOLDER)")
        remedy = Advice(
            "Unpack it, and name the grammar in it. If it holds trees, ", train, " makes a grammar of them."
        )
        raise GrammarError(Problem("This is an archive of files, not a grammar.", remedy, found.origin))
    return found


def read_grammar(
    text: str,
    *,
    origin: str = "",
    start: str | None = None,
    normalize: bool = False,
    layout: str | None = None,
    keep_weights: bool = False,
    limits: Limits = DEFAULT_LIMITS,
    edited: Mapping[str, str] | None = None,
) -> Grammar:
    """`origin` names the text in messages, and its extension can choose NLTK's meaning or the .gr format.

    The text can include only bundled grammars, so it opens none of the user's files. `edited` has texts to read
    in place of those, by names such as english/verbs.yaml.
    """
    if len(text) > limits.file_size * MEGABYTE:
        cause = f"{origin or 'The grammar'} is larger than {limits.file_size:,} MB."
        raise LimitError(cause, "file_size", len(text) // MEGABYTE + 1)
    settings = Settings(limits, start, normalize, layout, keep_weights)
    return read_from(clean_text(text), Source(origin, settings, edited=edited))


@collector_paused()
def read_from(text: str, source: Source) -> Grammar:
    draft, grammar, included = _read_files(text, source)
    return replace(grammar or draft.finish(), source=source._replace(included=included))


@collector_paused()
def draft_of(text: str, source: Source) -> Draft:
    return _read_files(text, source)[0]


def _read_files(text: str, source: Source) -> tuple[Draft, Grammar | None, tuple[str, ...]]:
    origin, settings, file, added, edited, _ = source
    draft, grammar = read_file(text, origin, settings, frozenset() if added else None)
    paths = []
    if draft.includes or added:
        from pcyk.grammar.formats.includes import gather, join, names_in

        known = names_in(draft)

        def read(other: Located) -> Draft:
            paths.append(os.path.realpath(other.path))
            if edited and other.origin in edited:
                text = clean_text(edited[other.origin])
            else:
                text = read_text(other.path, encoding=other.encoding, limits=settings.limits)
            own = Settings(settings.limits, keep_weights=settings.keep_weights)
            inner, _ = read_file(text, other.origin, own, frozenset(known))
            known.update(names_in(inner))
            return inner

        join(gather(draft, file, list(added), read), draft)
    return draft, grammar, tuple(paths)


def _no_such_grammar(name: str, bundled: list[str]) -> Problem:
    from difflib import get_close_matches

    if "\n" in name or ARROW.search(name):
        cause = "This looks like a grammar's text, but a file's name belongs here."
        return Problem(cause, "Save the rules in a file. In Python, pcyk.loads(text) reads them.")
    path = Path(name)
    try:
        files = [file for file in sorted(path.parent.iterdir()) if file.suffix.lower() in _GRAMMAR_EXTENSIONS]
    except (OSError, ValueError):
        files = []
    candidates = {known: known for known in bundled} | {
        file.name.partition(".")[0].lower(): str(file) for file in files
    }
    near = [candidates[key] for key in get_close_matches(path.name.partition(".")[0].lower()[:100], candidates, 3, 0.7)]
    if near:
        remedy = f"Did you mean {' or '.join(near)}?"
    elif " " in name and not path.suffix.strip("."):
        remedy = 'The grammar comes before the sentence, as in: pcyk parse english "time flies"'
    else:
        remedy = f"Check the spelling and the folder. These grammars come with pcyk: {', '.join(bundled)}."
    return Problem(f'There is no grammar file "{name}", and no grammar of that name comes with pcyk.', remedy)
