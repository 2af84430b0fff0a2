import contextlib
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from typing import Any

from ._arguments import Arguments
from ._check import Check
from ._client import is_failure
from ._context import (
    MAX_NAME_CHARACTERS,
    Frame,
    ToolCall,
    current_frame,
    enclosing_frame,
    inside,
    open_frame,
    take_resumed,
)
from ._errors import ApprovalPending, Blocked
from ._json import clip, describe_error, dumps, exact, snapshot
from ._results import GuardResult
from ._signal import Signal, in_thread

MAX_TAGS = 50


class SpanKind(str, Enum):
    AGENT = "agent"
    CHAIN = "chain"
    CUSTOM = "custom"
    LLM = "llm"
    RETRIEVER = "retriever"
    TOOL = "tool"


@dataclass(frozen=True)
class SpanOptions:
    kind: SpanKind
    name: str | None
    tags: Sequence[str] | None
    metadata: Mapping[str, Any] | None
    capture_input: bool
    capture_output: bool
    session_id: str | None = None
    guarded: bool = False
    escalation_wait: float | None = None


class Span:
    """One call of a decorated function, which is reported when the `with` block ends."""

    def __init__(self, options: SpanOptions, name: str, arguments: Arguments) -> None:
        self.output: object = None
        self._options = options
        self._name = clip(name, MAX_NAME_CHARACTERS)
        self._arguments = arguments
        self._input = _input_of(arguments, required=options.guarded)
        # Taken now, since the function may change its arguments.
        self._recorded_input = snapshot(self._input) if options.capture_input else None
        self._cleared = not options.guarded

        parent, self._opened = _place(options)
        if options.kind is SpanKind.AGENT:
            parent = replace(parent, agent_name=name)
        self._span = {**parent.new_span(), **_labels(options)}
        self._tool_call = ToolCall(name, self._span, options.capture_input)
        self._frame = replace(
            parent,
            span_id=self._span["id"],
            tool_call=self._tool_call if options.kind is SpanKind.TOOL else None,
            model_calls=[] if options.kind is SpanKind.LLM else None,
        )
        self._started = time.monotonic()

    def __enter__(self) -> "Span":
        return self

    def __exit__(self, _type: object, error: BaseException | None, _traceback: object) -> None:
        try:
            self._report(error)
        finally:
            if self._opened:
                self._frame.client.release(self._frame.session, error)

    def running(self) -> contextlib.AbstractContextManager[None]:
        """While the function's own code runs, which in a generator is one step at a time."""
        return inside(self._frame)

    def raise_if_terminated(self) -> None:
        self._frame.session.raise_if_terminated()

    def admit(self) -> None:
        """Raises unless the function may run, and applies any edit to its arguments."""
        self.raise_if_terminated()
        if self._options.guarded:
            self._obey(self._check().run(Signal()))

    async def admit_async(self) -> None:
        self.raise_if_terminated()
        if self._options.guarded:
            self._obey(await in_thread(self._check().run))

    def _check(self) -> Check:
        return Check(
            self._frame,
            self._tool_call.name,
            self._input,
            span=self._span,
            capture_input=self._options.capture_input,
            wait=self._options.escalation_wait,
            escalation_id=take_resumed(),
        )

    def _obey(self, result: GuardResult) -> None:
        self._tool_call.result = result
        if not result.allowed:
            raise ApprovalPending(result) if result.pending else Blocked(result)
        self._cleared = True
        self._started = time.monotonic()
        try:
            if result.modified_input is not None:
                self._arguments.replace(result.modified_input)
            self._tool_call.cleared_input = exact(self._arguments.as_input())
        except Exception as error:
            reason = f"The changed input does not fit the function. {describe_error(error)}"
            raise Blocked(replace(result, action="block", reason=reason)) from error

    def _report(self, error: BaseException | None) -> None:
        kind, result = self._options.kind, self._tool_call.result
        # The server has its own record of a call that it held or blocked.
        if not self._cleared or (result and not result.allowed):
            return

        output = snapshot(self.output) if self._options.capture_output else None
        event = {
            "span": self._span,
            "durationMs": round((time.monotonic() - self._started) * 1000, 3),
            "error": describe_error(error) if error and is_failure(error) else None,
        }
        values = {"input": self._recorded_input, "output": output}
        if kind is SpanKind.LLM:
            event = self._model_event(event, output)
        elif kind is SpanKind.TOOL:
            event |= {"type": "tool", "tool": self._name, **values}
            if result:
                event |= {"actionId": result.action_id, "callId": result.call_id}
        else:
            event |= {"type": "span", "kind": kind.value, "name": self._name, **values}
        self._frame.client.record((result and result.session_id) or self._frame.session.id, event)

    def _model_event(self, event: dict[str, Any], output: Any) -> dict[str, Any]:
        event = {**event, "type": "model"}
        capture = self._frame.client.settings.capture_messages
        if capture and output is not None:
            event["text"] = output if isinstance(output, str) else clip(dumps(output))
        if capture and self._recorded_input:
            # A model call has no field for its input.
            metadata = {"input": self._recorded_input, **self._span.get("metadata", {})}
            event["span"] = {**self._span, "metadata": metadata}
        for call in self._frame.model_calls or ():
            event |= call
        if not self._options.capture_output:
            event |= {"text": None, "thinking": None}
        return event


def _input_of(arguments: Arguments, *, required: bool) -> dict[str, Any]:
    try:
        return arguments.as_input()
    except TypeError:
        if required:
            raise
        # The call itself will say what is wrong with its arguments.
        return {}


def _place(options: SpanOptions) -> tuple[Frame, bool]:
    """The frame around a span, and whether a session was opened for it."""
    if options.kind is SpanKind.AGENT:
        outer = enclosing_frame()
        if not (outer and outer.in_agent_session):
            return open_frame(options.session_id), True
    return current_frame(), False


def _labels(options: SpanOptions) -> dict[str, Any]:
    labels: dict[str, Any] = {}
    if options.tags:
        tags = [options.tags] if isinstance(options.tags, str) else list(options.tags)
        labels["tags"] = [clip(tag, MAX_NAME_CHARACTERS) for tag in tags[:MAX_TAGS]]
    if options.metadata:
        metadata = snapshot(options.metadata)
        labels["metadata"] = metadata if isinstance(metadata, dict) else {"value": metadata}
    return labels
