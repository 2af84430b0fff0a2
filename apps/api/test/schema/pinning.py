"""Replaces each generated value that could send the server somewhere else."""

import re
from typing import Any

ADDRESS_FIELD = re.compile(r"(url|uri|issuer|endpoint|repo)s?$", re.IGNORECASE)
ADDRESS = re.compile(r"\s*[a-z][a-z\d+.-]*://", re.IGNORECASE)
PUBLIC_PROVIDERS = ("openai", "anthropic", "google")
LONGEST_WAIT = 300


def pin(value: Any, stand_ins: dict[str, Any], name: str = "") -> Any:
    """A copy of `value`, which is the field `name` of a request. Wrong types stay wrong."""
    if isinstance(value, dict):
        fields = {**_public_defaults(value, stand_ins, name), **value}
        return {field: pin(each, stand_ins, field) for field, each in fields.items()}
    if isinstance(value, list):
        return [pin(each, stand_ins, name) for each in value]
    if name == "wait":
        return 0 if _holds_the_answer(value) else value
    if name == "port" and isinstance(value, int) and 0 < value < 2**16:
        return stand_ins["mailPort"]
    # A file's bytes come as a subclass of str.
    return _pin_text(value, stand_ins, name) if type(value) is str else value


def _pin_text(text: str, stand_ins: dict[str, Any], name: str) -> str:
    if ADDRESS_FIELD.search(name) or ADDRESS.match(text):
        return text if text.startswith(tuple(stand_ins["origins"])) else stand_ins["url"]
    return {
        "host": "127.0.0.1",
        "command": "no-such-program",
        "folder": stand_ins["folder"],
        "root": stand_ins["folder"],
        # Neither a folder nor a name on the model hub.
        "embeddingModel": "none",
        "tokenizer": "none",
    }.get(name, text)


def _public_defaults(fields: dict[str, Any], stand_ins: dict[str, Any], name: str) -> dict:
    """The fields that would mean a public service if they were left out."""
    if name == "slack":
        return {"apiUrl": stand_ins["url"]}
    if name == "email":
        return {"port": stand_ins["mailPort"]}
    if str(fields.get("kind")).lower() in PUBLIC_PROVIDERS:
        return {"baseUrl": stand_ins["url"]}
    return {}


def _holds_the_answer(seconds: Any) -> bool:
    try:
        return 0 < float(seconds) <= LONGEST_WAIT
    except (TypeError, ValueError, OverflowError):
        return False
