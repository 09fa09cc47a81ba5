"""One call to Porchlight's API. It follows no redirect and takes no proxy, so the key goes nowhere else."""

import json
import ssl
from collections.abc import Mapping
from contextlib import closing
from dataclasses import dataclass
from functools import cache
from http.client import HTTPConnection, HTTPException, HTTPSConnection
from typing import Any
from urllib.parse import urlencode

from django.views.decorators.debug import sensitive_variables

from ._config import Config

_MAX_ANSWER_BYTES = 1 << 20
_tls_context = cache(ssl.create_default_context)


class UnavailableError(Exception):
    """Porchlight gave no usable answer."""


@dataclass(frozen=True)
class Answer:
    status: int
    body: dict[str, Any]
    retry_after_seconds: int

    def __str__(self) -> str:
        return f"HTTP {self.status} {self.body.get('detail', '')}".strip()


@sensitive_variables()
def call(
    config: Config,
    path: str,
    body: object,
    timeout_seconds: float,
    more_headers: Mapping[str, str] | None = None,
) -> Answer:
    """A POST, or a GET if `body` is None."""
    url = config.url
    if url is None:
        raise UnavailableError("no URL is set")
    query = ("&" if "?" in path else "?") + urlencode({"app": config.app}) if config.app else ""
    headers = {"Authorization": f"Bearer {config.api_key}", "Content-Type": "application/json"}
    headers.update(more_headers or {})
    payload = None if body is None else json.dumps(body, ensure_ascii=False).encode()
    host = url.netloc.rpartition("@")[2]
    try:
        with closing(
            HTTPSConnection(host, timeout=timeout_seconds, context=_tls_context())
            if url.scheme == "https"
            else HTTPConnection(host, timeout=timeout_seconds)
        ) as connection:
            connection.request("GET" if body is None else "POST", url.path + path + query, payload, headers)
            with connection.getresponse() as response:
                retry_after = response.getheader("Retry-After", "")
                return Answer(
                    response.status,
                    _json_object(response.read(_MAX_ANSWER_BYTES)),
                    int(retry_after) if retry_after.isdecimal() else 0,
                )
    except (OSError, HTTPException, ValueError) as error:
        raise UnavailableError(str(error) or type(error).__name__) from error


def _json_object(raw: bytes) -> dict[str, Any]:
    try:
        parsed = json.loads(raw)
    except ValueError:
        return {}
    return parsed if isinstance(parsed, dict) else {}
