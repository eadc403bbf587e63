"""What only a site has: its folder, its runtime, and Python in the browser. test_page.py runs the main flows on it."""

import hashlib
import json
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from playwright.sync_api import expect

from pcyk.api.workbench.opening import bundled_grammars
from pcyk.api.workbench.question import read_question
from pcyk.api.workbench.replies import VIEWS, reply_to
from pcyk.cli.serve import LIMITS
from pcyk.limits import Limits
from pcyk.web.site.runtime import USUAL_ADDRESS, VERSION
from scripts.workbench_driver import hosting


def contents(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()
    }


@pytest.fixture
def mock_runtime(tmp_path):
    folder = tmp_path / "pyodide"
    folder.mkdir()
    for name in ["pyodide.js", "pyodide.asm.js", "pyodide.asm.wasm", "python_stdlib.zip", "numpy.whl", "scipy.whl"]:
        (folder / name).write_bytes(b"bytes")
    numpy = {"file_name": "numpy.whl", "sha256": hashlib.sha256(b"bytes").hexdigest()}
    (folder / "pyodide-lock.json").write_text(json.dumps({"info": {"version": VERSION}, "packages": {"numpy": numpy}}))
    return folder


def test_a_site_is_written_again_and_says_where_its_python_comes_from(cli, mock_runtime):
    status, _, said = cli("site", "telescope", "-o", "web/site", "--runtime", mock_runtime)
    written = contents("web/site")
    assert status == 0 and "https:" not in said and b"https:" not in written["start.json"]
    assert "runtime/numpy.whl" in written and "runtime/scipy.whl" not in written
    Path("web/site/.DS_Store").touch()
    status, _, said = cli("site", "astronomers", "-o", "web/site")
    written = contents("web/site")
    assert status == 0 and USUAL_ADDRESS in said and "runtime/numpy.whl" not in written
    assert json.loads(written["start.json"])["prepared"]["readings"]["sentence"] == "astronomers saw stars with ears"


@pytest.mark.parametrize("name", ["notes.txt", "static/mine.css", "index.html", "pcyk-site.json"])
def test_a_folder_with_someone_elses_file_is_left_alone(cli, name):
    cli("site", "telescope", "-o", "site")
    Path("site", name).write_text("my own")
    before = contents("site")
    status, _, said = cli("site", "astronomers", "-o", "site")
    assert status == 2 and "new or empty folder" in said and contents("site") == before


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("numpy.whl", None, "lacks Pyodide's numpy.whl"),
        ("numpy.whl", "cut short", "is damaged"),
        ("pyodide-lock.json", "[]", "cannot be read"),
    ],
)
def test_a_faulty_runtime_is_refused(cli, mock_runtime, name, text, cause):
    (mock_runtime / name).unlink() if text is None else (mock_runtime / name).write_text(text)
    status, _, said = cli("site", "telescope", "-o", "site", "--runtime", mock_runtime)
    assert status == 2 and cause in said and not Path("site").exists()


def test_a_grammar_that_the_site_cannot_use_is_reported(cli):
    Path("mine.yaml").write_text("include: [words.yaml]\nrules:\n  S: N")
    Path("words.yaml").write_text("lexicon:\n  N: [owls]")
    assert 'no file "words.yaml"' in cli("site", "mine.yaml", "-o", "site").err


def test_the_archive_has_all_the_python_that_pcyk_needs_but_numpy(cli):
    cli("site", "telescope", "-o", "site")
    zipfile.ZipFile("site/python.zip").extractall("unpacked")
    program = """
import json, sys, numpy
sys.path[:] = ["unpacked", *(each for each in sys.path if "site-packages" not in each)]
from pcyk.web.site import in_browser
assert "unpacked" in in_browser.__file__
question = {"grammar": {"text": "include: [meanings]"}, "sentence": "(Kim's bat) can't, 3.5"}
answerer = in_browser.start('{"limits": {}, "encoding": null}')
for question["sentence"] in [question["sentence"], "Kim sleeps"]:
    print(answerer.reply("readings", json.dumps(question).encode(), "").body.decode())
assert "unpacked" in sys.modules["nltk.tokenize.destructive"].__file__
"""
    run = subprocess.run([sys.executable, "-I", "-c", program], capture_output=True, text=True, check=False)
    assert run.stderr == ""
    unknown, known = (json.loads(line)["view"] for line in run.stdout.splitlines())
    assert "'s" in [word["text"] for piece in unknown["no_parse"]["pieces"] for word in piece["words"]]
    assert known["readings"][0]["meaning"][0]["text"] == "sleep(kim)"


def test_the_opening_example_needs_no_python_and_a_missing_one_is_reported(cli, browser, tmp_path):
    cli("site", "telescope", "-o", tmp_path / "site")
    with hosting(tmp_path / "site") as address, browser.new_context() as context:
        context.route(f"{USUAL_ADDRESS}*", lambda route: route.abort())
        page = context.new_page()
        page.goto(address)
        expect(page.locator(".option")).to_have_count(2)
        page.get_by_role("tab", name="Check").click()
        expect(page.locator("#trouble")).to_contain_text("Python did not load from cdn.jsdelivr.net")


def test_python_loads_from_the_usual_address(cli, runtime, browser, tmp_path):
    def from_the_folder(route):
        route.fulfill(path=Path(runtime, route.request.url.removeprefix(USUAL_ADDRESS)))

    cli("site", "telescope", "-o", tmp_path / "site")
    with hosting(tmp_path / "site") as address, browser.new_context() as context:
        context.route(f"{USUAL_ADDRESS}*", from_the_folder)
        page = context.new_page()
        page.goto(address)
        expect(page.locator("#loading")).to_contain_text("from cdn.jsdelivr.net")
        page.get_by_role("tab", name="Check").click()
        expect(page.locator("#view h2")).to_have_text("No faults")


def rounded(text):
    return json.loads(text, parse_float=lambda number: round(float(number), 9))


def test_every_view_gets_the_servers_reply(site, visit):
    ask = "async ([view, question]) => JSON.stringify(await (await import('./static/api.js')).ask(view, question))"
    with visit(site) as page:
        for grammar in bundled_grammars():
            source = {"text": grammar["text"], "origin": grammar["origin"], "files": {}}
            question = {"grammar": source, "picks": [], "plain": True, "max_length": 10}
            for view in VIEWS:
                served = reply_to(read_question(view, question), Limits(**LIMITS)).body
                assert rounded(page.evaluate(ask, [view, question])) == rounded(served), (grammar["name"], view)


def test_a_long_request_is_stopped_and_the_next_is_answered(site, visit):
    with visit(site) as page:
        page.route("**/start.json", lambda route: route.fulfill(json=route.fetch().json() | {"deadline": 1.5}))
        page.reload()
        page.select_option("#shelf", "english")
        page.get_by_role("tab", name="Check").click()
        expect(page.locator("#trouble")).to_contain_text("has stopped it")
        page.select_option("#shelf", "hopcroft")
        expect(page.locator("#view h2")).to_have_text("No faults")
