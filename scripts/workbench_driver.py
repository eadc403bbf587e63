"""A workbench or a site on a free loopback port, and a Chromium to drive it: for the tests and the other scripts."""

import os
import shutil
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from playwright.sync_api import Browser, sync_playwright

PROJECT = Path(__file__).resolve().parent.parent
# Chromium is to talk to the workbench and to nothing else.
_FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


class NoBrowser(Exception):
    pass


@contextmanager
def running_workbench(*arguments: str) -> Iterator[str]:
    """Gives the address."""
    command = [sys.executable, "-m", "pcyk", "serve", *arguments, "--host", "127.0.0.1", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, cwd=PROJECT, stdout=subprocess.PIPE, encoding="utf-8") as process:
        try:
            assert process.stdout
            if not (line := process.stdout.readline()):
                raise RuntimeError("pcyk serve did not start, for the reason above.")
            yield line.split()[-1]
        finally:
            process.terminate()


def write_site(folder: Path, *arguments: str) -> None:
    command = [sys.executable, "-m", "pcyk", "site", *arguments, "-o", str(folder)]
    subprocess.run(command, cwd=PROJECT, check=True, capture_output=True)


@contextmanager
def hosting(folder: Path) -> Iterator[str]:
    """As a plain web host would, with the site in a subfolder. Gives the address."""

    class Handler(SimpleHTTPRequestHandler):
        def log_message(self, *_: object) -> None:
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=str(folder.parent))) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/{folder.name}/"
        finally:
            server.shutdown()


@contextmanager
def chromium() -> Iterator[Browser]:
    """The one that PCYK_BROWSER names, else one on the PATH, else Playwright's own."""
    with sync_playwright() as playwright:
        usual = ["chromium", "chromium-browser", "google-chrome", playwright.chromium.executable_path]
        names = [os.environ["PCYK_BROWSER"]] if os.environ.get("PCYK_BROWSER") else usual
        path = next(filter(None, map(shutil.which, names)), None)
        if path is None:
            raise NoBrowser(f"No Chromium was found (tried {', '.join(names)}). Install it, or set PCYK_BROWSER.")
        with playwright.chromium.launch(executable_path=path, args=_FLAGS) as browser:
            yield browser
