"""Time the workbench on loopback, with the english grammar. Needs the test extra, and Chromium.

It starts a server of its own and measures two things: how soon a new sentence's trees are on screen, and whether a
class gets right answers while one more client sends what is too large or too slow.
"""

import http.client
import json
import os
import sys
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle, islice, product
from statistics import median
from threading import Event
from typing import Any
from urllib.parse import urlsplit

from workbench_driver import PROJECT, NoBrowser, chromium, running_workbench

import pcyk

CLIENTS, SENTENCES_EACH, SENTENCES_ON_SCREEN = 30, 10, 40
MOST_OVERSIZED = 100
ENGLISH = {"text": (PROJECT / "grammars" / "english.yaml").read_text(encoding="utf-8"), "origin": "english.yaml"}

# From Enter until the frame that holds the new trees has been drawn.
_TIME_ONE_SENTENCE = """(sentence) => new Promise((resolve) => {
    new MutationObserver((_, observer) => {
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    }).observe(document.getElementById("view"), { childList: true });
    document.getElementById("sentence").value = sentence;
    const start = performance.now();
    document.getElementById("ask").requestSubmit();
})"""


def sentences(count: int) -> list[str]:
    """All different, of 4 to 15 words."""
    subjects = ["I", "she", "they", "we", "you", "the man", "the woman", "the teacher", "my dog", "the old men"]
    clauses = product(["saw", "found", "watched"], ["the man", "a dog", "her duck"], subjects)
    places = ["with the telescope", "in the park", "on the hill"]
    made = (
        " ".join([subject, verb, thing, *places[:phrases]]) + "." * (phrases % 2)
        for verb, thing, subject in clauses
        for phrases in range(len(places) + 1)
    )
    return list(islice(made, count))


def figures(milliseconds: list[float]) -> str:
    return f"median {median(milliseconds):.0f} ms, worst {max(milliseconds):.0f} ms"


def time_on_screen(address: str) -> None:
    with chromium() as browser:
        page = browser.new_page(viewport={"width": 1440, "height": 900})
        page.goto(address)
        page.wait_for_selector(".option")
        page.wait_for_timeout(5000)  # until every worker has started
        times = []
        for sentence in sentences(SENTENCES_ON_SCREEN):
            times.append(page.evaluate(_TIME_ONE_SENTENCE, sentence))
            if page.locator(".reading:first-child .word").all_text_contents() != sentence.rstrip(".").split():
                sys.exit(f'The page does not show a tree for "{sentence}".')
            page.wait_for_timeout(300)
    print(f"A new sentence's trees on screen ({len(times)} sentences): {figures(times)}")


def post(address: str, question: dict[str, Any]) -> tuple[int, Any]:
    connection = http.client.HTTPConnection(urlsplit(address).netloc, timeout=60)
    try:
        connection.request("POST", "/api/readings", json.dumps(question), {"Content-Type": "application/json"})
        response = connection.getresponse()
        return response.status, json.load(response)
    finally:
        connection.close()


def send_oversized(address: str, done: Event) -> Counter[str]:
    """Counts the messages that it gets."""
    names = [f"C{number}" for number in range(25)]
    dense = "\n".join(f"{name} -> a | " + " | ".join(map(" ".join, product(names, names))) for name in names)
    questions = [
        {"grammar": {"text": "S -> a\n" * 700_000}, "sentence": "a"},
        {"grammar": ENGLISH, "sentence": "the man " * 10_000},
        {"grammar": ENGLISH, "sentence": "the man " * 400},
        {"grammar": {"text": dense}, "sentence": "a " * 100},
    ]
    messages: Counter[str] = Counter()
    for number, question in enumerate(islice(cycle(questions), MOST_OVERSIZED)):
        if done.is_set() and number >= len(questions):
            break
        messages[post(address, question)[1].get("error", {"cause": "(answered)"})["cause"]] += 1
    return messages


def time_a_class(address: str) -> bool:
    parser = pcyk.Parser(pcyk.loads(ENGLISH["text"]))
    asked = sentences(CLIENTS * SENTENCES_EACH)
    expected = {
        sentence: (forest.count, forest.best(1)[0].share)
        for sentence in asked
        if (forest := parser.parse(sentence)).count
    }

    def ask(sentence: str) -> tuple[float, bool]:
        start = time.perf_counter()
        status, answer = post(address, {"grammar": ENGLISH, "sentence": sentence})
        milliseconds = 1000 * (time.perf_counter() - start)
        view = answer.get("view", {})
        found = (int(view["headline"].split()[0]), view["readings"][0]["share"]) if "readings" in view else None
        return milliseconds, status == 200 and found == expected[sentence]

    done = Event()
    with ThreadPoolExecutor(1) as nuisance, ThreadPoolExecutor(CLIENTS) as clients:
        refusals = nuisance.submit(send_oversized, address, done)
        try:
            times, verdicts = zip(*clients.map(ask, asked), strict=True)
        finally:
            done.set()
    print(f"{CLIENTS} clients, asking without a pause: {sum(verdicts)} of {len(asked)} right, {figures(list(times))}")
    print("Meanwhile one more client sent oversized input, and was told:")
    for message, times_told in refusals.result().items():
        print(f"  {times_told} x {message}")
    return all(verdicts)


if __name__ == "__main__":
    if hasattr(os, "getloadavg"):
        print(f"{os.cpu_count()} cores, load average {os.getloadavg()[0]:.2f} before the start")
    with running_workbench() as workbench:
        try:
            time_on_screen(workbench)
        except NoBrowser as reason:
            print(f"The time on screen is not measured. {reason}")
        sys.exit(0 if time_a_class(workbench) else 1)
