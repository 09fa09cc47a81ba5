"""Questions that a request waits for. Each has a deadline, and none raises."""

import os
import time
from concurrent.futures import ThreadPoolExecutor
from concurrent.futures import TimeoutError as DeadlineError
from typing import Any, Literal
from urllib.parse import quote

from django.core.cache.backends.locmem import LocMemCache

from ._config import Config
from ._http import UnavailableError, call
from ._log import warn_sparingly

SessionStatus = Literal["active", "unverified", "revoked", "unknown", "unavailable"]

_JUDGED: tuple[SessionStatus, ...] = ("active", "unverified", "revoked")
_CACHE_SECONDS = 5
_CACHE_ENTRIES = 10_000
_REST_SECONDS = 2
_THREADS = 32


class Lookups:
    def __init__(self, config: Config) -> None:
        self._config = config
        # A socket's time-out covers neither name resolution nor a trickling answer; waiting on a thread does.
        self._threads = ThreadPoolExecutor(_THREADS, "porchlight-lookup")
        self._statuses = LocMemCache(
            f"porchlight-{os.getpid()}",  # Caches of one name share a lock, which a fork may copy while held.
            {"TIMEOUT": _CACHE_SECONDS, "OPTIONS": {"MAX_ENTRIES": _CACHE_ENTRIES}},
        )
        self._resting_until = 0.0

    def ask(self, path: str, body: object = None, *, insist: bool = False) -> dict[str, Any] | None:
        """None without an answer. Requests then stop asking for a moment, so an outage slows few of them."""
        if self._config.url is None or (not insist and time.monotonic() < self._resting_until):
            return None
        timeout_seconds = self._config.timeout_seconds
        cause: object
        try:
            pending = self._threads.submit(call, self._config, path, body, timeout_seconds)
            answer = pending.result(timeout_seconds)
        except DeadlineError:
            pending.cancel()
            cause = f"nothing within {timeout_seconds} s"
        except (UnavailableError, RuntimeError) as error:  # RuntimeError: no thread can be started.
            cause = error
        else:
            if answer.status == 200:
                self._resting_until = 0.0
                return answer.body
            if answer.status == 400:  # One visitor's bad input must not switch off everyone's checks.
                warn_sparingly("Porchlight refused a question (%s).", answer)
                return None
            cause = answer
        self._resting_until = time.monotonic() + _REST_SECONDS
        warn_sparingly("Porchlight gave no answer (%s). Logins go on; guarded views refuse.", cause)
        return None

    def cached_status(self, handle: str) -> SessionStatus | None:
        status: SessionStatus | None = self._statuses.get(handle)
        return status

    def fresh_status(self, handle: str, *, insist: bool = False) -> SessionStatus:
        answer = self.ask(f"/v1/sessions/{quote(handle, safe='')}", insist=insist)
        if answer is None:
            return "unavailable"
        for status in _JUDGED:
            if answer.get("status") == status:
                self._statuses.set(handle, status)
                return status
        return "unknown"
