"""Where running code stands: in which session, under which agent and inside which span."""

import asyncio
import contextlib
from collections.abc import Iterator
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from datetime import datetime, timezone
from typing import Any
from uuid import uuid4

from ._client import Client
from ._json import clip
from ._results import GuardResult
from ._runtime import current_client
from ._session import Session, running_task

MAX_NAME_CHARACTERS = 200


@dataclass
class ToolCall:
    """Shared by a tool's span and a `guard` for that tool inside it, which are one call."""

    name: str
    span: dict[str, Any]
    capture_input: bool
    result: GuardResult | None = None
    cleared_input: Any = None
    """What the decorator has let through, until a `guard` inside asks about just that."""


@dataclass(frozen=True)
class Frame:
    client: Client
    session: Session
    in_agent_session: bool = False
    """False in the process's own session, where an agent opens a new one."""
    agent_name: str | None = None
    span_id: str | None = None
    tool_call: ToolCall | None = None
    model_calls: list[dict[str, Any]] | None = None
    """In a span of kind `llm`, the first call recorded in it, which the span then reports."""
    loop: asyncio.AbstractEventLoop | None = field(default=None, repr=False)

    def new_span(self, started_at: datetime | None = None) -> dict[str, Any]:
        name = self.agent_name or self.client.settings.agent_name
        return {
            "id": uuid4().hex,
            "parentId": self.span_id,
            "startedAt": (started_at or datetime.now(timezone.utc)).isoformat(),
            "agentName": name and clip(name, MAX_NAME_CHARACTERS),
        }


_frame: ContextVar[Frame | None] = ContextVar("signalbox_frame", default=None)
_resumed: ContextVar[list[str] | None] = ContextVar("signalbox_resumed", default=None)


def enclosing_frame() -> Frame | None:
    frame, client = _frame.get(), current_client()
    if frame and frame.client is not client:
        return replace(frame, client=client, session=client.join(frame.session.id))
    return frame


def current_frame() -> Frame:
    client = current_client()
    return enclosing_frame() or Frame(client, client.process_session())


def open_frame(session_id: str | None) -> Frame:
    """The root of a session, which the caller must release."""
    client = current_client()
    return Frame(client, client.open(session_id), in_agent_session=True)


@contextlib.contextmanager
def inside(frame: Frame) -> Iterator[None]:
    task, outer = running_task(), _frame.get()
    loop = task.get_loop() if task else None
    outermost = outer is None or outer.session is not frame.session or outer.loop is not loop
    token = _frame.set(replace(frame, loop=loop))
    try:
        with frame.session._cancelling(outermost=outermost):
            yield
    finally:
        # A generator that was abandoned inside the block is closed from another context.
        with contextlib.suppress(ValueError):
            _frame.reset(token)


@contextlib.contextmanager
def session(session_id: str | None = None) -> Iterator[Session]:
    """Runs the block in one session, in sync or async code, and ends the session after it.

    An id that was used before takes that session up again.
    """
    frame = open_frame(session_id)
    error = None
    try:
        with inside(frame):
            yield frame.session
    except BaseException as raised:
        error = raised
        raise
    finally:
        frame.client.release(frame.session, error)


def current_session() -> Session:
    """The enclosing agent's session, or outside any the one of the whole process."""
    return current_frame().session


def sleep(seconds: float) -> None:
    """Like `time.sleep`, but raises `Terminated` as soon as the session is terminated."""
    running = current_session()
    running.terminated.wait(seconds)
    running.raise_if_terminated()


@contextlib.contextmanager
def resuming(escalation_id: str) -> Iterator[None]:
    """Gives the next guarded tool that is called in the block this earlier approval."""
    token = _resumed.set([escalation_id])
    try:
        yield
    finally:
        _resumed.reset(token)


def take_resumed() -> str | None:
    waiting = _resumed.get()
    return waiting.pop() if waiting else None
