"""Every result displays itself in a real Jupyter kernel."""

from pathlib import Path

import nbformat
from nbclient import NotebookClient

SETUP = """import pcyk
grammar = pcyk.load("telescope")
forest = pcyk.Parser(grammar).parse("I saw the man with the telescope")
failure = pcyk.Parser(grammar).parse("I saw the <b>")"""
SHOWN = {
    "grammar": "<table>",
    "forest": "<svg",
    "forest.best()[0]": "<svg",
    "forest.readings(1)": "<svg",
    "forest.chart()": "<svg",
    "forest.chart(cell=(0, 1))": "built in 1 way",
    "forest.surprisal()": "<svg",
    "forest.ambiguities()": "attaches to",
    "failure.diagnosis()": "&lt;b&gt;",
    "grammar.check()": "no faults",
    "grammar.cnf()": "Chomsky normal form",
    'grammar.test(["I saw the man"])': "Passed 1 of 1",
    "grammar.generate(3, seed=1)": "<pre>",
    'pcyk.train("treebank")': "<table>",
    'pcyk.evaluate(grammar, "treebank")': "Precision",
}
TREES = ["forest.best()[0].tree", "forest.best()[0].tree_with_features[1]"]
TEXTS = ["forest.explain()", "failure.explain()"]


def test_each_result_displays_itself(tmp_path, monkeypatch):
    for name in ("IPYTHONDIR", "JUPYTER_DATA_DIR"):
        monkeypatch.setenv(name, str(tmp_path))
    notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, [SETUP, *SHOWN, *TREES, *TEXTS])))
    NotebookClient(notebook, timeout=60).execute(cwd=Path(__file__).parents[2])
    for cell in notebook.cells[1:]:
        (output,) = cell.outputs
        if cell.source in TREES:
            assert ">telescope<" in output.data["image/svg+xml"]
        elif cell.source in TEXTS:
            text = output.data["text/plain"]
            assert "\n" in text and "\\n" not in text and not text.startswith("'")
        else:
            assert SHOWN[cell.source] in output.data["text/html"], cell.source
