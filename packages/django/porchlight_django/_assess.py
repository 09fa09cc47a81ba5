from collections.abc import Mapping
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
    password_reset_required: bool = False


def assess(request: HttpRequest, username: str | None = None, *, record: bool = False) -> Verdict:
    """Asks what to do with an attempt whose password has not been checked yet.

    With `record`, an answer other than `allow` shows in Porchlight's search.
    """
    return ask_about(request, {"username": username}, record=record)


def ask_about(request: HttpRequest, facts: Mapping[str, object], *, record: bool) -> Verdict:
    link = client()
    visitor = visitor_facts(request, link.config.proxy_count)
    event = build_event({**facts, "type": "login", "app": link.config.app, **visitor}, request.headers)
    match link.lookups.ask("/v1/assess?record=true" if record else "/v1/assess", event):
        case {"action": action, "risk": int() | float() as risk, "reasons": list() as reasons, **more} if (
            action in get_args(Action)
        ):
            must_reset = more.get("passwordResetRequired") is True
            return Verdict(action, risk, tuple(reasons), password_reset_required=must_reset)
        case _:
            return Verdict("allow", 0, (), failed_open=True)
