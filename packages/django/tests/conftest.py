import threading

import pytest
from asgiref.sync import async_to_sync
from django.test import AsyncClient, Client

import porchlight_django
from porchlight_django import _log

from .stub import Stub


@pytest.fixture
def stub(settings):
    _log._last_said.clear()
    with Stub() as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        settings.PORCHLIGHT = {"URL": server.url, "API_KEY": "test-key", "TIMEOUT_SECONDS": 10}
        yield server
        server.awake.set()
        server.shutdown()


@pytest.fixture
def published(stub):
    def events():
        assert porchlight_django.flush(20)
        return stub.events

    return events


@pytest.fixture
def ada(transactional_db, django_user_model):
    return django_user_model.objects.create_user("ada", "ada@example.com", "right", first_name="Ada")


class Browser:
    """One interface to Django's sync and async stacks."""

    def __init__(self, is_async):
        self.client = AsyncClient() if is_async else Client()
        self.prefix = "/async" if is_async else ""
        self.get = self._blocking(self.client.get) if is_async else self.client.get
        self.post = self._blocking(self.client.post) if is_async else self.client.post

    @staticmethod
    def _blocking(send):
        async def request(*args, **options):
            return await send(*args, **options)

        return async_to_sync(request)

    def login(self, username="ada", password="right", **options):
        return self.post(f"{self.prefix}/login", {"username": username, "password": password}, **options)

    def whoami(self):
        return self.get(f"{self.prefix}/whoami").text

    def guarded(self):
        return self.get(f"{self.prefix}/guarded")


@pytest.fixture(params=["sync", "async"])
def browser(request, stub, ada):
    return Browser(request.param == "async")
