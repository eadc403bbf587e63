"""A grammar as a table, for a notebook."""

from pcyk.draw.numbers import plural
from pcyk.draw.svg import escape
from pcyk.grammar.analysis import rules_by_lhs
from pcyk.grammar.model import Grammar, Rule

MOST_ROWS, MOST_ALTERNATIVES = 40, 10
_CELL = '<td style="text-align:left;vertical-align:top">{}</td>'


def grammar_fragment(grammar: Grammar) -> str:
    def alternative(rule: Rule) -> str:
        weight = f" <small>[{rule.weight:.3g}]</small>" if grammar.weighted else ""
        return escape(" ".join(map(str, rule.rhs)) or "ε") + weight

    grouped, rows = list(rules_by_lhs(grammar.rules).items()), []
    for lhs, rules in grouped[:MOST_ROWS]:
        sides = list(map(alternative, rules[:MOST_ALTERNATIVES]))
        sides += [f"<i>{len(rules) - len(sides):,} more</i>"] if len(rules) > len(sides) else []
        cells = (f"<b>{escape(str(lhs))}</b>", "→", " &nbsp;|&nbsp; ".join(sides))
        rows.append(f"<tr>{''.join(map(_CELL.format, cells))}</tr>")
    title = f"<b>{escape(grammar.name or grammar.origin or 'Grammar')}</b>"
    summary = escape(f"{plural(len(grammar.rules), 'rule')}, start symbol {grammar.start}. {grammar.description}")
    rest = f"<p><i>and {plural(len(grouped) - len(rows), 'more left side')}</i></p>" if len(grouped) > len(rows) else ""
    table = f"<table>{''.join(rows)}</table>"
    return f'<div class="tex2jax_ignore mathjax_ignore"><p>{title}: {summary}</p>{table}{rest}</div>'
