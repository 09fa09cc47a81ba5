import json

import pytest
from django.contrib.auth.models import User
from django.test import RequestFactory

import porchlight_django
import porchlight_django as porchlight
from porchlight_django._visitor import client_address


def test_login_and_logout_share_a_handle_that_is_not_the_session_key(browser, published, ada):
    cookies = browser.login(headers={"User-Agent": "Firefox", "Sec-CH-UA-Mobile": "?0"}).cookies
    session_key = cookies["sessionid"].value
    browser.get("/logout", headers={"User-Agent": "Firefox"})
    login, logout = published()
    assert login == {
        "id": login["id"],
        "time": login["time"],
        "type": "login",
        "outcome": "success",
        "ip": "127.0.0.1",
        "userId": str(ada.pk),
        "username": "ada",
        "email": "ada@example.com",
        "name": "Ada",
        "userAgent": "Firefox",
        "clientHints": {"sec-ch-ua-mobile": "?0"},
        "deviceId": cookies["porchlight_device"].value,
        "sessionId": logout["sessionId"],
    }
    assert logout["type"] == "logout"
    assert logout["id"] != login["id"]
    assert session_key not in json.dumps(published())


def test_failures_give_their_cause_and_no_password(browser, published, ada):
    browser.login(password="hunter2")
    browser.login("nobody", "hunter2")
    User.objects.update(is_active=False)
    browser.login()
    assert [(event["username"], event.get("userId"), event["reason"]) for event in published()] == [
        ("ada", str(ada.pk), "bad_password"),
        ("nobody", None, "unknown_user"),
        ("ada", str(ada.pk), "locked"),
    ]
    assert "hunter2" not in json.dumps(published())


def test_a_name_that_another_backend_may_know_is_not_called_unknown(browser, published, settings):
    settings.AUTHENTICATION_BACKENDS = [
        "django.contrib.auth.backends.ModelBackend",
        "django.contrib.auth.backends.BaseBackend",
    ]
    browser.login("ada@example.com", "wrong")
    assert "reason" not in published()[0]


def test_a_login_does_not_wait_for_porchlight(browser, stub, published):
    stub.awake.clear()
    assert browser.login().status_code == 200
    assert stub.events == []
    stub.awake.set()
    assert len(published()) == 1


def test_a_fault_while_building_the_event_does_not_break_the_login(browser, monkeypatch, caplog):
    monkeypatch.setattr(User, "get_full_name", lambda _: 1 / 0)
    assert browser.login().status_code == 200
    assert "Dropped 1 event" in caplog.text


@pytest.mark.parametrize("kind", ["password_changed", "email_changed", "mfa_changed", "credential_added"])
def test_a_change_names_its_session_and_waits_for_the_commit(browser, published, kind):
    browser.login()
    browser.get(f"/change/{kind}/ada?rollback")
    browser.get(f"/change/{kind}/ada")
    login, change = published()
    assert (change["type"], change["sessionId"]) == (kind, login["sessionId"])
    assert change.get("email") == ("ada@example.com" if kind == "email_changed" else None)


def test_only_a_reset_or_staff_change_a_password_without_a_session(browser, published, ada):
    User.objects.create_user("staff", password="right")
    porchlight.password_changed(None, ada)
    browser.get("/change/password_changed/ada")
    browser.login("staff")
    browser.get("/change/password_changed/ada")
    reset, unjudged, _, by_staff = published()
    assert reset.keys() == by_staff.keys() == {"id", "time", "type", "userId"}
    assert unjudged["sessionId"]


@pytest.mark.parametrize(
    ("proxy_count", "forwarded", "expected"),
    [
        (0, "203.0.113.7", "192.0.2.1"),
        (1, "203.0.113.7", "203.0.113.7"),
        (1, "198.51.100.66, 203.0.113.7", "203.0.113.7"),
        (2, "198.51.100.66,2001:db8::7 , 192.0.2.2", "2001:db8::7"),
        (2, "198.51.100.66", "192.0.2.1"),
        (1, "", "192.0.2.1"),
    ],
)
def test_the_address_comes_only_from_declared_proxies(proxy_count, forwarded, expected):
    request = RequestFactory().get("/", REMOTE_ADDR="192.0.2.1", headers={"X-Forwarded-For": forwarded})
    assert client_address(request, proxy_count) == expected


def test_events_that_an_app_reports_by_hand(rf, published, ada):
    for report in (
        porchlight_django.signup,
        porchlight_django.second_factor_failed,
        porchlight_django.password_reset_requested,
    ):
        report(rf.post("/"), ada)
    assert [(event.get("reason", event["type"]), event["userId"], event["ip"]) for event in published()] == [
        (kind, str(ada.pk), "127.0.0.1") for kind in ("signup", "mfa_failed", "password_reset_requested")
    ]
