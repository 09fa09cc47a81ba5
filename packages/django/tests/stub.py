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
        self.reset_required = False
        self.verdicts = {}  # By outcome: None before the password, "success" after it.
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
        if path.startswith("/v1/challenges/verify"):
            return 200, {"solved": body["solution"] == "right"}
        if path.startswith("/v1/challenges"):
            return 200, {"provider": "pow", "html": "<script></script>", "contentSecurityPolicy": "a policy"}
        reset = {"passwordResetRequired": self.reset_required}
        if path.startswith("/v1/assess"):
            action = self.verdicts.get(body.get("outcome"), "allow")
            return 200, {"action": action, "risk": 0, "reasons": [], **(reset if "outcome" in body else {})}
        return 200, {"status": self.statuses.pop(0) if len(self.statuses) > 1 else self.statuses[0], **reset}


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
