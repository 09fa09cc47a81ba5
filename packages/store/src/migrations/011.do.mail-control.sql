-- A held delivery waits for an operator. An unplanned one still holds its outbox entry, on which its channel failed.
alter table porchlight.deliveries
  drop constraint deliveries_status_check,
  add constraint deliveries_status_check check (status in ('queued', 'held', 'sent', 'refused')) not valid,
  add column unplanned boolean not null default false;
create index on porchlight.deliveries (app) where status = 'held';

-- Whether an app's mail to users is held, and by whom.
create table porchlight.mail_holds (
  app text collate "C" primary key,
  held_by text check (held_by in ('operator', 'brake')),
  -- The brake counts only the mail after this. It lies ahead once an operator has overruled the brake.
  count_from timestamptz not null default '-infinity'
);

-- Low-risk mail by the minute of its event, from which the brake knows the usual rate.
create table porchlight.mail_minutes (
  app text collate "C" not null,
  minute timestamptz not null,
  sent integer not null,
  held integer not null,
  primary key (app, minute)
);

-- When each app last showed, by a call to the API, that it acts on one kind of verdict.
create table porchlight.app_enforcement (
  app text collate "C" not null,
  enforces text not null,
  seen_at timestamptz not null default now(),
  primary key (app, enforces)
);

-- When each app's first event arrived. Old events from before that are history, and later ones are a backlog.
create table porchlight.app_starts (
  app text collate "C" primary key,
  started_at timestamptz not null default now()
);
insert into porchlight.app_starts
select app, coalesce((select min(run_at) from porchlight.migrations), now()) from porchlight.sites;
