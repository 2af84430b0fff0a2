import logging
from dataclasses import dataclass, field
from typing import Literal
from urllib.parse import urlsplit

from ._errors import ConfigurationError

DEFAULT_URL = "http://127.0.0.1:4400"

log = logging.getLogger("signalbox_sdk")


@dataclass(frozen=True)
class Settings:
    url: str
    api_key: str = field(repr=False)
    agent_name: str | None
    capture_messages: bool
    on_unreachable: Literal["block", "allow"]
    timeout: float
    flush_interval: float
    max_buffered_events: int
    max_buffered_bytes: int

    def __post_init__(self) -> None:
        if not self.api_key:
            raise ConfigurationError("Set SIGNALBOX_AGENT_KEY, or pass api_key to init().")
        if not (self.api_key.isascii() and self.api_key.isprintable()):
            raise ConfigurationError("The agent's key must be printable ASCII.")
        if not _is_http_url(self.url):
            raise ConfigurationError(f"The URL must look like {DEFAULT_URL}, not {self.url!r}.")
        if self.on_unreachable not in ("block", "allow"):
            raise ConfigurationError('on_unreachable must be "block" or "allow".')
        for name in ("timeout", "flush_interval", "max_buffered_events", "max_buffered_bytes"):
            if not 0 < getattr(self, name) < float("inf"):
                raise ConfigurationError(f"{name} must be a finite number above 0.")


def _is_http_url(url: str) -> bool:
    try:
        parts = urlsplit(url)
        has_address = bool(parts.hostname) and parts.port != 0
    except ValueError:
        return False
    return has_address and parts.scheme in ("http", "https") and " " not in url
