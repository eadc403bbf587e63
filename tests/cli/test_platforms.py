"""What Windows and macOS do differently, simulated; and pipes, signals and redirection, in real processes."""

import errno
import io
import json
import os
import signal
import subprocess
import sys
import threading
import time
from contextlib import contextmanager
from pathlib import Path

import pytest

from pcyk.cli import main
from pcyk.web import server

PROJECT = Path(__file__).parents[2]
PCYK = [sys.executable, "-m", "pcyk"]
PIPES = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
BATCH = ["parse", "g.txt", "--input", "-", "--format", "brackets", "--jobs", "2"]
posix_only = pytest.mark.skipif(os.name == "nt", reason="needs POSIX signals or limits")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(PROJECT))
    monkeypatch.delenv("PYTHONSAFEPATH", raising=False)
    Path("g.txt").write_text("S -> moths hum | 猫 | '*' hum | '~' | 'g?txt'", encoding="utf-8")
    Path("s.txt").write_bytes(b"moths hum\n")


@contextmanager
def started(*arguments, **options):
    """A hang ends as a failure."""
    with subprocess.Popen([*PCYK, *arguments], **PIPES, **options) as process:
        (watchdog := threading.Timer(60, process.kill)).start()
        try:
            yield process
        finally:
            watchdog.cancel()
            process.kill()


@pytest.mark.parametrize(
    "locale", [{"PYTHONIOENCODING": "cp1252"}, {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}]
)
def test_redirected_output_is_utf8(locale):
    command = [*PCYK, "parse", "g.txt", "--input", "-", "--format", "brackets"]
    done = subprocess.run(command, input="猫\n犬\n".encode(), capture_output=True, env=os.environ | locale)
    assert done.stdout.decode().splitlines() == ["(S 猫)", "()"]
    assert "犬" in done.stderr.decode()


def test_a_terminal_keeps_its_own_encoding():
    program = """if True:
        import io, sys
        class Terminal(io.TextIOWrapper):
            def isatty(self): return True
        sys.stdout = Terminal(sys.stdout.detach(), "cp437")
        from pcyk.__main__ import main
        main()"""
    command = [sys.executable, "-c", program, "parse", "g.txt", "--input", "-", "--format", "brackets"]
    assert subprocess.check_output(command, input="猫".encode()).strip() == rb"(S \u732b)"


@pytest.mark.parametrize(
    "command",
    ["parse g.txt --input -", "surprisal g.txt --input -", "test g.txt -", "check -", "check g.txt --lexicon s.txt"],
)
def test_the_file_on_standard_input_is_not_overwritten(cli, monkeypatch, command):
    with Path("s.txt").open(encoding="utf-8") as file:
        monkeypatch.setattr(sys, "stdin", file)
        status, _, err = cli(*command.split(), "-o", "./s.txt")
    assert (status, "would write over" in err, Path("s.txt").read_bytes()) == (2, True, b"moths hum\n")


def test_an_included_file_is_not_overwritten(cli):
    Path("main.yaml").write_bytes(b"include: words.txt\nrules:\n  - S -> N hum\n")
    Path("words.txt").write_bytes(b"N -> moths\n")
    status, _, err = cli("parse", "main.yaml", "moths hum", "-o", "words.txt")
    assert (status, "would write over" in err, Path("words.txt").read_bytes()) == (2, True, b"N -> moths\n")


def test_answers_are_not_added_to_the_input(cli, monkeypatch):
    with Path("s.txt").open("a", encoding="utf-8") as file:
        monkeypatch.setattr(sys, "stdout", file)
        status = cli("parse", "g.txt", "--input", "s.txt").status
    assert (status, Path("s.txt").read_bytes()) == (2, b"moths hum\n")


def test_wildcards_that_the_shell_left_alone(cli):
    Path("week[1]").mkdir()
    for name, word in [("a.ptb", "moths"), ("b.ptb", "wasps"), ("c.mrg", "bees")]:
        Path("week[1]", name).write_text(f"(S (N {word}) (V hum))", encoding="utf-8")
    grammar = cli("train", "week[1]/*.ptb", "--plain").out
    assert [word in grammar for word in ("moths", "wasps", "bees")] == [True, True, False]
    assert cli("parse", "g.t?t", "--input", "s*").status == 0
    assert "fits 2 files" in cli("parse", "g.txt", "--input", "*.txt").err
    assert "*.none" in cli("train", "*.none").err


def test_a_tilde_that_the_shell_left_alone(cli, monkeypatch, tmp_path):
    (elsewhere := tmp_path / "elsewhere").mkdir()
    monkeypatch.chdir(elsewhere)
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path))
    assert cli("parse", "~/g.txt", "--input", "~/s.txt", "-o", "~/out.ptb").status == 0
    assert cli("test", "~/g.txt", "~/s.txt").status == cli("grammars", "parens", "-o", "~/p.yaml").status == 0
    assert (tmp_path / "out.ptb").read_bytes() == b"(S moths hum)\n" and (tmp_path / "p.yaml").exists()


@pytest.mark.parametrize("words", [["*", "hum"], ["~"], ["g?txt"]])
def test_a_sentence_is_never_taken_for_file_names(cli, words):
    assert json.loads(cli("parse", "g.txt", *words, "--tokenize", "space", "--format", "json").out)["tokens"] == words


@pytest.mark.parametrize(("is_windows", "status"), [(True, 141), (False, 2)])
def test_windows_calls_a_closed_pipe_an_invalid_argument(cli, monkeypatch, is_windows, status):
    class Closed(io.TextIOWrapper):
        def write(self, text):
            raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(main, "IS_WINDOWS", is_windows)
    with Closed(Path("pipe").open("wb"), "utf-8") as pipe:
        monkeypatch.setattr(sys, "stdout", pipe)
        outcome = cli("parse", "g.txt", "moths hum")
    assert (outcome.status, outcome.err == "") == (status, is_windows)


def test_two_jobs_answer_a_slow_pipe_line_by_line_beside_a_students_modules():
    for name in ("random", "queue"):
        Path(f"{name}.py").write_bytes(b"raise SystemExit('an exercise was imported')")
    with started(*BATCH) as process:
        for sentence in ("moths hum", "猫"):
            process.stdin.write(f"{sentence}\n".encode())
            process.stdin.flush()
            assert process.stdout.readline().decode().strip() == f"(S {sentence})"
        # The reader of the answers leaves, while the writer of the sentences stays.
        process.stdout.close()
        process.stdin.write(b"moths hum\n" * 100)
        process.stdin.flush()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


def test_the_run_script_ignores_a_students_modules():
    Path("dataclasses.py").write_bytes(b"raise SystemExit('an exercise was imported')")
    program = "import environment, sys; sys.exit(environment.run(sys.executable, '-m', 'pcyk', 'check', 'g.txt'))"
    path = {"PYTHONPATH": os.pathsep.join([str(PROJECT), str(PROJECT / "scripts")])}
    done = subprocess.run([sys.executable, "-P", "-c", program], capture_output=True, env=os.environ | path)
    assert (done.returncode, done.stderr) == (0, b"")


@posix_only
@pytest.mark.parametrize(("module", "in_worker"), [("click", False), ("numpy", False), ("joblib", True)])
def test_ctrl_c_while_a_process_is_still_loading(module, in_worker):
    Path("hooks").mkdir()
    Path("hooks/sitecustomize.py").write_text(
        f"""if True:
        import sys, time
        def pause(event, arguments):
            if event == "import" and arguments[0] == {module!r} and ("--process-name" in sys.orig_argv) == {in_worker}:
                open("loading", "wb").close()
                time.sleep(0.5)
        sys.addaudithook(pause)""",
        encoding="utf-8",
    )
    options = {
        "env": os.environ | {"PYTHONPATH": os.pathsep.join([str(PROJECT), str(Path("hooks").absolute())])},
        "start_new_session": True,
        "preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    }
    with started(*BATCH, **options) as process:
        while not Path("loading").exists() and process.poll() is None:
            time.sleep(0.01)
        os.killpg(process.pid, signal.SIGINT)  # as a terminal does
        assert (process.stderr.read(), process.wait()) == (b"", 130)


@posix_only
@pytest.mark.parametrize(("ceiling", "is_enough"), [(10_240, True), (256, False)])
def test_the_workbench_accepts_no_more_connections_than_it_can_open(monkeypatch, ceiling, is_enough):
    import resource

    limits = [256, ceiling]
    monkeypatch.setattr(resource, "getrlimit", lambda _: tuple(limits))
    monkeypatch.setattr(resource, "setrlimit", lambda _, new: limits.__setitem__(slice(None), new))
    connections = server.most_connections()
    assert 3 * connections < limits[0] <= ceiling
    assert (connections == 400) == is_enough and connections >= 60
