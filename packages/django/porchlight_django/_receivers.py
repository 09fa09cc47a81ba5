"""Django's three authentication signals, as events."""

from collections.abc import Mapping

from django.conf import settings
from django.contrib.auth import get_user_model
from django.contrib.auth.base_user import AbstractBaseUser
from django.core.exceptions import ObjectDoesNotExist
from django.http import HttpRequest

from ._activity import origin_of
from ._changes import publish_changes
from ._client import client
from ._report import contact_of, never_raises, publish
from ._screen import refusal_of_login
from ._session import ACTOR_KEY, HANDLE_KEY, MOVES_KEY, ORIGIN_KEY, VERIFIED_AT_KEY, session_handle
from ._state import state_of
from ._visitor import current_request, issue_device_id, random_id

_MODEL_BACKEND = "django.contrib.auth.backends.ModelBackend"


@never_raises
def on_login(request: HttpRequest | None, user: AbstractBaseUser, **_: object) -> None:
    request = request or current_request.get()
    actor = None if request is None else state_of(request).actor
    facts = {"type": "login", "outcome": "success", "actor": actor, **contact_of(request, user)}
    if request is not None and current_request.get() is not None:  # The middleware is at work.
        issue_device_id(request)
        if client().config.protect and not _may_be_published(request, facts):
            return
    if request is not None and hasattr(request, "session"):
        facts["sessionId"] = handle = random_id()
        request.session.update({HANDLE_KEY: handle, ORIGIN_KEY: origin_of(request), ACTOR_KEY: actor})
        for key in (VERIFIED_AT_KEY, MOVES_KEY):
            request.session.pop(key, None)
    publish(request, facts)


def _may_be_published(request: HttpRequest, facts: dict[str, object]) -> bool:
    """A blocked login is published too: Porchlight comes to the same verdict, and tells the owner."""
    publish_changes(request, before_login=True)
    state = state_of(request)
    # Porchlight has not yet heard of a sign-up or a reset in this request, and would judge without it.
    if state.actor is None and not state.has_reported("signup", "password_changed"):
        state.refusal = refusal_of_login(request, facts)
    if state.refusal != "password_reset_required":
        return True
    publish(request, {**facts, "outcome": "failure", "reason": "locked"})
    return False


@never_raises
def on_login_failed(
    credentials: Mapping[str, object], request: HttpRequest | None = None, **_: object
) -> None:
    name_field = str(get_user_model().USERNAME_FIELD)
    model_name = credentials.get("username") or credentials.get(name_field)
    facts = {"type": "login", "outcome": "failure", "username": model_name or credentials.get("email")}
    if model_name and "password" in credentials:
        facts.update(_why_it_failed(str(model_name)))
    publish(request or current_request.get(), facts)


@never_raises
def on_logout(request: HttpRequest, user: AbstractBaseUser | None, **_: object) -> None:
    if user is not None and (handle := session_handle(request)):
        publish(request, {"type": "logout", "userId": user.pk, "sessionId": handle})


def _why_it_failed(username: str) -> dict[str, object]:
    """The signal gives no cause. This repeats ModelBackend's look-up; what other backends did is unknown."""
    backends = settings.AUTHENTICATION_BACKENDS
    if _MODEL_BACKEND not in backends:
        return {}
    try:
        user = get_user_model()._default_manager.get_by_natural_key(username)  # type: ignore[attr-defined]
    except ObjectDoesNotExist:
        return {"reason": "unknown_user"} if len(backends) == 1 else {}
    return {"userId": user.pk, "reason": "bad_password" if user.is_active else "locked"}
