"""Measure peak memory against `--limit memory`, on ever longer sentences.

python scripts/memory_limit.py english --opening "I saw the man" --repeat "with the dog"
python scripts/memory_limit.py GRAMMAR --text SENTENCES
"""

import math
from collections.abc import Callable
from pathlib import Path

import click
from measuring import PCYK, Run, run_process

COMMANDS = ("parse", "explain", "surprisal", "chart")
SHORTEST, LONGEST, CLOSENESS, ALLOWED = 7, 1000, 1.04, 1.25


def around_the_edge(run: Callable[[int], Run]) -> dict[int, Run]:
    """By length. It doubles until it is refused, and then closes in on the longest that is answered."""
    runs: dict[int, Run] = {}
    answered, refused = SHORTEST, math.inf
    while answered < LONGEST and refused > max(answered * CLOSENESS, answered + 1):
        length = 2 * answered if refused == math.inf else int(answered + refused) // 2
        runs[length] = run(length)
        answered, refused = (answered, length) if runs[length].status == 2 else (length, refused)
    return runs


@click.command(help=__doc__.partition("\n")[0])
@click.argument("grammar")
@click.option("--text", type=click.Path(exists=True, path_type=Path), help="Take the first words of this file.")
@click.option("--opening", default="", help="Or begin with these words,")
@click.option("--repeat", default="", help="and go on with these, over and over.")
@click.option("--memory", "limits", type=int, multiple=True, default=[100, 300], help="A limit to try.")
@click.option("--command", "commands", multiple=True, default=COMMANDS, help="A command, with any options.")
def measure(
    grammar: str, text: Path | None, opening: str, repeat: str, limits: tuple[int, ...], commands: tuple[str, ...]
) -> None:
    if not (text or repeat.split()):
        raise click.UsageError("Give --text or --repeat.")

    def words(most: int) -> list[str]:
        if text:
            return text.read_text(encoding="utf-8").split()[:most]
        return opening.split() + repeat.split() * ((most - len(opening.split())) // len(repeat.split()))

    def run(command: str, limit: int, tokens: list[str]) -> Run:
        # With `rules` lifted, it is `memory` that stops a displayed table.
        options = ["--tokenize=space", f"--limit=memory={limit}", f"--limit=rules={10**9}"]
        done = run_process([*PCYK, *command.split(), grammar, *options, "--", *tokens], (0, 1, 2))
        if done.status == 2 and "--limit memory=" not in done.errors:
            raise click.ClickException(done.errors)
        return done

    worst = 0.0
    for command in commands:
        own = run(command, max(limits), words(SHORTEST)).megabytes
        for limit in limits:
            runs = around_the_edge(lambda length: run(command, limit, words(length)))  # noqa: B023 - called at once
            runs = {len(words(length)): each for length, each in runs.items()}
            longest = max((size for size, each in runs.items() if each.status != 2), default=0)
            slowest = max((each.seconds for each in runs.values() if each.status == 2), default=0)
            worst = max(worst, ratio := (max(each.megabytes for each in runs.values()) - own) / limit)
            print(
                f"{command:12} limit {limit:4} MB, own {own:4.0f} MB: at most {ratio:.2f} of the limit;"
                f" answered {longest} words; refused within {slowest:.1f} s",
                flush=True,
            )
    if worst > ALLOWED:
        raise click.ClickException(f"A command took more than {ALLOWED} times the limit.")


if __name__ == "__main__":
    measure()
