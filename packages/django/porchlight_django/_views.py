"""Tells which of the project's views are the ones that Porchlight has to do with."""

from dataclasses import dataclass
from typing import Literal

from django.conf import settings
from django.http import HttpRequest
from django.shortcuts import resolve_url
from django.urls import NoReverseMatch

from ._client import client

Role = Literal["login", "logout", "change", "reset_request", "reset", "done"]

_ROLES_BY_URL_NAME: dict[str, Role] = {
    "login": "login",
    "logout": "logout",
    "password_change": "change",
    "password_change_done": "done",
    "password_reset": "reset_request",
    "password_reset_done": "done",
    "password_reset_confirm": "reset",
    "password_reset_complete": "done",
}
_ROLES_BY_CLASS_NAME: dict[str, Role] = {
    "LoginView": "login",
    "LogoutView": "logout",
    "PasswordChangeView": "change",
    "PasswordChangeDoneView": "done",
    "PasswordResetView": "reset_request",
    "PasswordResetDoneView": "done",
    "PasswordResetConfirmView": "reset",
    "PasswordResetCompleteView": "done",
}


@dataclass(frozen=True)
class ResetPage:
    path: str
    by_mail: bool


def role_of(request: HttpRequest) -> Role | None:
    """Django's own views and their subclasses, any view under one of their URL names, and LOGIN_URL."""
    match = request.resolver_match
    if match is None:
        return None
    for base in getattr(getattr(match.func, "view_class", None), "__mro__", ()):
        if base.__module__ == "django.contrib.auth.views" and base.__name__ in _ROLES_BY_CLASS_NAME:
            return _ROLES_BY_CLASS_NAME[base.__name__]
    role = _ROLES_BY_URL_NAME.get(match.url_name or "")
    return role or ("login" if request.path == _path_of(str(settings.LOGIN_URL)) else None)


def reset_page() -> ResetPage | None:
    """Where a user goes to replace a password that someone else knows."""
    if path := _path_of(client().config.reset_url or "password_reset"):
        return ResetPage(path, by_mail=True)
    path = _path_of("password_change") or _path_of("admin:password_change")
    return ResetPage(path, by_mail=False) if path else None


def _path_of(name_or_path: str) -> str | None:
    try:
        return resolve_url(name_or_path)
    except NoReverseMatch:
        return None
