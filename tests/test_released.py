"""What version 0.1.0 offered to programs is still there: flags, public names and arguments, JSON keys and routes.

released.txt lists it, one item a line. Later versions may offer more, and never less: do not remove a line.
"""

import importlib
import inspect
import json
from pathlib import Path

import pcyk
from pcyk.api.workbench.question import Source
from pcyk.api.workbench.replies import reply_to
from pcyk.cli.main import COMMANDS
from pcyk.web.app import ServerSettings, create_app

OWLS = """S -> NP[num=?n] VP[num=?n]
VP[num=?n] -> V[num=?n] NP [.6] | VP[num=?n] PP [.4]
NP[num=?n] -> NP[num=?n] PP [.3] | N[num=?n] [.7]
N[num=pl] -> owls [.5]
N[num=sg] -> Kim [.5]
PP -> P NP
V[num=pl] -> see
P -> near
Idle -> idle [.5]
"""
CYCLE = "S -> S [.3] | a S [.3] | ε [.4]"
AMBIGUOUS = "owls see owls near owls"
SENTENCES = [AMBIGUOUS, "owls see [owls near owls]", "Kim see owls", "owls see owsl", "[owls see] owls"]
RUNS = [
    *([command, "owls.txt", sentence] for command in ("parse", "explain", "surprisal") for sentence in SENTENCES),
    *([command, "owls.txt", "--input", "corpus.txt"] for command in ("parse", "surprisal")),
    ["parse", "cycle.txt", "a", "--all"],
    ["chart", "cycle.txt", "a a", "--steps"],
    ["check", "owls.txt"],
    ["cnf", "cycle.txt", "--steps"],
    ["test", "owls.txt", "corpus.txt"],
    ["generate", "owls.txt", "--trees"],
    ["eval", "owls.txt", "treebank"],
    ["grammars"],
    ["grammars", "telescope"],
]
VIEWS = ("readings", "choices", "table", "practice", "surprisal", "normal-form", "check")
NAMED_BY_THE_GRAMMAR = ("unit_graph", "log_scales")


def flags():
    for name in COMMANDS:
        for parameter in importlib.import_module(f"pcyk.cli.{name}").command.params:
            for flag in parameter.opts + parameter.secondary_opts:
                if flag.startswith("-"):
                    yield f"flag {name} {flag}"
                    yield from (f"flag {name} {flag} {choice}" for choice in getattr(parameter.type, "choices", ()))


def arguments(name, function):
    yield f"python {name}"
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        how = "keyword" if parameter.kind is parameter.KEYWORD_ONLY else place
        default = "" if parameter.default is parameter.empty else f"={parameter.default!r}".partition("(")[0]
        yield f"python {name} {how} {parameter.name}{default}"


def python_names():
    yield from (f"python {name}" for name in pcyk.__all__ if getattr(pcyk, name))
    for name in ("load", "loads", "Parser", "Limits", "Result"):
        yield from arguments(name, getattr(pcyk, name))
    parser = pcyk.Parser(pcyk.load("telescope"))
    forest, (result,) = parser.parse("I saw the man"), parser.parse_many(["I saw the man"])
    objects = [parser.grammar, parser, forest, forest.best()[0], result, pcyk.LimitError("", "rules", 1)]
    try:
        pcyk.loads("S -> a [3]")
    except pcyk.GrammarError as error:
        objects += [error, error.problems[0]]
    for each in objects:
        for name in dir(each):
            if not hasattr(Exception, name) and (name[0] != "_" or name in ("__iter__", "__bool__", "_repr_html_")):
                member, path = getattr(each, name), f"{type(each).__name__}.{name}"
                yield from arguments(path, member) if inspect.ismethod(member) else [f"python {path}"]


def key_paths(path, data):
    if isinstance(data, list):
        for item in data:
            yield from key_paths(path, item)
    elif isinstance(data, dict) and not path.endswith(NAMED_BY_THE_GRAMMAR):
        for key, value in data.items():
            yield f"{path}.{key}"
            yield from key_paths(f"{path}.{key}", value)


def json_keys(cli):
    for name, text in {"owls": OWLS, "cycle": CYCLE, "corpus": f"* {AMBIGUOUS}\nowls\nowls ["}.items():
        Path(f"{name}.txt").write_text(text, encoding="utf-8")
    for run in RUNS:
        for line in cli(*run, "--format", "json").out.splitlines():
            yield from key_paths(f"json {run[0]}", json.loads(line))


def routes():
    class InThisProcess:
        def ask(self, question, *_):
            return reply_to(question, pcyk.Limits())

    app = create_app(ServerSettings(Source(OWLS), pcyk.Limits()), InThisProcess())
    yield from (f"route {method} {rule}" for rule in app.url_map.iter_rules() for method in rule.methods)
    client = app.test_client()
    yield from key_paths("route start", client.get("/api/start").json)
    decoded = client.post("/api/decode", data=b"a", content_type="application/octet-stream")
    yield from key_paths("route decode", decoded.json)
    for view in VIEWS:
        for text, sentence in [(OWLS, AMBIGUOUS), (OWLS, "owls see"), (OWLS, "owls ["), ("S -> a [3]", "a")]:
            answer = client.post(f"/api/{view}", json={"grammar": {"text": text}, "sentence": sentence})
            yield from key_paths(f"route {view}", answer.json)
        for extension in ("svg", "png", "tex", "yaml"):
            request = {"grammar": {"text": "S -> a"}, "sentence": "a", "format": extension}
            if client.post(f"/api/{view}", json=request).status_code == 200:
                yield f"route {view} as {extension}"


def surface(cli):
    return {*flags(), *python_names(), *json_keys(cli), *routes()}


def test_all_that_was_released_is_still_offered(cli):
    released = set(Path(__file__).with_name("released.txt").read_text(encoding="utf-8").splitlines())
    assert {line.split()[0] for line in released} == {"flag", "python", "json", "route"}
    assert sorted(released - surface(cli)) == []


def test_the_public_names_are_still_in_the_api_module():
    from pcyk.api import Parser, load

    assert (Parser, load) == (pcyk.Parser, pcyk.load)
