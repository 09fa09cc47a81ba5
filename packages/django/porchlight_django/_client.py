"""This process's link to Porchlight."""

import atexit
import os
import threading

from ._config import read_config
from ._lookups import Lookups
from ._publisher import Publisher

_EXIT_WAIT_SECONDS = 5


class Client:
    def __init__(self) -> None:
        self.config = read_config()
        self.publisher = Publisher(self.config)
        self.lookups = Lookups(self.config)


_client: Client | None = None
_lock = threading.Lock()


def client() -> Client:
    global _client
    with _lock:
        if _client is None:
            _client = Client()
        return _client


@atexit.register
def close_client(timeout_seconds: float = _EXIT_WAIT_SECONDS) -> None:
    global _client
    with _lock:
        closing, _client = _client, None
    if closing:
        closing.publisher.close(timeout_seconds)


def _forget_parents_client() -> None:
    # A child inherits the buffer but not the threads. The parent still sends what it had.
    global _client, _lock
    _client, _lock = None, threading.Lock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_parents_client)
