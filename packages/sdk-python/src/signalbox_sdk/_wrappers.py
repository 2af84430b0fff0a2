"""A wrapper for each sort of function, so that `inspect` still tells them apart."""

import functools
import inspect
from collections import deque
from collections.abc import AsyncGenerator, Callable, Generator
from typing import Any

from ._arguments import Arguments
from ._span import Span, SpanOptions

# A generator's output is the last of what it yielded.
MAX_RECORDED_ITEMS = 1000


def wrap(function: Callable[..., Any], options: SpanOptions) -> Any:
    if isinstance(function, staticmethod | classmethod):
        return type(function)(wrap(function.__func__, options))
    name = options.name or getattr(function, "__name__", type(function).__name__)
    signature = inspect.signature(function)

    def begin(args: tuple[Any, ...], kwargs: dict[str, Any]) -> tuple[Span, Arguments]:
        arguments = Arguments(signature, args, kwargs)
        return Span(options, name, arguments), arguments

    def plain(*args: Any, **kwargs: Any) -> Any:
        span, call = begin(args, kwargs)
        with span, span.running():
            span.admit()
            span.output = function(*call.args, **call.kwargs)
            return span.output

    async def coroutine(*args: Any, **kwargs: Any) -> Any:
        span, call = begin(args, kwargs)
        with span, span.running():
            await span.admit_async()
            span.output = await function(*call.args, **call.kwargs)
            return span.output

    def generator(*args: Any, **kwargs: Any) -> Generator[Any, Any, Any]:
        span, call = begin(args, kwargs)
        items: deque[Any] = deque(maxlen=MAX_RECORDED_ITEMS)
        with span:
            span.admit()
            inner = function(*call.args, **call.kwargs)
            step, sent = inner.send, None
            try:
                while True:
                    with span.running():
                        items.append(step(sent))
                    try:
                        step, sent = inner.send, (yield items[-1])
                        span.raise_if_terminated()
                    except Exception as thrown:
                        step, sent = inner.throw, thrown
            except StopIteration as stop:
                return stop.value
            finally:
                span.output = list(items)
                with span.running():
                    inner.close()

    async def async_generator(*args: Any, **kwargs: Any) -> AsyncGenerator[Any, Any]:
        span, call = begin(args, kwargs)
        items: deque[Any] = deque(maxlen=MAX_RECORDED_ITEMS)
        with span:
            with span.running():
                await span.admit_async()
            inner = function(*call.args, **call.kwargs)
            step, sent = inner.asend, None
            try:
                while True:
                    with span.running():
                        items.append(await step(sent))
                    try:
                        step, sent = inner.asend, (yield items[-1])
                        span.raise_if_terminated()
                    except Exception as thrown:
                        step, sent = inner.athrow, thrown
            except StopAsyncIteration:
                return
            finally:
                span.output = list(items)
                with span.running():
                    await inner.aclose()

    wrapper: Callable[..., Any] = plain
    if inspect.isasyncgenfunction(function):
        wrapper = async_generator
    elif inspect.isgeneratorfunction(function):
        wrapper = generator
    elif any(map(inspect.iscoroutinefunction, (function, type(function).__call__))):
        wrapper = coroutine
    return functools.wraps(function)(wrapper)
