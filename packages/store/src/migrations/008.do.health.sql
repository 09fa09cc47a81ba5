-- Something other than an incident that ops was told of. It is here until it is over, so that it is told once.
create table porchlight.ops_notices (
  -- Empty for what concerns the whole installation.
  app text collate "C" not null,
  topic text collate "C" not null,
  id uuid not null default gen_random_uuid(),
  notice jsonb not null,
  opened_at timestamptz not null default now(),
  expires_at timestamptz,
  dismissed_at timestamptz,
  primary key (app, topic)
);

-- These lapse unless the app is still found to report its proxy.
insert into porchlight.ops_notices (app, topic, opened_at, expires_at, notice)
select app, 'health.ip', noticed_at, now() + interval '7 days', jsonb_build_object(
  'topic', 'health.ip',
  'severity', 'info',
  'title', 'This app seems to report its proxy’s address',
  'summary', format('%s%% of its logins carried a private address, such as %s.', round(share * 100), ip),
  'steps', jsonb_build_array('Have the app send the client’s own address in the field “ip”.'))
from porchlight.proxy_notices;

drop table porchlight.proxy_notices;

-- Events that the API refused, counted by the minute, with the latest cause.
create table porchlight.refusals (
  app text collate "C" not null,
  minute timestamptz not null,
  events integer not null,
  error text not null,
  primary key (minute, app)
);
