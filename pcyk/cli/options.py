"""The arguments and options that commands share. Each decorator hands its command one ready-made argument."""

import functools
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeAlias

import click

from pcyk.api.answer import PICTURES, format_of
from pcyk.api.grammar import Grammar, load_with_warnings
from pcyk.api.parser import Parser
from pcyk.cli.help import WholeNumber
from pcyk.cli.output import Output, note, warn
from pcyk.cli.paths import many_files, one_file, refuse_to_feed_back, refuse_to_overwrite, with_home
from pcyk.errors import UsageError
from pcyk.grammar.model import Tokenization
from pcyk.limits import LIMIT_NAMES, Limits

Command: TypeAlias = Callable[..., Any]
_FORMAT_ORDER = ("brackets", "square", "json", "csv", "conllu", "yaml", "nltk", *PICTURES)


@dataclass(frozen=True)
class GrammarSource:
    name: str
    start: str | None
    normalize: bool
    encoding: str | None
    limits: Limits
    lexicon: tuple[str, ...] = ()
    layout: str | None = None
    keep_weights: bool = False

    def load(self, *, quiet: bool = False) -> Grammar:
        grammar, warnings = load_with_warnings(
            self.name,
            lexicon=self.lexicon,
            start=self.start,
            normalize=self.normalize,
            layout=self.layout,
            keep_weights=self.keep_weights,
            encoding=self.encoding,
            limits=self.limits,
        )
        protect([name for name, _ in grammar._written.included])
        for problem in () if quiet else warnings:
            (note if problem.kind == "note" else warn)(problem)
        return grammar

    def parser(self, sentence: str | None, tokenize: Tokenization | None, *, cnf: bool) -> Parser:
        grammar = self.load()
        return Parser(grammar._normal_form_for(sentence, tokenize) if cnf else grammar, tokenize=tokenize)


def protect(inputs: list[str]) -> None:
    """Refuse output that would go to one of these files."""
    if (path := click.get_current_context().params.get("path")) in (None, "-"):
        refuse_to_feed_back(inputs)
    else:
        refuse_to_overwrite(path, inputs)


def _read_limits(context: click.Context, parameter: click.Parameter, settings: tuple[str, ...]) -> Limits:
    chosen = {}
    for setting in settings:
        name, _, value = setting.replace("-", "_").partition("=")
        digits = value.replace(",", "")
        if name not in LIMIT_NAMES or not digits.isdecimal() or not 0 < len(digits.lstrip("0")) < 19:
            names = ", ".join(LIMIT_NAMES)
            raise click.BadParameter(f"write a name and a whole number, such as memory=4000. The names are {names}.")
        chosen[name] = int(digits)
    return Limits(**chosen)


limit_option = click.option(
    "--limit",
    "limits",
    metavar="NAME=N",
    multiple=True,
    callback=_read_limits,
    help=f"Change a limit: {', '.join(LIMIT_NAMES)}.",
)
lexicon_option = click.option(
    "--lexicon", metavar="FILE", multiple=True, callback=many_files, help="Add the words of another file."
)
start_option = click.option("--start", metavar="CATEGORY", help="Use this start symbol instead of the grammar's.")
normalize_option = click.option("--normalize", is_flag=True, help="Read the weights as relative counts.")
layout_option = click.option("--layout", metavar="NAME", help="How the grammar is written, if pcyk tells it wrongly.")
keep_weights_option = click.option("--keep-weights", is_flag=True, help="Use a .gr file's weights as written.")
encoding_option = click.option("--encoding", metavar="NAME", help="The files' encoding, if pcyk cannot tell it.")
tokenize_option = click.option(
    "--tokenize",
    type=click.Choice(["words", "space", "chars"]),
    metavar="MODE",
    help="words splits as in English, space only at spaces, and chars into characters.  [default: as the grammar says]",
)
features_option = click.option("--features", is_flag=True, help="Show the categories' features.")
triangles_option = click.option(
    "--triangles", metavar="NP,PP", multiple=True, help="Fold the phrases of these categories into triangles."
)
cnf_option = click.option(
    "--cnf", is_flag=True, help="Work in the normal form's own symbols, as `pcyk cnf` prints them."
)
jobs_option = click.option(
    "--jobs", metavar="N", type=WholeNumber(1), default=1, help="Work on N lines at a time, on N cores."
)


def grammar_options(command: Command) -> Command:
    """GRAMMAR and how to read it, passed as `source`."""

    @click.argument("grammar", type=one_file)
    @functools.wraps(command)
    def wrapper(
        grammar: str,
        start: str | None,
        normalize: bool,
        encoding: str | None,
        limits: Limits,
        lexicon: tuple[str, ...],
        layout: str | None,
        keep_weights: bool,
        **rest: Any,
    ) -> Any:
        source = GrammarSource(grammar, start, normalize, encoding, limits, lexicon, layout, keep_weights)
        return command(source=source, **rest)

    reading = [lexicon_option, start_option, normalize_option, keep_weights_option, layout_option, encoding_option]
    return functools.reduce(lambda decorated, option: option(decorated), [*reading, limit_option], wrapper)


def joined_words(words: tuple[str, ...]) -> str | None:
    if not words:
        return None
    # In an ASCII locale, Python hands over the bytes of an accented letter undecoded.
    text = " ".join(words)
    with suppress(UnicodeError):
        text = text.encode("utf-8", "surrogateescape").decode("utf-8")
    return text


def sentence_argument(required: bool = True) -> Callable[[Command], Command]:
    """SENTENCE, passed as `sentence`. Words that were typed without quotes are joined."""

    def joined(context: click.Context, parameter: click.Parameter, words: tuple[str, ...]) -> str | None:
        if required and not words:
            example = f'{context.command_path} english "time flies like an arrow"'
            raise click.UsageError(f"Give a grammar and then a sentence, as in: {example}")
        return joined_words(words)

    return click.argument("sentence", nargs=-1, callback=joined, metavar="SENTENCE" if required else "[SENTENCE]")


def formats_help(formats: Sequence[str]) -> str:
    """The default, and then the others, in one order for all commands."""
    others = sorted(formats[1:], key=_FORMAT_ORDER.index)
    return ", ".join([f"{formats[0]} (the default)", *others]) + "."


def output_options(*formats: str) -> Callable[[Command], Command]:
    """--format, the first being the default, and -o, passed as `output`."""

    def decorate(command: Command) -> Command:
        @click.option("--format", "chosen", type=click.Choice(formats), metavar="NAME", help=formats_help(formats))
        @click.option(
            "-o",
            "--output",
            "path",
            metavar="FILE",
            type=with_home,
            help="Write to a file; its extension sets the format.",
        )
        @functools.wraps(command)
        def wrapper(chosen: str | None, path: str | None, **rest: Any) -> Any:
            given = click.get_current_context().params
            protect([given[name] for name in ("grammar", "corpus", "input_file") if given.get(name)])
            protect([*given.get("trees", ()), *given.get("lexicon", ())])
            try:
                if path is None or path == "-":
                    return command(output=Output(chosen or formats[0]), **rest)
                return command(output=Output(chosen or format_of(path, formats), Path(path)), **rest)
            except UsageError as error:
                raise click.UsageError(error.worded("command")) from None

        return wrapper

    return decorate
