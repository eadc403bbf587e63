"""Every file of a site."""

import hashlib
import json
from dataclasses import asdict
from pathlib import Path
from typing import Any, NamedTuple

from pcyk.api.workbench.opening import includable_files, start_json
from pcyk.api.workbench.question import READINGS_AT_FIRST, Question, Source
from pcyk.api.workbench.replies import reply_to
from pcyk.limits import Limits
from pcyk.web import CONTENT_POLICY
from pcyk.web.site.packages import python_archive
from pcyk.web.site.runtime import Runtime

DEADLINE = 60  # seconds for one request: a browser is slower than the server, and keeps nobody else waiting
_STATIC = Path(__file__).parent.parent / "static"
_SERVED = '<meta name="pcyk-transport" content="server">'
_WRITTEN = (
    '<meta name="pcyk-transport" content="site">\n'
    f'  <meta http-equiv="Content-Security-Policy" content="{CONTENT_POLICY}">\n'
    '  <meta name="referrer" content="same-origin">'
)


class Contents(NamedTuple):
    files: dict[str, bytes]
    mistakes: list[dict[str, Any]]  # in the opening grammar


def site_contents(opening: Source, limits: Limits, encoding: str | None, runtime: Runtime) -> Contents:
    archive = python_archive()
    prepared = {
        view: json.loads(reply_to(Question(view, opening, k=READINGS_AT_FIRST), limits).body)
        for view in ("readings", "choices")
    }
    start = start_json(opening, limits, "site") | {
        "prepared": prepared,
        "deadline": DEADLINE,
        "python": {
            "runtime": runtime.address,
            # After an update, no browser pairs the new page with the Python that it has kept.
            "archive": f"python.zip?{hashlib.sha256(archive).hexdigest()[:12]}",
            "size": runtime.size + len(archive),
            "settings": json.dumps({"limits": asdict(limits), "encoding": encoding}),
        },
    }
    static = {f"static/{path.name}": path.read_bytes() for path in sorted(_STATIC.glob("[!.]*"))}
    files = {
        "index.html": static.pop("static/index.html").replace(_SERVED.encode(), _WRITTEN.encode()),
        "start.json": json.dumps(start).encode(),
        "files.json": json.dumps(includable_files()).encode(),
        "python.zip": archive,
    }
    return Contents(runtime.files | static | files, prepared["readings"].get("mistakes", []))
