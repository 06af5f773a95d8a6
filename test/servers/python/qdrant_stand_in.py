"""A stand-in for Qdrant, which ships no server as a package. It is not Qdrant.

The searching is done by qdrant-client's local mode. The HTTP layer and the errors are ours, so
every request and reply is checked against Qdrant's OpenAPI description when --schema gives it.
"""

import argparse
import json
import re
import threading
import warnings
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from importlib.metadata import version
from urllib.parse import unquote, urlsplit

from openapi_check import OpenApi
from qdrant_routes import COLLECTION, NOT_IN_SCHEMA, ROUTES, Refusal, call

# Local mode is not safe for threads.
engine_lock = threading.Lock()


def to_json(value):
    """The server leaves out the parts of a reply that it has no value for."""
    dump = json.dumps(value, default=lambda model: model.model_dump(mode="json", exclude_none=True))
    return json.loads(dump)


def refusal(status, reason):
    return status, {"status": {"error": reason}, "time": 0}


def answer(method, path, body, schema):
    if path == "/":
        return 200, {"title": "a stand-in for Qdrant", "version": version("qdrant-client")}
    match = re.match(r"/collections/([^/]+)", path)
    name = unquote(match[1]) if match else None
    route = COLLECTION + path[match.end() :] if match else path
    if (method, route) not in ROUTES:
        return refusal(501, f"The stand-in has no route {method} {route}")
    is_checked = schema and (method, route) not in NOT_IN_SCHEMA

    if is_checked and (problem := schema.request_problem(method, route, body)):
        return refusal(400, f"Format error in JSON body: {problem}")
    try:
        with engine_lock:
            result = to_json(call(method, route, name, body))
        status, reply = 200, {"result": result, "status": "ok", "time": 0}
    except Refusal as error:
        status, reply = refusal(error.status, str(error))
    if is_checked and (problem := schema.reply_problem(method, route, status, reply)):
        return refusal(500, f"The stand-in's reply breaks the schema: {problem}")
    return status, reply


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def respond(self):
        raw = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        try:
            body = json.loads(raw or "{}")
            status, reply = answer(self.command, urlsplit(self.path).path, body, self.server.schema)
        except Exception as error:
            status, reply = refusal(500, f"The stand-in failed: {error!r}")
        data = json.dumps(reply).encode()
        self.send_response(status)
        self.send_header("Content-Type", "application/json")
        self.send_header("Content-Length", str(len(data)))
        self.end_headers()
        self.wfile.write(data)

    do_GET = do_PUT = do_POST = do_DELETE = respond

    def log_message(self, *_):
        pass


class Server(ThreadingHTTPServer):
    request_queue_size = 512


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--host", required=True)
    parser.add_argument("--port", required=True, type=int)
    parser.add_argument("--schema")
    options = parser.parse_args()
    warnings.simplefilter("ignore")
    schema = OpenApi(options.schema) if options.schema else None
    server = Server((options.host, options.port), Handler)
    server.schema = schema
    server.serve_forever()
