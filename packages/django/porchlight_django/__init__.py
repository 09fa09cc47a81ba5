"""Publishes Django's logins to Porchlight and ends the sessions it revokes."""

from ._assess import Verdict, assess
from ._guard import require_verified
from ._report import credential_added, email_changed, flush, mfa_changed, password_changed, verified

__all__ = [
    "Verdict",
    "assess",
    "credential_added",
    "email_changed",
    "flush",
    "mfa_changed",
    "password_changed",
    "require_verified",
    "verified",
]
