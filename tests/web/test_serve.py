import json
import os
import signal
import socket
import subprocess
import sys
import time
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from pcyk.web import server

PROJECT = Path(__file__).parents[2]


@pytest.fixture
def settings_of(cli, monkeypatch):
    """What `pcyk serve ARGUMENTS` would serve."""
    served = []
    monkeypatch.setattr(server, "serve", lambda listener, settings, on_ready: served.append(settings))

    def run(*arguments):
        assert cli("serve", "--port", 0, *arguments).status == 0
        return served.pop()

    return run


def test_it_opens_on_english_and_on_loopback(settings_of):
    settings = settings_of()
    assert (settings.opening.origin, settings.host) == ("english.yaml", "127.0.0.1")
    assert settings_of("grammars/telescope.yaml").opening.origin == "telescope.yaml"


def test_a_grammar_with_mistakes_goes_to_the_editor_without_its_folder(settings_of, tmp_path):
    (tmp_path / "mine.pcfg").write_text("S -> 'сова' [3]", encoding="cp1251")
    opening = settings_of(tmp_path / "mine.pcfg", "--encoding", "cp1251", "--start", "T", "--normalize").opening
    assert opening == ("S -> 'сова' [3]", "mine.pcfg", "T", True, ())


def test_limits_are_tighter_unless_they_are_given(settings_of):
    limits = settings_of("--limit", "rules=1000000").limits
    assert (limits.rules, limits.file_size) == (1_000_000, 1)


def test_bad_arguments_are_explained(cli):
    for arguments, message in [
        (["englsh"], "Did you mean english"),
        (["--encoding", "x"], "no encoding"),
        (["--host", ""], "needs an address"),
    ]:
        status, _, err = cli("serve", "--port", 0, "--no-browser", *arguments)
        assert status == 2 and message in err


def test_a_port_in_use_gets_a_message_or_the_next_port(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        status, _, err = cli("serve", "--port", port, "--no-browser")
        assert status == 2 and f"Port {port} is in use" in err
        with server.listen("127.0.0.1", range(port, port + 20)) as listener:
            assert listener.getsockname()[1] > port


def test_the_addresses_to_tell_a_class(monkeypatch):
    monkeypatch.setattr(socket, "gethostname", lambda: "lectern")
    monkeypatch.setattr(socket, "gethostbyname_ex", lambda name: (name, [], ["127.0.1.1", "192.0.2.7"]))
    assert server.class_addresses("0.0.0.0", 80) == ["http://192.0.2.7:80/", "http://lectern:80/"]
    assert server.class_addresses("127.0.0.1", 80) == []
    assert (server.own_address("0.0.0.0", 80), server.own_address("::1", 80)) == (
        "http://127.0.0.1:80/",
        "http://[::1]:80/",
    )


@pytest.mark.skipif(os.name == "nt", reason="sends SIGINT")
@pytest.mark.parametrize("presses", [1, 20])
def test_it_serves_from_any_folder_and_ctrl_c_ends_it_quietly(tmp_path, presses):
    (tmp_path / "random.py").write_text("raise SystemExit('a student exercise was imported')")
    command = [sys.executable, "-P", "-m", "pcyk", "serve", "telescope", "--port", "0", "--no-browser"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(PROJECT)}, **pipes) as process:
        try:
            connection = HTTPConnection(urlsplit(process.stdout.readline().split()[-1]).netloc, timeout=60)
            question = {"grammar": {"text": "S -> S S | a"}, "sentence": "a a a"}
            connection.request("POST", "/api/readings", json.dumps(question), {"Content-Type": "application/json"})
            assert json.load(connection.getresponse())["view"]["headline"] == "2 readings"
            # A huge request is refused on its word, before any of it is read.
            connection.request("POST", "/api/readings", headers={"Content-Length": str(10**9)})
            assert connection.getresponse().status == 413
            connection.close()
        finally:
            for _ in range(presses):
                process.send_signal(signal.SIGINT)
                time.sleep(0.001)
        try:
            # Workers share the standard error, so this also waits for all of them to end.
            out, err = process.communicate(timeout=30)
        finally:
            process.kill()
    assert (process.returncode, out, len(err.splitlines())) == (0, "", 1)
