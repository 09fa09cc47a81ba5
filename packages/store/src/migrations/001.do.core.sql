-- Keys use the "C" collation: they are compared far more often than read, and never sorted for people.

create table porchlight.secrets (
  name text primary key,
  value text not null
);

-- The account that last signed in under each name. A name is stored as its keyed hash.
create table porchlight.names (
  app text collate "C" not null,
  name text collate "C" not null,
  account text collate "C" not null,
  saved_at timestamptz not null default now(),
  primary key (app, name)
);
create index on porchlight.names (app, account);

-- A profile is detection's memory of an account: devices, networks, contact and recent failures, as JSON.
-- Free space and the lack of other indexes let Postgres update a row in place.
create table porchlight.accounts (
  app text collate "C" not null,
  account text collate "C" not null,
  profile text not null,
  expires_at timestamptz not null,
  primary key (app, account)
) with (fillfactor = 70, toast_tuple_target = 8160);

create table porchlight.event_ids (
  app text collate "C" not null,
  id text collate "C" not null,
  expires_at timestamptz not null,
  primary key (app, id)
);
create index on porchlight.event_ids using brin (expires_at);

-- Logins and the rest of the security log, in one partition for each day of arrival.
create table porchlight.events (
  received_at timestamptz not null default now(),
  time timestamptz not null,
  app text collate "C" not null,
  id text collate "C" not null,
  account text collate "C",
  type text not null,
  outcome text,
  reason text,
  ip text,
  network_owner text,
  country text,
  city text,
  device_id text,
  device_label text,
  session_id text,
  risk real,
  action text,
  reasons text[]
) partition by range (received_at);
create index on porchlight.events (app, account, time);

-- A row without an account is a `verified` that came before its login.
create table porchlight.sessions (
  app text collate "C" not null,
  id text collate "C" not null,
  account text collate "C",
  status text not null check (status in ('active', 'unverified', 'revoked')),
  -- The LoginRef of the login that opened it, as JSON.
  login text,
  ended boolean not null default false,
  expires_at timestamptz not null,
  primary key (app, id)
);
create index on porchlight.sessions (app, account);

-- Apps may read this table.
create table porchlight.device_revocations (
  id bigint generated always as identity primary key,
  app text collate "C" not null,
  user_id text not null,
  device_id text,
  session_ids text[] not null,
  revoked_at timestamptz not null default now(),
  revoked_by text not null,
  password_reset_required boolean not null,
  account text collate "C" not null
);
create index on porchlight.device_revocations (app, account);

-- The attack-monitor's memory of an app, and the small part of it that verdicts need.
create table porchlight.sites (
  app text collate "C" primary key,
  state text,
  view text,
  attack_mode text not null default 'auto' check (attack_mode in ('auto', 'on', 'off')),
  has_open_incident boolean not null default false,
  observed_at timestamptz not null default now()
);

create table porchlight.sources (
  app text collate "C" not null,
  source text collate "C" not null,
  state text not null,
  hostile_until timestamptz,
  expires_at timestamptz not null,
  primary key (app, source)
) with (fillfactor = 80);
create index on porchlight.sources (hostile_until) where hostile_until is not null;

create table porchlight.traffic_minutes (
  app text collate "C" not null,
  minute timestamptz not null,
  successes integer not null,
  failures integer not null,
  primary key (app, minute)
);

create table porchlight.incidents (
  id text collate "C" primary key,
  seq bigint generated always as identity unique,
  app text collate "C" not null,
  opened_at timestamptz not null,
  closed_at timestamptz,
  received_at timestamptz not null default now(),
  -- Detection's Incident.
  detail jsonb not null,
  acknowledged_at timestamptz,
  marked_false_at timestamptz
);
create index on porchlight.incidents (app, seq);

create table porchlight.incident_timeline (
  id bigint generated always as identity primary key,
  incident_id text collate "C" not null references porchlight.incidents on delete cascade,
  at timestamptz not null,
  stage text not null,
  attempts integer not null,
  compromised integer not null
);
create index on porchlight.incident_timeline (incident_id);

create table porchlight.incident_accounts (
  incident_id text collate "C" not null references porchlight.incidents on delete cascade,
  app text collate "C" not null,
  account text collate "C" not null,
  user_id text not null,
  -- Detection's LoginRef.
  login jsonb not null,
  revoked_at timestamptz,
  primary key (incident_id, account)
);
create index on porchlight.incident_accounts (app, account);

-- Points to each record that could not be read. It holds no copy, which might contain a password.
create table porchlight.rejections (
  origin text collate "C" primary key,
  error text not null,
  rejected_at timestamptz not null default now()
);

-- What must be told, written in the transaction that found it. The notifier turns each row into deliveries.
create table porchlight.outbox (
  id bigint generated always as identity primary key,
  app text collate "C" not null,
  account text collate "C",
  message jsonb not null,
  created_at timestamptz not null default now()
);

create table porchlight.deliveries (
  id uuid primary key default gen_random_uuid(),
  seq bigint generated always as identity,
  channel text not null,
  app text collate "C" not null,
  account text collate "C",
  -- One line for the console.
  summary text not null,
  payload jsonb not null,
  -- Deliveries of one channel that share this key go out in order.
  order_key text,
  status text not null default 'queued' check (status in ('queued', 'sent', 'refused')),
  attempts integer not null default 0,
  last_error text,
  created_at timestamptz not null default now(),
  due_at timestamptz not null default now(),
  finished_at timestamptz
);
create index on porchlight.deliveries (channel, due_at) where status = 'queued';
create index on porchlight.deliveries (channel, order_key, seq) where status = 'queued' and order_key is not null;
create index on porchlight.deliveries (app, account);
create index on porchlight.deliveries (seq);

-- What a user answered to "was this you?".
create table porchlight.login_answers (
  app text collate "C" not null,
  account text collate "C" not null,
  event_id text collate "C" not null,
  answer text not null check (answer in ('confirmed', 'denied')),
  answered_at timestamptz not null default now(),
  primary key (app, account, event_id)
);

create table porchlight.api_keys (
  id text primary key,
  -- SHA-256 is enough: keys are random, not chosen by people.
  hash text not null unique,
  label text,
  -- Null for every app.
  app text,
  publish_only boolean not null,
  created_at timestamptz not null default now()
);
