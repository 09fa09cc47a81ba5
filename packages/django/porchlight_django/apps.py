from django.apps import AppConfig
from django.conf import settings
from django.contrib.auth.signals import user_logged_in, user_logged_out, user_login_failed
from django.core import checks
from django.core.signals import setting_changed
from django.db.models.signals import post_save, pre_save

from ._client import close_client
from ._config import read_config
from ._views import reset_page

_MIDDLEWARE = "porchlight_django.middleware.PorchlightMiddleware"
_AUTH_MIDDLEWARE = "django.contrib.auth.middleware.AuthenticationMiddleware"


class PorchlightConfig(AppConfig):
    name = "porchlight_django"
    verbose_name = "Porchlight"

    def ready(self) -> None:
        from . import _changes, _receivers  # They load models.

        read_config()  # A wrong setting stops the start, not a login.
        user_logged_in.connect(_receivers.on_login)
        user_login_failed.connect(_receivers.on_login_failed)
        user_logged_out.connect(_receivers.on_logout)
        # For any sender, because a proxy or a subclass of the user model is a sender of its own.
        pre_save.connect(_changes.before_save)
        post_save.connect(_changes.after_save)
        setting_changed.connect(_on_setting_changed)
        checks.register(_check_setup)


def _on_setting_changed(setting: str, **_: object) -> None:
    if setting == "PORCHLIGHT":
        close_client(timeout_seconds=0)


def _check_setup(**_: object) -> list[checks.CheckMessage]:
    found: list[checks.CheckMessage] = []
    if read_config().url is None:
        text = "PORCHLIGHT_URL is not set: nothing is published, and guarded views refuse everyone."
        found.append(checks.Warning(text, id="porchlight.W001"))
    if read_config().protect and reset_page() is None:
        text = 'No URL is named password_reset and PORCHLIGHT["RESET_URL"] names none: no reset is forced.'
        found.append(checks.Warning(text, id="porchlight.W003"))
    middleware = list(settings.MIDDLEWARE)
    if _MIDDLEWARE not in middleware:
        text = f"{_MIDDLEWARE} is not in MIDDLEWARE: revoked sessions stay signed in."
        found.append(checks.Warning(text, id="porchlight.W002"))
    elif _AUTH_MIDDLEWARE in middleware[middleware.index(_MIDDLEWARE) :]:
        found.append(checks.Error(f"{_MIDDLEWARE} must come after {_AUTH_MIDDLEWARE}.", id="porchlight.E001"))
    return found
