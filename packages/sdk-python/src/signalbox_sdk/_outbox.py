import itertools
import threading
import time
from collections import deque
from dataclasses import dataclass
from typing import Any, Literal

from ._http import Http, RequestFailed, session_path
from ._json import encode
from ._settings import Settings, log
from ._signal import Signal

BATCH_EVENTS = 500
BATCH_BYTES = 2 * 1024 * 1024
WARNING_INTERVAL_SECONDS = 60
# Unlike an outage, a 500 may be the batch's own doing, and must not hold up the rest for ever.
ATTEMPTS_AFTER_500 = 4


@dataclass(frozen=True)
class _Item:
    number: int
    kind: Literal["open", "event", "end"]
    body: bytes


class Outbox:
    """A bounded buffer, which one thread delivers to the server in order for each session."""

    def __init__(self, settings: Settings, http: Http) -> None:
        self.dropped = 0
        self._settings = settings
        self._http = http
        self._queues: dict[str, deque[_Item]] = {}
        self._added = 0
        self._count = 0
        self._bytes = 0
        self._awaited: list[str | None] = []
        self._failing = False
        self._next_warning = 0.0
        self._changed = threading.Condition()
        self._closed = Signal()
        threading.Thread(target=self._run, name="signalbox-events", daemon=True).start()

    def add(self, session_id: str, kind: Literal["open", "event", "end"], data: Any) -> None:
        """Never blocks or raises. What does not fit is dropped."""
        try:
            body = encode(data)
        except Exception as error:
            self._drop(1, f"an event is not JSON ({error})")
            return

        # A full buffer keeps some room for ends, or its sessions would stay open.
        share = 1 if kind == "event" else 2
        with self._changed:
            fits = (
                self._count < share * self._settings.max_buffered_events
                and self._bytes + len(body) <= share * self._settings.max_buffered_bytes
            )
            if fits and not self._closed.is_set():
                self._added += 1
                self._count += 1
                self._bytes += len(body)
                self._queues.setdefault(session_id, deque()).append(_Item(self._added, kind, body))
                if self._count == 1 or self._is_due():
                    self._changed.notify_all()
                return
        self._drop(1, "the SDK was shut down" if fits else "the buffer is full")

    def flush(self, timeout: float) -> bool:
        """Whether all that was added before the call has left the buffer in time."""
        return self._wait(None, timeout)

    def catch_up(self, session_id: str, timeout: float) -> None:
        """Sends one session's items ahead of the others. During an outage it does not wait."""
        self._wait(session_id, timeout)

    def close(self) -> None:
        self._closed.set()
        with self._changed:
            left = sum(item.kind == "event" for queue in self._queues.values() for item in queue)
            self._changed.notify_all()
        if left:
            self._next_warning = 0
            self._drop(left, "they could not be sent before the shutdown")

    def _wait(self, session_id: str | None, timeout: float) -> bool:
        with self._changed:
            last = self._added

            def is_sent() -> bool:
                if session_id is None:
                    return all(queue[0].number > last for queue in self._queues.values())
                queue = self._queues.get(session_id)
                return not queue or queue[0].number > last or self._failing

            self._awaited.append(session_id)
            self._changed.notify_all()
            try:
                self._changed.wait_for(lambda: is_sent() or self._closed.is_set(), timeout)
            finally:
                self._awaited.remove(session_id)
            return is_sent()

    def _is_due(self) -> bool:
        return (
            any(awaited is None or awaited in self._queues for awaited in self._awaited)
            or self._count >= min(BATCH_EVENTS, self._settings.max_buffered_events / 2)
            or self._bytes >= min(BATCH_BYTES, self._settings.max_buffered_bytes / 2)
            or self._closed.is_set()
        )

    def _run(self) -> None:
        while not self._closed.is_set():
            with self._changed:
                self._changed.wait_for(lambda: self._queues or self._closed.is_set())
                self._changed.wait_for(self._is_due, self._settings.flush_interval)
                last = self._added
            while (
                not self._closed.is_set() and (session_id := self._next_session(last)) is not None
            ):
                batch = self._peek(session_id)
                self._deliver(session_id, batch)
                self._remove(session_id, batch)

    def _next_session(self, last: int) -> str | None:
        with self._changed:
            awaited = (name for name in self._awaited if name in self._queues)
            due = (name for name, queue in self._queues.items() if queue[0].number <= last)
            return next(itertools.chain(awaited, due), None)

    def _peek(self, session_id: str) -> list[_Item]:
        with self._changed:
            first, *others = itertools.islice(self._queues[session_id], BATCH_EVENTS)
        batch, size = [first], len(first.body)
        for item in others:
            size += len(item.body)
            if first.kind != "event" or item.kind != "event" or size > BATCH_BYTES:
                break
            batch.append(item)
        return batch

    def _remove(self, session_id: str, batch: list[_Item]) -> None:
        with self._changed:
            queue = self._queues[session_id]
            for _ in batch:
                self._bytes -= len(queue.popleft().body)
                self._count -= 1
            if not queue:
                del self._queues[session_id]
            self._failing = False
            self._changed.notify_all()

    def _deliver(self, session_id: str, batch: list[_Item]) -> None:
        kind = batch[0].kind
        path, body = session_path(session_id, "end"), batch[0].body
        if kind == "open":
            path = "/gateway/sessions"
        elif kind == "event":
            path = session_path(session_id, "events")
            body = b'{"events":[%b]}' % b",".join(item.body for item in batch)

        try:
            for refusal in self._post_until_answered(path, body).get("refused", []):
                self._drop(1, f"the server refused an event ({refusal['reason']})")
        except Exception as error:
            # A body can be refused whole for one event in it, or by a proxy for its size.
            if isinstance(error, RequestFailed) and error.status in (400, 413) and len(batch) > 1:
                self._deliver(session_id, batch[: len(batch) // 2])
                self._deliver(session_id, batch[len(batch) // 2 :])
            elif kind != "event":
                self._warn(f"Signalbox could not {kind} session {session_id}: {error}")
            elif not self._closed.is_set():
                self._drop(len(batch), str(error))

    def _post_until_answered(self, path: str, body: bytes) -> Any:
        failures = 0
        while True:
            try:
                return self._http.request(path, body, self._settings.timeout, self._closed)
            except RequestFailed as error:
                failures += 1
                if not error.retryable or (error.status == 500 and failures >= ATTEMPTS_AFTER_500):
                    raise
                with self._changed:
                    self._failing = True
                    self._changed.notify_all()
                if self._closed.wait(error.delay(failures)):
                    raise

    def _drop(self, count: int, reason: str) -> None:
        with self._changed:
            self.dropped += count
        self._warn(f"Signalbox has dropped {self.dropped} event(s) so far, lately because {reason}")

    def _warn(self, message: str) -> None:
        if time.monotonic() >= self._next_warning:
            self._next_warning = time.monotonic() + WARNING_INTERVAL_SECONDS
            log.warning("%s", message)
