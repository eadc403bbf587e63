"""A process's time and peak memory, on any system."""

import math
import os
import shlex
import subprocess
import sys
import tempfile
import time
from collections.abc import Container
from contextlib import suppress
from typing import NamedTuple

import click

PCYK = [sys.executable, "-m", "pcyk"]
ONE_CORE = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
# An installed package has its bytecode, as the peers do, so a checkout must be allowed to keep its own.
WITH_BYTECODE = {"PYTHONDONTWRITEBYTECODE": ""}


class Run(NamedTuple):
    seconds: float
    megabytes: float = math.nan
    output: str = ""
    errors: str = ""
    status: int = 0


def run_process(command: list[str], statuses: Container[int] = (0,)) -> Run:
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        began = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=errors, env=os.environ | ONE_CORE | WITH_BYTECODE)
        peak = peak_by_asking(process) if sys.platform == "win32" else _peak_at_the_end(process)
        seconds = time.perf_counter() - began
        for file in (output, errors):
            file.seek(0)
        out, err = (file.read().decode(errors="replace") for file in (output, errors))
    if process.returncode not in statuses:
        raise click.ClickException(f"{shlex.join(command)} ended with status {process.returncode}.\n{err}")
    return Run(seconds, peak / 2**20, out, err, process.returncode)


def _peak_at_the_end(process: subprocess.Popen[bytes]) -> int:
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    return usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def peak_by_asking(process: subprocess.Popen[bytes]) -> int:
    """Windows has no wait4. There, a virtual environment's Python only starts the real one, so children count too."""
    import psutil

    peak = 0
    while process.poll() is None:
        with suppress(psutil.Error):
            parent = psutil.Process(process.pid)
            for each in (parent, *parent.children(recursive=True)):
                memory = each.memory_info()
                peak = max(peak, getattr(memory, "peak_wset", memory.rss))
        time.sleep(0.01)
    return peak
