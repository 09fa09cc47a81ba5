"""The fail-closed guard for sensitive views."""

import time
from collections.abc import Callable
from functools import wraps
from typing import Any, NoReturn, TypeVar, cast

from asgiref.sync import iscoroutinefunction, sync_to_async
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponseBase

from ._client import client
from ._lookups import Lookups, SessionStatus
from ._pages import ENGLISH
from ._session import MOVES_KEY, VERIFIED_AT_KEY, end_revoked_session, session_handle
from ._state import Refusal

View = TypeVar("View", bound=Callable[..., Any])

_WAIT_SECONDS = 2
_POLL_SECONDS = 0.1
_VERIFIED_LAG_SECONDS = 30
# Or a thief's first request would pass as the owner's.
_MOVE_LAG_SECONDS = 1
_REFUSALS: dict[SessionStatus, Refusal] = {
    "unverified": "session_unverified",
    "unknown": "session_unknown",
    "unavailable": "session_unavailable",
}


def require_verified(view: View) -> View:
    """Lets only `active` sessions in. Sends the signed-out to the login page, and gives all others a 403."""
    Lookups.guards_a_view = True

    @wraps(view)
    def guarded(request: HttpRequest, *args: object, **kwargs: object) -> object:
        return turn_away(request, _deny) or view(request, *args, **kwargs)

    @wraps(view)
    async def guarded_async(request: HttpRequest, *args: object, **kwargs: object) -> object:
        return await sync_to_async(turn_away)(request, _deny) or await view(request, *args, **kwargs)

    return cast(View, guarded_async if iscoroutinefunction(view) else guarded)


def _deny(code: Refusal) -> NoReturn:
    raise PermissionDenied(ENGLISH[code])


def turn_away(request: HttpRequest, refuse: Callable[[Refusal], HttpResponseBase]) -> HttpResponseBase | None:
    from django.contrib.auth.views import redirect_to_login  # It loads models, which must wait for the apps.

    # A session from before Porchlight was installed has no handle, and gets one by signing in again.
    if request.user.is_authenticated and (handle := session_handle(request)):
        moved_at = max(request.session.get(MOVES_KEY, {}).values(), default=0)
        time.sleep(min(max(moved_at + _MOVE_LAG_SECONDS - time.time(), 0), _MOVE_LAG_SECONDS))
        just_verified = time.time() - request.session.get(VERIFIED_AT_KEY, 0) < _VERIFIED_LAG_SECONDS
        status = _await_verdict(handle, ("unknown", "unverified") if just_verified else ("unknown",))
        if status == "active":
            return None
        if status != "revoked":
            return refuse(_REFUSALS[status])
        end_revoked_session(request)
    return redirect_to_login(request.get_full_path())


def _await_verdict(handle: str, pending: tuple[SessionStatus, ...]) -> SessionStatus:
    """Never from the cache: a session revoked a second ago must not change the password."""
    deadline = time.monotonic() + _WAIT_SECONDS
    while True:
        status = client().lookups.fresh_state(handle, insist=True).status
        if status not in pending or time.monotonic() >= deadline:
            return status
        time.sleep(_POLL_SECONDS)
