import subprocess
import sys

from scripts.measuring import peak_by_asking, run_process

HOLD_200_MB = [sys.executable, "-c", "import time; held = b'x' * 200 * 2**20; time.sleep(0.3)"]


def test_peak_memory_is_found_with_and_without_posix_calls():
    assert run_process(HOLD_200_MB).megabytes >= 200
    with subprocess.Popen(HOLD_200_MB) as process:
        assert 200 <= peak_by_asking(process) / 2**20 < 250
