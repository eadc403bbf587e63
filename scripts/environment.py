"""Make a virtual environment with pcyk in it, on first use. Needs nothing but Python."""

import os
import subprocess
import sys
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
# Without it, `python -m` would import a student's own random.py from the current folder.
SAFE_PATH = {"PYTHONSAFEPATH": "1"}


def prepared_python(folder: str, extras: str = "") -> Path:
    """The environment's Python. pcyk is installed again whenever pyproject.toml has changed."""
    if sys.version_info < (3, 11):  # noqa: UP036 - this runs before any installer has checked
        sys.exit("pcyk needs Python 3.11 or later: see https://www.python.org/downloads/")
    home = PROJECT / folder
    python = home / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    wanted, installed = (PROJECT / "pyproject.toml").read_bytes(), home / "installed.toml"
    if not (python.exists() and installed.exists() and installed.read_bytes() == wanted):
        print(f"Installing pcyk into {folder}; this happens once.", file=sys.stderr)
        install = [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable"]
        commands = [
            [sys.executable, "-m", "venv", str(home)],
            [*install, f"{PROJECT}{extras}"],
            [str(python), "-m", "compileall", "-q", str(PROJECT / "pcyk")],  # as pip does for an ordinary install
        ]
        for command in commands:
            if subprocess.run(
                command, stdin=subprocess.DEVNULL, stdout=sys.stderr, env=os.environ | SAFE_PATH
            ).returncode:
                sys.exit("The installation failed, for the reason above. Mend that and run this again.")
        installed.write_bytes(wanted)
    return python


def run(python: Path, *arguments: str) -> int:
    try:
        return subprocess.run([str(python), *arguments], env=os.environ | SAFE_PATH).returncode
    except KeyboardInterrupt:
        return 130
