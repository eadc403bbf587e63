import os
import subprocess
import sys
import zipfile
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder

PROJECT = Path(__file__).parent.parent


def files_under(folder):
    return {path.relative_to(folder) for path in folder.rglob("*")}


def test_the_wheel_works_outside_the_checkout(tmp_path):
    (wheel,) = WheelBuilder(str(PROJECT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
    installed = tmp_path / "site" / "pcyk"
    for folder, copy in [("grammars", "data/grammars"), ("corpora", "data/corpora"), ("pcyk/web/static", "web/static")]:
        assert files_under(PROJECT / folder) == files_under(installed / copy)

    def python(*arguments):
        environment = os.environ | {"PYTHONPATH": str(installed.parent)}
        return subprocess.check_output([sys.executable, *arguments], cwd=tmp_path, env=environment, text=True)

    assert python("-c", "import pcyk; print(pcyk.__file__)").startswith(str(installed))
    trees = python(
        "-m", "pcyk", "parse", "grammars/english.yaml", "I saw the man with the telescope.", "--format", "brackets"
    )
    assert len(trees.splitlines()) == 2
