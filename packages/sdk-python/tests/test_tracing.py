import asyncio
import inspect
import json

import pytest
import signalbox_sdk as signalbox

from support import PATIENCE, SERVER_URL, events_of


def spans_of(events):
    return {event["data"]["name"]: event["data"] for event in events if "kind" in event["data"]}


def test_nests_spans_under_the_nearest_agent_in_one_session(agent):
    @signalbox.trace(kind="retriever", tags=["v2"], metadata={"index": "faq"})
    def find(query, limit=3):
        return ["page"]

    @signalbox.tool
    def look_up(order):
        return find(order)

    @signalbox.agent("billing")
    def billing():
        return look_up("A-1")

    @signalbox.agent
    def support(question):
        signalbox.record_message(question)
        usage = signalbox.Usage(1000, 50, cache_read_tokens=200)
        signalbox.record_model_call("gpt-4o-mini", provider="openai", usage=usage, text="Looking")
        return billing()

    assert support("Where is it?") == ["page"]
    assert signalbox.flush(PATIENCE)

    assert agent.session()["status"] == "COMPLETED"
    events = agent.events()
    order = [event["type"] for event in events if event["type"].startswith(("message", "tool.r"))]
    assert order == ["message.user", "message.assistant", "tool.requested"]

    spans = spans_of(events)
    root, inner, found = (spans[name]["span"] for name in ("support", "billing", "find"))
    (call,), (answer,) = agent.events("tool.requested"), agent.events("message.assistant")
    assert root.get("parentId") is None
    assert (inner["parentId"], answer["span"]["parentId"]) == (root["id"], root["id"])
    assert (call["span"]["parentId"], found["parentId"]) == (inner["id"], call["span"]["id"])
    assert (answer["span"]["agentName"], found["agentName"]) == ("support", "billing")
    assert (found["tags"], found["metadata"]) == (["v2"], {"index": "faq"})
    assert spans["find"]["kind"] == "RETRIEVER"
    assert spans["find"]["input"] == {"query": "A-1", "limit": 3}
    assert (answer["usage"]["inputTokens"], answer["usage"]["cacheReadTokens"]) == (1000, 200)
    assert answer["costUsd"] > 0


def test_keeps_concurrent_agents_apart(agent):
    @signalbox.trace
    async def step(number):
        await asyncio.sleep(0)

    @signalbox.agent
    async def run(number):
        await asyncio.gather(step(number), step(number))
        return signalbox.current_session().id

    async def main():
        sessions = await asyncio.gather(*map(run, range(3)))
        assert await signalbox.aflush(PATIENCE)
        return sessions

    for number, session_id in enumerate(asyncio.run(main())):
        *steps, root = events_of(session_id, "span.finished")
        seen = [(step["input"], step["span"]["parentId"]) for step in steps]
        assert seen == [({"number": number}, root["span"]["id"])] * 2


def test_takes_up_a_given_session_again(agent):
    session_id = f"{agent.id}/chat ü?"

    @signalbox.agent(session_id=session_id)
    def turn(text):
        signalbox.record_message(text)

    turn("one")
    with signalbox.session(session_id):
        turn("two")
    signalbox.flush(PATIENCE)
    assert (agent.session()["id"], agent.session()["status"]) == (session_id, "COMPLETED")
    assert [message["text"] for message in agent.events("message.user")] == ["one", "two"]


def test_records_an_exception_and_lets_it_pass_unchanged(agent):
    failure = KeyError("order")

    @signalbox.tool
    def look_up():
        raise failure

    with pytest.raises(KeyError) as raised:
        signalbox.agent(lambda: look_up(), name="support")()
    assert raised.value is failure

    signalbox.flush(PATIENCE)
    assert agent.session()["status"] == "FAILED"
    for kind in ("tool.finished", "span.finished"):
        assert [event["error"] for event in agent.events(kind)] == ["KeyError: 'order'"]


def test_keeps_out_what_is_not_to_be_captured(agent):
    signalbox.init(url=SERVER_URL, api_key=agent.key, capture_messages=False, agent_name="base")

    @signalbox.tool(capture_input=False, capture_output=False)
    def pay(card, amount):
        return f"private {amount}"

    @signalbox.trace(kind="llm")
    def ask(prompt):
        signalbox.record_model_call("model", usage=signalbox.Usage(7), text="private")
        return "private"

    assert pay("private", 250) == "private 100"
    ask("private")
    signalbox.trace(lambda text: "shown", name="step", capture_input=False)("private")
    signalbox.record_message("private")
    signalbox.flush(PATIENCE)

    assert "private" not in json.dumps(agent.events(), default=str)
    (answer,) = agent.events("message.assistant")
    assert (answer["usage"]["inputTokens"], answer["span"]["agentName"]) == (7, "base")
    assert spans_of(agent.events())["step"]["output"] == "shown"


@pytest.mark.parametrize("asynchronous", [False, True])
def test_a_streaming_agent_keeps_its_session_to_itself_until_it_is_done(agent, asynchronous):
    step = signalbox.trace(lambda number: number, name="step")

    @signalbox.agent(name="stream")
    def stream():
        yield step(1)
        yield step(2)

    @signalbox.agent(name="stream")
    async def async_stream():
        yield step(1)
        yield step(2)

    async def consume():
        return [(item, signalbox.current_session().id) async for item in async_stream()]

    if asynchronous:
        seen = asyncio.run(consume())
    else:
        seen = [(item, signalbox.current_session().id) for item in stream()]
    outside = signalbox.current_session().id
    assert seen == [(1, outside), (2, outside)]

    signalbox.flush(PATIENCE)
    (own,) = (session for session in agent.sessions() if session["id"] != outside)
    assert own["status"] == "COMPLETED"
    assert [span["output"] for span in events_of(own["id"], "span.finished")] == [1, 2, [1, 2]]


@pytest.mark.parametrize("decorator", [signalbox.agent, signalbox.tool, signalbox.trace])
def test_keeps_what_frameworks_read_from_a_function(decorator):
    async def search(query: str, *, limit: int = 3) -> list[str]:
        """Finds pages."""

    for wrapped in (decorator(search), decorator()(search), decorator(name="other")(search)):
        assert inspect.signature(wrapped) == inspect.signature(search)
        assert (wrapped.__name__, wrapped.__doc__) == ("search", "Finds pages.")
        assert inspect.iscoroutinefunction(wrapped)
