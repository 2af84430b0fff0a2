import json
import os
import time
import uuid
from pathlib import Path

import pytest
import signalbox_sdk as signalbox

from support import PATIENCE, eventually, in_background

EXAMPLES = Path(__file__).parents[3] / "examples" / "connect"


def texts(agent):
    return [message["text"] for message in agent.events("message.user")]


def test_sends_events_without_being_asked(agent):
    signalbox.record_message("Hello")
    assert eventually(lambda: texts(agent)) == ["Hello"]


def test_takes_a_uuid_for_a_session_id(agent):
    wanted = uuid.uuid4()
    with signalbox.session(wanted) as session:
        signalbox.record_message("Hello")

    assert session.id == str(wanted)
    assert signalbox.flush()
    assert signalbox.dropped_events() == 0


def test_repeats_a_batch_with_the_same_ids_after_retry_after(agent, proxy):
    signalbox.init(url=proxy.url, api_key=agent.key, flush_interval=PATIENCE)
    attempts = []

    def fault(path, body):
        if not path.endswith("/events"):
            return None
        attempts.append((time.monotonic(), body))
        return {1: (503, {"Retry-After": 1}), 2: "lose"}.get(len(attempts))

    proxy.fault = fault
    for number in range(20):
        signalbox.record_message(str(number))
    assert signalbox.flush(PATIENCE)

    assert texts(agent) == [str(number) for number in range(20)]
    assert [len(json.loads(body)["events"]) for _, body in attempts] == [20] * 3
    assert attempts[1][0] - attempts[0][0] >= 1


@pytest.mark.parametrize("bound", [{"max_buffered_events": 4}, {"max_buffered_bytes": 3600}])
def test_drops_and_counts_what_does_not_fit_during_an_outage(agent, proxy, caplog, bound):
    signalbox.init(url=proxy.url, api_key=agent.key, **bound)
    proxy.fault = lambda path, body: 503
    with signalbox.session():
        for number in range(10):
            signalbox.record_message(str(number) * 1000)
    assert not signalbox.flush(0.01)
    assert signalbox.dropped_events() == 7
    assert caplog.text.count("the buffer is full") == 1

    proxy.fault = lambda path, body: None
    assert signalbox.flush(PATIENCE)
    assert [text[0] for text in texts(agent)] == ["0", "1", "2"]
    assert agent.session()["status"] == "COMPLETED"


def test_a_refused_event_does_not_sink_its_batch(agent, proxy):
    proxy.fault = lambda path, body: 413 if b"unwelcome" in body else None
    signalbox.record_message("before")
    signalbox.record_message("unwelcome")
    signalbox.record_model_call(usage=signalbox.Usage(-1))
    signalbox.record_message("after")
    signalbox.flush(PATIENCE)
    assert (texts(agent), signalbox.dropped_events()) == (["before", "after"], 2)


def test_records_awkward_values_without_raising(agent):
    class Unprintable:
        def __repr__(self):
            raise RuntimeError

    loop, deep = [], []
    loop.append(loop)
    for _ in range(5000):
        deep = [deep]
    awkward = [float("nan"), {1: b"x"}, "\ud800", loop, Unprintable(), 9007199254740993123]
    oversized = [deep, 10**5000, "\x00", "é" * 10_000_000, list(range(1_000_000))]
    echo = signalbox.trace(lambda value: value, name="🙂" * 300)
    for value in awkward + oversized:
        assert echo(value) is value
    signalbox.flush(PATIENCE)

    outputs = [span["output"] for span in agent.events("span.finished")]
    assert (len(outputs), signalbox.dropped_events()) == (len(awkward + oversized), 0)
    assert outputs[: len(awkward)] == [
        "NaN",
        {"1": "b'x'"},
        "\ufffd",
        ["…"],
        "<Unprintable that could not be recorded>",
        9007199254740993123,
    ]
    assert outputs[-2].endswith("more characters)")


FORKING = """
import multiprocessing, os, sys
import signalbox_sdk as signalbox

signalbox.init(flush_interval=600)

@signalbox.agent
def main():
    signalbox.record_message("before")
    worker = multiprocessing.get_context("fork").Process(
        target=signalbox.record_message, args=("worker",)
    )
    worker.start()
    worker.join()
    if os.fork() == 0:
        signalbox.record_message("child")
        sys.exit()
    os.wait()
    signalbox.record_message("after")

main()
"""


@pytest.mark.skipif(not hasattr(os, "fork"), reason="This system cannot fork")
def test_each_forked_process_sends_its_own_events_at_exit(agent):
    agent.run_python("-c", FORKING)
    assert sorted(texts(agent)) == ["after", "before", "child", "worker"]
    assert len(agent.events("span.finished")) == 1
    assert agent.session()["status"] == "COMPLETED"


@pytest.mark.parametrize("example", ["python.py", "python_async.py"])
def test_the_example_is_held_edited_and_recorded(agent, example):
    printed = in_background(lambda: agent.run_python(EXAMPLES / example))
    agent.approve(arguments={"order": "A-1001", "amount": 80})
    assert printed.result(PATIENCE) == "Refunded 80 for order A-1001"
    assert agent.session()["status"] == "COMPLETED"
    assert [done["output"] for done in agent.events("tool.finished")] == [printed.result()]


def test_these_tests_run_on_an_installed_wheel_with_its_types():
    package = Path(signalbox.__file__).parent
    assert list(package.parent.glob("signalbox_sdk-*.dist-info"))
    assert (package / "py.typed").exists()
