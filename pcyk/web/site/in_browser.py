"""What Pyodide runs, in place of the server's routes and workers."""

import gc
import http.client
import json
import sys
from importlib import import_module

from pcyk.api.workbench.question import LONGEST_NAME, Reply, read_question
from pcyk.api.workbench.replies import json_reply, refusal, reply_to
from pcyk.errors import PcykError
from pcyk.files import decode
from pcyk.limits import Limits


class Answerer:
    def __init__(self, settings: str) -> None:
        given = json.loads(settings)
        self._limits, self._encoding = Limits(**given["limits"]), given["encoding"]

    def reply(self, route: str, body: memoryview, name: str) -> Reply:
        """`name` is that of a file to decode."""
        try:
            if route == "decode":
                return json_reply(200, {"text": decode(bytes(body), name[-LONGEST_NAME:], self._encoding)})
            return reply_to(read_question(route, json.loads(bytes(body))), self._limits)
        except PcykError as error:
            return refusal(error)


def start(settings: str) -> Answerer:
    # As on the command line: counts of trees can be very long, and a grammar is many objects that live long.
    sys.set_int_max_str_digits(0)
    gc.set_threshold(100_000)
    sys.modules["regex"] = import_module("pcyk.web.site.regex_by_re")
    # Pyodide comes without SSL. NLTK names this class as it loads, for downloads that pcyk never makes.
    vars(http.client).setdefault("HTTPSConnection", http.client.HTTPConnection)
    return Answerer(settings)
