"""`pcyk cnf`."""

import click

from pcyk.cli import options
from pcyk.cli.options import GrammarSource
from pcyk.cli.output import Output
from pcyk.cnf.convert import STANDARD_ORDER, STEPS, convert, read_order
from pcyk.topics.normal_form.wording import conversion_json, grammar_text, lesson_text


@click.command("cnf")
@options.grammar_options
@click.option("--steps", is_flag=True, help="Show what each step finds, adds and removes.")
@click.option("--order", metavar="STEP,STEP,...", help=f"Take these steps, in this order: any of {', '.join(STEPS)}.")
@options.output_options("text", "yaml", "nltk", "json")
def command(source: GrammarSource, steps: bool, order: str | None, output: Output) -> int:
    """Print a grammar in Chomsky normal form, which gives every sentence the same probability.

    \b
        pcyk cnf telescope -o normal.yaml
        pcyk cnf parens --steps
        pcyk cnf parens --order unit,empty,words,binarize
    """
    chosen = STANDARD_ORDER if order is None else read_order(order)
    conversion = convert(source.load(), source.limits, chosen)
    is_lesson = steps or order is not None
    if conversion.stopped and not is_lesson:
        raise conversion.stopped[1]
    if output.format == "json":
        output.write_json(conversion_json(conversion, steps=steps))
    elif output.format == "text" and is_lesson:
        output.write(lesson_text(conversion, output.screen, steps=steps))
    else:
        screen = output.screen._replace(width=98, colour=False)
        preface = lesson_text(conversion, screen, steps=steps, with_result=False) if is_lesson else ""
        notation = "nltk" if output.format == "nltk" else "yaml"
        # A grammar is UTF-8 whatever the console is, so that it loads again.
        Output(notation, output.path).write(grammar_text(conversion, notation, preface))
    return 0
