"""Publishes Django's logins to Porchlight and enforces its verdicts."""

from ._assess import Verdict, assess
from ._guard import require_verified
from ._report import (
    credential_added,
    email_changed,
    flush,
    impersonating,
    mfa_changed,
    password_changed,
    password_reset_requested,
    second_factor_failed,
    signup,
    verified,
)
from ._screen import screen

__all__ = [
    "Verdict",
    "assess",
    "credential_added",
    "email_changed",
    "flush",
    "impersonating",
    "mfa_changed",
    "password_changed",
    "password_reset_requested",
    "require_verified",
    "screen",
    "second_factor_failed",
    "signup",
    "verified",
]
