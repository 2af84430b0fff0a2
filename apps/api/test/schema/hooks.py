"""Aims Schemathesis's cases at real rows, which `sample-server.ts` makes on request."""

import base64
import json
import os
import random
import re
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import quote

import requests
import schemathesis
from pinning import pin

SETTINGS = json.loads(os.environ["SIGNALBOX_SCHEMA_SETTINGS"])
ID_FIELD = re.compile(rf"({'|'.join(SETTINGS['ids'])})Ids?$", re.IGNORECASE)

# Shares of the cases.
WITHOUT_KEY = 0.03
AS_GENERATED = 0.1
WITH_REAL_IDS = 0.3

GRAFTED_FIELDS = 2

samples = requests.Session()


@dataclass
class Progress:
    """Of the operation whose turn it is."""

    label: str = ""
    chance: random.Random = field(default_factory=random.Random)
    sample: dict[str, Any] | None = None
    last_generated: dict[str, dict[str, Any]] = field(default_factory=dict)


current = Progress()


@schemathesis.hook
def before_call(_context: Any, case: schemathesis.Case, kwargs: dict[str, Any]) -> None:
    global current
    label = case.operation.label
    is_first = label != current.label
    if is_first:
        current = Progress(label, random.Random(f"{SETTINGS['seed']} {label}"))
    sample = current.sample = current.sample or _fetch_sample(label)

    if is_first:
        _send_sample(case, sample, kwargs)
    else:
        _aim(case, sample)
        case.query = pin(case.query, SETTINGS["standIns"])
        case.body = pin(case.body, SETTINGS["standIns"])
    case.headers = {**(case.headers or {}), **sample["headers"]}
    if not is_first and current.chance.random() < WITHOUT_KEY:
        case.headers.pop("authorization", None)


@schemathesis.hook
def after_call(_context: Any, case: schemathesis.Case, response: schemathesis.Response) -> None:
    # The row may now be deleted or decided, and the name taken.
    if case.method.upper() != "GET" and response.status_code < 400:
        current.sample = None


def _fetch_sample(label: str) -> dict[str, Any]:
    answer = samples.post(SETTINGS["samplesUrl"], data=label, timeout=120)
    if not answer.ok:
        raise RuntimeError(f"There is no sample of {label}: {answer.text}")
    return answer.json()


def _send_sample(case: schemathesis.Case, sample: dict[str, Any], kwargs: dict[str, Any]) -> None:
    """Chance alone never finds a password, a signature or a file that can be imported."""
    case.path_parameters = _real_path(case, sample)
    case.query = sample["query"]
    case.headers = {"Content-Type": sample["type"]} if sample["type"] else {}
    kwargs["data"] = base64.b64decode(sample["bytes"])


def _aim(case: schemathesis.Case, sample: dict[str, Any]) -> None:
    """Most cases get real ids, and most of those are valid but for a field or two."""
    query_news, body_news = _news("query", case.query), _news("body", case.body)
    draw = current.chance.random()
    if draw < AS_GENERATED:
        return

    case.path_parameters = _real_path(case, sample)
    if draw >= AS_GENERATED + WITH_REAL_IDS:
        case.query = _graft(case.query or {}, query_news, sample["query"])
        case.body = _graft(case.body, body_news, sample["fields"])
    case.query = _with_real_ids(case.query, sample["query"])
    case.body = _with_real_ids(case.body, sample["fields"])


def _real_path(case: schemathesis.Case, sample: dict[str, Any]) -> dict[str, str]:
    names = re.findall(r"\{(\w+)\}", case.operation.path)
    return {name: quote(str(sample["path"][name]), safe="") for name in names}


def _news(place: str, generated: Any) -> list[str]:
    """The fields that differ from the last case's. A boundary case has its point in one of them."""
    if not isinstance(generated, dict):
        return []
    last = current.last_generated.get(place, {})
    current.last_generated[place] = generated
    return [name for name, value in generated.items() if name not in last or last[name] != value]


def _graft(generated: Any, news: list[str], valid: dict[str, Any]) -> Any:
    if not isinstance(generated, dict):
        return generated
    chosen = current.chance.sample(news, min(len(news), GRAFTED_FIELDS))
    files = ["file"] if "file" in generated else []
    return {**valid, **{name: generated[name] for name in chosen + files}}


def _with_real_ids(value: Any, valid: Any, name: str = "") -> Any:
    if value == valid:
        return value
    if isinstance(value, dict):
        known = valid if isinstance(valid, dict) else {}
        return {key: _with_real_ids(each, known.get(key), key) for key, each in value.items()}
    if isinstance(value, list):
        return [_with_real_ids(each, None, name) for each in value]
    kind = ID_FIELD.search(name)
    return SETTINGS["ids"][kind[1].lower()] if kind and isinstance(value, str) else value
