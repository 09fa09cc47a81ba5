"""Events that Django has no signal for, and the one way by which all events leave."""

import time
from collections.abc import Callable
from functools import wraps
from typing import TYPE_CHECKING, ParamSpec

from django.contrib.auth import SESSION_KEY
from django.db import connections, router, transaction
from django.http import HttpRequest

from ._client import client
from ._event import build_event
from ._log import logger, warn_sparingly
from ._session import ACTOR_KEY, VERIFIED_AT_KEY, session_handle
from ._state import state_of
from ._visitor import current_request, issue_device_id, random_id, visitor_facts

if TYPE_CHECKING:
    from django.contrib.auth.base_user import AbstractBaseUser

P = ParamSpec("P")

_NEED_ADDRESS = ("login", "activity", "password_reset_requested")
_BY_STAFF = "_by_staff"


def never_raises(report: Callable[P, None]) -> Callable[P, None]:
    @wraps(report)
    def guarded(*args: P.args, **kwargs: P.kwargs) -> None:
        try:
            report(*args, **kwargs)
        except Exception:
            logger.exception("Dropped 1 event(s): it could not be built.", extra={"dropped": 1})

    return guarded


@never_raises
def publish(request: HttpRequest | None, facts: dict[str, object]) -> None:
    link = client()
    if link.config.url is None:
        return
    if request is not None:
        facts = {**visitor_facts(request, link.config.proxy_count), **facts}
    if facts["type"] in _NEED_ADDRESS and not facts.get("ip"):
        warn_sparingly("Logins without a client address are not published. Is PROXY_COUNT right?")
        return
    headers = {} if request is None else request.headers
    link.publisher.publish(build_event({**facts, "app": link.config.app}, headers))


def email_of(user: "AbstractBaseUser") -> object:
    return getattr(user, user.get_email_field_name(), None)


def contact_of(request: HttpRequest | None, user: "AbstractBaseUser") -> dict[str, object]:
    full_name = getattr(user, "get_full_name", None)
    return {
        "userId": user.pk,
        "username": user.get_username(),
        "email": email_of(user),
        "name": full_name() if full_name else None,
        "locale": getattr(request, "LANGUAGE_CODE", None),
    }


@never_raises
def signup(request: HttpRequest, user: "AbstractBaseUser") -> None:
    """A visitor made this account. Call it before signing them in."""
    publish_once(request, signup_facts(request, user))


@never_raises
def password_reset_requested(request: HttpRequest, user: "AbstractBaseUser | str") -> None:
    """Pass what was typed if it matches no account."""
    account = (
        {"username": user} if isinstance(user, str) else {"userId": user.pk, "username": user.get_username()}
    )
    publish_once(request, {"type": "password_reset_requested", **account})


@never_raises
def second_factor_failed(request: HttpRequest, user: "AbstractBaseUser") -> None:
    """The password was right, and the one-time code or security key was not."""
    publish(request, {"type": "login", "outcome": "failure", "reason": "mfa_failed", "userId": user.pk})


@never_raises
def impersonating(request: HttpRequest) -> None:
    """The member of staff who is signed in is about to sign in as a user, with `login()` in this request."""
    state_of(request).actor = request.user.get_username() or None


def password_changed(request: HttpRequest | None, user: "AbstractBaseUser") -> None:
    """Pass None for the request only after a reset by mail: Porchlight trusts a change without a session."""
    _report_change("password_changed", request, user)


def email_changed(request: HttpRequest | None, user: "AbstractBaseUser") -> None:
    """Call it once `user` has the new address."""
    _report_change("email_changed", request, user)


def mfa_changed(request: HttpRequest | None, user: "AbstractBaseUser") -> None:
    """A second factor was set up, replaced or removed."""
    _report_change("mfa_changed", request, user)


def credential_added(request: HttpRequest | None, user: "AbstractBaseUser") -> None:
    """The user has a new way in, such as a passkey or an API token."""
    _report_change("credential_added", request, user)


@never_raises
def verified(request: HttpRequest) -> None:
    """The signed-in user passed the app's own second check, which lifts the limits on this session."""
    if handle := session_handle(request):
        request.session[VERIFIED_AT_KEY] = time.time()
        publish(request, {"type": "verified", "userId": request.session[SESSION_KEY], "sessionId": handle})


def flush(timeout_seconds: float = 5) -> bool:
    """Waits until Porchlight has every event so far. False if the time ran out."""
    return client().publisher.flush(timeout_seconds)


def signup_facts(request: HttpRequest, user: "AbstractBaseUser") -> dict[str, object]:
    if current_request.get() is not None:  # Only the middleware sets the cookie.
        issue_device_id(request)
    return {"type": "signup", **contact_of(request, user)}


def change_facts(
    kind: str, request: HttpRequest | None, user: "AbstractBaseUser", *, is_reset: bool = False
) -> dict[str, object]:
    facts: dict[str, object] = {"type": kind, "userId": user.pk}
    if kind == "email_changed":
        facts["email"] = email_of(user)
    if request is None or is_reset:
        return facts
    session = getattr(request, "session", {})
    if session.get(SESSION_KEY) not in (None, str(user.pk)):
        return {**facts, _BY_STAFF: True}
    # A request that Porchlight never judged must not pass for a reset, so it gets an unknown handle.
    return {**facts, "sessionId": session_handle(request) or random_id(), "actor": session.get(ACTOR_KEY)}


def publish_once(request: HttpRequest | None, facts: dict[str, object]) -> None:
    """With PROTECT, an event may be both noticed and reported by hand. The first of a request counts."""
    current = current_request.get()
    if current is not None and client().config.protect:
        reported, key = state_of(current).reported, (str(facts["type"]), str(facts.get("userId")))
        if key in reported:
            return
        reported.add(key)
    # The browser of the staff who made a change is not the user's.
    publish(None if facts.pop(_BY_STAFF, False) else request, facts)


@never_raises
def _report_change(kind: str, request: HttpRequest | None, user: "AbstractBaseUser") -> None:
    facts = change_facts(kind, request, user)
    database = router.db_for_write(type(user), instance=user)
    if connections[database].in_atomic_block:
        transaction.on_commit(lambda: publish_once(request, facts), using=database)
    else:
        publish_once(request, facts)
