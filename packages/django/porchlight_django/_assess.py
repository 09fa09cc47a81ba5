from dataclasses import dataclass
from typing import Literal, get_args

from django.http import HttpRequest

from ._client import client
from ._event import build_event
from ._visitor import visitor_facts

Action = Literal["allow", "challenge", "verify", "block"]


@dataclass(frozen=True)
class Verdict:
    action: Action
    risk: float
    reasons: tuple[str, ...]
    failed_open: bool = False
    """Porchlight gave no answer, and `allow` stands in for one."""


def assess(request: HttpRequest, username: str | None = None) -> Verdict:
    """Asks what to do with an attempt whose password has not been checked yet. Records nothing."""
    link = client()
    facts = {"type": "login", "app": link.config.app, "username": username}
    event = build_event({**facts, **visitor_facts(request, link.config.proxy_count)}, request.headers)
    match link.lookups.ask("/v1/assess", event):
        case {"action": action, "risk": int() | float() as risk, "reasons": list() as reasons} if (
            action in get_args(Action)
        ):
            return Verdict(action, risk, tuple(reasons))
        case _:
            return Verdict("allow", 0, (), failed_open=True)
