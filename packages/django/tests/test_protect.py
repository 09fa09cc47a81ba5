import pytest

import porchlight_django as porchlight

PAGE = {"accept": "text/html"}
NEW_PASSWORD = {"new_password1": "a fresh one", "new_password2": "a fresh one"}


@pytest.fixture(autouse=True)
def protect(stub, settings):
    settings.PORCHLIGHT = {**settings.PORCHLIGHT, "PROTECT": True}


@pytest.fixture
def kinds(published):
    return lambda: [event.get("reason", event["type"]) for event in published()]


def test_without_protect_nothing_is_asked_or_noticed(browser, stub, settings, kinds):
    settings.PORCHLIGHT = {**settings.PORCHLIGHT, "PROTECT": False}
    stub.verdicts = {None: "block"}
    assert browser.login().status_code == 200
    browser.post("/edit/ada", {"password": "new"})
    assert (kinds(), stub.paths("/v1/assess")) == (["login"], [])


def test_a_block_comes_before_the_password_and_is_recorded(browser, stub, kinds):
    stub.verdicts = {None: "block"}
    response = browser.login()
    assert (response.status_code, response.json()["code"]) == (403, "blocked")
    [(path, event)] = stub.requests
    assert (path, event["username"], kinds()) == ("/v1/assess?record=true", "ada", [])


def test_a_block_after_the_password_undoes_the_login_and_is_published(browser, stub, kinds):
    stub.verdicts = {"success": "block"}
    assert "not possible from here" in browser.login(headers=PAGE).text
    assert (browser.whoami(), kinds()) == ("", ["login"])


def test_the_challenge_page_repeats_the_form_as_text(browser, stub):
    stub.verdicts = {None: "challenge"}
    response = browser.login(password='"><b>', headers=PAGE)
    assert 'name="password" value="&quot;&gt;&lt;b&gt;"' in response.text
    assert "<script></script>" in response.text
    assert response["Content-Security-Policy"] == "a policy"
    assert "no-store" in response["Cache-Control"]


@pytest.mark.parametrize("headers", [{}, {**PAGE, "sec-fetch-site": "cross-site"}])
def test_a_script_or_another_site_gets_the_challenge_as_data(browser, stub, headers):
    stub.verdicts = {None: "challenge"}
    assert browser.login(headers=headers).json()["challenge"] == {"provider": "pow"}


@pytest.mark.parametrize(
    ("solution", "status"),
    [("right", 200), ("wrong", 403), ("x" * 70_000, 403)],
    ids=["right", "wrong", "huge"],
)
def test_only_a_right_solution_passes(browser, stub, solution, status):
    stub.verdicts = {None: "challenge"}
    assert browser.login(headers={"porchlight-solution": solution}).status_code == status


def test_a_json_login_is_screened_by_hand(stub, rf):
    stub.verdicts = {None: "block"}
    assert porchlight.screen(rf.post("/", {"email": "a@b.c"}, "application/json")).status_code == 403
    assert stub.requests[0][1]["username"] == "a@b.c"


def test_in_an_outage_logins_go_on(browser, stub):
    stub.answers = [(503, {})]
    browser.login()
    assert browser.whoami() == "ada"


def test_a_signup_comes_before_its_login_and_is_no_password_change(browser, published):
    browser.post("/register")
    signup, login = published()
    assert (signup["type"], signup["email"], login["type"]) == ("signup", "new@example.com", "login")
    assert signup["deviceId"] == login["deviceId"]


def test_a_signup_that_is_rolled_back_or_made_by_staff_is_none(browser, kinds):
    browser.post("/register?rollback")
    assert kinds() == []
    browser.login()
    browser.post("/register")
    assert "signup" not in kinds()


def test_changes_are_noticed_with_their_session(browser, published):
    browser.login()
    browser.post("/edit/ada", {"email": "ADA@example.com"})
    browser.post("/edit/ada", {"email": "new@example.com", "password": "new"})
    login, password, email = published()
    assert (password["type"], email["type"]) == ("password_changed", "email_changed")
    assert (email["email"], password["sessionId"]) == ("new@example.com", login["sessionId"])


def test_a_change_by_staff_has_neither_their_session_nor_their_address(browser, published, django_user_model):
    django_user_model.objects.create_user("bob")
    browser.login()
    browser.post("/edit/bob", {"password": "new"})
    assert published()[1].keys() == {"id", "time", "type", "userId"}


def test_the_apps_own_report_of_a_change_wins(browser, published):
    browser.post("/edit/ada", {"password": "new", "by_hand": "1"})
    [event] = published()
    assert "sessionId" not in event


def test_a_new_hash_for_the_same_password_is_no_change(browser, settings, kinds, ada):
    settings.PASSWORD_HASHERS = [
        "django.contrib.auth.hashers.ScryptPasswordHasher",
        *settings.PASSWORD_HASHERS,
    ]
    browser.login()
    ada.refresh_from_db()
    assert (ada.password.split("$")[0], kinds()) == ("scrypt", ["login"])


def test_a_reset_is_reported_from_request_to_new_password(browser, published, mailoutbox, ada):
    for email in ("nobody@example.com", ada.email):
        browser.post("/accounts/password_reset/", {"email": email})
    browser.post(browser.get(mailoutbox[0].body).url, NEW_PASSWORD)
    unknown, known, reset = published()
    assert (unknown["type"], unknown["username"]) == ("password_reset_requested", "nobody@example.com")
    assert (known["type"], known["userId"]) == ("password_reset_requested", str(ada.pk))
    assert (reset["type"], "sessionId" in reset) == ("password_changed", False)


def test_an_unverified_session_cannot_change_the_password(browser, stub):
    browser.login()
    stub.statuses = ["unverified"]
    assert "confirm this sign-in" in browser.get("/accounts/password_change/", headers=PAGE).text


def test_an_exposed_password_no_longer_signs_in(browser, stub, kinds):
    stub.reset_required = True
    assert browser.login(headers=PAGE).url == "/accounts/password_reset/"
    assert (browser.whoami(), kinds()) == ("", ["locked"])


def test_a_session_is_held_until_its_exposed_password_is_changed(browser, stub):
    browser.login()
    stub.reset_required = True
    assert browser.get("/whoami").json()["location"] == "/accounts/password_reset/"
    assert browser.get("/accounts/password_reset/").status_code == 200
    browser.post("/accounts/password_change/", {"old_password": "right", **NEW_PASSWORD})
    assert browser.whoami() == "ada"
