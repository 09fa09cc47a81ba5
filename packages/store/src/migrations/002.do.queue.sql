-- Without Kafka: records on their way to a stage. A row is deleted by the transaction that handles it.
create table porchlight.queue (
  topic text collate "C" not null,
  id bigint generated always as identity,
  queued_at timestamptz not null default now(),
  value bytea not null,
  primary key (topic, id)
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 1000, autovacuum_vacuum_cost_delay = 0);

-- With Kafka: how far each group has read. Only `owner` may move a row.
create table porchlight.kafka_offsets (
  group_id text not null,
  topic text not null,
  partition int not null,
  owner uuid not null,
  next_offset bigint,
  -- The last record handled and its checksum, to notice a log that is no longer the one that was read.
  last_offset bigint,
  last_checksum bigint,
  primary key (group_id, topic, partition)
) with (fillfactor = 20);

-- With Kafka: messages that were committed with a batch. Once sent, one for another stage stays here without
-- its value, as a ticket that only its first copy can redeem.
create table porchlight.kafka_forwards (
  id uuid primary key,
  seq bigint generated always as identity,
  topic text not null,
  partition int,
  key text,
  value bytea,
  tried_at timestamptz not null default clock_timestamp()
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 1000, autovacuum_vacuum_cost_delay = 0);
create index on porchlight.kafka_forwards (seq) where value is not null;

-- These values live for moments, so compressing them would cost more than it saves.
alter table porchlight.queue alter value set storage external;
alter table porchlight.kafka_forwards alter value set storage external;
