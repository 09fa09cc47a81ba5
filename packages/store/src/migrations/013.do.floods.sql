-- The signals of events that were judged ahead of a flood. Each waits until its event comes by again in its turn.
create table porchlight.early_signals (
  app text collate "C" not null,
  id text collate "C" not null,
  account text collate "C",
  signal text not null,
  created_at timestamptz not null default now()
);
create index on porchlight.early_signals (app, id);
create index on porchlight.early_signals (created_at);

-- Records between stages repeat themselves so much that LZ4 costs less than logging them whole. The default
-- compression would not, so a Postgres without LZ4 leaves them as they are.
do $$ begin
  alter table porchlight.queue alter value set compression lz4, alter value set storage extended;
  alter table porchlight.kafka_forwards alter value set compression lz4, alter value set storage extended;
exception when feature_not_supported then null;
end $$;
