import asyncio
import contextlib
import threading
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ._errors import Terminated
from ._signal import Signal


@dataclass
class _TaskState:
    cancelled: bool = False


class Session:
    """A session in which this process works."""

    def __init__(self, session_id: str) -> None:
        self.id = session_id
        self.reason: str | None = None
        """Why it was terminated."""
        self.terminated = Signal()
        """A `threading.Event` that is set on termination."""
        self._tasks: dict[asyncio.Task[Any], _TaskState] = {}
        self._lock = threading.RLock()

    def raise_if_terminated(self) -> None:
        if self.terminated.is_set():
            raise Terminated(self.id, self.reason)

    def _terminate(self, reason: str | None) -> None:
        with self._lock:
            if self.terminated.is_set():
                return
            self.reason = reason
            # Before the signal, so that a task is cancelled before it hears from a woken thread.
            for loop in {task.get_loop() for task in self._tasks}:
                with contextlib.suppress(RuntimeError):  # The loop has been closed.
                    loop.call_soon_threadsafe(self._cancel_tasks, loop)
            self.terminated.set()

    def _cancel_tasks(self, loop: asyncio.AbstractEventLoop) -> None:
        # All in one turn of the loop, or a child's clean-up would be hit by a second cancellation.
        with self._lock:
            for task, state in self._tasks.items():
                if task.get_loop() is loop:
                    state.cancelled = task.cancel(f"Session {self.id} was terminated")

    @contextlib.contextmanager
    def _cancelling(self, *, outermost: bool) -> Iterator[None]:
        """Lets termination cancel the current task while it is in the block.

        The outermost block turns that into `Terminated`, as `asyncio.timeout` does with its own
        cancellation, since the task may be a web server's and have other work to do.
        """
        task = running_task()
        if task is None or task in self._tasks:
            yield
            return

        state = _TaskState()
        with self._lock:
            self._tasks[task] = state
        try:
            yield
        except asyncio.CancelledError as cancellation:
            if outermost and state.cancelled and _other_cancellations(task) == 0:
                raise Terminated(self.id, self.reason) from cancellation
            raise
        finally:
            with self._lock:
                del self._tasks[task]
            if outermost and state.cancelled and hasattr(task, "uncancel"):
                task.uncancel()


def running_task() -> asyncio.Task[Any] | None:
    try:
        return asyncio.current_task()
    except RuntimeError:
        return None


def _other_cancellations(task: asyncio.Task[Any]) -> int:
    # Python 3.10 does not count them.
    return int(task.cancelling()) - 1 if hasattr(task, "cancelling") else 0
