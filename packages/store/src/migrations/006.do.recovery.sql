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
