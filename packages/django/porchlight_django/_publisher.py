"""Sends events from a background thread, in order, until Porchlight has them."""

import random
import threading
from collections import deque
from itertools import islice

from ._config import Config
from ._event import Event
from ._http import Answer, UnavailableError, call
from ._log import logger, warn_sparingly

CAPACITY = 10_000
_BATCH_SIZE = 100
_SEND_TIMEOUT_SECONDS = 10
_FIRST_PAUSE_SECONDS = 0.25
_LONGEST_PAUSE_SECONDS = 30
# Sending these again would not help. A wrong key or URL can be mended, so those events are kept.
_REFUSED_FOR_GOOD = (400, 413, 422)


class Publisher:
    def __init__(self, config: Config, capacity: int = CAPACITY) -> None:
        self._config = config
        self._capacity = capacity
        self._changed = threading.Condition()
        self._waiting: deque[Event] = deque()  # Includes the batch that is on its way.
        self._overflowed = 0
        self._flushes = 0
        self._closed = False
        self._thread: threading.Thread | None = None

    def publish(self, event: Event) -> None:
        # The last tenth is kept from failures, so that a flood of them cannot crowd out a login that got in.
        limit = self._capacity * 0.9 if event.get("outcome") == "failure" else self._capacity
        with self._changed:
            if len(self._waiting) >= limit:
                self._overflowed += 1
                return
            self._waiting.append(event)
            self._changed.notify_all()
            if self._thread is None:
                thread = threading.Thread(target=self._run, name="porchlight-publisher", daemon=True)
                thread.start()
                self._thread = thread

    def flush(self, timeout_seconds: float) -> bool:
        with self._changed:
            self._flushes += 1
            self._changed.notify_all()
            try:
                return self._changed.wait_for(lambda: not self._waiting, timeout_seconds)
            finally:
                self._flushes -= 1

    def close(self, timeout_seconds: float) -> None:
        self.flush(timeout_seconds)
        with self._changed:
            self._closed = True
            unsent = len(self._waiting)
            self._changed.notify_all()
        self._report_overflow()
        _report_drop(unsent, "Porchlight had not taken them when the process ended")

    def _run(self) -> None:
        backoff_seconds = _FIRST_PAUSE_SECONDS
        while batch := self._next_batch():
            answer = self._send(batch)
            self._report_overflow()
            if answer and answer.status in (202, *_REFUSED_FOR_GOOD):
                _report_refusals(answer, len(batch))
                self._remove(len(batch))
                backoff_seconds = _FIRST_PAUSE_SECONDS
            else:
                asked_seconds = answer.retry_after_seconds if answer else 0
                self._pause(max(asked_seconds, backoff_seconds * random.uniform(0.5, 1)))
                backoff_seconds = min(backoff_seconds * 2, _LONGEST_PAUSE_SECONDS)

    def _next_batch(self) -> list[Event]:
        with self._changed:
            self._changed.wait_for(lambda: self._waiting or self._closed)
            return [] if self._closed else list(islice(self._waiting, _BATCH_SIZE))

    def _send(self, batch: list[Event]) -> Answer | None:
        trouble = "Porchlight is not taking events (%s). They are kept and will be sent again."
        try:
            answer = call(self._config, "/v1/events", batch, _SEND_TIMEOUT_SECONDS)
        except UnavailableError as error:
            warn_sparingly(trouble, error)
            return None
        if answer.status not in (202, *_REFUSED_FOR_GOOD):
            warn_sparingly(trouble, answer)
        return answer

    def _remove(self, count: int) -> None:
        with self._changed:
            for _ in range(count):
                self._waiting.popleft()
            self._changed.notify_all()

    def _pause(self, seconds: float) -> None:
        with self._changed:
            if self._flushes:  # Whoever is flushing cannot sit out a long pause.
                self._changed.wait_for(lambda: self._closed, _FIRST_PAUSE_SECONDS)
            else:
                longest = min(seconds, _LONGEST_PAUSE_SECONDS)
                self._changed.wait_for(lambda: self._closed or self._flushes, longest)

    def _report_overflow(self) -> None:
        with self._changed:
            count, self._overflowed = self._overflowed, 0
        _report_drop(count, "the buffer was full")


def _report_refusals(answer: Answer, batch_size: int) -> None:
    rejected = answer.body.get("rejected")
    if answer.status != 202:
        _report_drop(batch_size, f"Porchlight refused them ({answer})")
    elif isinstance(rejected, list) and rejected:
        _report_drop(len(rejected), f"Porchlight refused them (the first: {rejected[0]})")


def _report_drop(count: int, cause: str) -> None:
    if count:
        logger.error("Dropped %d event(s): %s.", count, cause, extra={"dropped": count})
