import asyncio
import threading

import pytest
import signalbox_sdk as signalbox

from support import PATIENCE, in_background


def test_wakes_sync_code_and_stops_its_next_call(agent):
    @signalbox.trace
    def step():
        pytest.fail("It ran")

    @signalbox.agent
    def work():
        with pytest.raises(signalbox.Terminated):
            signalbox.sleep(PATIENCE * 2)
        assert signalbox.current_session().terminated.is_set()
        with pytest.raises(signalbox.Terminated):
            signalbox.guard("search")
        step()

    done = in_background(work)
    agent.terminate()
    with pytest.raises(signalbox.Terminated, match="Enough"):
        done.result(PATIENCE)
    signalbox.flush(PATIENCE)
    assert agent.session()["status"] == "TERMINATED"


def test_cancels_the_agents_tasks_and_spares_its_caller(agent):
    cleaned = []
    running = threading.Semaphore(0)

    @signalbox.tool
    async def crawl(page):
        running.release()
        try:
            await asyncio.Event().wait()
        except asyncio.CancelledError:
            await asyncio.sleep(0)
            cleaned.append(page)
            raise

    @signalbox.agent
    async def work():
        await asyncio.gather(crawl(1), crawl(2), return_exceptions=True)

    async def caller():
        with pytest.raises(signalbox.Terminated, match="Enough"):
            await work()
        await asyncio.sleep(0)
        return "carried on"

    done = in_background(lambda: asyncio.run(caller()))
    assert running.acquire(timeout=PATIENCE)
    assert running.acquire(timeout=PATIENCE)
    agent.terminate()
    assert done.result(PATIENCE) == "carried on"
    assert sorted(cleaned) == [1, 2]


@signalbox.tool
def wire():
    pytest.fail("It ran")


@signalbox.tool(name="wire")
async def async_wire():
    pytest.fail("It ran")


@pytest.mark.parametrize("call", [wire, lambda: asyncio.run(async_wire())], ids=["sync", "async"])
def test_ends_the_wait_for_an_approval(agent, call):
    done = in_background(signalbox.agent(call))
    agent.held()
    agent.terminate()
    with pytest.raises(signalbox.Terminated):
        done.result(PATIENCE)


def test_a_terminated_session_cannot_be_taken_up_again(agent):
    with signalbox.session() as session:
        pass
    with signalbox.session(session.id):
        signalbox.flush(PATIENCE)
        agent.terminate()
    with pytest.raises(signalbox.Terminated), signalbox.session(session.id):
        signalbox.guard("search")
