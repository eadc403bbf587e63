"""Draw the README's picture again: python scripts/readme_picture.py."""

import sys
from pathlib import Path

from pcyk.cli.main import run

PICTURE = Path(__file__).resolve().parent.parent / "docs" / "images" / "readings.png"

if __name__ == "__main__":
    sys.exit(run(["parse", "grammars/english.yaml", "time flies like an arrow", "-k", "3", "-o", str(PICTURE)]))
