"""The PORCHLIGHT setting, checked."""

import os
from dataclasses import dataclass
from urllib.parse import SplitResult, urlsplit

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured

KEYS = ("URL", "API_KEY", "APP", "PROXY_COUNT", "TIMEOUT_SECONDS", "PROTECT", "RESET_URL")


@dataclass(frozen=True, repr=False)  # No repr: Django's error pages print local variables.
class Config:
    url: SplitResult | None
    api_key: str
    app: str | None
    proxy_count: int
    timeout_seconds: float
    protect: bool = False
    reset_url: str | None = None


def read_config() -> Config:
    given = getattr(settings, "PORCHLIGHT", {})
    if not isinstance(given, dict):
        raise ImproperlyConfigured("PORCHLIGHT must be a dict.")
    for key in given:
        if key not in KEYS:
            raise ImproperlyConfigured(f"PORCHLIGHT has no key {key!r}. Its keys are {', '.join(KEYS)}.")

    url = _url(given.get("URL", os.environ.get("PORCHLIGHT_URL")))
    api_key = str(given.get("API_KEY", os.environ.get("PORCHLIGHT_API_KEY")) or "").strip()
    if url and not (api_key and api_key.isascii() and api_key.isprintable()):
        raise _wrong("API_KEY", "Porchlight's API key, or PORCHLIGHT_API_KEY must be set")
    app = given.get("APP")
    if not isinstance(app, str | None):
        raise _wrong("APP", "a string")
    proxy_count = given.get("PROXY_COUNT", 0)
    if type(proxy_count) is not int or proxy_count < 0:
        raise _wrong("PROXY_COUNT", "the number of proxies in front of Django")
    timeout_seconds = given.get("TIMEOUT_SECONDS", 0.3)
    if not isinstance(timeout_seconds, int | float) or not 0 < timeout_seconds <= 60:
        raise _wrong("TIMEOUT_SECONDS", "a number above 0 and at most 60")
    protect = given.get("PROTECT", False)
    if not isinstance(protect, bool):
        raise _wrong("PROTECT", "True or False")
    reset_url = given.get("RESET_URL")
    if not isinstance(reset_url, str | None):
        raise _wrong("RESET_URL", "a path or the name of a URL")
    return Config(url, api_key, app or None, proxy_count, timeout_seconds, protect, reset_url)


def _url(text: object) -> SplitResult | None:
    if not text:
        return None
    try:
        url = urlsplit(str(text).strip().rstrip("/"))
        if url.scheme in ("http", "https") and url.hostname and url.port != 0:
            return url
    except ValueError:
        pass
    raise _wrong("URL", "a URL such as https://porchlight.example.com")


def _wrong(key: str, expected: str) -> ImproperlyConfigured:
    return ImproperlyConfigured(f'PORCHLIGHT["{key}"] must be {expected}.')
