"""From a file, a bundled name or a text to the grammar as written."""

import os
import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path, PurePath

from pcyk.bundled import Located, bundled_files, locate
from pcyk.errors import GrammarError, LimitError, Problem
from pcyk.files import clean_text, read_text
from pcyk.grammar.formats.arrow_reader import read_arrow_lines, read_gr_lines
from pcyk.grammar.formats.draft import Draft
from pcyk.grammar.formats.notation import ARROW
from pcyk.grammar.formats.report import Report, brief_warnings
from pcyk.grammar.model import Grammar
from pcyk.limits import DEFAULT_LIMITS, MEGABYTE, Limits
from pcyk.memory import collector_paused

__all__ = ["brief_warnings", "load_grammar", "locate_grammar", "read_grammar"]

_NLTK_EXTENSIONS = (".cfg", ".pcfg", ".fcfg")
_GRAMMAR_EXTENSIONS = (".yaml", ".yml", ".txt", ".gr", *_NLTK_EXTENSIONS)
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_SECTION = re.compile(r"""^[ \t]*["']?(?:rules|lexicon)["']?[ \t]*:(?!:)""", re.MULTILINE)
_HEADING = re.compile(r"^(?:include|lemmas|paradigms):(?!:)", re.MULTILINE)
_FENCE = re.compile(r"""^ *```\w*(?: title=.*)? *$""", re.MULTILINE)
_CONTENT_LINE = re.compile(r"^[ \t]*([^\s#%].*)", re.MULTILINE)


def load_grammar(
    source: str | os.PathLike[str],
    *,
    lexicon: Sequence[str | os.PathLike[str]] = (),
    start: str | None = None,
    normalize: bool = False,
    encoding: str | None = None,
    limits: Limits = DEFAULT_LIMITS,
) -> Grammar:
    """`source` is a path, the name of a bundled grammar, or "-" for standard input. `lexicon` adds files to it."""
    found, *added = (locate_grammar(os.fspath(each), encoding) for each in (source, *lexicon))
    text = read_text(found.path, encoding=found.encoding, limits=limits)
    grammar = _read(text, found.origin, found, added, start, normalize, limits)
    notes = [Problem(found.note, kind="note")] if found.note else []
    return replace(grammar, warnings=(*notes, *grammar.warnings))


def locate_grammar(name: str, encoding: str | None) -> Located:
    found = locate(name, "grammars", encoding)
    if found is None:
        raise GrammarError(_no_such_grammar(name, list(bundled_files("grammars"))))
    return found


def read_grammar(
    text: str, *, origin: str = "", start: str | None = None, normalize: bool = False, limits: Limits = DEFAULT_LIMITS
) -> Grammar:
    """`origin` names the text in messages, and its extension can choose NLTK's meaning or the .gr format.

    The text can include only bundled grammars, so it opens none of the user's files.
    """
    if len(text) > limits.file_size * MEGABYTE:
        cause = f"{origin or 'The grammar'} is larger than {limits.file_size:,} MB."
        raise LimitError(cause, "file_size", len(text) // MEGABYTE + 1)
    return _read(clean_text(text), origin, None, [], start, normalize, limits)


@collector_paused()
def _read(
    text: str,
    origin: str,
    file: Located | None,
    added: list[Located],
    start: str | None,
    normalize: bool,
    limits: Limits,
) -> Grammar:
    draft = _draft(text, origin, limits)
    draft.normalize |= normalize
    if draft.includes or added:
        from pcyk.grammar.formats.includes import gather, join

        def read(other: Located) -> Draft:
            return _draft(read_text(other.path, encoding=other.encoding, limits=limits), other.origin, limits)

        join(gather(draft, file, added, read), draft)
    if start is not None:
        draft.start, draft.start_line = clean_text(start), 0
    return draft.finish()


def _draft(text: str, origin: str, limits: Limits) -> Draft:
    # Reading a million rules only to refuse them takes seconds; counting what separates them does not.
    if len(text) > MEGABYTE and (items := max(map(text.count, ("->", "|", ",", "- ", ": ")))) > limits.rules:
        raise LimitError(f"{origin or 'The grammar'} lists more than {limits.rules:,} items.", "rules", 2 * items)
    report = Report(origin, tuple(text.removesuffix("\n").split("\n")))
    if _CONTROL.search(text):
        _refuse_control_characters(report)
    if text.lstrip().startswith("```") and text.rstrip().endswith("```"):  # copied with its Markdown fence
        text = _FENCE.sub("", text)
        report.lines = tuple(text.removesuffix("\n").split("\n"))
    draft = Draft(report, limits)
    extension = PurePath(origin).suffix.lower()
    if extension == ".gr" and not _begins_with_arrow_line(text):
        read_gr_lines(enumerate(report.lines, 1), draft)
    elif _is_yaml(text, extension):
        from pcyk.grammar.formats.yaml_reader import read_yaml

        read_yaml(text, draft)
    else:
        draft.nltk = extension in _NLTK_EXTENSIONS
        read_arrow_lines(enumerate(report.lines, 1), draft)
    return draft


def _begins_with_arrow_line(text: str) -> bool:
    first = _CONTENT_LINE.search(text)
    return first is not None and re.match(rf"[^\s:]+?(?:\[.*?\])?\s*(?:{ARROW.pattern})", first[1][:300]) is not None


def _is_yaml(text: str, extension: str) -> bool:
    if ("rules" in text or "lexicon" in text) and _SECTION.search(text):
        return True
    if any(word in text for word in ("include:", "lemmas:", "paradigms:")) and _HEADING.search(text):
        return True
    first = _CONTENT_LINE.search(text)
    if first is None or extension in _NLTK_EXTENSIONS or _begins_with_arrow_line(text):
        return False
    if re.match(r"---|- |[\[{]|[-\w]+:\s*(?:[|>\[{&].*|#.*)?$", first[1]):
        return True
    return not ARROW.search(text) and (extension in (".yaml", ".yml") or ": " in first[1])


def _refuse_control_characters(report: Report) -> None:
    found = [(number, match[0]) for number, line in enumerate(report.lines, 1) if (match := _CONTROL.search(line))]
    report.lines = tuple(_CONTROL.sub("\ufffd", line) for line in report.lines)
    for number, character in found:
        cause = f"This line holds an invisible control character (U+{ord(character):04X}), shown here as \ufffd."
        report.mistake(number, cause, "Delete it, or type the line again.")
    report.raise_mistakes()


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
