"""The fail-closed guard for sensitive views."""

import time
from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

from asgiref.sync import iscoroutinefunction, sync_to_async
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponseBase

from ._client import client
from ._lookups import SessionStatus
from ._session import VERIFIED_AT_KEY, end_revoked_session, session_handle

View = TypeVar("View", bound=Callable[..., Any])

_WAIT_SECONDS = 2
_POLL_SECONDS = 0.1
_VERIFIED_LAG_SECONDS = 30
_REFUSALS: dict[SessionStatus, str] = {
    "unverified": "Please confirm this sign-in first. Check your email.",
    "unknown": "This sign-in has not been checked yet. Try again in a moment, or sign in again.",
    "unavailable": "This sign-in cannot be checked right now. Try again in a moment.",
}


def require_verified(view: View) -> View:
    """Lets only `active` sessions in. Sends the signed-out to the login page, and gives all others a 403."""

    @wraps(view)
    def guarded(request: HttpRequest, *args: object, **kwargs: object) -> object:
        return _turn_away(request) or view(request, *args, **kwargs)

    @wraps(view)
    async def guarded_async(request: HttpRequest, *args: object, **kwargs: object) -> object:
        return await sync_to_async(_turn_away)(request) or await view(request, *args, **kwargs)

    return cast(View, guarded_async if iscoroutinefunction(view) else guarded)


def _turn_away(request: HttpRequest) -> HttpResponseBase | None:
    from django.contrib.auth.views import redirect_to_login  # It loads models, which must wait for the apps.

    # A session from before Porchlight was installed has no handle, and gets one by signing in again.
    if request.user.is_authenticated and (handle := session_handle(request)):
        just_verified = time.time() - request.session.get(VERIFIED_AT_KEY, 0) < _VERIFIED_LAG_SECONDS
        status = _await_verdict(handle, ("unknown", "unverified") if just_verified else ("unknown",))
        if status == "active":
            return None
        if status != "revoked":
            raise PermissionDenied(_REFUSALS[status])
        end_revoked_session(request)
    return redirect_to_login(request.get_full_path())


def _await_verdict(handle: str, pending: tuple[SessionStatus, ...]) -> SessionStatus:
    """Never from the cache: a session revoked a second ago must not change the password."""
    deadline = time.monotonic() + _WAIT_SECONDS
    while True:
        status = client().lookups.fresh_status(handle, insist=True)
        if status not in pending or time.monotonic() >= deadline:
            return status
        time.sleep(_POLL_SECONDS)
