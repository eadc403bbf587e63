"""Run the tests, installing what they need on first use. Arguments go to pytest."""

import os
import sys

from environment import PROJECT, prepared_python, run

if __name__ == "__main__":
    os.chdir(PROJECT)
    sys.exit(run(prepared_python(".venv-test", "[test]"), "-m", "pytest", "-q", "-n", "auto", *sys.argv[1:]))
