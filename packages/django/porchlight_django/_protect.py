"""What the middleware does around a view when PORCHLIGHT["PROTECT"] is set."""

import time

from django.conf import settings
from django.contrib.auth.forms import PasswordResetForm
from django.http import HttpRequest, HttpResponseBase

from ._changes import publish_changes
from ._client import client
from ._guard import turn_away
from ._pages import refusal_response
from ._report import never_raises, password_reset_requested
from ._screen import screen
from ._session import PASSWORD_CHANGED_AT_KEY, end_revoked_session, session_handle
from ._state import state_of
from ._views import reset_page, role_of

# Until Porchlight has judged a new password and the cached answer has expired.
_PASSWORD_LAG_SECONDS = 30


def before_view(request: HttpRequest) -> HttpResponseBase | None:
    role = role_of(request)
    if role == "login":
        return screen(request) if request.method == "POST" else None
    if role == "change":
        return turn_away(request, lambda code: refusal_response(request, code))
    state_of(request).is_reset = role == "reset"
    return _hold_for_reset(request) if role is None else None


def after_view(request: HttpRequest, response: HttpResponseBase) -> HttpResponseBase:
    state = state_of(request)
    publish_changes(request)
    if (
        request.method == "POST"
        and response.status_code in (302, 303)
        and role_of(request) == "reset_request"
    ):
        _report_reset_request(request)
    if state.has_reported("password_changed") and session_handle(request):
        request.session[PASSWORD_CHANGED_AT_KEY] = time.time()
    if state.refusal is None:
        return response
    end_revoked_session(request)
    page = reset_page() if state.refusal == "password_reset_required" else None
    return refusal_response(request, state.refusal, page.path if page else None)


def _hold_for_reset(request: HttpRequest) -> HttpResponseBase | None:
    handle = session_handle(request) if request.session.session_key else None
    known = client().lookups.cached_state(handle) if handle else None
    if not (known and known.password_reset_required and (page := reset_page())):
        return None
    just_changed = time.time() - request.session.get(PASSWORD_CHANGED_AT_KEY, 0) < _PASSWORD_LAG_SECONDS
    is_open = request.path.startswith((page.path, settings.STATIC_URL or page.path))
    if just_changed or is_open:
        return None
    return refusal_response(request, "password_reset_required", page.path)


@never_raises
def _report_reset_request(request: HttpRequest) -> None:
    if email := request.POST.get("email", "").strip():
        users = list(PasswordResetForm().get_users(email))
        for user in users:
            password_reset_requested(request, user)
        if not users:
            password_reset_requested(request, email)
