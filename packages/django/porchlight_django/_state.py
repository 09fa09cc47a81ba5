"""What the parts of this package tell each other during one request."""

from dataclasses import dataclass, field
from typing import Literal

from django.http import HttpRequest

Refusal = Literal[
    "blocked", "password_reset_required", "session_unverified", "session_unknown", "session_unavailable"
]

_KEY = "porchlight.state"


@dataclass
class Change:
    """An event that was noticed in the user model, and waits for its transaction."""

    facts: dict[str, object]
    committed: bool = False


@dataclass
class RequestState:
    changes: list[Change] = field(default_factory=list)
    reported: set[tuple[str, str]] = field(default_factory=set)
    """By type and user id, so that a change that the app also reports by hand is sent once."""
    actor: str | None = None
    is_password_login: bool = False
    is_reset: bool = False
    refusal: Refusal | None = None
    """Django has signed the user in, and the middleware must undo that."""

    def has_reported(self, *kinds: str) -> bool:
        return any(kind in kinds for kind, _ in self.reported)


def state_of(request: HttpRequest) -> RequestState:
    # In META, which wrappers such as Django REST framework's request share.
    state: RequestState = request.META.setdefault(_KEY, RequestState())
    return state
