-- The real accounts whose passwords an incident guessed at. A name that matches no account is never here.
create table porchlight.guessed_accounts (
  incident_id text collate "C" not null references porchlight.incidents on delete cascade,
  app text collate "C" not null,
  account text collate "C" not null,
  user_id text not null,
  primary key (incident_id, account)
);
create index on porchlight.guessed_accounts (app, account);
