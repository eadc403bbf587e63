"""Score a grammar on minimal pairs: how often is the good sentence the likelier?

python scripts/minimal_pairs.py english pairs.tsv

The file has columns headed "good" and "bad", with tabs between them, and perhaps one headed "paradigm".
"""

import csv
import math
from collections import defaultdict
from pathlib import Path
from statistics import mean

import click

import pcyk

ALL = "all pairs"


def credit(good: float, bad: float) -> float:
    """From the log-probabilities. A tie counts half, and so does a pair in which neither sentence parses."""
    return 0.5 if math.isclose(good, bad, rel_tol=1e-9) else float(good > bad)


def read_pairs(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        pairs = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    if not pairs or not all(pair.get("good") and pair.get("bad") for pair in pairs):
        raise click.UsageError(f'{path} needs a first line with "good" and "bad", and both sentences in every other.')
    return pairs


@click.command(help=__doc__.partition("\n")[0])
@click.argument("grammar")
@click.argument("path", metavar="PAIRS", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--jobs", default=1, help="Processes to parse with.")
def main(grammar: str, path: Path, jobs: int) -> None:
    pairs = read_pairs(path)
    sentences = [pair[side] for pair in pairs for side in ("good", "bad")]
    try:
        results = pcyk.Parser(pcyk.load(grammar)).parse_many(sentences, jobs=jobs)
        scores = [-math.inf if result.log_prob is None else result.log_prob for result in results]
    except pcyk.PcykError as error:
        raise click.ClickException(str(error)) from None
    credits = defaultdict(list)
    for pair, good, bad in zip(pairs, scores[::2], scores[1::2], strict=True):
        for group in filter(None, (pair.get("paradigm"), ALL)):
            credits[group].append(credit(good, bad))
    for group in sorted(credits, key=lambda name: name == ALL):
        click.echo(f"{mean(credits[group]):6.1%} of {len(credits[group]):4}  {group}")


if __name__ == "__main__":
    main()
