import asyncio
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from enum import Enum

import pytest
import signalbox_sdk as signalbox
from pydantic import BaseModel, Field

from support import PATIENCE, in_background


class Speed(Enum):
    SLOW = "slow"
    FAST = "fast"


@dataclass(frozen=True)
class Account:
    number: int
    opened: date


class Memo(BaseModel):
    text: str = Field(alias="memoText")


def test_runs_the_modified_input_and_never_a_blocked_one(agent):
    ran = []

    class Bank:
        @signalbox.tool
        def pay(self, to, /, amount=250, *notes, **extra):
            ran.append((self, to, amount, notes, extra))
            return "paid"

    @signalbox.tool(name="drop")
    def remove(table):
        ran.append(table)

    bank, connection = Bank(), object()
    assert bank.pay("shop", connection=connection) == "paid"
    with pytest.raises(signalbox.Blocked, match="drop did not run: Never"):
        remove("users")

    assert ran == [(bank, "shop", 100, (), {"connection": connection})]
    signalbox.flush(PATIENCE)
    assert agent.events("tool.requested")[0]["arguments"] == {
        "to": "shop",
        "amount": 250,
        "notes": [],
        "connection": "<object object>",
    }
    outcomes = [(done["status"], done["output"]) for done in agent.events("tool.finished")]
    assert outcomes == [("SUCCESS", "paid"), ("BLOCKED", None)]


def test_runs_a_reviewers_edit_once_in_the_types_of_the_arguments(agent):
    ran = []

    @signalbox.tool
    async def wire(account, amount, speed, memo):
        ran.append((account, amount, speed, memo))

    account = Account(9007199254740993123, date(2020, 1, 1))
    call = wire(account, Decimal("500.10"), Speed.FAST, Memo(memoText="Rent"))
    done = in_background(lambda: asyncio.run(call))
    edit = {
        "account": {"number": 9007199254740993124, "opened": "2021-02-03"},
        "amount": 50.25,
        "speed": "slow",
        "memo": {"text": "Deposit"},
    }
    agent.approve(arguments=edit)
    done.result(PATIENCE)

    edited = Account(9007199254740993124, date(2021, 2, 3))
    assert ran == [(edited, Decimal("50.25"), Speed.SLOW, Memo(memoText="Deposit"))]
    assert isinstance(ran[0][1], Decimal)


def test_does_not_run_an_edit_that_does_not_fit(agent):
    @signalbox.tool
    def wire(amount):
        pytest.fail("It ran")

    done = in_background(lambda: wire(500))
    agent.approve(arguments={"amount": 5, "colour": "red"})
    with pytest.raises(signalbox.Blocked, match="colour"):
        done.result(PATIENCE)
    signalbox.flush(PATIENCE)
    assert [done["status"] for done in agent.events("tool.finished")] == ["ERROR"]


def test_resumes_a_held_tool(agent):
    @signalbox.tool(wait_for_escalation=False)
    def wire(amount):
        return amount

    with pytest.raises(signalbox.ApprovalPending) as pending:
        wire(500)
    agent.approve(arguments={"amount": 50})
    with signalbox.resuming(pending.value.escalation_id):
        assert wire(500) == 50
        with pytest.raises(signalbox.ApprovalPending):
            wire(500)


@pytest.mark.parametrize("guarded", [True, False])
def test_a_tool_that_guards_itself_is_one_call(agent, guarded):
    @signalbox.tool(guard=guarded)
    def wire(amount):
        return signalbox.guard("wire", {"amount": amount}, wait_for_escalation=True).action

    done = in_background(lambda: wire(500))
    agent.approve()
    assert done.result(PATIENCE) == "allow"
    signalbox.flush(PATIENCE)
    assert len(agent.events("tool.requested")) == 1
    assert [done["output"] for done in agent.events("tool.finished")] == ["allow"]


def test_waiting_tools_leave_the_loop_free_and_a_cancelled_one_never_runs(agent):
    @signalbox.tool
    async def wire(amount):
        return amount

    async def main():
        abandoned = asyncio.create_task(wire(500))
        request = await asyncio.to_thread(agent.held)
        abandoned.cancel()
        await asyncio.wait([abandoned])
        assert abandoned.cancelled()
        await asyncio.to_thread(agent.approve)
        with signalbox.resuming(request["id"]):
            return await wire(500)

    assert asyncio.run(main()) == 500
