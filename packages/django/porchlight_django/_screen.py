"""Asks Porchlight about a login, before the password is looked at and once it has proved right."""

import json
from collections.abc import Mapping

from django.contrib.auth import get_user_model
from django.http import HttpRequest, HttpResponse

from ._assess import ask_about
from ._client import client
from ._pages import SOLUTION_FIELD, challenge_response, refusal_response
from ._state import Refusal, state_of
from ._views import reset_page
from ._visitor import client_address


def screen(request: HttpRequest, username: str | None = None) -> HttpResponse | None:
    """The response to give in place of checking the password, or None if the attempt may go on."""
    link = client()
    state_of(request).is_password_login = True
    posted = _posted_fields(request)
    solution = request.headers.get("porchlight-solution") or posted.get(SOLUTION_FIELD)
    address = client_address(request, link.config.proxy_count)
    solved = isinstance(solution, str) and solution != "" and link.lookups.accepts(solution, address)

    names = ("username", str(get_user_model().USERNAME_FIELD), "login", "email")
    typed = username or next((posted[name] for name in names if posted.get(name)), None)
    action = ask_about(request, {"username": typed}, record=not solved).action
    if action == "block":
        return refusal_response(request, "blocked")
    challenge = None if solved or action == "allow" else link.lookups.ask("/v1/challenges", {})
    return challenge_response(request, challenge) if challenge and "html" in challenge else None


def refusal_of_login(request: HttpRequest, facts: Mapping[str, object]) -> Refusal | None:
    verdict = ask_about(request, facts, record=False)
    page = reset_page()
    # Without a reset by mail, the owner needs a session in which to change the password.
    if verdict.password_reset_required and state_of(request).is_password_login and page and page.by_mail:
        return "password_reset_required"
    return "blocked" if verdict.action == "block" else None


def _posted_fields(request: HttpRequest) -> Mapping[str, object]:
    if request.content_type != "application/json":
        return request.POST.dict()
    try:
        parsed = json.loads(request.body)
    except (ValueError, RecursionError):
        return {}
    return parsed if isinstance(parsed, dict) else {}
