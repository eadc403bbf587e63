"""The `pcyk` command: finds the subcommand, and turns whatever goes wrong into a message and an exit status."""

import errno
import gc
import importlib
import io
import os
import sys
from typing import NoReturn

import click

from pcyk.cli.output import report_error
from pcyk.errors import PcykError, out_of_memory

BAD_INPUT, INTERRUPTED, PIPE_CLOSED = 2, 130, 141
IS_WINDOWS = os.name == "nt"

# Each is `command` in the module of its name, imported only when it runs.
GROUPS = {
    "Study a sentence": {
        "parse": "Count a sentence's readings and draw the best ones.",
        "explain": "Say where a sentence is ambiguous, and how.",
        "surprisal": "Show how unexpected each word is, in bits.",
    },
    "Draw and mark trees": {
        "draw": "Draw a bracketed tree, with triangles and arrows.",
        "mark": "Say which reading a tree is, or what is wrong with it.",
    },
    "Write a grammar": {
        "grammars": "List the bundled grammars, or print one to start from.",
        "check": "Look for mistakes and ambiguity in a grammar.",
        "test": "Try a grammar on a list of good and starred sentences.",
        "generate": "Make up sentences with a grammar.",
    },
    "See how parsing works": {
        "cnf": "Convert a grammar to Chomsky normal form, step by step.",
        "chart": "Show the CYK table for a sentence.",
    },
    "Learn from data": {
        "fit": "Learn a grammar's weights from sentences.",
        "train": "Learn a weighted grammar from a treebank.",
        "eval": "Score a grammar's parses against a treebank.",
    },
    "Use a browser": {
        "serve": "Open the workbench in your browser.",
        "site": "Write the workbench as a website, which needs no server.",
    },
}
COMMANDS = [name for group in GROUPS.values() for name in group]


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            from difflib import get_close_matches

            near = get_close_matches(cmd_name.lower(), COMMANDS, 1)
            hint = (
                f"Did you mean {near[0]}?" if near else 'A command comes first, as in: pcyk parse english "I saw her"'
            )
            ctx.fail(f"There is no command {cmd_name!r}. {hint}")
        command: click.Command = importlib.import_module(f"pcyk.cli.{cmd_name}").command
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        width = max(map(len, COMMANDS))
        for heading, group in GROUPS.items():
            with formatter.section(heading):
                formatter.write_dl([(name.ljust(width), summary) for name, summary in group.items()])


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(package_name="pcyk", message="pcyk %(version)s")
def pcyk() -> None:
    """Find a sentence's readings, and see how they differ. Try:

    \b
        pcyk parse english "time flies like an arrow"

    \b
    A grammar is a file, or one of the names that `pcyk grammars` lists.
    `pcyk COMMAND --help` tells more.
    """


def run(arguments: list[str]) -> int:
    """The exit status: 0 done; 1 no parse, or a failed check or test; 2 bad input or usage."""
    try:
        try:
            with pcyk.make_context("pcyk", arguments) as context:
                return int(pcyk.invoke(context) or 0)
        finally:
            sys.stdout.flush()
    except click.exceptions.Exit as stop:
        return stop.exit_code
    except click.ClickException as error:
        error.show()
        if isinstance(error, click.NoSuchOption) and not error.option_name.startswith("--"):
            print('  If a sentence begins with -, put it last, after two dashes: -- "- 1 + 2"', file=sys.stderr)
    except PcykError as error:
        report_error(error)
    except MemoryError:
        report_error(out_of_memory())
    except (KeyboardInterrupt, click.Abort):
        return INTERRUPTED
    except OSError as error:
        _discard_output()
        if _is_closed_pipe(error):
            return PIPE_CLOSED
        report_error(f"{error.filename or 'Reading or writing failed'}: {error.strerror or error}.")
    return BAD_INPUT


def _is_closed_pipe(error: OSError) -> bool:
    return isinstance(error, BrokenPipeError) or (IS_WINDOWS and error.errno == errno.EINVAL and not error.filename)


def _discard_output() -> None:
    """Otherwise Python tries the broken stream again on its way out, and complains."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def main() -> NoReturn:
    # The parser uses no threads of NumPy's, which take time to start and memory to keep.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # The processes of --jobs would import a student's own random.py from the current folder.
    os.environ["PYTHONSAFEPATH"] = "1"
    # After a closed pipe, joblib's tracker now and then reports a lock, which it then clears up itself.
    os.environ.setdefault("PYTHONWARNINGS", "ignore:resource_tracker:UserWarning")
    # A stream is None if the shell has closed it.
    sys.stdout, sys.stderr = (stream or io.StringIO() for stream in (sys.stdout, sys.stderr))
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A file or a pipe gets UTF-8, as the locale's encoding would lose letters.
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="backslashreplace")
    # Counts of trees can be longer than Python prints by default.
    sys.set_int_max_str_digits(0)
    # Modules, grammars and forests are many small objects that live long: looking among them often is wasted time.
    gc.set_threshold(300_000)
    status = run(sys.argv[1:])
    gc.freeze()
    sys.exit(status)
