"""The process's one client: its start, its end, and its fate in a fork."""

import atexit
import os
import sys
import threading
from typing import Literal

from ._client import Client
from ._settings import DEFAULT_URL, Settings
from ._signal import in_thread

_settings: Settings | None = None
_client: Client | None = None
_lock = threading.RLock()


def init(
    *,
    url: str | None = None,
    api_key: str | None = None,
    agent_name: str | None = None,
    capture_messages: bool = True,
    on_unreachable: Literal["block", "allow"] = "block",
    timeout: float = 10.0,
    flush_interval: float = 0.5,
    max_buffered_events: int = 10_000,
    max_buffered_bytes: int = 16 * 1024 * 1024,
) -> None:
    """Configures the SDK. Without this call, the first use does so with the defaults.

    `url` and `api_key` default to SIGNALBOX_URL and SIGNALBOX_AGENT_KEY. `agent_name` labels spans
    outside any `@agent`. `capture_messages=False` keeps the text of messages and of model calls in
    this process. Raises `ConfigurationError` for a missing key or an unusable setting.
    """
    global _settings
    settings = Settings(
        url=(url or os.environ.get("SIGNALBOX_URL", "")).strip() or DEFAULT_URL,
        api_key=(api_key or os.environ.get("SIGNALBOX_AGENT_KEY", "")).strip(),
        agent_name=agent_name,
        capture_messages=capture_messages,
        on_unreachable=on_unreachable,
        timeout=timeout,
        flush_interval=flush_interval,
        max_buffered_events=max_buffered_events,
        max_buffered_bytes=max_buffered_bytes,
    )
    with _lock:
        shutdown()
        _settings = settings
        current_client()


def flush(timeout: float = 10.0) -> bool:
    """Sends what is buffered. False if some of it is still there after `timeout` seconds."""
    client = _client
    return client is None or client.outbox.flush(timeout)


async def aflush(timeout: float = 10.0) -> bool:
    """`flush` for async code."""
    return await in_thread(lambda _: flush(timeout))


def shutdown(timeout: float = 5.0) -> bool:
    """Ends open sessions and flushes. It runs by itself at exit. A later use starts afresh."""
    global _client
    with _lock:
        client, _client = _client, None
    return client is None or client.close(timeout)


def dropped_events() -> int:
    """How many events were lost since `init`, to a full buffer or a refusal by the server."""
    client = _client
    return client.outbox.dropped if client else 0


def current_client() -> Client:
    global _client
    with _lock:
        if _settings is None:
            init()
        if _client is None:
            assert _settings is not None
            _client = Client(_settings)
            _shut_down_with_worker()
        return _client


def _shut_down_with_worker() -> None:
    """A worker of `multiprocessing` leaves without running `atexit`."""
    multiprocessing = sys.modules.get("multiprocessing")
    if multiprocessing and multiprocessing.parent_process():
        from multiprocessing.util import Finalize

        Finalize(None, shutdown, exitpriority=0)


def _forget_parent() -> None:
    """The parent keeps its sockets and sends what was buffered."""
    global _client, _lock
    _client, _lock = None, threading.RLock()


atexit.register(shutdown)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_parent)
