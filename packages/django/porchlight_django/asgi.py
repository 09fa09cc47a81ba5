"""For ASGI servers that end without running atexit, as uvicorn does on SIGTERM."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import Any

from ._client import close_client

__all__ = ["flush_at_shutdown"]

Application = Callable[[Any, Any, Any], Awaitable[None]]


def flush_at_shutdown(django_application: Application) -> Application:
    """Answers the lifespan messages, which Django does not, and sends waiting events at the last one."""

    async def application(scope: Any, receive: Any, send: Any) -> None:
        if scope["type"] != "lifespan":
            await django_application(scope, receive, send)
            return
        await receive()
        await send({"type": "lifespan.startup.complete"})
        await receive()
        await asyncio.to_thread(close_client)
        await send({"type": "lifespan.shutdown.complete"})

    return application
