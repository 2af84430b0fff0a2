from ._results import GuardResult


class SignalboxError(Exception):
    """The base of everything that this package raises on purpose."""


class ConfigurationError(SignalboxError):
    """A setting is missing or unusable."""


class Blocked(SignalboxError):
    """A guarded tool did not run. `result` says why."""

    def __init__(self, result: GuardResult) -> None:
        super().__init__(result)
        self.result = result

    def __str__(self) -> str:
        return f"{self.result.tool_name} did not run: {self.result.reason}"


class ApprovalPending(Blocked):
    """A guarded tool is held for a reviewer. Call it again inside `resuming(escalation_id)`."""

    @property
    def escalation_id(self) -> str:
        assert self.result.escalation_id is not None
        return self.result.escalation_id


class Terminated(SignalboxError):
    """The session was terminated. This is no `Blocked`, so that a loop over tools ends."""

    def __init__(self, session_id: str, reason: str | None) -> None:
        super().__init__(session_id, reason)
        self.session_id = session_id
        self.reason = reason

    def __str__(self) -> str:
        return f"Session {self.session_id} was terminated: {self.reason or 'no reason was given'}"
