"""What Porchlight keeps in a Django session, and how it ends one."""

from django.contrib import auth
from django.http import HttpRequest

# A random handle stands for the session: its key is a secret, and changes with the password.
HANDLE_KEY = "_porchlight_handle"
VERIFIED_AT_KEY = "_porchlight_verified_at"
PASSWORD_CHANGED_AT_KEY = "_porchlight_password_changed_at"
ACTOR_KEY = "_porchlight_actor"
ORIGIN_KEY = "_porchlight_origin"  # A hash of the address and browser that were last reported.
MOVES_KEY = "_porchlight_moves"  # The origins that were reported in the last minute, and when.


def session_handle(request: HttpRequest) -> str | None:
    handle: str | None = request.session.get(HANDLE_KEY) if hasattr(request, "session") else None
    return handle


def end_revoked_session(request: HttpRequest) -> None:
    # Without the handle no logout is published: the user did not ask for this one.
    request.session.pop(HANDLE_KEY, None)
    auth.logout(request)
    if hasattr(request, "user"):
        anonymous = request.user

        async def auser() -> object:
            return anonymous

        # logout() leaves behind a user that an async middleware has already loaded.
        vars(request)["auser"] = auser
