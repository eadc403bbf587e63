"""Questions are answered in other processes, since a thread that has met a monstrous grammar cannot be stopped.

A question that runs for more than a moment is *slow*. Some workers are always kept from slow questions, so quick ones
go on being answered, and a worker that passes the deadline is ended and replaced.
"""

import os
import pickle
import queue
import subprocess
import sys
import threading
import time
from collections import Counter, deque
from collections.abc import Callable
from contextlib import ExitStack, suppress
from itertools import count
from typing import NamedTuple

from pcyk.api.workbench.question import GRAMMARS_REMEMBERED, Question, Refusal, Reply
from pcyk.limits import Limits

GLANCE = 0.1  # seconds between looks at the clock, and at whether the asker is still there
_BUSY = "The workbench is busy with other large requests. Try again in a moment."


class Rationing(NamedTuple):
    workers: int = 4
    slow_workers: int = 2  # how many of them may be on slow questions at once
    slow_after: float = 1.5  # seconds
    deadline: float = 20
    longest_wait: float = 30  # for a free worker


class _Worker:
    def __init__(self) -> None:
        # -P keeps a student's own random.py from being imported. In a group of its own, a worker misses Ctrl-C.
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "pcyk.web.worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "OPENBLAS_NUM_THREADS": "1"},
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self.replies: queue.SimpleQueue[Reply | None] = queue.SimpleQueue()  # None once the process has ended
        self.grammars: deque[int] = deque(maxlen=GRAMMARS_REMEMBERED)
        threading.Thread(target=self._listen, daemon=True).start()

    def send(self, question: Question, limits: Limits) -> None:
        assert self._process.stdin
        if hash(question.source) not in self.grammars:
            self.grammars.append(hash(question.source))
        with suppress(OSError, ValueError):  # the listener reports a process that has ended
            pickle.dump((question, limits), self._process.stdin)
            self._process.stdin.flush()

    def stop(self) -> None:
        self._process.kill()
        self._process.wait()

    def _listen(self) -> None:
        assert self._process.stdout
        with suppress(EOFError, OSError, pickle.UnpicklingError), self._process:
            while True:
                self.replies.put(pickle.load(self._process.stdout))
        self.replies.put(None)


class Workers:
    def __init__(self, limits: Limits, warm_up: Question, rationing: Rationing) -> None:
        """Each worker answers `warm_up` first, so that the page's opening grammar is ready."""
        self.limits, self.rationing = limits, rationing
        self._warm_up: Question | None = warm_up
        self._slow = threading.Semaphore(rationing.slow_workers)
        self._changed = threading.Condition()  # guards all that follows
        self._all: set[_Worker] = set()
        self._idle: list[_Worker] = []
        self._waiting: list[tuple[int, str]] = []  # ticket and client
        self._running: Counter[str] = Counter()  # by client
        self._tickets = count()
        self._closed = False
        self._hire(rationing.workers)

    def ask(self, question: Question, client: str = "", is_abandoned: Callable[[], bool] = lambda: False) -> Reply:
        with ExitStack() as slow_turn:

            def take_slow_turn(seconds: float = 0) -> bool:
                if is_taken := self._slow.acquire(timeout=seconds):
                    slow_turn.callback(self._slow.release)
                return is_taken

            if reply := self._attempt(question, client, is_abandoned, take_slow_turn):
                return reply
            # It was slow when enough others were, and has made room. It waits for its turn, and begins again.
            give_up = time.monotonic() + self.rationing.longest_wait
            while not (self._closed or is_abandoned() or time.monotonic() > give_up):
                if take_slow_turn(GLANCE) and (reply := self._attempt(question, client, is_abandoned, lambda: True)):
                    return reply
        raise Refusal(503, _BUSY)

    def close(self) -> None:
        with self._changed:
            self._closed = True
            everyone = list(self._all)
        for worker in everyone:
            self._dismiss(worker)

    def _attempt(
        self, question: Question, client: str, is_abandoned: Callable[[], bool], may_be_slow: Callable[[], bool]
    ) -> Reply | None:
        worker = self._take(question, client, is_abandoned)
        reply = None
        try:
            worker.send(question, self.limits)
            reply = self._await(worker, is_abandoned, may_be_slow)
            return reply
        finally:
            with self._changed:
                self._running -= Counter([client])
                self._idle += [worker] if reply else []
                self._changed.notify_all()
            if not reply:
                self._dismiss(worker)
                self._hire(1)

    def _take(self, question: Question, client: str, is_abandoned: Callable[[], bool]) -> _Worker:
        """The client with the fewest questions under way goes first, and gets a worker that knows its grammar."""
        give_up = time.monotonic() + self.rationing.longest_wait
        with self._changed:
            self._waiting.append(place := (next(self._tickets), client))
            try:
                while not (self._idle and place == min(self._waiting, key=lambda each: self._running[each[1]])):
                    if self._closed or is_abandoned() or time.monotonic() > give_up:
                        raise Refusal(503, _BUSY)
                    self._changed.wait(GLANCE)
            finally:
                self._waiting.remove(place)
                self._changed.notify_all()
            worker = max(reversed(self._idle), key=lambda each: hash(question.source) in each.grammars)
            self._idle.remove(worker)
            self._running[client] += 1
            return worker

    def _await(
        self, worker: _Worker, is_abandoned: Callable[[], bool], may_be_slow: Callable[[], bool]
    ) -> Reply | None:
        deadline = time.monotonic() + self.rationing.deadline
        if (reply := _reply_within(worker, self.rationing.slow_after)) or not may_be_slow():
            return reply
        while time.monotonic() < deadline and not is_abandoned():
            if reply := _reply_within(worker, GLANCE):
                return reply
        raise Refusal(
            422,
            f"This takes more than {self.rationing.deadline:g} seconds, so the workbench has stopped it."
            " Try a shorter sentence or a smaller grammar. The command line has no time limit.",
        )

    def _hire(self, number: int) -> None:
        """In the background, one after another, so that the first is ready soon."""

        def hire() -> None:
            for _ in range(number):
                while (worker := self._start()) and not self._warm(worker):
                    self._dismiss(worker)
                with self._changed:
                    self._idle[:0] = [worker] if worker else []
                    self._changed.notify_all()

        threading.Thread(target=hire, daemon=True).start()

    def _start(self) -> _Worker | None:
        with self._changed:
            if self._closed:
                return None
            self._all.add(worker := _Worker())
            return worker

    def _warm(self, worker: _Worker) -> bool:
        if (question := self._warm_up) is None:
            return True
        worker.send(question, self.limits)
        with suppress(Refusal):
            if _reply_within(worker, self.rationing.deadline):
                return True
        self._warm_up = None  # the opening grammar is itself too much
        return False

    def _dismiss(self, worker: _Worker) -> None:
        worker.stop()
        with self._changed:
            self._all.discard(worker)


def _reply_within(worker: _Worker, seconds: float) -> Reply | None:
    try:
        reply = worker.replies.get(timeout=seconds)
    except queue.Empty:
        return None
    if reply is None:
        raise Refusal(500, "The work was cut off, perhaps for lack of memory. Try again, or try something smaller.")
    return reply
