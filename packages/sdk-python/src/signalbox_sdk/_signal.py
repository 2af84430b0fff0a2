import asyncio
import contextlib
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from typing import TypeVar

T = TypeVar("T")


class Signal(threading.Event):
    """An event that can also wake what does not wait on it, such as a read from a socket."""

    def __init__(self) -> None:
        super().__init__()
        self._callbacks: list[Callable[[], None]] = []
        self._callbacks_lock = threading.RLock()

    def set(self) -> None:
        with self._callbacks_lock:
            super().set()
            for callback in self._callbacks:
                callback()

    @contextlib.contextmanager
    def calling(self, callback: Callable[[], None]) -> Iterator[None]:
        """Calls back if the signal is set before or during the block, and never after it."""
        with self._callbacks_lock:
            self._callbacks.append(callback)
            if self.is_set():
                callback()
        try:
            yield
        finally:
            with self._callbacks_lock:
                self._callbacks.remove(callback)


async def in_thread(work: Callable[[Signal], T]) -> T:
    """Awaits blocking work, and signals it when the task is cancelled.

    It gets a thread of its own, because a few waits for reviewers would fill the loop's executor.
    """
    abandoned = Signal()
    future: Future[T] = Future()
    future.set_running_or_notify_cancel()

    def run() -> None:
        try:
            future.set_result(work(abandoned))
        except BaseException as error:
            future.set_exception(error)

    threading.Thread(target=run, name="signalbox-call", daemon=True).start()
    try:
        return await asyncio.wrap_future(future)
    finally:
        abandoned.set()
