"""The workbench's routes, and the guards in front of them."""

import ipaddress
import mimetypes
import socket
from dataclasses import dataclass
from urllib.parse import urlsplit

from flask import Flask, Response, jsonify, request
from werkzeug.exceptions import HTTPException

from pcyk.api.workbench.opening import includable_files, largest_request, start_json, too_large
from pcyk.api.workbench.problems import error_json
from pcyk.api.workbench.question import LONGEST_NAME, Refusal, Source, read_question
from pcyk.errors import PcykError
from pcyk.files import decode
from pcyk.limits import Limits
from pcyk.web import CONTENT_POLICY
from pcyk.web.workers import Workers

_HEADERS = {
    "Content-Security-Policy": f"{CONTENT_POLICY}; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
}
# A page on another site can send forms and plain text here unasked, but not these.
_POSTED_TYPES = ("application/json", "application/octet-stream")


@dataclass(frozen=True)
class ServerSettings:
    opening: Source
    limits: Limits
    host: str = "127.0.0.1"
    encoding: str | None = None  # of the files that are opened on the page


def create_app(settings: ServerSettings, workers: Workers) -> Flask:
    mimetypes.add_type("text/javascript", ".js")  # Windows may say otherwise, and browsers then refuse the modules
    app = Flask(__name__)
    app.config["MAX_CONTENT_LENGTH"] = largest_request(settings.limits)

    @app.before_request
    def guard() -> None:
        if not is_our_name(request.host, settings.host):
            raise Refusal(403, "The workbench does not answer to this name. Use the address that pcyk serve printed.")
        if request.method == "POST":
            origin = request.headers.get("Origin")
            if origin is not None and origin.partition("://")[2] != request.host:
                raise Refusal(403, "The workbench answers only its own page.")
            if request.mimetype not in _POSTED_TYPES:
                raise Refusal(415, "The workbench answers only its own page, which sends JSON.")

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    @app.errorhandler(PcykError)
    def refuse(error: PcykError) -> tuple[Response, int]:
        return jsonify(error_json(error)), error.status if isinstance(error, Refusal) else 422

    @app.errorhandler(HTTPException)
    def refuse_in_json(error: HTTPException) -> tuple[Response, int]:
        message = too_large(settings.limits, "serve") if error.code == 413 else f"{error.name}."
        return refuse(Refusal(error.code or 500, message))

    @app.get("/")
    def page() -> Response:
        return app.send_static_file("index.html")

    @app.get("/api/start")
    def start() -> Response:
        return jsonify(start_json(settings.opening, settings.limits, "serve"))

    @app.get("/api/files")
    def files() -> Response:
        return jsonify(includable_files())

    @app.post("/api/decode")
    def decode_file() -> Response:
        name = request.args.get("name", "")[-LONGEST_NAME:]
        return jsonify(text=decode(request.get_data(), name, settings.encoding))

    @app.post("/api/<view>")
    def answer(view: str) -> Response:
        try:
            question = read_question(view, request.get_json())
        except RecursionError:
            raise Refusal(400, "The request is nested too deeply.") from None
        is_abandoned = request.environ.get("waitress.client_disconnected", lambda: False)
        status, content_type, body = workers.ask(question, request.remote_addr or "", is_abandoned)
        return Response(body, status, content_type=content_type)

    return app


def is_our_name(host_header: str, listening_on: str) -> bool:
    """A stranger's site can point its own name at this computer. It cannot do that with a number or with our names."""
    try:
        name = urlsplit(f"//{host_header}").hostname or ""
    except ValueError:
        return False
    if is_loopback(name):
        return True
    if is_loopback(listening_on):
        return False
    own = socket.gethostname().lower()
    return _address(name) is not None or name in (listening_on.lower(), own, f"{own.partition('.')[0]}.local")


def is_loopback(host: str) -> bool:
    address = _address(host)
    return address.is_loopback if address else host.lower() == "localhost"


def _address(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None
