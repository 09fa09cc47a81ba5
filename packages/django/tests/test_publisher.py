import os
import subprocess
import sys

import pytest

from porchlight_django._config import read_config
from porchlight_django._publisher import Publisher


@pytest.fixture
def publisher(stub):
    publisher = Publisher(read_config(), capacity=300)
    yield publisher
    publisher.close(0)


def dropped(caplog):
    return sum(getattr(record, "dropped", 0) for record in caplog.records)


def test_batches_in_order(stub, publisher):
    stub.awake.clear()
    publisher.publish({"id": 0})
    assert stub.arrived.wait(20)
    for number in range(1, 251):
        publisher.publish({"id": number})
    stub.awake.set()
    assert publisher.flush(20)
    assert [len(body) for _, body in stub.requests] == [1, 100, 100, 50]
    assert [event["id"] for event in stub.events] == list(range(251))


@pytest.mark.parametrize("answer", [None, (503, {}), (429, {}), (401, {}), (307, {}), (200, "a web page")])
def test_sends_the_same_event_again(stub, publisher, caplog, answer):
    stub.answers = [answer]
    publisher.publish({"id": "a"})
    assert publisher.flush(20)
    assert stub.requests == [("/v1/events", [{"id": "a"}])] * 2
    assert "will be sent again" in caplog.text
    assert dropped(caplog) == 0


@pytest.mark.parametrize(
    "answer", [(400, {"detail": "ip: bad"}), (202, {"rejected": [{"index": 0, "error": "ip: bad"}]})]
)
def test_reports_a_refused_event_and_goes_on(stub, publisher, caplog, answer):
    stub.answers = [answer]
    for name in "ab":
        publisher.publish({"id": name})
        assert publisher.flush(20)
    assert stub.events == [{"id": "b"}]
    assert dropped(caplog) == 1
    assert "ip: bad" in caplog.text


def test_a_flood_of_failures_leaves_room_for_successes(stub, publisher, caplog):
    stub.awake.clear()
    for outcome in ["failure"] * 1000 + ["success"] * 40:
        publisher.publish({"outcome": outcome})
    stub.awake.set()
    assert publisher.flush(20)
    assert [event["outcome"] for event in stub.events] == ["failure"] * 270 + ["success"] * 30
    assert dropped(caplog) == 740


def test_reports_what_is_left_at_the_end(stub, caplog):
    stub.awake.clear()
    publisher = Publisher(read_config())
    publisher.publish({"id": "a"})
    publisher.close(0.05)
    assert dropped(caplog) == 1


FORKING_APP = """
import os, sys, django
from django.conf import settings
settings.configure(INSTALLED_APPS=["django.contrib.auth", "django.contrib.contenttypes", "porchlight_django"])
django.setup()
from porchlight_django._client import client
client().publisher.publish({"id": "parent"})
if os.fork() == 0:
    client().publisher.publish({"id": "child"})
else:
    os.wait()
"""


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_parent_and_child_each_flush_their_own_events_at_exit(stub):
    stub.answers = [(503, {})] * 3
    environment = {**os.environ, "PORCHLIGHT_URL": stub.url, "PORCHLIGHT_API_KEY": "test-key"}
    subprocess.run([sys.executable, "-c", FORKING_APP], env=environment, check=True, timeout=60)
    assert sorted(event["id"] for event in stub.events) == ["child", "parent"]
