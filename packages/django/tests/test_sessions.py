import pytest

import porchlight_django as porchlight
from porchlight_django import _guard
from porchlight_django._session import HANDLE_KEY


@pytest.fixture
def signed_in(browser, published):
    browser.login()
    published()
    return browser


def test_the_device_cookie(browser):
    cookie = browser.get("/private", secure=True).cookies["porchlight_device"]
    flags = [cookie[name] for name in ("httponly", "secure", "samesite", "max-age")]
    assert flags == [True, True, "Lax", 400 * 86400]
    first_id = cookie.value
    assert "porchlight_device" not in browser.get("/private").cookies
    renewed = browser.login().cookies["porchlight_device"]
    assert (renewed.value, renewed["secure"]) == (first_id, "")


def test_a_malformed_device_cookie_is_replaced(browser):
    browser.client.cookies["porchlight_device"] = "short"
    assert len(browser.login().cookies["porchlight_device"].value) == 22


def test_a_public_page_stays_cacheable_and_keeps_its_own_hints(browser):
    response = browser.get("/public")
    assert not response.cookies
    assert "Vary" not in response
    hints = response["Accept-CH"].split(", ")
    assert hints[:2] == ["viewport-width", "sec-ch-ua-model"]
    assert len(hints) == 7


def test_a_revoked_session_ends_without_a_logout_event(signed_in, stub, published):
    stub.statuses = ["revoked", "active"]
    assert [signed_in.whoami(), signed_in.whoami()] == ["", ""]
    assert len(published()) == 1


@pytest.mark.parametrize(("status", "lookups"), [("active", 1), ("unverified", 1), ("unknown", 3)])
def test_only_a_judged_session_is_cached(signed_in, stub, status, lookups):
    stub.statuses = [status]
    assert [signed_in.whoami() for _ in range(3)] == ["ada"] * 3
    assert len(stub.paths("/v1/sessions/")) == lookups


def test_in_an_outage_pages_pass_and_guarded_views_refuse(signed_in, stub, settings, caplog):
    settings.PORCHLIGHT = {**settings.PORCHLIGHT, "TIMEOUT_SECONDS": 0.05}
    stub.awake.clear()
    assert signed_in.whoami() == "ada"
    assert signed_in.guarded().status_code == 403
    assert "gave no answer" in caplog.text


def test_the_guard_waits_for_the_verdict(signed_in, stub):
    stub.statuses = ["unknown"] * 3 + ["active"]
    assert signed_in.guarded().text == "ada"


@pytest.mark.parametrize("status", ["unknown", "unverified", "something new"])
def test_the_guard_refuses(signed_in, stub, monkeypatch, status):
    monkeypatch.setattr(_guard, "_WAIT_SECONDS", 0.1)
    stub.statuses = [status]
    assert signed_in.guarded().status_code == 403


def test_the_guard_looks_past_the_cache(signed_in, stub):
    assert signed_in.guarded().text == "ada"
    stub.statuses = ["revoked"]
    assert signed_in.guarded().url.startswith("/login?next=")
    assert signed_in.whoami() == ""


def test_the_guard_waits_for_a_second_check_to_arrive(signed_in, stub, published):
    stub.statuses = ["unverified"] * 4 + ["active"]
    signed_in.get("/second-check")
    assert signed_in.guarded().text == "ada"
    login, verified = published()
    assert verified["type"] == "verified"
    assert (verified["userId"], verified["sessionId"]) == (login["userId"], login["sessionId"])


def test_a_session_from_before_porchlight_signs_in_again_for_guarded_views(signed_in):
    session = signed_in.client.session
    del session[HANDLE_KEY]
    session.save()
    assert signed_in.whoami() == "ada"
    assert signed_in.guarded().status_code == 302


def test_assess(stub, rf, settings):
    settings.PORCHLIGHT = {**settings.PORCHLIGHT, "APP": "my shop"}
    stub.answers = [(200, {"action": "challenge", "risk": 40.5, "reasons": ["after_failures"]})]
    assert porchlight.assess(rf.post("/"), "ada") == porchlight.Verdict(
        "challenge", 40.5, ("after_failures",)
    )
    [(path, event)] = stub.requests
    assert (path, event["username"], event["ip"]) == ("/v1/assess?app=my+shop", "ada", "127.0.0.1")
    assert "outcome" not in event


@pytest.mark.parametrize(
    ("answer", "asks_again"), [(None, False), ((500, {}), False), ((400, {}), True), ((200, []), True)]
)
def test_assess_fails_open_and_says_so(stub, rf, answer, asks_again):
    stub.answers = [answer]
    assert porchlight.assess(rf.post("/")) == porchlight.Verdict("allow", 0, (), failed_open=True)
    porchlight.assess(rf.post("/"))
    assert len(stub.requests) == 1 + asks_again


def test_a_session_that_moves_is_reported_once(signed_in, published):
    for agent in ("Other", "Other"):
        signed_in.get("/whoami", headers={"user-agent": agent})
    login, moved = published()
    assert (moved["type"], moved["userAgent"]) == ("activity", "Other")
    assert (moved["userId"], moved["sessionId"]) == (login["userId"], login["sessionId"])


def test_a_session_that_never_stays_put_is_reported_four_times_a_minute(signed_in, published):
    for number in range(10):
        signed_in.get("/whoami", headers={"user-agent": f"Browser {number}"})
    assert [event["type"] for event in published()].count("activity") == 4


def test_an_impersonation_names_its_actor(signed_in, published, django_user_model):
    django_user_model.objects.create_user("bob")
    signed_in.get("/impersonate/bob")
    signed_in.get("/change/mfa_changed/bob")
    assert [event.get("actor") for event in published()] == [None, "ada", "ada"]
