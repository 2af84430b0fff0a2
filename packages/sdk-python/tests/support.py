import itertools
import json
import os
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future
from decimal import Decimal
from http.client import HTTPConnection
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import quote, urlsplit

SERVER_URL = os.environ["SIGNALBOX_TEST_URL"]
PATIENCE = 60

_numbers = itertools.count()


def unique(prefix):
    return f"{prefix}-{os.getpid()}-{next(_numbers)}"


def send(method, path, body, headers):
    connection = HTTPConnection(urlsplit(SERVER_URL).netloc, timeout=PATIENCE)
    try:
        connection.request(method, path, body, headers)
        response = connection.getresponse()
        return response.status, response.read()
    finally:
        connection.close()


def admin(path, body=None, method=None):
    """Calls the API as an administrator: a POST if there is a body."""
    headers = {"Authorization": f"Bearer {os.environ['SIGNALBOX_TEST_ADMIN_KEY']}"}
    if body is not None:
        headers["Content-Type"] = "application/json"
    method = method or ("GET" if body is None else "POST")
    payload = None if body is None else json.dumps(body)
    status, content = send(method, f"/api/v1{path}", payload, headers)
    assert status < 300, content
    return json.loads(content, parse_float=Decimal) if content else None


def eventually(look: Callable):
    deadline = time.monotonic() + PATIENCE
    while not (found := look()):
        assert time.monotonic() < deadline, "It never happened"
        time.sleep(0.02)
    return found


def in_background(work: Callable) -> Future:
    future = Future()

    def run():
        try:
            future.set_result(work())
        except BaseException as error:
            future.set_exception(error)

    threading.Thread(target=run, daemon=True).start()
    return future


def events_of(session_id, kind=None):
    """A session's events, or the data of those of one type."""
    events = admin(f"/sessions/{quote(session_id, safe='')}/events?size=500")["content"]
    return [event["data"] for event in events if event["type"] == kind] if kind else events


class Agent:
    """An outside agent with its key, as the people who look after it see it."""

    def __init__(self):
        self.id = unique("agent")
        admin("/agents", {"id": self.id, "name": self.id, "kind": "EXTERNAL"})
        self.key = admin("/api-keys", {"name": self.id, "agentId": self.id})["key"]

    def sessions(self):
        return admin(f"/sessions?agentId={self.id}")["content"]

    def session(self):
        (only,) = eventually(self.sessions)
        return only

    def events(self, kind=None):
        return events_of(self.session()["id"], kind)

    def pending(self):
        return admin(f"/approvals?agentId={self.id}")["content"]

    def held(self):
        return eventually(self.pending)[0]

    def approve(self, **body):
        admin(f"/approvals/{self.held()['id']}/approve", body)

    def reject(self, reason):
        admin(f"/approvals/{self.held()['id']}/reject", {"reason": reason})

    def terminate(self):
        admin(f"/sessions/{self.session()['id']}/terminate", {"reason": "Enough"})

    def run_python(self, *arguments):
        """Runs a program with this agent's settings, and gives what it printed."""
        finished = subprocess.run(
            [sys.executable, *map(str, arguments)],
            env={**os.environ, "SIGNALBOX_URL": SERVER_URL, "SIGNALBOX_AGENT_KEY": self.key},
            capture_output=True,
            text=True,
            timeout=PATIENCE,
        )
        assert finished.returncode == 0, finished.stderr
        return finished.stdout.strip()


class Proxy(ThreadingHTTPServer):
    """Stands before the server. `fault(path, body)` may name what goes wrong with a request.

    That is a status, with or without headers, or "lose" to drop the server's answer.
    """

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Relay)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.fault = lambda path, body: None
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()

    def fail(self, ending, *faults):
        """The next requests to paths with this ending meet these faults, one each."""
        left = list(faults)
        self.fault = lambda path, _: left.pop(0) if left and path.endswith(ending) else None

    def handle_error(self, request, client_address):
        """Clients hang up on long polls."""


class _Relay(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        fault = self.server.fault(self.path, body)
        status, headers = fault if isinstance(fault, tuple) else (fault, {})
        content = b"<html>Not Signalbox</html>"
        if fault in (None, "lose"):
            status, content = send(self.command, self.path, body or None, dict(self.headers))
        if fault == "lose":
            return
        self.send_response(status)
        for name, value in {**headers, "Content-Length": len(content)}.items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(content)

    do_GET = do_POST

    def log_message(self, *_):
        pass
