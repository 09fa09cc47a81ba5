"""Reports a session whose address or browser has changed."""

import hashlib
import time

from django.contrib.auth import SESSION_KEY
from django.http import HttpRequest

from ._client import client
from ._report import never_raises, publish
from ._session import ACTOR_KEY, MOVES_KEY, ORIGIN_KEY
from ._visitor import client_address

# An address may change with every request, as behind some proxies and carriers.
_MAX_MOVES_A_MINUTE = 4


def origin_of(request: HttpRequest) -> str:
    address = client_address(request, client().config.proxy_count)
    text = f"{address} {request.headers.get('user-agent')}"
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:16]


@never_raises
def report_if_moved(request: HttpRequest, handle: str) -> None:
    session, origin, now = request.session, origin_of(request), time.time()
    if origin == session.get(ORIGIN_KEY):
        return
    moves = {seen: at for seen, at in session.get(MOVES_KEY, {}).items() if now - at < 60}
    if origin in moves or len(moves) >= _MAX_MOVES_A_MINUTE:
        return
    session.update({ORIGIN_KEY: origin, MOVES_KEY: {**moves, origin: now}})
    facts = {"type": "activity", "userId": session.get(SESSION_KEY), "actor": session.get(ACTOR_KEY)}
    publish(request, {**facts, "sessionId": handle})
