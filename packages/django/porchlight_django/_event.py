"""Turns what is known about a login into Porchlight's event."""

import re
import time
import uuid
from collections.abc import Mapping

Event = dict[str, object]

CLIENT_HINTS = (
    "sec-ch-ua",
    "sec-ch-ua-mobile",
    "sec-ch-ua-platform",
    "sec-ch-ua-platform-version",
    "sec-ch-ua-model",
    "sec-ch-ua-full-version-list",
)
_CONTACT_FIELDS = ("email", "name", "locale", "timeZone")
# Keeps whatever a visitor types from pushing an event past the server's size limit.
_MAX_CODE_POINTS = 512
_SURROGATE = re.compile("[\ud800-\udfff]")


def build_event(facts: Mapping[str, object], headers: Mapping[str, str]) -> Event:
    """`facts` use the event's field names. `headers` must ignore case, as Django's do."""
    fields = {**facts, "userAgent": headers.get("user-agent")}
    if facts.get("outcome") == "failure":
        fields = {name: value for name, value in fields.items() if name not in _CONTACT_FIELDS}
    event: Event = {"id": str(uuid.uuid4()), "time": time.time_ns() // 1_000_000, **_as_text(fields)}
    if hints := _as_text({name: headers.get(name) for name in CLIENT_HINTS}):
        event["clientHints"] = hints
    return event


def _as_text(fields: Mapping[str, object]) -> dict[str, str]:
    return {
        name: _SURROGATE.sub("\ufffd", str(value)[:_MAX_CODE_POINTS])
        for name, value in fields.items()
        if value is not None and value != ""
    }
