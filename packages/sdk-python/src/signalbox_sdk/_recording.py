from dataclasses import dataclass
from datetime import datetime, timedelta, timezone
from typing import Any, Literal

from ._context import MAX_NAME_CHARACTERS, current_frame
from ._json import clip, describe_error, snapshot
from ._results import GuardResult
from ._runtime import current_client

MAX_DURATION_MS = 2_000_000_000


@dataclass(frozen=True)
class Usage:
    """The tokens of one model call. `input_tokens` includes those read from or put in a cache."""

    input_tokens: int
    output_tokens: int | None = None
    cache_read_tokens: int | None = None
    cache_write_tokens: int | None = None
    reasoning_tokens: int | None = None


def record_message(text: str, *, role: Literal["user", "system"] = "user") -> None:
    """Records what the agent was told, which reviewers see beside its requests."""
    frame = current_frame()
    if frame.client.settings.capture_messages:
        frame.client.record(
            frame.session.id, {"type": "message", "role": role, "text": _text(text)}
        )


def record_model_call(
    model: str | None = None,
    *,
    provider: str | None = None,
    usage: Usage | None = None,
    text: str | None = None,
    thinking: str | None = None,
    finish_reason: str | None = None,
    duration_ms: float | None = None,
    error: BaseException | str | None = None,
) -> None:
    """Records a model's answer. Signalbox prices the usage and counts it against budgets."""
    frame = current_frame()
    capture = frame.client.settings.capture_messages
    duration_ms = _duration(duration_ms)
    fields = {
        "model": model and clip(model, MAX_NAME_CHARACTERS),
        "provider": provider and clip(provider, MAX_NAME_CHARACTERS),
        "usage": usage and _usage_fields(usage),
        "text": _text(text) if capture else None,
        "thinking": _text(thinking) if capture else None,
        "finishReason": finish_reason and clip(finish_reason, MAX_NAME_CHARACTERS),
        "durationMs": duration_ms,
        "error": None if error is None else describe_error(error),
    }
    call = {name: value for name, value in fields.items() if value is not None}

    if frame.model_calls == []:
        frame.model_calls.append(call)
        return
    started_at = datetime.now(timezone.utc) - timedelta(milliseconds=duration_ms or 0)
    event = {"type": "model", "span": frame.new_span(started_at), **call}
    frame.client.record(frame.session.id, event)


def record_tool_result(
    result: GuardResult,
    output: object = None,
    *,
    error: BaseException | str | None = None,
    duration_ms: float | None = None,
) -> None:
    """Records how a call went that `guard` let through. `@tool` does so by itself."""
    if result.allowed and result.session_id:
        event = {
            "type": "tool",
            "tool": result.tool_name,
            "actionId": result.action_id,
            "callId": result.call_id,
            "output": snapshot(output),
            "error": None if error is None else describe_error(error),
            "durationMs": _duration(duration_ms),
        }
        current_client().record(result.session_id, event)


def _text(value: object) -> str | None:
    return None if value is None else str(snapshot(value))


def _duration(milliseconds: float | None) -> float | None:
    """A nonsensical duration, NaN too, is left out rather than costing the event."""
    return milliseconds if milliseconds and 0 <= milliseconds <= MAX_DURATION_MS else None


def _usage_fields(usage: Usage) -> Any:
    return snapshot(
        {
            "inputTokens": usage.input_tokens,
            "outputTokens": usage.output_tokens,
            "cacheReadTokens": usage.cache_read_tokens,
            "cacheWriteTokens": usage.cache_write_tokens,
            "reasoningTokens": usage.reasoning_tokens,
        }
    )
