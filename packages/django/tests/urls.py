from django.contrib import auth
from django.contrib.auth.models import User
from django.db import transaction
from django.http import HttpResponse
from django.urls import include, path
from django.views.decorators.cache import cache_control, never_cache

import porchlight_django as porchlight


def login(request):
    # Without the request, as many apps call it.
    user = auth.authenticate(username=request.POST["username"], password=request.POST["password"])
    if user:
        auth.login(request, user)
    return HttpResponse(status=200 if user else 401)


async def async_login(request):
    user = await auth.aauthenticate(username=request.POST["username"], password=request.POST["password"])
    if user:
        await auth.alogin(request, user)
    return HttpResponse(status=200 if user else 401)


def logout(request):
    auth.logout(request)
    return HttpResponse()


def whoami(request):
    return HttpResponse(request.user.get_username())


async def async_whoami(request):
    return HttpResponse((await request.auser()).get_username())


def second_check(request):
    porchlight.verified(request)
    return HttpResponse()


def change(request, kind, username):
    with transaction.atomic():
        getattr(porchlight, kind)(request, User.objects.get(username=username))
        transaction.set_rollback("rollback" in request.GET)
    return HttpResponse()


def register(request):
    with transaction.atomic():
        user = User.objects.create(username="new", email="new@example.com")
        user.set_password("right")
        user.save()
        if "rollback" in request.GET:
            transaction.set_rollback(True)
        else:
            auth.login(request, user)
    return HttpResponse()


def edit(request, username):
    user = User.objects.get(username=username)
    user.email = request.POST.get("email", user.email)
    if "password" in request.POST:
        user.set_password(request.POST["password"])
    user.save()
    if "by_hand" in request.POST:
        porchlight.password_changed(None, user)
    return HttpResponse()


def impersonate(request, username):
    porchlight.impersonating(request)
    auth.login(request, User.objects.get(username=username))
    return HttpResponse()


def public(request):
    return HttpResponse(headers={"Accept-CH": "Viewport-Width, Sec-CH-UA-Model"})


urlpatterns = [
    path("login", login),
    path("async/login", async_login, name="login"),
    path("accounts/", include("django.contrib.auth.urls")),
    path("register", register),
    path("edit/<username>", edit),
    path("impersonate/<username>", impersonate),
    path("logout", logout),
    path("whoami", whoami),
    path("async/whoami", async_whoami),
    path("guarded", porchlight.require_verified(whoami)),
    path("async/guarded", porchlight.require_verified(async_whoami)),
    path("second-check", second_check),
    path("change/<kind>/<username>", change),
    path("public", cache_control(public=True, max_age=60)(public)),
    path("private", never_cache(public)),
]
