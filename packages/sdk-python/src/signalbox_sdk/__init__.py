"""Put a Python agent under the rules, approvals and stop button of Signalbox.

import signalbox_sdk as signalbox

@signalbox.tool
def refund(order: str, amount: int) -> str: ...

@signalbox.agent
def support(question: str) -> str:
    return refund("A-1001", 250)
"""

from ._context import current_session, resuming, session, sleep
from ._decorators import agent, tool, trace
from ._errors import ApprovalPending, Blocked, ConfigurationError, SignalboxError, Terminated
from ._guard import aguard, guard
from ._recording import Usage, record_message, record_model_call, record_tool_result
from ._results import GuardResult, GuardRuleResult
from ._runtime import aflush, dropped_events, flush, init, shutdown
from ._session import Session
from ._span import SpanKind

__all__ = [
    "ApprovalPending",
    "Blocked",
    "ConfigurationError",
    "GuardResult",
    "GuardRuleResult",
    "Session",
    "SignalboxError",
    "SpanKind",
    "Terminated",
    "Usage",
    "aflush",
    "agent",
    "aguard",
    "current_session",
    "dropped_events",
    "flush",
    "guard",
    "init",
    "record_message",
    "record_model_call",
    "record_tool_result",
    "resuming",
    "session",
    "shutdown",
    "sleep",
    "tool",
    "trace",
]
