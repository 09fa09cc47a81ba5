"""What a visitor who may not go on is given: a page for a browser, and a problem document for a script."""

from collections.abc import Mapping
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, JsonResponse
from django.utils.cache import add_never_cache_headers
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import get_language

from ._state import Refusal

SOLUTION_FIELD = "porchlight_solution"

ENGLISH = {
    "title": "Account protection",
    "working": "A quick check keeps your account safe. You will be signed in when it is done.",
    "failed": "The check could not be completed. Go back and try again.",
    "no_script": "This check needs JavaScript. Switch it on, then go back and try again.",
    "challenge_required": "Solve the challenge, and send this again with its solution.",
    "blocked": "Signing in is not possible from here right now.",
    "password_reset_required": "Someone else knows this password. Reset it to go on.",
    "session_unverified": "Please confirm this sign-in first. Check your email.",
    "session_unknown": "This sign-in has not been checked yet. Try again in a moment, or sign in again.",
    "session_unavailable": "This sign-in cannot be checked right now. Try again in a moment.",
}
_GERMAN = {
    **ENGLISH,
    "title": "Kontoschutz",
    "working": "Eine kurze Prüfung schützt Ihr Konto. Danach geht die Anmeldung weiter.",
    "failed": "Die Prüfung ist fehlgeschlagen. Gehen Sie zurück und versuchen Sie es erneut.",
    "no_script": "Diese Prüfung braucht JavaScript. Schalten Sie es ein und versuchen Sie es erneut.",
    "blocked": "Die Anmeldung ist von hier aus gerade nicht möglich.",
    "password_reset_required": "Jemand anderes kennt dieses Passwort. Setzen Sie es zurück.",
    "session_unverified": "Bitte bestätigen Sie zuerst diese Anmeldung. Sie haben dazu eine E-Mail erhalten.",
    "session_unknown": "Diese Anmeldung ist noch nicht geprüft. Versuchen Sie es gleich noch einmal.",
    "session_unavailable": "Diese Anmeldung lässt sich gerade nicht prüfen. Versuchen Sie es gleich erneut.",
}
_PAGE = """<!doctype html>
<html lang="{language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>{title}</title>
<style>main {{ max-width: 26rem; margin: 20vh auto; padding: 1rem; font: 1rem/1.5 system-ui }}</style>
<main><h1>{title}</h1>{body}</main>
</html>"""
_CHALLENGE_FORM = """<form method="post">
<p data-porchlight-working role="status">{working}</p>
<p data-porchlight-failed role="alert" hidden>{failed}</p>
<noscript><p>{no_script}</p></noscript>
{inputs}{challenge}
</form>"""


def refusal_response(request: HttpRequest, code: Refusal, location: str | None = None) -> HttpResponse:
    if not _wants_page(request):
        return _problem(code, {"location": location} if location else {})
    if not location:
        return _page(format_html("<p>{}</p>", _wording()[code]))
    from django.contrib import messages  # It loads settings.

    messages.warning(request, _wording()[code], fail_silently=True)
    return _uncached(HttpResponseRedirect(location, status=303))


def challenge_response(request: HttpRequest, challenge: Mapping[str, Any]) -> HttpResponse:
    """The page solves the challenge and posts the same form again, so nobody types their password twice."""
    # Posting another site's form again from our own origin would let it past a check of the origin.
    is_foreign = request.headers.get("sec-fetch-site", "same-origin") != "same-origin"
    if is_foreign or not _wants_page(request) or not request.POST:
        bare = {
            key: value for key, value in challenge.items() if key not in ("html", "contentSecurityPolicy")
        }
        return _problem("challenge_required", {"challenge": bare})
    fields = [(name, value) for name, values in request.POST.lists() for value in values]
    inputs = format_html_join(
        "\n",
        '<input type="hidden" name="{}" value="{}">',
        (pair for pair in fields if pair[0] != SOLUTION_FIELD),
    )
    response = _page(
        format_html(_CHALLENGE_FORM, inputs=inputs, challenge=mark_safe(challenge["html"]), **_wording())
    )
    response["Content-Security-Policy"] = challenge["contentSecurityPolicy"]
    return response


def _wants_page(request: HttpRequest) -> bool:
    return "text/html" in request.headers.get("accept", "")


def _wording() -> Mapping[str, str]:
    return _GERMAN if (get_language() or "").startswith("de") else ENGLISH


def _page(body: SafeString) -> HttpResponse:
    wording = _wording()
    language = "de" if wording is _GERMAN else "en"
    page = format_html(_PAGE, language=language, title=wording["title"], body=body)
    return _uncached(HttpResponse(page, status=403))


def _problem(code: str, more: Mapping[str, object]) -> HttpResponse:
    problem = {"title": "Forbidden", "status": 403, "detail": ENGLISH[code], "code": code, **more}
    return _uncached(JsonResponse(problem, status=403, content_type="application/problem+json"))


def _uncached(response: HttpResponse) -> HttpResponse:
    add_never_cache_headers(response)
    return response
