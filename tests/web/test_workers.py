import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from itertools import product
from threading import Event

import pytest

from pcyk.api.workbench.question import Question, Refusal, Source
from pcyk.limits import DEFAULT_LIMITS
from pcyk.web.workers import Rationing, Workers

QUICK = Question("readings", Source("S -> S S | a"), "a a a")
# Every pair of 25 categories makes each of them, over 100 words: minutes of work.
_NAMES = [f"C{number}" for number in range(25)]
_RULES = [f"{name} -> a | {' | '.join(map(' '.join, product(_NAMES, _NAMES)))}" for name in _NAMES]
ENDLESS = Question("choices", Source("\n".join(_RULES)), "a " * 100)


def headline(reply):
    return json.loads(reply.body)["view"]["headline"]


def test_work_is_stopped_at_the_deadline_even_if_it_is_the_opening_grammar():
    with closing(Workers(DEFAULT_LIMITS, ENDLESS, Rationing(workers=1, slow_after=0.1, deadline=0.5))) as workers:
        with pytest.raises(Refusal, match=r"more than 0\.5 seconds"):
            workers.ask(ENDLESS)
        workers.rationing = workers.rationing._replace(deadline=60)
        assert headline(workers.ask(QUICK)) == "2 readings"


def test_quick_questions_pass_slow_ones_and_abandoned_ones_end():
    rationing = Rationing(workers=2, slow_workers=1, slow_after=1, deadline=600, longest_wait=600)
    abandoned, asked = Event(), [Event(), Event()]

    def ask_endless(workers, is_waiting):
        def is_abandoned():
            is_waiting.set()
            return abandoned.is_set()

        return workers.ask(ENDLESS, "greedy", is_abandoned)

    with ThreadPoolExecutor() as threads, closing(Workers(DEFAULT_LIMITS, QUICK, rationing)) as workers:
        slow = [threads.submit(ask_endless, workers, is_waiting) for is_waiting in asked]
        assert all(is_waiting.wait(60) for is_waiting in asked)
        for _ in range(3):
            assert headline(workers.ask(QUICK, "greedy")) == "2 readings"
        assert not any(each.done() for each in slow)
        abandoned.set()
        assert all(isinstance(each.exception(60), Refusal) for each in slow)


def test_a_slow_question_that_made_room_gets_its_answer_later():
    rationing = Rationing(workers=2, slow_workers=1, slow_after=0, deadline=60, longest_wait=60)
    questions = [Question("readings", Source("S -> S S | a"), "a " * words) for words in (4, 5, 6)]
    with ThreadPoolExecutor() as threads, closing(Workers(DEFAULT_LIMITS, QUICK, rationing)) as workers:
        assert list(map(headline, threads.map(workers.ask, questions))) == ["5 readings", "14 readings", "42 readings"]
