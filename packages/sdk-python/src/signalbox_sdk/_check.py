import contextlib
import time
from collections.abc import Mapping
from dataclasses import replace
from typing import Any
from urllib.parse import quote
from uuid import uuid4

from ._client import LONG_POLL_SECONDS
from ._context import Frame
from ._http import RequestFailed
from ._json import describe_error, encode, exact
from ._results import GuardResult, read_answer
from ._settings import log
from ._signal import Signal

ATTEMPTS = 3
CATCH_UP_SECONDS = 2
MAX_BODY_BYTES = 4 * 1024 * 1024


class Check:
    """One tool call's way through the gateway, including any wait for reviewers."""

    def __init__(
        self,
        frame: Frame,
        tool_name: str,
        tool_input: Mapping[str, Any],
        *,
        span: dict[str, Any],
        capture_input: bool,
        wait: float | None,
        escalation_id: str | None,
        call_id: str | None = None,
        timeout: float | None = None,
    ) -> None:
        self._client = frame.client
        self._session = frame.session
        self._tool_name = tool_name
        self._wait = wait
        self._escalation_id = escalation_id
        self._call_id = call_id or str(uuid4())
        self._timeout = self._client.settings.timeout if timeout is None else timeout
        self._request = {
            "tool": tool_name,
            # An approval belongs to the session that asked for it, which the server knows.
            "sessionId": None if escalation_id else self._session.id,
            "callId": self._call_id,
            "span": span,
            "captureInput": capture_input,
        }
        self._input_error: Exception | None = None
        try:
            self._request["input"] = exact(tool_input)
        except Exception as error:
            self._input_error = error

    def run(self, abort: Signal) -> GuardResult:
        """Raises only `Terminated`. Whatever else goes wrong is a result."""
        self._session.raise_if_terminated()
        if self._input_error:
            reason = f"Its input cannot be checked. {describe_error(self._input_error)}"
            return self._local_block(reason)

        with self._session.terminated.calling(abort.set):
            result = self._decide(abort)
            if result.stopped:
                # The watch may not have heard yet whether this stop is a termination.
                with contextlib.suppress(RequestFailed):
                    self._client.refresh(self._session, abort)
        self._session.raise_if_terminated()
        return result

    def _decide(self, abort: Signal) -> GuardResult:
        # Budgets, the loop brake and reviewers all go by what happened before this call.
        self._client.outbox.catch_up(self._session.id, min(self._timeout, CATCH_UP_SECONDS))
        try:
            result = self._ask_with_retries(abort)
        except RequestFailed as error:
            return self._unanswered(error, abort)
        if result.pending and self._wait is not None:
            return self._await_reviewers(result, self._wait, abort)
        return result

    def _ask_with_retries(self, abort: Signal) -> GuardResult:
        deadline = time.monotonic() + self._timeout
        failures = 0
        while True:
            try:
                return self._ask(max(deadline - time.monotonic(), 0.001), abort)
            except RequestFailed as error:
                failures += 1
                delay = error.delay(failures)
                is_last = failures == ATTEMPTS or time.monotonic() + delay >= deadline
                if is_last or not error.retryable or abort.wait(delay):
                    raise

    def _ask(self, timeout: float, abort: Signal) -> GuardResult:
        started = time.monotonic()
        body = encode({**self._request, "approvalId": self._escalation_id})
        if len(body) > MAX_BODY_BYTES:
            # The server may hang up on so much, which must not pass for an outage.
            raise RequestFailed("the input is larger than 4 MiB", 413)
        answer = self._client.http.request("/gateway/check", body, timeout, abort)
        latency_ms = (time.monotonic() - started) * 1000
        try:
            result = read_answer(answer, self._tool_name, self._call_id, latency_ms)
        except ValueError as error:
            raise RequestFailed(str(error), 200) from error
        self._escalation_id = result.escalation_id or self._escalation_id
        return result

    def _await_reviewers(self, result: GuardResult, seconds: float, abort: Signal) -> GuardResult:
        deadline = time.monotonic() + seconds
        failures = 0
        # A second group's approval comes as a new id, so this goes on until the answer is another.
        while result.pending and not abort.is_set() and (left := deadline - time.monotonic()) > 0:
            wait = min(left, LONG_POLL_SECONDS)
            path = f"/approvals/{quote(result.escalation_id or '', safe='')}?wait={wait:.3f}"
            try:
                self._client.http.request(path, None, wait + self._timeout, abort)
                result, failures = self._ask(self._timeout, abort), 0
            except RequestFailed as error:
                if not error.retryable:
                    return self._unanswered(error, abort)
                failures += 1
                abort.wait(min(error.delay(failures), deadline - time.monotonic()))

        if not result.pending:
            return result
        reason = f"No reviewer decided within {seconds:g} s. The request is still pending."
        return replace(result, action="block", reason=reason)

    def _unanswered(self, error: RequestFailed, abort: Signal) -> GuardResult:
        result = self._local_block(f"The check failed: {error}")
        if abort.is_set():
            return result
        if self._escalation_id:
            # This call is known to need a person, so no outage lets it through.
            result = replace(result, escalation_id=self._escalation_id, pending=error.retryable)
        elif error.unreachable and self._client.settings.on_unreachable == "allow":
            result = replace(result, action="allow", severity="low")
        log.warning("Falling back to %s for %s. %s", result.action, self._tool_name, result.reason)
        return result

    def _local_block(self, reason: str) -> GuardResult:
        return GuardResult(
            self._tool_name, "block", reason, session_id=self._session.id, call_id=self._call_id
        )
