import json
from pathlib import Path

import pytest
from django.utils.datastructures import CaseInsensitiveMapping

from porchlight_django._client import client
from porchlight_django._event import build_event


def expand(value):
    if "integer" in value:
        return int(value["integer"])
    return value["repeat"] * value["times"] if "repeat" in value else value


FILE = Path(__file__).parents[3] / "test/vectors/events.json"
VECTORS = json.loads(FILE.read_bytes(), object_hook=expand)["vectors"]


@pytest.mark.parametrize("vector", VECTORS, ids=lambda vector: vector["name"])
def test_vector_as_it_arrives(vector, published):
    facts = dict(vector["facts"])
    headers = CaseInsensitiveMapping(facts.pop("headers", {}))
    client().publisher.publish(build_event(facts, headers))
    [event] = published()
    assert event.pop("id")
    assert event.pop("time")
    assert event == vector["event"]
