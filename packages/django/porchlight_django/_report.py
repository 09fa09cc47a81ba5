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
from ._session import VERIFIED_AT_KEY, session_handle
from ._visitor import random_id, visitor_facts

if TYPE_CHECKING:
    from django.contrib.auth.base_user import AbstractBaseUser

P = ParamSpec("P")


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
    if facts["type"] == "login" and not facts.get("ip"):
        warn_sparingly("Logins without a client address are not published. Is PROXY_COUNT right?")
        return
    headers = {} if request is None else request.headers
    link.publisher.publish(build_event({**facts, "app": link.config.app}, headers))


def email_of(user: "AbstractBaseUser") -> object:
    return getattr(user, user.get_email_field_name(), None)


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


@never_raises
def _report_change(kind: str, request: HttpRequest | None, user: "AbstractBaseUser") -> None:
    facts: dict[str, object] = {"type": kind, "userId": user.pk}
    if kind == "email_changed":
        facts["email"] = email_of(user)
    if request is not None:
        signed_in = getattr(request, "session", {}).get(SESSION_KEY)
        if signed_in in (None, str(user.pk)):
            # A request that Porchlight never judged must not pass for a reset, so it gets an unknown handle.
            facts["sessionId"] = session_handle(request) or random_id()
        else:
            request = None  # Staff made the change, and their browser is not the user's.

    database = router.db_for_write(type(user), instance=user)
    if connections[database].in_atomic_block:
        transaction.on_commit(lambda: publish(request, facts), using=database)
    else:
        publish(request, facts)
