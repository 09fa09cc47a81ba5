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
