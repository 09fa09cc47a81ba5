"""Sets the device cookie, watches sessions and ends revoked ones. With PROTECT, it enforces verdicts."""

from collections.abc import Callable
from typing import Any

from asgiref.sync import iscoroutinefunction, markcoroutinefunction, sync_to_async
from django.conf import settings
from django.http import HttpRequest, HttpResponseBase
from django.utils.cache import patch_cache_control

from ._activity import report_if_moved
from ._client import client
from ._event import CLIENT_HINTS
from ._protect import after_view, before_view
from ._session import HANDLE_KEY, end_revoked_session
from ._visitor import DEVICE_COOKIE, current_request, issue_device_id, issued_device_id, presented_device_id

__all__ = ["PorchlightMiddleware"]

_COOKIE_SECONDS = 400 * 24 * 60 * 60  # The longest that browsers allow.


class PorchlightMiddleware:
    """Goes after AuthenticationMiddleware. Fails open: without an answer, a session goes on."""

    sync_capable = True
    async_capable = True

    def __init__(self, get_response: Callable[[HttpRequest], Any]) -> None:
        self._get_response = get_response
        self._is_async = iscoroutinefunction(get_response)
        if self._is_async:
            markcoroutinefunction(self)

    def __call__(self, request: HttpRequest) -> Any:
        if self._is_async:
            return self._call_async(request)
        # Reading a session that is not there would still make the response vary by cookie.
        if request.session.session_key and (handle := request.session.get(HANDLE_KEY)):
            _check_session(request, handle)
        token = current_request.set(request)
        try:
            response = self._get_response(request)
            return _finish(request, after_view(request, response) if client().config.protect else response)
        finally:
            current_request.reset(token)

    async def _call_async(self, request: HttpRequest) -> HttpResponseBase:
        if request.session.session_key and (handle := await request.session.aget(HANDLE_KEY)):
            await sync_to_async(_check_session)(request, handle)
        token = current_request.set(request)
        try:
            response = await self._get_response(request)
            if client().config.protect:
                response = await sync_to_async(after_view)(request, response)
            return _finish(request, response)
        finally:
            current_request.reset(token)

    def process_view(self, request: HttpRequest, *_: object) -> HttpResponseBase | None:
        return before_view(request) if client().config.protect else None


def _check_session(request: HttpRequest, handle: str) -> None:
    report_if_moved(request, handle)
    lookups = client().lookups
    if (lookups.cached_state(handle) or lookups.fresh_state(handle)).status == "revoked":
        end_revoked_session(request)


def _finish(request: HttpRequest, response: HttpResponseBase) -> HttpResponseBase:
    asked = (hint.strip().lower() for hint in response.get("Accept-CH", "").split(","))
    response["Accept-CH"] = ", ".join(dict.fromkeys([*filter(None, asked), *CLIENT_HINTS]))

    # A shared cache would hand one id to many browsers, so only logins and private pages carry the cookie.
    caching = response.get("Cache-Control", "")
    if not presented_device_id(request) and ("private" in caching or "no-store" in caching):
        issue_device_id(request)
    if device_id := issued_device_id(request):
        patch_cache_control(response, private=True)
        response.set_cookie(
            DEVICE_COOKIE,
            device_id,
            max_age=_COOKIE_SECONDS,
            secure=request.is_secure() or settings.SESSION_COOKIE_SECURE,
            httponly=True,
            samesite="Lax",
        )
    return response
