from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar, overload

from ._span import SpanKind, SpanOptions
from ._wrappers import wrap

F = TypeVar("F", bound=Callable[..., Any])


@overload
def agent(
    function: F,
    /,
    name: str | None = None,
    *,
    session_id: str | None = None,
    tags: Sequence[str] | None = None,
    metadata: Mapping[str, Any] | None = None,
    capture_input: bool = True,
    capture_output: bool = True,
) -> F: ...
@overload
def agent(
    name_alone: str | None = None,
    /,
    name: str | None = None,
    *,
    session_id: str | None = None,
    tags: Sequence[str] | None = None,
    metadata: Mapping[str, Any] | None = None,
    capture_input: bool = True,
    capture_output: bool = True,
) -> Callable[[F], F]: ...
def agent(
    function: Callable[..., Any] | str | None = None,
    /,
    name: str | None = None,
    *,
    session_id: str | None = None,
    tags: Sequence[str] | None = None,
    metadata: Mapping[str, Any] | None = None,
    capture_input: bool = True,
    capture_output: bool = True,
) -> Any:
    """Marks an agent's entry point, whose name every span inside it carries.

    The outermost agent opens a session, with `session_id` if given, and ends it on leaving.
    """
    options = SpanOptions(
        SpanKind.AGENT, name, tags, metadata, capture_input, capture_output, session_id
    )
    return _decorate(function, options)


@overload
def tool(
    function: F,
    /,
    name: str | None = None,
    *,
    guard: bool = True,
    wait_for_escalation: bool = True,
    escalation_timeout: float = 300.0,
    tags: Sequence[str] | None = None,
    metadata: Mapping[str, Any] | None = None,
    capture_input: bool = True,
    capture_output: bool = True,
) -> F: ...
@overload
def tool(
    name_alone: str | None = None,
    /,
    name: str | None = None,
    *,
    guard: bool = True,
    wait_for_escalation: bool = True,
    escalation_timeout: float = 300.0,
    tags: Sequence[str] | None = None,
    metadata: Mapping[str, Any] | None = None,
    capture_input: bool = True,
    capture_output: bool = True,
) -> Callable[[F], F]: ...
def tool(
    function: Callable[..., Any] | str | None = None,
    /,
    name: str | None = None,
    *,
    guard: bool = True,
    wait_for_escalation: bool = True,
    escalation_timeout: float = 300.0,
    tags: Sequence[str] | None = None,
    metadata: Mapping[str, Any] | None = None,
    capture_input: bool = True,
    capture_output: bool = True,
) -> Any:
    """Checks each call with Signalbox, runs it as rules and reviewers left it, and records it.

    A call that may not run raises `Blocked`, and one that is still held `ApprovalPending`.
    With `guard=False` calls are only recorded.
    """
    options = SpanOptions(
        SpanKind.TOOL,
        name,
        tags,
        metadata,
        capture_input,
        capture_output,
        guarded=guard,
        escalation_wait=escalation_timeout if wait_for_escalation else None,
    )
    return _decorate(function, options)


@overload
def trace(
    function: F,
    /,
    name: str | None = None,
    *,
    kind: SpanKind | str = SpanKind.CHAIN,
    tags: Sequence[str] | None = None,
    metadata: Mapping[str, Any] | None = None,
    capture_input: bool = True,
    capture_output: bool = True,
) -> F: ...
@overload
def trace(
    name_alone: str | None = None,
    /,
    name: str | None = None,
    *,
    kind: SpanKind | str = SpanKind.CHAIN,
    tags: Sequence[str] | None = None,
    metadata: Mapping[str, Any] | None = None,
    capture_input: bool = True,
    capture_output: bool = True,
) -> Callable[[F], F]: ...
def trace(
    function: Callable[..., Any] | str | None = None,
    /,
    name: str | None = None,
    *,
    kind: SpanKind | str = SpanKind.CHAIN,
    tags: Sequence[str] | None = None,
    metadata: Mapping[str, Any] | None = None,
    capture_input: bool = True,
    capture_output: bool = True,
) -> Any:
    """Records each call as a span. Whatever its `kind`, it is not checked."""
    options = SpanOptions(SpanKind(kind), name, tags, metadata, capture_input, capture_output)
    return _decorate(function, options)


def _decorate(function: Callable[..., Any] | str | None, options: SpanOptions) -> Any:
    if isinstance(function, str):
        return _decorate(None, replace(options, name=function))
    if function is None:
        return lambda later: wrap(later, options)
    return wrap(function, options)
