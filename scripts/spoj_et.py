"""Solve the SPOJ problem "ET", membership in grammars in Chomsky normal form: python scripts/spoj_et.py < input.txt"""

import sys
from collections.abc import Iterable, Iterator
from itertools import count, takewhile

import pcyk


def solve(text: Iterable[str]) -> Iterator[str]:
    """An instance is a start letter, the variables, the terminals, rules up to `# -> #`, and words up to `#`."""
    lines = (line.strip() for line in text)
    filled = (line for line in lines if line)
    for number in count(1):
        header: list[str] = []  # on one line or on three
        while len(header) < 3 and (line := next(filled, "")):
            header += line.split()
        if not header:
            return
        rules = list(takewhile(lambda line: line.replace(" ", "") != "#->#", filled))
        if len(header) != 3 or not all("->" in rule for rule in rules):
            raise pcyk.PcykError(f"Instance {number} needs a start letter, variables, terminals, and rules to # -> #.")
        parser = _parser(header[0], header[1], rules)
        yield f"Instancia {number}"
        for word in takewhile(lambda line: line != "#", filled):
            yield f"{word} {'e' if parser.parse(list(map(_name, word))) else 'nao e'} uma palavra valida"
        yield ""


def _name(character: str) -> str:
    """Any character may be a symbol, even one that means something in a grammar file."""
    return f"c{ord(character)}"


def _parser(start: str, variables: str, rules: list[str]) -> pcyk.Parser:
    # The first rule names the start symbol. A rule that never ends keeps a variable with no others from being a word.
    lines = [f"V{_name(letter)} -> V{_name(letter)} never" for letter in dict.fromkeys(start + variables)]
    for rule in rules:
        left, _, right = rule.replace(" ", "").partition("->")
        symbols = (f"V{_name(letter)}" if letter in variables else _name(letter) for letter in right)
        lines.append(f"V{''.join(map(_name, left))} -> {' '.join(symbols)}")
    return pcyk.Parser(pcyk.loads("\n".join(dict.fromkeys(lines))))


if __name__ == "__main__":
    try:
        for answer in solve(sys.stdin):
            print(answer)
    except pcyk.PcykError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2)
