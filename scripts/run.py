"""Run pcyk from a checkout, installing it on first use: python3 scripts/run.py parse english "I saw her duck"."""

import sys

from environment import prepared_python, run

if __name__ == "__main__":
    sys.exit(run(prepared_python(".venv"), "-m", "pcyk", *sys.argv[1:]))
