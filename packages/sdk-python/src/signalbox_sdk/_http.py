import contextlib
import random
import socket
import ssl
import threading
import time
from email.utils import parsedate_to_datetime
from http.client import HTTPConnection, HTTPException, HTTPResponse, HTTPSConnection
from typing import Any
from urllib.parse import quote, urlsplit

from ._json import decode
from ._settings import Settings
from ._signal import Signal

MAX_IDLE_CONNECTIONS = 8
MAX_RETRY_AFTER_SECONDS = 300.0


class RequestFailed(Exception):
    """`status` is None if no answer came."""

    def __init__(self, message: str, status: int | None = None, retry_after: float = 0) -> None:
        super().__init__(message)
        self.status = status
        self.retry_after = retry_after

    @property
    def unreachable(self) -> bool:
        return self.status is None or self.status >= 500

    @property
    def retryable(self) -> bool:
        return self.unreachable or self.status in (408, 429)

    def delay(self, failures: int) -> float:
        """How long to wait after this many failures in a row."""
        backoff = min(0.1 * 2.0 ** min(failures, 10), 10) * random.uniform(0.5, 1)
        return max(backoff, self.retry_after)


def session_path(session_id: str, action: str) -> str:
    return f"/gateway/sessions/{quote(session_id, safe='', errors='replace')}/{action}"


class Http:
    """Calls the API over kept-alive connections, from any thread."""

    def __init__(self, settings: Settings) -> None:
        self._url = urlsplit(settings.url)
        self._authorization = f"Bearer {settings.api_key}"
        self._tls = ssl.create_default_context() if self._url.scheme == "https" else None
        self._idle: list[HTTPConnection] = []
        self._closed = False
        self._lock = threading.Lock()

    def request(self, path: str, body: bytes | None, timeout: float, abort: Signal) -> Any:
        """A POST, or without a body a GET. Each must be safe to repeat."""
        with self._lock:
            reused = self._idle.pop() if self._idle else None
        connection = reused or self._new_connection()
        try:
            response, content = self._exchange(connection, path, body, timeout, abort)
        except (OSError, HTTPException) as error:
            connection.close()
            # The server closes connections that lie idle.
            if reused and not isinstance(error, TimeoutError) and not abort.is_set():
                return self.request(path, body, timeout, abort)
            raise RequestFailed(f"{self._url.netloc} did not answer ({error})") from error
        except BaseException:
            connection.close()
            raise

        with self._lock:
            if self._closed or abort.is_set() or len(self._idle) >= MAX_IDLE_CONNECTIONS:
                connection.close()
            else:
                self._idle.append(connection)
        return _read(response, content)

    def close(self) -> None:
        with self._lock:
            self._closed = True
            while self._idle:
                self._idle.pop().close()

    def _new_connection(self) -> HTTPConnection:
        address = self._url.netloc.rpartition("@")[2]
        return HTTPSConnection(address, context=self._tls) if self._tls else HTTPConnection(address)

    def _exchange(
        self,
        connection: HTTPConnection,
        path: str,
        body: bytes | None,
        timeout: float,
        abort: Signal,
    ) -> tuple[HTTPResponse, bytes]:
        if connection.sock is None:
            connection.timeout = timeout
            connection.connect()
        sock: socket.socket = connection.sock
        sock.settimeout(timeout)

        def hang_up() -> None:
            with contextlib.suppress(OSError):
                sock.shutdown(socket.SHUT_RDWR)

        target = f"{self._url.path.rstrip('/')}/api/v1{path}"
        headers = {"Authorization": self._authorization}
        if body is not None:
            headers["Content-Type"] = "application/json"
        with abort.calling(hang_up):
            connection.request("GET" if body is None else "POST", target, body, headers)
            with connection.getresponse() as response:
                return response, response.read()


def _read(response: HTTPResponse, content: bytes) -> Any:
    try:
        body = decode(content)
    except ValueError:
        body = None
    if response.status < 300 and isinstance(body, dict):
        return body

    detail = body.get("detail") if isinstance(body, dict) else "not an answer of Signalbox"
    raise RequestFailed(
        f"the server answered {response.status} ({detail or response.reason})",
        response.status,
        _retry_after(response.getheader("Retry-After", "")),
    )


def _retry_after(header: str) -> float:
    try:
        is_seconds = header.isdigit()
        wait = (
            int(header) if is_seconds else parsedate_to_datetime(header).timestamp() - time.time()
        )
    except ValueError:
        return 0
    return min(wait, MAX_RETRY_AFTER_SECONDS)
