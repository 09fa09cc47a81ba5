"""Questions that a request waits for. Each has a deadline, and none raises."""

import os
import time
from concurrent.futures import ThreadPoolExecutor
from concurrent.futures import TimeoutError as DeadlineError
from dataclasses import dataclass
from typing import Any, ClassVar, Literal
from urllib.parse import quote

from django.core.cache.backends.locmem import LocMemCache

from ._config import Config
from ._http import Answer, UnavailableError, call
from ._log import warn_sparingly

SessionStatus = Literal["active", "unverified", "revoked", "unknown", "unavailable"]

_JUDGED: tuple[SessionStatus, ...] = ("active", "unverified", "revoked")
_CACHE_SECONDS = 5
_CACHE_ENTRIES = 10_000
_REST_SECONDS = 2
_THREADS = 32
_MAX_SOLUTION_LENGTH = 16_384
_CAPTCHA_SECONDS = 4  # Porchlight may have to ask the CAPTCHA's provider.


@dataclass(frozen=True)
class SessionState:
    status: SessionStatus
    password_reset_required: bool = False


class Lookups:
    guards_a_view: ClassVar[bool] = False
    """Set by `require_verified`. Porchlight's mails promise limited rights only if the app has them."""

    def __init__(self, config: Config) -> None:
        self._config = config
        # A socket's time-out covers neither name resolution nor a trickling answer; waiting on a thread does.
        self._threads = ThreadPoolExecutor(_THREADS, "porchlight-lookup")
        self._states = LocMemCache(
            f"porchlight-{os.getpid()}",  # Caches of one name share a lock, which a fork may copy while held.
            {"TIMEOUT": _CACHE_SECONDS, "OPTIONS": {"MAX_ENTRIES": _CACHE_ENTRIES}},
        )
        self._resting_until = 0.0

    def ask(self, path: str, body: object = None, *, insist: bool = False) -> dict[str, Any] | None:
        """None without an answer."""
        answer = self._call(path, body, self._config.timeout_seconds, insist=insist)
        return answer.body if answer and answer.status == 200 else None

    def accepts(self, solution: str, address: str | None) -> bool:
        """True also without an answer, but not if Porchlight refuses the question: the visitor wrote it."""
        if not solution.isascii() or len(solution) > _MAX_SOLUTION_LENGTH:
            return False
        timeout_seconds = max(self._config.timeout_seconds, _CAPTCHA_SECONDS)
        answer = self._call("/v1/challenges/verify", {"solution": solution, "ip": address}, timeout_seconds)
        return answer is None or answer.body.get("solved") is True

    def cached_state(self, handle: str) -> SessionState | None:
        state: SessionState | None = self._states.get(handle)
        return state

    def fresh_state(self, handle: str, *, insist: bool = False) -> SessionState:
        answer = self.ask(f"/v1/sessions/{quote(handle, safe='')}", insist=insist)
        if answer is None:
            return SessionState("unavailable")
        for status in _JUDGED:
            if answer.get("status") == status:
                state = SessionState(status, answer.get("passwordResetRequired") is True)
                self._states.set(handle, state)
                return state
        return SessionState("unknown")

    def _call(
        self, path: str, body: object, timeout_seconds: float, *, insist: bool = False
    ) -> Answer | None:
        """After a failure, requests stop asking for a moment, so an outage slows few of them."""
        if self._config.url is None or (not insist and time.monotonic() < self._resting_until):
            return None
        headers = {} if self.guards_a_view or self._config.protect else {"Porchlight-Enforces": "sign-out"}
        cause: object
        try:
            pending = self._threads.submit(call, self._config, path, body, timeout_seconds, headers)
            answer = pending.result(timeout_seconds)
        except DeadlineError:
            pending.cancel()
            cause = f"nothing within {timeout_seconds} s"
        except (UnavailableError, RuntimeError) as error:  # RuntimeError: no thread can be started.
            cause = error
        else:
            if answer.status == 200:
                self._resting_until = 0.0
                return answer
            if answer.status in (400, 413):  # One visitor's bad input must not switch off everyone's checks.
                warn_sparingly("Porchlight refused a question (%s).", answer)
                return answer
            cause = answer
        self._resting_until = time.monotonic() + _REST_SECONDS
        warn_sparingly("Porchlight gave no answer (%s). Logins go on; guarded views refuse.", cause)
        return None
