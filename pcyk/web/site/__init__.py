"""The workbench as static files: the same page and the same Python, which Pyodide runs in the reader's browser."""
