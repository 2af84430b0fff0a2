"""Shows a function's arguments as a tool's input, and turns an edited input back into them."""

import copy
import dataclasses
import inspect
from collections.abc import Mapping, Set
from datetime import date, time
from decimal import Decimal
from enum import Enum
from inspect import Parameter
from pathlib import PurePath
from typing import Any
from uuid import UUID

from ._json import decode, encode, exact, fields_of, name_of


class Arguments:
    """The arguments of one call."""

    def __init__(
        self, signature: inspect.Signature, args: tuple[Any, ...], kwargs: dict[str, Any]
    ) -> None:
        self.args = args
        self.kwargs = kwargs
        self._signature = signature

    def as_input(self) -> dict[str, Any]:
        """By name, with defaults and without `self`. Raises TypeError if they do not fit."""
        bound = self._signature.bind(*self.args, **self.kwargs)
        bound.apply_defaults()
        named = dict(bound.arguments)
        named.pop(self._receiver(), None)
        extra = named.pop(self._name_of_kind(Parameter.VAR_KEYWORD), {})
        if hidden := named.keys() & extra.keys():
            raise TypeError(f"got multiple values for {', '.join(sorted(hidden))}")
        return {**named, **extra}

    def replace(self, edited: dict[str, Any]) -> None:
        """Takes the edited input instead. Raises, and changes nothing, if it does not fit."""
        values = _restore_fields(self.as_input(), edited)
        if receiver := self._receiver():
            values[receiver] = self.args[0] if self.args else self.kwargs[receiver]

        args: list[Any] = []
        for name, parameter in self._signature.parameters.items():
            if parameter.kind is Parameter.VAR_POSITIONAL:
                args.extend(values.pop(name, ()))
            elif parameter.kind in (Parameter.POSITIONAL_ONLY, Parameter.POSITIONAL_OR_KEYWORD):
                if name not in values and parameter.default is Parameter.empty:
                    raise TypeError(f"missing a required argument: {name!r}")
                args.append(values.pop(name, parameter.default))
        self._signature.bind(*args, **values)
        self.args, self.kwargs = tuple(args), values

    def _receiver(self) -> str:
        first = next(iter(self._signature.parameters), "")
        return first if first in ("self", "cls") else ""

    def _name_of_kind(self, kind: object) -> str:
        parameters = self._signature.parameters.values()
        return next((parameter.name for parameter in parameters if parameter.kind is kind), "")


def _restore(original: Any, edited: Any) -> Any:
    """The edited value in the original's type. What was not edited stays the same object."""
    sent = decode(encode(exact(original)))
    if _same(sent, edited):
        return original
    if edited is None or original is None:
        return edited
    if isinstance(original, Enum | PurePath | UUID):
        return type(original)(edited)
    if isinstance(original, date | time):
        return type(original).fromisoformat(edited)
    if isinstance(original, Decimal):
        return Decimal(str(edited))
    if isinstance(original, float) and type(edited) in (int, Decimal):
        return float(edited)
    if isinstance(original, str | int | float):
        return edited

    fields = fields_of(original)
    if fields is not None and isinstance(edited, dict):
        return _rebuild(original, _restore_fields(fields, edited))
    if isinstance(original, list | tuple | Set) and isinstance(edited, list):
        return _restore_items(original, edited)
    raise TypeError(f"a {type(original).__name__} cannot be made from the edited value")


def _same(sent: Any, edited: Any) -> bool:
    """Like `==`, for which True is 1."""
    if isinstance(sent, dict) and isinstance(edited, dict):
        return sent.keys() == edited.keys() and all(_same(sent[key], edited[key]) for key in sent)
    if isinstance(sent, list) and isinstance(edited, list):
        return len(sent) == len(edited) and all(map(_same, sent, edited))
    return bool(sent == edited) and isinstance(sent, bool) == isinstance(edited, bool)


def _restore_fields(fields: Mapping[Any, Any], edited: dict[str, Any]) -> dict[Any, Any]:
    keys = {name_of(key): key for key in fields}
    return {
        keys.get(name, name): _restore(fields[keys[name]], value) if name in keys else value
        for name, value in edited.items()
    }


def _restore_items(original: Any, edited: list[Any]) -> Any:
    models = sorted(original, key=repr) if isinstance(original, Set) else list(original)
    # An added item takes the type of the last one.
    models += [models[-1] if models else None] * (len(edited) - len(models))
    items = list(map(_restore, models, edited))
    return original._make(items) if hasattr(original, "_make") else type(original)(items)


def _rebuild(original: Any, fields: dict[Any, Any]) -> Any:
    if isinstance(original, dict):
        rebuilt = copy.copy(original)
        rebuilt.clear()
        rebuilt.update(fields)
        return rebuilt
    if isinstance(original, Mapping):
        return fields
    if dataclasses.is_dataclass(original):
        derived = {field.name for field in dataclasses.fields(original) if not field.init}
        return original.__class__(**{name: fields[name] for name in fields.keys() - derived})
    aliases = {name: field.alias or name for name, field in type(original).model_fields.items()}
    return original.model_validate({aliases.get(name, name): fields[name] for name in fields})
