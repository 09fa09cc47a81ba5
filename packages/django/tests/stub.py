"""A stand-in for Porchlight that misbehaves on request. test/integrations uses the real one."""

import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


class Stub(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.requests = []
        self.events = []
        self.statuses = ["active"]  # The last one repeats.
        self.answers = []  # (status, body) to give first; None hangs up.
        self.arrived = threading.Event()
        self.awake = threading.Event()
        self.awake.set()

    def handle_error(self, request, client_address):
        pass  # Clients that time out hang up.

    def paths(self, prefix):
        return [path for path, _ in self.requests if path.startswith(prefix)]

    def answer(self, path, body):
        self.requests.append((path, body))
        self.arrived.set()
        self.awake.wait(30)
        if self.answers:
            return self.answers.pop(0)
        if path.startswith("/v1/events"):
            self.events.extend(body)
            return 202, {"accepted": len(body), "rejected": []}
        return 200, {"status": self.statuses.pop(0) if len(self.statuses) > 1 else self.statuses[0]}


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        raw = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        answer = self.server.answer(self.path, json.loads(raw) if raw else None)
        if answer:
            self.send_response(answer[0])
            self.send_header("Location", "/elsewhere")
            self.end_headers()
            self.wfile.write(json.dumps(answer[1]).encode())

    def do_GET(self):
        self.do_POST()

    def log_message(self, *_):
        pass
