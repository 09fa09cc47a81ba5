"""Django's three authentication signals, as events."""

from collections.abc import Mapping

from django.conf import settings
from django.contrib.auth import get_user_model
from django.contrib.auth.base_user import AbstractBaseUser
from django.core.exceptions import ObjectDoesNotExist
from django.http import HttpRequest

from ._report import email_of, never_raises, publish
from ._session import HANDLE_KEY, VERIFIED_AT_KEY, session_handle
from ._visitor import current_request, issue_device_id, random_id

_MODEL_BACKEND = "django.contrib.auth.backends.ModelBackend"


@never_raises
def on_login(request: HttpRequest | None, user: AbstractBaseUser, **_: object) -> None:
    request = request or current_request.get()
    if request is not None and current_request.get() is not None:  # Only the middleware sets the cookie.
        issue_device_id(request)
    handle = None
    if request is not None and hasattr(request, "session"):
        handle = request.session[HANDLE_KEY] = random_id()
        request.session.pop(VERIFIED_AT_KEY, None)
    full_name = getattr(user, "get_full_name", None)
    publish(
        request,
        {
            "type": "login",
            "outcome": "success",
            "userId": user.pk,
            "username": user.get_username(),
            "email": email_of(user),
            "name": full_name() if full_name else None,
            "locale": getattr(request, "LANGUAGE_CODE", None),
            "sessionId": handle,
        },
    )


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
