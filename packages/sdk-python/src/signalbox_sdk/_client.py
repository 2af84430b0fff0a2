import os
import threading
import time
import uuid
from dataclasses import dataclass, field
from typing import Any

from ._errors import ApprovalPending
from ._http import Http, RequestFailed, session_path
from ._json import describe_error, encode
from ._outbox import Outbox
from ._session import Session
from ._settings import Settings, log
from ._signal import Signal

# Below the idle timeout of common proxies.
LONG_POLL_SECONDS = 25
MAX_ERROR_CHARACTERS = 2000


@dataclass
class _Lease:
    session: Session
    ends_session: bool
    holders: int = 0
    released: Signal = field(default_factory=Signal)


class Client:
    """One process's connections, buffer and open sessions."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.http = Http(settings)
        self.outbox = Outbox(settings, self.http)
        self._pid = os.getpid()
        self._process_session_id = str(uuid.uuid4())
        self._leases: dict[str, _Lease] = {}
        self._lock = threading.RLock()

    def record(self, session_id: str, event: dict[str, Any]) -> None:
        if not self._is_inherited():
            self.outbox.add(session_id, "event", {"id": str(uuid.uuid4()), **event})

    def open(self, session_id: str | None) -> Session:
        """Opens a session, or shares it if it is open here. Each call needs a `release`."""
        with self._lock:
            lease = self._lease(str(session_id or uuid.uuid4()), ends_session=True)
            lease.holders += 1
            return lease.session

    def release(self, session: Session, error: BaseException | None) -> None:
        if self._is_inherited():
            return
        with self._lock:
            lease = self._leases.get(session.id)
            if lease:
                lease.holders -= 1
                if lease.holders == 0:
                    self._end(lease, error)

    def process_session(self) -> Session:
        """The session of calls outside any agent, which lasts until the shutdown."""
        return self._keep(self._process_session_id, ends_session=True)

    def join(self, session_id: str) -> Session:
        """A session that the parent of this forked process will end."""
        return self._keep(str(session_id), ends_session=False)

    def refresh(self, session: Session, abort: Signal, wait: float = 0) -> None:
        """Asks whether the session is terminated, waiting that many seconds for it to be."""
        path = session_path(session.id, "watch")
        state = self.http.request(path, encode({"wait": wait}), wait + self.settings.timeout, abort)
        if state.get("status") == "TERMINATED":
            session._terminate(state.get("reason"))

    def close(self, timeout: float) -> bool:
        with self._lock:
            for lease in list(self._leases.values()):
                self._end(lease, None)
        sent = self.outbox.flush(timeout)
        self.outbox.close()
        self.http.close()
        return sent

    def _is_inherited(self) -> bool:
        """After a fork this object's threads are gone, and its locks may be held for good."""
        return os.getpid() != self._pid

    def _keep(self, session_id: str, *, ends_session: bool) -> Session:
        with self._lock:
            lease = self._lease(session_id, ends_session=ends_session)
            lease.holders = max(lease.holders, 1)
            return lease.session

    def _lease(self, session_id: str, *, ends_session: bool) -> _Lease:
        if session_id not in self._leases:
            lease = self._leases[session_id] = _Lease(Session(session_id), ends_session)
            if ends_session:
                self.outbox.add(session_id, "open", {"id": session_id})
            watcher = threading.Thread(
                target=self._watch, args=(lease,), name="signalbox-watch", daemon=True
            )
            try:
                watcher.start()
            except RuntimeError as error:
                log.warning(
                    "Only its checks will notice if %s is terminated: %s", session_id, error
                )
        return self._leases[session_id]

    def _end(self, lease: _Lease, error: BaseException | None) -> None:
        del self._leases[lease.session.id]
        lease.released.set()
        if not lease.ends_session:
            return
        ending = {"status": "COMPLETED"}
        if is_failure(error) and error and not isinstance(error, ApprovalPending):
            ending = {"status": "FAILED", "error": describe_error(error, MAX_ERROR_CHARACTERS)}
        self.outbox.add(lease.session.id, "end", ending)

    def _watch(self, lease: _Lease) -> None:
        session, failures = lease.session, 0
        self.outbox.catch_up(session.id, self.settings.timeout)
        while not (lease.released.is_set() or session.terminated.is_set()):
            started = time.monotonic()
            try:
                self.refresh(session, lease.released, LONG_POLL_SECONDS)
                failures, pause = 0, started + 1 - time.monotonic()
            except RequestFailed as error:
                # Even a 404 passes, once the buffer has opened the session.
                failures += 1
                pause = error.delay(failures)
            lease.released.wait(pause)


def is_failure(error: BaseException | None) -> bool:
    """Closing a generator and `sys.exit(0)` raise too."""
    if isinstance(error, SystemExit):
        return bool(error.code)
    return error is not None and not isinstance(error, GeneratorExit)
