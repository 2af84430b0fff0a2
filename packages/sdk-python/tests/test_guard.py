import asyncio
import socket
from decimal import Decimal

import pytest
import signalbox_sdk as signalbox

from support import PATIENCE, SERVER_URL, admin, events_of, in_background


def aguard(*args, **kwargs):
    return asyncio.run(signalbox.aguard(*args, **kwargs))


both_guards = pytest.mark.parametrize("guard", [signalbox.guard, aguard], ids=["sync", "async"])


@both_guards
def test_gives_each_decision_with_the_results_of_its_rules(agent, guard):
    blocked = guard("drop", {"table": "users"})
    assert (blocked.action, blocked.reason, blocked.severity) == ("block", "Never", "high")
    assert (blocked.rule_name, blocked.allowed) == ("Nothing is dropped", False)
    assert blocked.latency_ms > 0

    audited = guard("search")
    assert (audited.action, audited.reason) == ("allow", "")
    assert audited.rules_triggered == ["Searches are watched"]
    assert [(r.action, r.passed, r.reason) for r in audited.results] == [("audit", False, "Noted")]

    small = guard("refund", {"amount": 5})
    assert (small.allowed, small.rules_triggered, small.results[0].passed) == (True, [], True)

    exact = {"account": 9007199254740993123, "rate": Decimal("0.12345678901234567891")}
    capped = guard("pay", {"amount": 250, **exact})
    assert (capped.action, capped.modified_input) == ("modify", {"amount": 100, **exact})
    assert [change["field"] for change in capped.modifications] == ["amount"]


@both_guards
def test_resumes_a_held_call_from_another_session_once(agent, guard):
    with signalbox.session() as first:
        held = guard("wire", {"amount": 500})
    assert (held.action, held.escalation_id) == ("escalate", agent.held()["id"])

    def resume():
        return guard("wire", {"amount": 500}, escalation_id=held.escalation_id)

    assert resume().action == "escalate"
    agent.approve()
    approved = resume()
    assert (approved.action, approved.session_id) == ("allow", first.id)
    assert not resume().allowed

    signalbox.record_tool_result(approved, {"sent": True})
    assert signalbox.flush(PATIENCE)
    assert {"sent": True} in [done["output"] for done in events_of(first.id, "tool.finished")]


@both_guards
def test_waits_for_an_edit_or_a_rejection(agent, guard):
    edited = in_background(lambda: guard("wire", {"amount": 500}, wait_for_escalation=True))
    agent.approve(arguments={"amount": 50})
    assert edited.result(PATIENCE).modified_input == {"amount": 50}

    rejected = in_background(lambda: guard("wire", {"amount": 600}, wait_for_escalation=True))
    agent.reject("Too much")
    assert rejected.result(PATIENCE).action == "block"
    assert "Too much" in rejected.result().reason


def test_blocks_when_nobody_decides_in_time_and_keeps_the_request(agent):
    result = signalbox.guard("wire", wait_for_escalation=True, escalation_timeout=0.05)
    assert (result.action, result.pending) == ("block", True)
    assert [request["id"] for request in agent.pending()] == [result.escalation_id]


def test_says_when_the_agent_is_paused(agent):
    admin(f"/agents/{agent.id}/pause", {})
    result = signalbox.guard("search")
    assert (result.action, result.stopped) == ("block", True)


def test_a_lost_answer_raises_no_second_request(agent, proxy):
    proxy.fail("/check", "lose", 503)
    result = signalbox.guard("wire")
    assert [request["id"] for request in agent.pending()] == [result.escalation_id]


@pytest.mark.parametrize("policy", ["block", "allow"])
def test_follows_on_unreachable(policy, caplog):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{closed.getsockname()[1]}"
        signalbox.init(url=url, api_key="key", on_unreachable=policy)
        result = signalbox.guard("search")
        signalbox.shutdown(0)
    assert result.action == policy
    assert "did not answer" in result.reason
    assert result.reason in caplog.text


def test_blocks_when_the_server_is_silent():
    with socket.create_server(("127.0.0.1", 0)) as silent:
        signalbox.init(url=f"http://127.0.0.1:{silent.getsockname()[1]}", api_key="key")
        assert signalbox.guard("search", timeout=0.05).action == "block"
        signalbox.shutdown(0)


def test_only_an_outage_is_let_through(agent, proxy):
    signalbox.init(url=proxy.url, api_key=agent.key, on_unreachable="allow", timeout=PATIENCE)
    loop = {}
    loop["self"] = loop
    assert not signalbox.guard("search", loop).allowed
    assert not signalbox.guard("search", {"text": "x" * 5_000_000}).allowed
    assert not signalbox.guard("refund", {"amount": float("nan")}).allowed

    proxy.fail("/check", 200, (429, {"Retry-After": 300}))
    assert not signalbox.guard("search").allowed
    assert not signalbox.guard("search").allowed

    proxy.fail("/check", None, *[(503, {"Retry-After": 300})] * 2)
    held = signalbox.guard("wire", wait_for_escalation=True, escalation_timeout=0.1)
    assert (held.action, held.pending) == ("block", True)
    assert not signalbox.guard("wire", escalation_id=held.escalation_id).allowed

    signalbox.init(url=SERVER_URL, api_key="wrong", on_unreachable="allow", timeout=PATIENCE)
    refused = signalbox.guard("search")
    assert refused.action == "block"
    assert "401" in refused.reason


@pytest.mark.parametrize(
    ("setting", "named"),
    [
        ({"api_key": ""}, "SIGNALBOX_AGENT_KEY"),
        ({"url": "localhost:4400"}, "URL"),
        ({"on_unreachable": "ignore"}, "on_unreachable"),
        ({"timeout": float("nan")}, "timeout"),
    ],
)
def test_names_a_bad_setting(setting, named, monkeypatch):
    monkeypatch.delenv("SIGNALBOX_AGENT_KEY", raising=False)
    with pytest.raises(signalbox.ConfigurationError, match=named):
        signalbox.init(**{"url": SERVER_URL, "api_key": "key", **setting})
