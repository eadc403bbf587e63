"""How a command's help is laid out, and how a bad number is refused."""

from typing import Any

import click

# Every command lists the options that it shares with others under these headings, in this order.
SHARED_OPTIONS = {
    "Many lines": ("--input", "--column", "--jobs"),
    "Output": ("--format", "--output"),
    "Reading the input": (
        "--lexicon",
        "--start",
        "--normalize",
        "--keep-weights",
        "--layout",
        "--tokenize",
        "--encoding",
    ),
    "Other": ("--limit", "--help"),
}


class Command(click.Command):
    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        options = [each for each in self.get_params(ctx) if isinstance(each, click.Option)]
        rows = {max(each.opts, key=len): row for each in options if (row := each.get_help_record(ctx))}
        shared = {
            heading: [rows.pop(flag) for flag in flags if flag in rows] for heading, flags in SHARED_OPTIONS.items()
        }
        for heading, section in {"Options": list(rows.values()), **shared}.items():
            if section:
                with formatter.section(heading):
                    formatter.write_dl(section, col_max=20)


class WholeNumber(click.types.IntParamType):
    """As click's IntRange, without its "x>=1"."""

    def __init__(self, least: int, most: int | None = None) -> None:
        self._range = click.IntRange(least, most)
        self._wanted = f"{least} or more" if most is None else f"from {least} to {most}"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> int:
        try:
            return int(self._range.convert(value, param, ctx))
        except click.BadParameter:
            self.fail(f"write a whole number, {self._wanted}.", param, ctx)
