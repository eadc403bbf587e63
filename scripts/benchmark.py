"""Time pcyk beside its peers, as ratios from one run, with peak memory.

    python scripts/benchmark.py treebank GRAMMAR SENTENCES --peer "other-parser {grammar} {sentences}"
    python scripts/benchmark.py fit GRAMMAR SENTENCES --peer "other-parser {grammar} {sentences}"
    python scripts/benchmark.py jobs GRAMMAR SENTENCES
    python scripts/benchmark.py growth GRAMMAR SENTENCES
    python scripts/benchmark.py counts GRAMMAR CORPUS
    python scripts/benchmark.py train FOLDER
    python scripts/benchmark.py dense        (needs Lark: pip install ".[benchmark]")
    python scripts/benchmark.py listing
    python scripts/benchmark.py failing
    python scripts/benchmark.py start

Contestants take turns, and each one's best time counts, since noise only ever adds.
"""

import json
import math
import os
import random
import re
import shlex
import shutil
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable
from functools import partial
from itertools import islice
from pathlib import Path

import click
from measuring import PCYK, Run, run_process

import pcyk

BEST_TREES = ["--tokenize", "space", "-k", "1", "--format", "brackets"]
FIFTY_TREES = ["--tokenize", "space", "-k", "50", "--format", "json"]
TOLERANCE = 1e-6

FILE = click.Path(exists=True, dir_okay=False)
rounds_option = click.option("--rounds", default=3, help="How many turns each contestant gets.")
peer_option = click.option("--peer", required=True, help="A command, with {grammar} and {sentences} for the paths.")


def run_call(call: Callable[[], object]) -> Run:
    began = time.perf_counter()
    call()
    return Run(time.perf_counter() - began)


def race(contestants: dict[str, Callable[[], Run]], rounds: int) -> dict[str, Run]:
    """Prints each contestant's time against the first one's."""
    turns = [{name: contestant() for name, contestant in contestants.items()} for _ in range(rounds)]
    best = {name: min((turn[name] for turn in turns), key=lambda run: run.seconds) for name in contestants}
    baseline = next(iter(best.values())).seconds
    for name, run in best.items():
        memory = "" if math.isnan(run.megabytes) else f"{max(turn[name].megabytes for turn in turns):6.0f} MB"
        ratios = f"{run.seconds / baseline:7.3f} of the time, {baseline / run.seconds:7.2f} times as fast"
        print(f"{name:26}{run.seconds:9.3f} s  {ratios}  {memory}".rstrip())
    return best


def _peer_command(command: str, grammar: str, sentences: str) -> list[str]:
    """On Windows, a backslash is part of a path."""
    words = shlex.split(command.replace("\\", "\\\\") if os.name == "nt" else command)
    return [{"{grammar}": grammar, "{sentences}": sentences}.get(word, word) for word in words]


def processes(commands: dict[str, list[str]]) -> dict[str, Callable[[], Run]]:
    return {name: partial(run_process, command) for name, command in commands.items()}


@click.group(help=__doc__.partition("\n")[0])
def benchmark() -> None:
    pass


@benchmark.command()
@click.argument("grammar", type=FILE)
@click.argument("sentences", type=FILE)
@peer_option
@click.option("--expected", type=FILE, help="A heading, then each sentence's best, total and 50th log-probability.")
@rounds_option
def treebank(grammar: str, sentences: str, peer: str, expected: str | None, rounds: int) -> None:
    """Best trees, and then counts, sums and 50 trees, against any other parser."""
    parse = [*PCYK, "parse", grammar, "--input", sentences]
    commands = {
        "peer": _peer_command(peer, grammar, sentences),
        "pcyk, best trees": [*parse, *BEST_TREES],
        "pcyk, 50 trees and sums": [*parse, *FIFTY_TREES],
    }
    reports = map(json.loads, race(processes(commands), rounds)["pcyk, 50 trees and sums"].output.splitlines())
    if expected:
        found = [(each["parses"][0]["log_prob"], each["log_prob"], each["parses"][49]["log_prob"]) for each in reports]
        rows = [line.split() for line in Path(expected).read_text(encoding="utf-8").splitlines()[1:]]
        pairs = (pair for both in zip(found, rows, strict=True) for pair in zip(*both, strict=True))
        error = max(abs(ours - float(theirs)) for ours, theirs in pairs)
        print(f"Largest difference from the expected values, over {len(rows)} sentences: {error:.1e}")
        if error > TOLERANCE:
            raise click.ClickException("The results are not exact.")


@benchmark.command()
@click.argument("grammar", type=FILE)
@click.argument("sentences", type=FILE)
@peer_option
@rounds_option
def fit(grammar: str, sentences: str, peer: str, rounds: int) -> None:
    """One round of inside-outside, with the likelihood after it and the new file, against a parser's best trees."""
    with tempfile.TemporaryDirectory() as folder:
        fitted = str(Path(folder, Path(grammar).name))
        one_round = [*PCYK, "fit", grammar, sentences, "--tokenize", "space", "--rounds", "1", "-o", fitted]
        race(processes({"peer": _peer_command(peer, grammar, sentences), "pcyk fit, one round": one_round}), rounds)


@benchmark.command()
@click.argument("grammar", type=FILE)
@click.argument("sentences", type=FILE)
@rounds_option
def jobs(grammar: str, sentences: str, rounds: int) -> None:
    """Two jobs against one, on ten copies of the sentences."""
    with tempfile.TemporaryDirectory() as folder:
        copies = Path(folder, "sentences.txt")
        copies.write_bytes((Path(sentences).read_bytes() + b"\n") * 10)
        parse = [*PCYK, "parse", grammar, "--input", str(copies), *BEST_TREES]
        one, two = race(processes({"one job": parse, "two jobs": [*parse, "--jobs", "2"]}), rounds).values()
    if one.output != two.output:
        raise click.ClickException("The outputs differ.")


@benchmark.command()
@click.argument("grammar", type=FILE)
@click.argument("sentences", type=FILE)
@rounds_option
def growth(grammar: str, sentences: str, rounds: int) -> None:
    """The power of sentence length that time and memory grow with, on stretches of running text."""
    parser, words = pcyk.Parser(pcyk.load(grammar)), Path(sentences).read_text(encoding="utf-8").split()
    previous = None
    for length in (25, 50, 100, 200):
        # The same 400 words at every length, so that only the length differs.
        stretches = [words[first : first + length] for first in range(0, 400, length)]

        def parse_all(stretches: list[list[str]] = stretches) -> None:
            for tokens in stretches:
                bool(parser.parse(tokens))

        seconds = min(run_call(parse_all).seconds for _ in range(rounds)) / len(stretches)
        peaks = [_peak_megabytes(partial(parse_all, [tokens])) for tokens in stretches]
        run = Run(seconds, sum(peaks) / len(peaks))
        line = f"{length:4} words {run.seconds:8.3f} s {run.megabytes:7.1f} MB"
        if previous:
            time_power, memory_power = math.log2(run.seconds / previous[0]), math.log2(run.megabytes / previous[1])
            line += f"   powers: time {time_power:.2f}, memory {memory_power:.2f}"
        print(line)
        previous = run


def _peak_megabytes(call: Callable[[], object]) -> float:
    tracemalloc.start()
    call()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 2**20


_NLTK_COUNTS = """
import sys, nltk
grammar, corpus = (open(path, encoding="latin-1").read() for path in sys.argv[1:])
parser = nltk.LeftCornerChartParser(nltk.CFG.fromstring(grammar))
for words, _ in nltk.parse.util.extract_test_sentences(corpus):
    try:
        print(sum(1 for _ in parser.parse(words)))
    except ValueError:  # an unknown word
        print(0)
"""


@benchmark.command()
@click.argument("grammar", type=FILE)
@click.argument("corpus", type=FILE)
@rounds_option
def counts(grammar: str, corpus: str, rounds: int) -> None:
    """`pcyk test` against counting trees with NLTK's LeftCornerChartParser."""
    commands = {
        "NLTK": [sys.executable, "-c", _NLTK_COUNTS, grammar, corpus],
        "pcyk test": [*PCYK, "test", grammar, corpus, "--tokenize", "space"],
    }
    race(processes(commands), rounds)


@benchmark.command()
@click.argument("folder", type=click.Path(exists=True, file_okay=False))
@click.option("--rounds", default=1, help="How many turns each contestant gets.")
def train(folder: str, rounds: int) -> None:
    """The peak memory of training on ten copies of a folder of trees, against one."""
    with tempfile.TemporaryDirectory() as copies:
        for number in range(10):
            shutil.copytree(folder, Path(copies, str(number)))
        commands = {"one copy": [*PCYK, "train", folder], "ten copies": [*PCYK, "train", copies]}
        one, ten = race(processes(commands), rounds).values()
    print(f"Ten copies take {ten.megabytes / one.megabytes:.2f} times the memory of one.")


@benchmark.command()
@rounds_option
def dense(rounds: int) -> None:
    """The best tree of 200 words under `S -> S S | a`, against Lark's CYK parser. Parse time only."""
    from lark import Lark

    lark = Lark('s: s s | "a"', start="s", parser="cyk")
    parser = pcyk.Parser(pcyk.loads("S -> S S | a"))
    calls = {"Lark": lambda: lark.parse("a" * 200), "pcyk": lambda: parser.parse(["a"] * 200).best(1)[0].tree}
    race({name: partial(run_call, call) for name, call in calls.items()}, rounds)


_NLTK_TREES = """
import sys, nltk
for tree in nltk.ChartParser(nltk.CFG.fromstring(open(sys.argv[1]).read())).parse(sys.argv[2].split()):
    print(tree.pformat(margin=sys.maxsize))
"""
_ATTACHMENTS = """
S -> NP VP
VP -> V NP | VP PP
NP -> 'I' | Det N | NP PP
PP -> P NP
V -> 'saw'
Det -> 'the'
N -> 'man' | 'dog'
P -> 'with'
"""


@benchmark.command()
@rounds_option
def listing(rounds: int) -> None:
    """All 58,786 trees of a sentence in brackets, against NLTK's ChartParser and pformat, under two grammars."""
    for rules, sentence in {"S -> S S | 'a'": "a " * 12, _ATTACHMENTS: "I saw the man" + " with the dog" * 10}.items():
        with tempfile.TemporaryDirectory() as folder:
            (grammar := Path(folder, "grammar.cfg")).write_text(rules, encoding="utf-8")
            commands = {
                "NLTK": [sys.executable, "-c", _NLTK_TREES, str(grammar), sentence],
                "pcyk parse --all": [*PCYK, "parse", str(grammar), sentence, "--all", "--format", "brackets"],
            }
            theirs, ours = (sorted(run.output.splitlines()) for run in race(processes(commands), rounds).values())
        if ours != theirs:
            raise click.ClickException("The trees differ.")


@benchmark.command()
@click.option("--lines", default=100, help="How many of each kind.")
@rounds_option
def failing(lines: int, rounds: int) -> None:
    """Starred lines of English, with and without their nearest trees, against lines that parse."""
    parser, corpora = pcyk.Parser(pcyk.load("english")), Path(__file__).parent.parent / "corpora"
    with tempfile.TemporaryDirectory() as folder:
        for corpus in ("grammatical", "starred"):
            rows = (corpora / f"{corpus}.txt").read_text(encoding="utf-8").splitlines()
            sentences = [re.sub(r"^(\*|\d+ :) *", "", row) for row in rows if row.strip() and row[0] != "#"]
            random.Random(0).shuffle(sentences)
            chosen = (each for each in sentences if bool(parser.parse(each)) == (corpus == "grammatical"))
            Path(folder, corpus).write_text("\n".join(islice(chosen, lines)), encoding="utf-8")
        for format in ("json", "brackets"):
            parse = [*PCYK, "parse", "english", "--format", format, "--input"]
            contestants: dict[str, Callable[[], Run]] = {
                f"{corpus}, {format}": partial(run_process, [*parse, str(Path(folder, corpus))], (0, 1))
                for corpus in ("grammatical", "starred")
            }
            race(contestants, rounds)


@benchmark.command()
@click.option("--grammar", default="english")
@click.option("--sentence", default="time flies like an arrow")
@click.option("--rounds", default=15, help="How many turns each contestant gets.")
def start(grammar: str, sentence: str, rounds: int) -> None:
    """One sentence, whole process, against merely importing NLTK."""
    commands = {"import nltk": [sys.executable, "-c", "import nltk"], "pcyk parse": [*PCYK, "parse", grammar, sentence]}
    race(processes(commands), rounds)


if __name__ == "__main__":
    benchmark()
