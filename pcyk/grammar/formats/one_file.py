"""One file's text into a draft: in pcyk's own formats if it reads so without a doubt, else in the layout that fits."""

import re
from dataclasses import replace
from itertools import islice
from pathlib import PurePath
from typing import NamedTuple

from pcyk.advice import Advice, Setting
from pcyk.errors import GrammarError, LimitError, Problem
from pcyk.files import clean_text, unusual_characters
from pcyk.grammar.formats.arrow_reader import read_arrow_lines
from pcyk.grammar.formats.draft import Draft
from pcyk.grammar.formats.empties import warn_of_garbled_letters
from pcyk.grammar.formats.gr_reader import read_gr_lines, scale_counts
from pcyk.grammar.formats.notation import ARROW, shorten
from pcyk.grammar.formats.report import Report
from pcyk.grammar.model import Grammar
from pcyk.limits import MEGABYTE, Limits

_OWN_LAYOUTS = ("arrows", "yaml", "nltk", "gr")
_NLTK_EXTENSIONS = (".cfg", ".pcfg", ".fcfg")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_SECTION = re.compile(r"""^[ \t]*["']?(?:rules|lexicon)["']?[ \t]*:(?!:)""", re.MULTILINE)
_HEADING = re.compile(r"^(?:include|lemmas|paradigms):(?!:)|^(?:heads|relations): *$", re.MULTILINE)
_FENCE = re.compile(r"""^ *```\w*(?: title=.*)? *$""", re.MULTILINE)
_CONTENT_LINE = re.compile(r"^[ \t]*([^\s#%].*)", re.MULTILINE)
_DIRECTIVE = re.compile(r"%(?<!.%)[ \t]*(?:layout[ \t]+([-\w]+)|keep[-_]weights)[ \t]*$", re.MULTILINE)
# A file can read without a doubt and yet mean something else: a number or stop last, a + or a run of characters.
_SIGNS_OF_ANOTHER_LAYOUT = r"(?:[\d.;%]|(?:\d%|\.\d+)\))\s*$|\+\s*[A-Z]|^[A-Z]\W.*\b[a-z\d]+[A-Z]|NONTERMINAL|ARYRULE"
# No other layout has these, and all would misread the commas, arrows and signs inside them.
_FEATURE_STRUCTURE = re.compile(r"=(?<=[\w ]=) ?(?:<.*>.*\]|\[[-+\w]|\(\d\)\[|[({]\?\w+ ?\+)|/\?(?<=[\w\]]/\?)\w")
_NUMBER_IN_COMMENT = r"(?m)#[ \t]*(?:\d+$|\d*\.\d)"


class Settings(NamedTuple):
    limits: Limits
    start: str | None = None
    normalize: bool = False
    layout: str | None = None
    keep_weights: bool = False


def read_file(text: str, origin: str, settings: Settings, known: frozenset[str] | None) -> tuple[Draft, Grammar | None]:
    """`known` holds the names in the grammar's other files, if it has any.

    The grammar comes too where it was finished on the way, so that a large file is not read twice.
    """
    file = _File(text, origin, settings)
    text, layout = file.text, file.settings.layout
    if layout in _OWN_LAYOUTS:
        return file.settled(file.read_own(layout)), None
    if layout is not None:
        return file.settled(file.read_other(layout, known)), None
    layout = _own_layout(text, file.extension)
    if layout == "yaml" and (_HEADING.search(text) or _SECTION.search(text)):
        return file.settled(file.read_own(layout)), None

    own, grammar, error = file.new_draft(), None, None
    try:
        own = file.read_own(layout)
        grammar = file.settled(replace(own, report=_copy(own.report))).finish()
    except GrammarError as mistakes:
        error = mistakes
    if _FEATURE_STRUCTURE.search(text) and not re.search(_NUMBER_IN_COMMENT, text):
        if error and (known is None or not own.entries):
            raise error
        return own, grammar if known is None else None
    is_clean = grammar is not None and not any(each.kind in ("undefined", "note") for each in grammar.warnings)
    firsts = (line[1][:300] for line in islice(_CONTENT_LINE.finditer(text), 5))
    has_signs = any(re.search(_SIGNS_OF_ANOTHER_LAYOUT, line) for line in firsts)
    if is_clean and known is None and not has_signs and not re.search(_NUMBER_IN_COMMENT, text):
        return own, grammar

    from pcyk.grammar.formats.layouts.choice import choose
    from pcyk.grammar.formats.layouts.sheet import Sheet

    warned = len(own.report.warnings)
    draft = choose(Sheet(text, file.extension, known), own, file.new_draft, loads=error is None, is_clean=is_clean)
    if draft is own:
        if error and (known is None or not own.entries):
            raise error
        return file.settled(own), grammar if known is None and len(own.report.warnings) == warned else None
    if known is not None:
        return file.settled(draft), None
    try:
        return draft, file.settled(draft).finish()
    except GrammarError as mistakes:
        # A layout that rests on a comma or a bracket must not make matters worse. Weights are firmer ground.
        if draft.exact or (error and len(mistakes.problems) <= len(error.problems)):
            raise
    if error:
        raise error
    return own, grammar


def _copy(report: Report) -> Report:
    return replace(report, mistakes=dict(report.mistakes), warnings=dict(report.warnings))


class _File:
    def __init__(self, text: str, origin: str, settings: Settings) -> None:
        limits = settings.limits
        # Reading a million rules only to refuse them takes seconds; counting what separates them does not.
        if len(text) > MEGABYTE and (items := max(map(text.count, ("->", "|", ",", "- ", ": ")))) > limits.rules:
            raise LimitError(f"{origin or 'The grammar'} lists more than {limits.rules:,} items.", "rules", 2 * items)
        self.report = Report(origin, _lines(text))
        if _CONTROL.search(unusual_characters(text)):
            _refuse_control_characters(self.report)
        if text.lstrip().startswith("```") and text.rstrip().endswith("```"):  # copied with its Markdown fence
            text = _FENCE.sub("", text)
            self.report.lines = _lines(text)
        self.lines = self.report.lines
        if names := _DIRECTIVE.findall(text):
            layout = settings.layout or next(filter(None, names), None)
            settings = settings._replace(layout=layout, keep_weights=settings.keep_weights or "" in names)
            self.lines = _lines(text := _DIRECTIVE.sub("", text))
        warn_of_garbled_letters(text, self.report)
        self.text, self.settings, self.extension = text, settings, PurePath(origin).suffix.lower()

    def new_draft(self) -> Draft:
        return Draft(_copy(self.report), self.settings.limits)

    def read_own(self, layout: str) -> Draft:
        draft = self.new_draft()
        if layout == "gr":
            read_gr_lines(enumerate(self.lines, 1), draft)
        elif layout == "yaml":
            from pcyk.grammar.formats.yaml_reader import read_yaml

            read_yaml(self.text, draft)
        else:
            draft.nltk = layout == "nltk"
            read_arrow_lines(enumerate(self.lines, 1), draft)
        return draft

    def read_other(self, layout: str, known: frozenset[str] | None) -> Draft:
        from pcyk.grammar.formats.layouts.choice import LAYOUTS, read_as
        from pcyk.grammar.formats.layouts.sheet import Sheet

        if layout not in LAYOUTS:
            remedy = Advice("Give ", Setting("layout"), f" one of these: {', '.join([*_OWN_LAYOUTS, *LAYOUTS])}.")
            raise GrammarError(Problem(f'There is no layout "{shorten(layout)}".', remedy, self.report.origin))
        return read_as(layout, Sheet(self.text, self.extension, known), self.new_draft())

    def settled(self, draft: Draft) -> Draft:
        """With what the user has asked for."""
        draft.normalize |= self.settings.normalize
        if draft.has_counts and not self.settings.keep_weights:
            scale_counts(draft)
        if self.settings.start is not None:
            draft.start, draft.start_line = clean_text(self.settings.start), 0
        return draft


def _lines(text: str) -> tuple[str, ...]:
    return tuple(text.removesuffix("\n").split("\n"))


def _own_layout(text: str, extension: str) -> str:
    if extension == ".gr" and not _begins_with_arrow_line(text):
        return "gr"
    return "yaml" if _is_yaml(text, extension) else "nltk" if extension in _NLTK_EXTENSIONS else "arrows"


def _begins_with_arrow_line(text: str) -> bool:
    first = _CONTENT_LINE.search(text)
    return first is not None and re.match(rf"[^\s:]+?(?:\[.*?\])?\s*(?:{ARROW.pattern})", first[1][:300]) is not None


def _is_yaml(text: str, extension: str) -> bool:
    if any(word in text for word in ("include:", "lemmas:", "paradigms:")) and _HEADING.search(text):
        return True
    if ("rules" in text or "lexicon" in text) and _SECTION.search(text):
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
