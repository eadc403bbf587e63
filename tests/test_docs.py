"""The examples in the README and the docs, run as a reader would run them.

In a `console` block, each `$ pcyk ...` line must print the lines below it, where `...` stands for any lines.
A block with `title="name"` is saved under that name first. A `yaml` block without one must load as a grammar.
`pycon` blocks are doctests.
"""

import doctest
import re
import shlex
from pathlib import Path

import pytest

from pcyk.cli.main import COMMANDS
from pcyk.grammar.reading import read_grammar

PROJECT = Path(__file__).parent.parent
PAGES = [PROJECT / "README.md", *sorted((PROJECT / "docs").glob("*.md"))]
BLOCK = re.compile(r'^```(\w*)(?: title="([^"]+)")?\n(.*?)^```$', re.MULTILINE | re.DOTALL)

for_each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def trimmed_lines(text):
    return [line.rstrip() for line in text.strip("\n").splitlines()]


def run_console(cli, block):
    for example in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
        command, _, shown = example.partition("\n")
        program, *arguments = shlex.split(command, comments=True)
        assert program == "pcyk"
        status, out, err = cli(*arguments)
        lines = trimmed_lines(shown)
        pattern = "".join(r"(?:.*\n)*?" if line.strip() == "..." else re.escape(line) + r"\n" for line in lines)
        printed = "".join(line + "\n" for line in trimmed_lines(err + out))
        assert re.fullmatch(pattern, printed), f"{command} printed:\n{printed}"
        assert status < 2 or "Error" in shown, command


@for_each_page
def test_examples(page, cli):
    names = {}
    for language, title, block in BLOCK.findall(page.read_text(encoding="utf-8")):
        if title:
            Path(title).write_text(block, encoding="utf-8")
        elif language == "yaml":
            read_grammar(block)
        elif language == "console":
            run_console(cli, block)
        elif language == "pycon":
            example = doctest.DocTestParser().get_doctest(block, names, page.name, str(page), 0)
            assert not doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(example, clear_globs=False).failed
            names = example.globs
        else:
            assert language in ("sh", "text", "python"), "a block that is not run must say what it is"


@for_each_page
def test_links_lead_somewhere(page):
    prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text(encoding="utf-8")))
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def test_the_readme_leads_to_every_page_and_command():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []
    assert [command for command in COMMANDS if f"`{command}`" not in readme] == []
