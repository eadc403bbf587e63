"""Compiling LaTeX. Without TeX a test is skipped, unless PCYK_REQUIRE_TEX is set."""

import os
import shutil
import subprocess

import pytest


def pdf_text(document, engine, folder):
    has_tex = all(map(shutil.which, [engine, "kpsewhich", "pdftotext"]))
    if not has_tex or subprocess.run(["kpsewhich", "forest.sty"], capture_output=True).returncode:
        (pytest.fail if os.environ.get("PCYK_REQUIRE_TEX") else pytest.skip)(f"needs {engine}, forest and pdftotext")
    (folder / "test.tex").write_text(document, encoding="utf-8")
    run = subprocess.run([engine, "-interaction=nonstopmode", "test.tex"], cwd=folder, capture_output=True, timeout=120)
    assert run.returncode == 0, run.stdout.decode(errors="replace")[-2000:]
    return subprocess.check_output(["pdftotext", "test.pdf", "-"], cwd=folder).decode()
