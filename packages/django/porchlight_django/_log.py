import logging
import time

logger = logging.getLogger("porchlight")

_QUIET_SECONDS = 60
_last_said: dict[str, float] = {}


def warn_sparingly(template: str, *values: object) -> None:
    """Logs each template at most once a minute, so that a fault on every request cannot flood the log."""
    now = time.monotonic()
    if now - _last_said.get(template, -_QUIET_SECONDS) >= _QUIET_SECONDS:
        _last_said[template] = now
        logger.warning(template, *values)
