import pytest
from django.core.checks import run_checks
from django.core.exceptions import ImproperlyConfigured

from porchlight_django._config import read_config


@pytest.mark.parametrize(
    ("wrong", "named"),
    [
        ({"URL": "localhost:8080"}, "URL"),
        ({"URL": "http://localhost:port"}, "URL"),
        ({"API_KEY": ""}, "API_KEY"),
        ({"API_KEY": "two\nlines"}, "API_KEY"),
        ({"PROXY_COUNT": True}, "PROXY_COUNT"),
        ({"TIMEOUT_SECONDS": "1"}, "TIMEOUT_SECONDS"),
        ({"PROXIES": 1}, "no key 'PROXIES'"),
    ],
)
def test_a_wrong_setting_is_named(stub, settings, wrong, named):
    settings.PORCHLIGHT = {**settings.PORCHLIGHT, **wrong}
    with pytest.raises(ImproperlyConfigured, match=named):
        read_config()


def test_system_checks(stub, settings):
    assert run_checks() == []
    settings.MIDDLEWARE = settings.MIDDLEWARE[::-1]
    assert [message.id for message in run_checks()] == ["porchlight.E001"]
    settings.MIDDLEWARE = []
    settings.PORCHLIGHT = {"URL": None}
    assert [message.id for message in run_checks()] == ["porchlight.W001", "porchlight.W002"]


def test_logins_work_without_a_url(browser, stub, settings):
    settings.PORCHLIGHT = {"URL": None}
    browser.login()
    assert browser.whoami() == "ada"
    assert browser.guarded().status_code == 403
    assert stub.requests == []
