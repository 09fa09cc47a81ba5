-- Events that passed validation, and that a fault in Porchlight kept a stage from handling.
create table porchlight.dead_letters (
  id bigint generated always as identity primary key,
  -- The step that failed, which decides what the payload is.
  step text not null,
  -- Null for a record that has not been read yet.
  app text collate "C",
  account text collate "C",
  -- Encrypted, because a name that matches no account may be a mistyped password.
  payload bytea not null,
  error text not null,
  created_at timestamptz not null default now()
);
create index on porchlight.dead_letters (app, account);

-- What the revoked sessions changed on the account, as in the API.
alter table porchlight.device_revocations add column changes jsonb not null default '[]';

-- What is needed to undo a "No", or an operator's "Revoke all".
create table porchlight.denials (
  app text collate "C" not null,
  account text collate "C" not null,
  -- As in login_answers.
  event_id text collate "C" not null,
  incident_id text collate "C",
  denied_at timestamptz not null,
  -- Detection's LoginRef. Null for a change that named no login.
  login jsonb,
  -- The profile, and the status of each revoked session, from just before.
  profile text not null,
  sessions jsonb not null,
  expires_at timestamptz not null,
  primary key (app, account, event_id)
);
create index on porchlight.denials (incident_id) where incident_id is not null;

-- A name that its account has replaced with another of the same kind is retired. The row stays, for erasing.
alter table porchlight.names add column kind text, add column retired boolean not null default false;
