import contextlib
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from ._check import Check
from ._context import Frame, current_frame, inside
from ._json import exact
from ._results import GuardResult
from ._signal import Signal, in_thread


def guard(
    tool_name: str,
    tool_input: Mapping[str, Any] | None = None,
    *,
    wait_for_escalation: bool = False,
    escalation_timeout: float = 300.0,
    escalation_id: str | None = None,
    call_id: str | None = None,
    capture_input: bool = True,
    timeout: float | None = None,
) -> GuardResult:
    """Asks whether a tool call may run. The caller runs it, and may `record_tool_result`.

        result = guard("refund", {"amount": 250}, wait_for_escalation=True)
        if result.allowed:
            refund(**(result.modified_input if result.action == "modify" else {"amount": 250}))

    A call that needs approval gives `escalate` at once; repeat it later with that `escalation_id`.
    With `wait_for_escalation` it waits instead, and gives `block` after `escalation_timeout`
    seconds. Raises `Terminated` if the session is terminated, before or during the call.
    """
    wait = escalation_timeout if wait_for_escalation else None
    decide = _prepare(
        current_frame(), tool_name, tool_input, wait, escalation_id, call_id, capture_input, timeout
    )
    return decide(Signal())


async def aguard(
    tool_name: str,
    tool_input: Mapping[str, Any] | None = None,
    *,
    wait_for_escalation: bool = False,
    escalation_timeout: float = 300.0,
    escalation_id: str | None = None,
    call_id: str | None = None,
    capture_input: bool = True,
    timeout: float | None = None,
) -> GuardResult:
    """`guard` for async code. Cancelling it leaves an approval unused."""
    wait = escalation_timeout if wait_for_escalation else None
    frame = current_frame()
    decide = _prepare(
        frame, tool_name, tool_input, wait, escalation_id, call_id, capture_input, timeout
    )
    with inside(frame):
        return await in_thread(decide)


def _prepare(
    frame: Frame,
    tool_name: str,
    tool_input: Mapping[str, Any] | None,
    wait: float | None,
    escalation_id: str | None,
    call_id: str | None,
    capture_input: bool,
    timeout: float | None,
) -> Callable[[Signal], GuardResult]:
    frame.session.raise_if_terminated()
    tool_input = {} if tool_input is None else tool_input
    own = frame.tool_call if frame.tool_call and frame.tool_call.name == tool_name else None

    # A guarded tool that asks about its own call must not trouble the reviewers twice.
    if own and own.result and own.cleared_input is not None:
        with contextlib.suppress(Exception):
            if exact(tool_input) == own.cleared_input:
                own.cleared_input = None
                cleared = replace(own.result, action="allow", modified_input=None)
                return lambda _: cleared

    unchecked = own if own and own.result is None else None
    check = Check(
        frame,
        tool_name,
        tool_input,
        span=unchecked.span if unchecked else frame.new_span(),
        capture_input=capture_input and (own is None or own.capture_input),
        wait=wait,
        escalation_id=escalation_id,
        call_id=call_id,
        timeout=timeout,
    )

    def decide(abort: Signal) -> GuardResult:
        result = check.run(abort)
        if unchecked:
            unchecked.result = result
        return result

    return decide
