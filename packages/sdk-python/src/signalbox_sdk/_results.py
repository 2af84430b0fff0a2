from dataclasses import dataclass, field
from typing import Any, Literal

Severity = Literal["low", "medium", "high"]


@dataclass(frozen=True)
class GuardRuleResult:
    """What one rule, or the agent's manifest, made of a call."""

    rule_id: str
    rule_name: str
    version: int
    action: Literal["allow", "modify", "escalate", "block", "audit"]
    passed: bool
    """False if the rule objects, even if it only audits."""
    reason: str
    severity: Severity | None
    """None unless the rule fired."""
    error: str | None
    """Why the rule could not be evaluated."""


@dataclass(frozen=True)
class GuardResult:
    """The decision on one tool call."""

    tool_name: str
    action: Literal["allow", "modify", "escalate", "block"]
    reason: str
    rule_name: str | None = None
    severity: Severity = "high"
    results: list[GuardRuleResult] = field(default_factory=list)
    modified_input: dict[str, Any] | None = None
    """With `modify`, what must run in place of the input."""
    modifications: list[dict[str, str]] = field(default_factory=list)
    escalation_id: str | None = None
    """The id of the approval, if the call needs or had one."""
    pending: bool = False
    """The approval is undecided as far as is known, so the call can be resumed."""
    stopped: bool = False
    """The agent is paused, out of budget or stopped, so any other call is blocked too."""
    session_id: str | None = None
    call_id: str | None = None
    action_id: str | None = None
    latency_ms: float = 0.0
    """How long the last check took, without the wait for a reviewer."""

    @property
    def allowed(self) -> bool:
        """Whether the tool may run: with `modified_input`, if there is one."""
        return self.action in ("allow", "modify")

    @property
    def rules_triggered(self) -> list[str]:
        """The names of the rules that fired, those that only audit among them."""
        return [rule.rule_name for rule in self.results if rule.severity or not rule.passed]


def read_answer(answer: Any, tool_name: str, call_id: str, latency_ms: float) -> GuardResult:
    """Raises ValueError unless `answer` is a decision of the gateway."""
    try:
        result = GuardResult(
            tool_name=tool_name,
            action=answer["action"].lower(),
            reason=answer["reason"],
            rule_name=answer["ruleName"],
            severity=answer["severity"].lower(),
            results=[_read_rule(rule) for rule in answer["results"]],
            modified_input=answer["modifiedInput"],
            modifications=answer["modifications"],
            escalation_id=answer["approvalId"],
            pending=answer["action"] == "ESCALATE",
            stopped=answer["stopped"],
            session_id=answer["sessionId"],
            call_id=call_id,
            action_id=answer["actionId"],
            latency_ms=latency_ms,
        )
    except (AttributeError, KeyError, TypeError) as error:
        raise ValueError("the answer is no decision of Signalbox") from error

    complete = {
        "allow": True,
        "block": True,
        "modify": isinstance(result.modified_input, dict),
        "escalate": isinstance(result.escalation_id, str),
    }
    if not complete.get(result.action):
        raise ValueError(f"the answer {result.action} cannot be acted on")
    return result


def _read_rule(rule: Any) -> GuardRuleResult:
    return GuardRuleResult(
        rule_id=rule["ruleId"],
        rule_name=rule["ruleName"],
        version=rule["version"],
        action=rule["action"].lower(),
        passed=rule["passed"],
        reason=rule.get("reason", ""),
        severity=rule["severity"].lower() if "severity" in rule else None,
        error=rule.get("error"),
    )
