-- What the search and the backtest of a rule need to know of a login.
alter table porchlight.events
  add column asn bigint,
  add column network_kind text,
  add column user_agent text,
  -- A hash of the app's `deviceId`.
  add column cookie text collate "C",
  add column device_known boolean,
  -- The operator's rules that matched, the one that decided, and the action that the login had before it did.
  add column rules text[],
  add column deciding_rule text,
  add column action_before_rules text,
  -- For a refusal only: the device, network and place in full, as JSON, so that an operator can trust them.
  add column client text;

-- Every index slows the account-monitor's inserts, so each leaves out the rows that its search cannot want.
create index events_by_time on porchlight.events (app, time);
-- With `outcome`, finding the few successes of an address that attacked does not read all of its failures.
create index events_by_ip on porchlight.events ((ip::inet), time, outcome);
create index events_by_asn on porchlight.events (asn, time) where asn is not null;
create index events_by_device on porchlight.events (device_id collate "C") where device_id is not null;
create index events_by_cookie on porchlight.events (cookie) where cookie is not null;
create index events_by_action on porchlight.events (action, time) where action <> 'allow';
create index events_by_rule on porchlight.events using gin (rules) where rules is not null;
-- Past days never change again, so autovacuum would never gather statistics for the new indexes.
analyze porchlight.events;

-- A copy of the profile's address. It seldom changes, so profiles are still updated in place.
alter table porchlight.accounts add column email text;
update porchlight.accounts set email = profile::json #>> '{contact,email}' where profile like '%"email":%';
create index on porchlight.accounts (app, lower(email)) where email is not null;

-- Each app's rules. The highest version is in force.
create table porchlight.rule_versions (
  app text collate "C" not null,
  version integer not null,
  document jsonb not null,
  -- The lists that rules compare with `user`, and how often an erased user was taken out of them.
  user_lists text[] not null,
  erasures integer not null default 0,
  saved_at timestamptz not null default now(),
  saved_by text not null,
  summary text not null,
  primary key (app, version)
);

-- Each connection counts in rows of its own, so that replicas never wait for each other.
create table porchlight.rule_matches (
  app text collate "C" not null,
  rule text collate "C" not null,
  day date not null default current_date,
  writer integer not null default pg_backend_pid(),
  matches bigint not null,
  last_at timestamptz not null default now(),
  primary key (app, rule, day, writer)
);
create index on porchlight.rule_matches (day);

-- The last good copy of each list that follows a file or a URL.
create table porchlight.followed_lists (
  name text collate "C" primary key,
  -- A hash, because a URL may hold a token.
  source text not null,
  entries text[] not null default '{}',
  changed_at timestamptz,
  read_at timestamptz,
  tried_at timestamptz not null default now(),
  last_error text
);
