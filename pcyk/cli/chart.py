"""`pcyk chart`."""

import click

from pcyk.cli import options
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output, missing_font_notes, note
from pcyk.draw.png import svg_to_png
from pcyk.grammar.model import Tokenization
from pcyk.topics.table.model import Span
from pcyk.topics.table.pictures import table_html, table_latex, table_svg
from pcyk.topics.table.reader import blank_table, cyk_table
from pcyk.topics.table.text import cell_text, table_text
from pcyk.topics.table.wording import table_json


@click.command("chart")
@options.grammar_options
@options.sentence_argument()
@click.option("--steps", is_flag=True, help="Tell how each cell is filled, split by split.")
@click.option(
    "--cell", metavar="I J", type=(int, int), help="Open the cell from gap I to gap J; 0 1 is the first word."
)
@click.option("--blank", is_flag=True, help="Leave the cells empty, for a worksheet.")
@options.cnf_option
@options.features_option
@options.output_options("text", "html", "svg", "png", "latex", "json")
@options.tokenize_option
def command(
    source: GrammarSource,
    sentence: str,
    steps: bool,
    cell: Span | None,
    blank: bool,
    cnf: bool,
    features: bool,
    output: Output,
    tokenize: Tokenization | None,
) -> int:
    """Show the CYK table: the categories that cover each stretch of a sentence, and how they are built.

    \b
        pcyk chart hopcroft baaba
        pcyk chart astronomers "astronomers saw stars with ears" --cell 1 5
        pcyk chart hopcroft baaba --blank -o worksheet.tex
    """
    if blank and (steps or cell):
        raise click.UsageError("A blank table has nothing in its cells. Leave out --blank, or --steps and --cell.")
    if cell and output.format not in ("text", "json"):
        raise click.UsageError("--cell is written as text or json. Leave out --cell to draw the whole table.")
    if steps and output.format not in ("text", "html", "json"):
        raise click.UsageError("--steps is written as text, html or json. Leave out --steps to draw the table.")
    engine = source.engine(cnf=cnf)
    forest = options.parse_with_notes(engine, sentence, tokenize)
    table = blank_table(engine, forest) if blank else cyk_table(engine, forest, features=features)
    if output.format == "json":
        output.write_json(table_json(table, steps=steps, cell=cell))
    elif cell:
        output.write(cell_text(table, cell, output.screen, steps=steps))
    elif output.format == "text":
        output.write(table_text(table, output.screen, steps=steps))
    elif output.format == "html":
        output.write(table_html(table, steps=steps))
    elif output.format == "latex":
        output.write(table_latex(table))
    else:
        picture = table_svg(table)
        for message in missing_font_notes(output.format, picture):
            note(message)
        output.write(svg_to_png(picture) if output.format == "png" else picture)
    return 0 if blank or table.has_parse else 1
