"""A worker process: questions come in on standard input, and replies go out on standard output, both pickled."""

import gc
import importlib
import os
import pickle
import queue
import sys
import threading
from contextlib import suppress

from pcyk.api.workbench.question import Question
from pcyk.api.workbench.replies import reply_to
from pcyk.limits import Limits


def main() -> None:
    # As on the command line: counts of trees can be very long, and a grammar is many objects that live long.
    sys.set_int_max_str_digits(0)
    gc.set_threshold(100_000)
    importlib.import_module("nltk.tokenize")  # or the first sentence with unusual punctuation would wait for it
    questions: queue.SimpleQueue[tuple[Question, Limits]] = queue.SimpleQueue()

    def listen() -> None:
        with suppress(EOFError, pickle.UnpicklingError):
            while True:
                questions.put(pickle.load(sys.stdin.buffer))
        os._exit(0)  # the server has gone, and nobody waits for the work in hand

    threading.Thread(target=listen, daemon=True).start()
    while True:
        reply = reply_to(*questions.get())
        with suppress(OSError):
            pickle.dump(reply, sys.stdout.buffer)
            sys.stdout.buffer.flush()


if __name__ == "__main__":
    main()
