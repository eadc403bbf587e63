"""A site's size, and its times on a first visit: python scripts/measure_site.py PYODIDE_FOLDER. Needs Chromium."""

import statistics
import sys
import tempfile
import time
import zlib
from pathlib import Path

from playwright.sync_api import Browser
from workbench_driver import NoBrowser, chromium, hosting, write_site

from pcyk.limits import MEGABYTE

VISITS = 3
SENTENCES = {
    "the first new sentence, from opening": "old men and women left",
    "the next sentence": "she looked up the street",
    "the first reason for no parse": "the dogs barks",
}


def visit(browser: Browser, address: str) -> dict[str, float]:
    with browser.new_context() as context:
        context.set_default_timeout(120_000)
        page, began = context.new_page(), time.perf_counter()
        page.goto(address)
        page.wait_for_selector(".tree")
        seconds = {"the first tree": time.perf_counter() - began}
        for name, sentence in SENTENCES.items():
            page.fill("#sentence", sentence)
            page.press("#sentence", "Enter")
            page.wait_for_selector(f'#view[aria-busy=false]:has-text("{sentence.split()[-1]}")')
            seconds[name] = time.perf_counter() - began
            began = time.perf_counter()
        return seconds


def main(runtime: str) -> None:
    with tempfile.TemporaryDirectory() as host:
        write_site(folder := Path(host, "site"), "--runtime", str(Path(runtime).resolve()))
        files = [path for path in folder.rglob("*") if path.is_file()]
        for name, paths in [("With", files), ("Without", [each for each in files if each.parent.name != "runtime"])]:
            data = [path.read_bytes() for path in paths]
            size, packed = (sum(map(len, each)) / MEGABYTE for each in (data, map(zlib.compress, data)))
            print(f"{name} the runtime: {size:.1f} MB, or {packed:.1f} MB compressed")
        with chromium() as browser, hosting(folder) as address:
            visits = [visit(browser, address) for _ in range(VISITS)]
    for name in visits[0]:
        print(f"To {name}: {statistics.median(each[name] for each in visits):.2f} s")


if __name__ == "__main__":
    try:
        main(sys.argv[1]) if len(sys.argv) == 2 else sys.exit(__doc__)
    except NoBrowser as reason:
        sys.exit(str(reason))
