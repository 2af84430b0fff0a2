"""Turns any Python value into JSON, with exact numbers in both directions."""

import dataclasses
import json
import math
import numbers
import re
from collections.abc import Mapping, Set
from datetime import date, time
from decimal import Decimal
from enum import Enum
from pathlib import PurePath
from typing import Any
from uuid import UUID

# The server takes 64 levels, and an event's own fields use some.
MAX_DEPTH = 56
MAX_RECORDED_CHARACTERS = 100_000
_SURROGATE = re.compile("[\ud800-\udfff]")


def exact(value: object) -> Any:
    """All of `value` as JSON data, for the rules to judge. Raises if any would be left out."""
    return _Conversion(whole=True).convert(value)


def snapshot(value: object) -> Any:
    """`value` as JSON data for the record, cut where it is too large or loops. Never raises."""
    try:
        return _Conversion(whole=False).convert(value)
    except Exception:
        return f"<{type(value).__name__} that could not be recorded>"


def clip(text: object, limit: int = MAX_RECORDED_CHARACTERS) -> str:
    """Text of at most `limit` UTF-16 units, which is how the server counts."""
    units = str(text)[: limit + 1].encode("utf-16-le", "replace")
    if len(units) <= 2 * limit:
        return units.decode("utf-16-le")
    return units[: 2 * (limit - 1)].decode("utf-16-le", "ignore") + "…"


def describe_error(error: BaseException | str, limit: int = MAX_RECORDED_CHARACTERS) -> str:
    if isinstance(error, str):
        return clip(error, limit)
    try:
        message = str(error)
    except Exception:
        message = ""
    return clip(f"{type(error).__name__}: {message}" if message else type(error).__name__, limit)


def fields_of(value: Any) -> Mapping[Any, Any] | None:
    """The members of a mapping, a dataclass or a Pydantic model."""
    if isinstance(value, Mapping):
        return value
    if dataclasses.is_dataclass(type(value)):
        return {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
    return dict(value) if hasattr(type(value), "model_copy") else None


def dumps(data: Any) -> str:
    """Like `json.dumps`, which cannot write a Decimal as a number."""
    if isinstance(data, dict):
        return "{" + ",".join(f"{json.dumps(key)}:{dumps(data[key])}" for key in data) + "}"
    if isinstance(data, list):
        return "[" + ",".join(map(dumps, data)) + "]"
    if isinstance(data, Decimal):
        return str(data)
    return json.dumps(data, ensure_ascii=False, allow_nan=False)


def encode(data: Any) -> bytes:
    # A lone surrogate can only be inside a string, where this writes JSON's own escape for it.
    return dumps(data).encode("utf-8", "backslashreplace")


def decode(body: bytes) -> Any:
    return json.loads(body, parse_float=_float_if_exact)


def _float_if_exact(digits: str) -> float | Decimal:
    number = float(digits)
    return number if Decimal(repr(number)) == Decimal(digits) else Decimal(digits)


class _Conversion:
    def __init__(self, *, whole: bool) -> None:
        self._whole = whole
        self._room = math.inf if whole else MAX_RECORDED_CHARACTERS
        self._ancestors: list[int] = []

    def convert(self, value: object) -> Any:
        self._room -= 8
        if isinstance(value, Enum):
            return self.convert(value.value)
        if value is None or isinstance(value, bool):
            return value
        if isinstance(value, numbers.Real | Decimal):
            return self._number(value)
        if isinstance(value, str):
            return self._text(value)
        if isinstance(value, date | time):
            return value.isoformat()
        if isinstance(value, PurePath | UUID):
            return self._text(str(value))

        fields = fields_of(value)
        if fields is None and not isinstance(value, list | tuple | Set):
            # An address would make two equal calls look different.
            return self._text(re.sub(r" at 0x[0-9a-fA-F]+>", ">", repr(value)))
        if id(value) in self._ancestors or len(self._ancestors) >= MAX_DEPTH:
            if self._whole:
                raise ValueError(f"it contains itself or is nested over {MAX_DEPTH} levels deep")
            return "…"

        self._ancestors.append(id(value))
        converted = self._list(value) if fields is None else self._object(fields)
        self._ancestors.pop()
        return converted

    def _number(self, value: numbers.Real | Decimal) -> int | float | Decimal | str:
        if isinstance(value, Decimal):
            return value if value.is_finite() else str(value)
        if isinstance(value, numbers.Integral):
            self._room -= len(str(int(value)))
            return int(value)
        number = float(value)
        return number if math.isfinite(number) else json.dumps(number)

    def _text(self, text: str) -> str:
        if self._whole:
            return text
        kept = text[: max(int(self._room), 200)]
        self._room -= len(kept)
        cut = f"… ({len(text) - len(kept)} more characters)" if len(kept) < len(text) else ""
        return _SURROGATE.sub("\ufffd", kept) + cut

    def _list(self, value: Any) -> list[Any]:
        items: list[Any] = []
        for item in sorted(value, key=repr) if isinstance(value, Set) else value:
            if self._room <= 0:
                return [*items, f"… ({len(value) - len(items)} more items)"]
            items.append(self.convert(item))
        return items

    def _object(self, fields: Mapping[Any, Any]) -> dict[str, Any]:
        members: dict[str, Any] = {}
        for key, item in fields.items():
            if self._room <= 0:
                return {**members, "…": f"{len(fields) - len(members)} more fields"}
            members[self._text(name_of(key))] = self.convert(item)
        if self._whole and len(members) < len(fields):
            raise ValueError("two of its keys are the same as text")
        return members


def name_of(key: object) -> str:
    return str(key.value if isinstance(key, Enum) else key)
