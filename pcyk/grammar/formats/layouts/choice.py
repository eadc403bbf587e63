"""Which layout a file is in, and the one note that says so."""

from collections.abc import Callable

from pcyk.advice import Advice, PerFront, Setting
from pcyk.errors import GrammarError, Problem
from pcyk.grammar.formats.draft import Draft
from pcyk.grammar.formats.layouts.characters import CHARACTERS
from pcyk.grammar.formats.layouts.columns import COLLINS, COLUMNS, COUNTS
from pcyk.grammar.formats.layouts.foreign import foreign_kind
from pcyk.grammar.formats.layouts.handout import HANDOUT
from pcyk.grammar.formats.layouts.jflap import JFLAP
from pcyk.grammar.formats.layouts.prolog import PROLOG
from pcyk.grammar.formats.layouts.sheet import Fit, Layout, Sheet
from pcyk.grammar.formats.layouts.textbook import TEXTBOOK
from pcyk.grammar.formats.layouts.weighted import NUMBERED, TREEBANK, WEIGHT_COMMENT, WEIGHT_FIRST, WEIGHT_LAST
from pcyk.grammar.formats.layouts.word_lists import WORDS

_WEIGHTED = (WEIGHT_COMMENT, WEIGHT_FIRST, WEIGHT_LAST)
# Of two that fit equally well, the earlier is taken.
LAYOUTS = {
    layout.name: layout
    for layout in (
        JFLAP,
        COLLINS,
        PROLOG,
        WORDS,
        *_WEIGHTED,
        NUMBERED,
        COUNTS,
        COLUMNS,
        TREEBANK,
        CHARACTERS,
        TEXTBOOK,
        HANDOUT,
    )
}
# These are told by their own marks, whatever else the text may look like.
_UNMISTAKABLE = (JFLAP, COLLINS, PROLOG)
_RIVALS = (*_WEIGHTED, CHARACTERS)


def read_as(name: str, sheet: Sheet, draft: Draft) -> Draft:
    LAYOUTS[name].read(sheet, draft)
    draft.exact = any(weight is not None for _, _, weight, _ in draft.entries)
    return draft


def choose(sheet: Sheet, own: Draft, new_draft: Callable[[], Draft], *, loads: bool, is_clean: bool) -> Draft:
    """The draft in the layout that fits best, or else `own`, which holds the file as read in pcyk's own notation."""
    if not loads and (foreign := foreign_kind(sheet)):
        raise GrammarError(Problem(*foreign, own.report.origin))
    marked = next((layout for layout in _UNMISTAKABLE if layout.fit(sheet)), None)
    if marked and (not is_clean or marked is COLLINS):
        fits = [(marked, Fit.SURE)]
    else:
        fits = [(layout, fit) for layout in LAYOUTS.values() if (fit := layout.fit(sheet))]
    best, fit = max(fits, key=lambda each: min(each[1], Fit.SURE if is_clean else Fit.GOOD), default=(HANDOUT, Fit.NO))
    if fit < (Fit.SURE if is_clean else Fit.GOOD):
        if rival := next((layout for layout, _ in fits if layout in _RIVALS), None):
            cause = "Read as pcyk's own rules, but another layout fits too."
            own.report.warn("layout", 0, cause, _choosing(f"For {rival.description}, ", rival.name, sheet))
        return own
    if best is COUNTS and loads and sheet.extension == ".gr":
        return own
    draft = read_as(best.name, sheet, new_draft())
    remedy = ""
    if rival := next((layout for layout, fit in fits if layout in _RIVALS and _contradicts(layout, best)), None):
        remedy = _choosing(f"For {rival.description}, ", rival.name, sheet)
    elif loads and best is not HANDOUT:
        own_name = "gr" if sheet.extension == ".gr" and not sheet.arrow else "nltk" if own.nltk else "arrows"
        remedy = _choosing("If that is wrong, ", own_name, sheet)
    draft.report.warn("note", 0, " ".join([f"Read as {best.description}.", *_remarks(draft)]), remedy)
    return draft


def _contradicts(layout: Layout, best: Layout) -> bool:
    """A reader of weights looks for characters by itself."""
    return layout is not best and not (layout is CHARACTERS and best in _WEIGHTED)


def _remarks(draft: Draft) -> list[str]:
    remarks = list(draft.remarks)
    if draft.start is not None:
        remarks.append(f"The start symbol is {draft.start}.")
    return remarks


def _choosing(lead: str, name: str, sheet: Sheet) -> Advice:
    """The flag is for the main file. A line in the file serves any."""
    if sheet.known:
        return Advice(lead, f"put the line %layout {name} at the top of this file.")
    return Advice(lead, Setting("layout", name), PerFront("", ".", "."))
