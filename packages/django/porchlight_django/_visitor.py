"""What a request says about who sent it."""

import re
import secrets
from contextvars import ContextVar

from django.http import HttpRequest

from ._log import warn_sparingly

DEVICE_COOKIE = "porchlight_device"
_DEVICE_ID = re.compile(r"[A-Za-z0-9_-]{16,64}")
_ISSUED_DEVICE_ID = "porchlight.device_id"

# Django lets authenticate() be called without the request, and many apps do.
current_request: ContextVar[HttpRequest | None] = ContextVar("porchlight_request", default=None)


def random_id() -> str:
    return secrets.token_urlsafe(16)


def client_address(request: HttpRequest, proxy_count: int) -> str | None:
    """Each proxy appends its peer to X-Forwarded-For; whatever is further left, the visitor wrote."""
    forwarded = [hop.strip() for hop in request.headers.get("x-forwarded-for", "").split(",") if hop.strip()]
    if 0 < proxy_count <= len(forwarded):
        return forwarded[-proxy_count]
    peer: str | None = request.META.get("REMOTE_ADDR")
    if (proxy_count or forwarded) and peer not in forwarded:  # Some servers apply the header themselves.
        warn_sparingly(
            'X-Forwarded-For has %d address(es) but PORCHLIGHT["PROXY_COUNT"] is %d, so it was ignored.',
            len(forwarded),
            proxy_count,
        )
    return peer


def presented_device_id(request: HttpRequest) -> str | None:
    cookie = request.COOKIES.get(DEVICE_COOKIE, "")
    return cookie if _DEVICE_ID.fullmatch(cookie) else None


def issue_device_id(request: HttpRequest) -> None:
    """Has the middleware set the cookie, or renew it."""
    request.META.setdefault(_ISSUED_DEVICE_ID, presented_device_id(request) or random_id())


def issued_device_id(request: HttpRequest) -> str | None:
    issued: str | None = request.META.get(_ISSUED_DEVICE_ID)
    return issued


def visitor_facts(request: HttpRequest, proxy_count: int) -> dict[str, object]:
    return {
        "ip": client_address(request, proxy_count),
        "deviceId": issued_device_id(request) or presented_device_id(request),
    }
