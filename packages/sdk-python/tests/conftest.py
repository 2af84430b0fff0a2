import pytest
import signalbox_sdk as signalbox

from support import SERVER_URL, Agent, Proxy, admin

RULES = [
    {"name": "Nothing is dropped", "tools": ["drop"], "action": "BLOCK", "reason": "Never"},
    {"name": "Wires need a person", "tools": ["wire"], "action": "ESCALATE"},
    {"name": "Searches are watched", "tools": ["search"], "action": "AUDIT", "reason": "Noted"},
    {
        "name": "Payments are capped",
        "tools": ["pay"],
        "action": "MODIFY",
        "changes": [{"type": "CAP", "field": "amount", "max": 100}],
    },
    {
        "name": "Large refunds need a person",
        "tools": ["refund"],
        "when": "input.amount > 100",
        "action": "ESCALATE",
    },
]


@pytest.fixture(scope="session")
def _rules():
    made = [admin("/rules", rule) for rule in RULES]
    yield
    for rule in made:
        admin(f"/rules/{rule['id']}", method="DELETE")


@pytest.fixture
def agent(_rules):
    """A new agent, for which the SDK is set up."""
    made = Agent()
    signalbox.init(url=SERVER_URL, api_key=made.key, timeout=60)
    yield made
    signalbox.shutdown(60)


@pytest.fixture
def proxy(agent):
    """As `agent`, but the SDK reaches the server through this proxy."""
    with Proxy() as server:
        signalbox.init(url=server.url, api_key=agent.key, timeout=60)
        yield server
        server.fault = lambda path, body: None
        signalbox.shutdown(60)
        server.shutdown()
