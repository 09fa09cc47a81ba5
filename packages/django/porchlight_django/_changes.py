"""Notices sign-ups and changes to an account in the user model, for which Django has no signals."""

from collections.abc import Collection

from django.contrib.auth import SESSION_KEY
from django.contrib.auth.base_user import AbstractBaseUser
from django.db import transaction
from django.http import HttpRequest

from ._client import client
from ._report import change_facts, email_of, never_raises, publish_once, signup_facts
from ._state import Change, state_of
from ._visitor import current_request

_OLD_EMAIL = "_porchlight_old_email"


def _watched_request(instance: object) -> HttpRequest | None:
    """Outside a request, as in a script that imports users, nothing says who made a change."""
    is_watched = isinstance(instance, AbstractBaseUser) and client().config.protect
    return current_request.get() if is_watched else None


@never_raises
def before_save(
    instance: AbstractBaseUser, using: str, update_fields: Collection[str] | None, **_: object
) -> None:
    if _watched_request(instance) is None or instance._state.adding:
        return
    name = instance.get_email_field_name()
    is_stored = any(field.name == name for field in instance._meta.fields)
    if is_stored and (update_fields is None or name in update_fields):
        stored = type(instance)._base_manager.using(using).filter(pk=instance.pk)
        vars(instance)[_OLD_EMAIL] = stored.values_list(name, flat=True).first()


@never_raises
def after_save(instance: AbstractBaseUser, created: bool, using: str, **_: object) -> None:
    request = _watched_request(instance)
    if request is None:
        return
    state = state_of(request)
    found: list[dict[str, object]] = []
    if created:
        # An account that staff make says nothing of its owner's devices.
        if SESSION_KEY not in request.session:
            found.append(signup_facts(request, instance))
    elif not _is_new(request, instance):
        # set_password() leaves this until the save. During a login it only stores the password anew.
        if getattr(instance, "_password", None) is not None and not state.is_password_login:
            found.append(change_facts("password_changed", request, instance, is_reset=state.is_reset))
        new_email = str(email_of(instance) or "").lower()
        if str(vars(instance).pop(_OLD_EMAIL, new_email) or "").lower() != new_email:
            found.append(change_facts("email_changed", request, instance))
    changes = [Change(facts) for facts in found]
    state.changes += changes

    def commit() -> None:
        for change in changes:
            change.committed = True

    if changes:
        transaction.on_commit(commit, using=using)


def _is_new(request: HttpRequest, user: AbstractBaseUser) -> bool:
    """Sign-up views often save the user first, and then its password."""
    state = state_of(request)
    waiting = {(change.facts["type"], str(change.facts["userId"])) for change in state.changes}
    return ("signup", str(user.pk)) in waiting | state.reported


def publish_changes(request: HttpRequest, *, before_login: bool = False) -> None:
    """Waits for the end of the view, so that the app's own report of the same change comes first."""
    state = state_of(request)
    changes, state.changes = state.changes, []
    for change in changes:
        if change.committed or before_login:
            publish_once(request, change.facts)
