"""Records what Confluent's own serializers write, with the schemas that they register on the way.

pip install 'confluent-kafka[avro,json,protobuf]' grpcio-tools
python test/vectors/record-schemas.py > test/vectors/schemas.json
"""

import importlib
import json
import subprocess
import sys
import tempfile
from datetime import datetime, timezone
from pathlib import Path

import confluent_kafka
from confluent_kafka import schema_registry as registry
from confluent_kafka.schema_registry.avro import AvroSerializer
from confluent_kafka.schema_registry.json_schema import JSONSerializer
from confluent_kafka.schema_registry.protobuf import ProtobufSerializer
from confluent_kafka.serialization import MessageField, SerializationContext

PROTOS = {
    "outcome.proto": """syntax = "proto3"; package shop.common;
enum Outcome { OUTCOME_SUCCESS = 0; OUTCOME_FAILURE = 1; }""",
    "login.proto": """syntax = "proto3"; package shop;
import "google/protobuf/timestamp.proto"; import "google/protobuf/wrappers.proto"; import "outcome.proto";
message Login {
  string id = 1; shop.common.Outcome outcome = 2; string ip = 3; int64 user_id = 4;
  google.protobuf.Timestamp time = 5; google.protobuf.StringValue email = 6; string session_id = 7;
}
message Audit { enum Kind { KIND_UNSPECIFIED = 0; } message Other {} message Batch { repeated Login events = 1; } }""",
}
OUTCOME = {"type": "enum", "name": "Outcome", "namespace": "shop.common", "symbols": ["SUCCESS", "FAILURE"]}
FIELDS = {
    "id": "string",
    "outcome": "shop.common.Outcome",
    "ip": "string",
    "userId": ["null", "long"],
    "time": {"type": "long", "logicalType": "timestamp-millis"},
    "email": ["null", "string"],
    "sessionId": ["null", "string"],
}
LOGIN = {"type": "record", "name": "Login", "fields": [{"name": n, "type": t} for n, t in FIELDS.items()]}
TIME = datetime(2026, 3, 1, 12, 0, 0, 250000, timezone.utc)
USER = 2**60 + 1

answers, values = {}, []


def record(name, serializer, value, text=None):
    """`text` is a Protobuf schema's source: the serializer registers a descriptor, and a registry prints it."""
    headers = []
    data = serializer(value, SerializationContext(name, MessageField.VALUE, headers))
    values.append({"name": name, "value": data.hex(), "header": headers[0][1].hex() if headers else None})
    found = client.get_latest_version(f"{name}-value")
    answer = describe(found, text)
    answers[f"/schemas/ids/{found.schema_id}"] = answers[f"/schemas/guids/{found.guid}"] = answer


def describe(found, text):
    answer = {"schema": text or found.schema.schema_str, "references": []}
    if found.schema.schema_type != "AVRO":
        answer["schemaType"] = found.schema.schema_type
    for ref in found.schema.references or []:
        answer["references"].append({"name": ref.name, "subject": ref.subject, "version": ref.version})
        target = client.get_version(ref.subject, ref.version)
        answers[f"/subjects/{ref.subject}/versions/{ref.version}"] = describe(target, PROTOS.get(ref.name))
    return answer


client = registry.SchemaRegistryClient.new_client({"url": "mock://"})
by_topic = {"subject.name.strategy": registry.topic_subject_name_strategy}
in_header = {**by_topic, "schema.id.serializer": registry.header_schema_id_serializer}
common = {"ip": "62.156.6.10", "email": "zoë@example.com"}

value = {**common, "id": "json", "outcome": "success", "userId": str(USER), "time": TIME.isoformat()}
record("json", JSONSerializer(json.dumps({"title": "Login", "type": "object"}), client, conf=by_topic), value)

client.register_schema("outcome", registry.Schema(json.dumps(OUTCOME), "AVRO"))
avro = registry.Schema(json.dumps(LOGIN), "AVRO", [registry.SchemaReference("shop.common.Outcome", "outcome", 1)])
for name, conf in [("avro", by_topic), ("avro-header", in_header)]:
    value = {**common, "id": name, "outcome": "SUCCESS", "userId": USER, "time": TIME, "sessionId": None}
    record(name, AvroSerializer(client, avro, conf=conf), value)

with tempfile.TemporaryDirectory() as folder:
    for file, text in PROTOS.items():
        Path(folder, file).write_text(text)
    subprocess.run([sys.executable, "-m", "grpc_tools.protoc", "-I.", "--python_out=.", *PROTOS], cwd=folder, check=True)
    sys.path.insert(0, folder)
    shop = importlib.import_module("login_pb2")
for name, conf in [("protobuf", by_topic), ("protobuf-header", in_header), ("protobuf-nested", by_topic)]:
    value = shop.Login(id=name, ip=common["ip"], user_id=USER, time=TIME, email={"value": common["email"]})
    if name == "protobuf-nested":
        value = shop.Audit.Batch(events=[value])
    record(name, ProtobufSerializer(type(value), client, conf), value, PROTOS["login.proto"])

source = f"confluent-kafka {confluent_kafka.__version__} for Python"
print(json.dumps({"source": source, "answers": answers, "values": values}, indent=2))
