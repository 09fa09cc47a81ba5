-- What operators, API keys and Porchlight itself did.
create table porchlight.audit_log (
  id bigint generated always as identity primary key,
  at timestamptz not null default now(),
  actor text not null,
  action text not null,
  -- Null for what concerns the whole installation.
  app text collate "C",
  account text collate "C",
  subject text
);
create index on porchlight.audit_log (app, account) where account is not null;
create index on porchlight.audit_log (subject);

-- An app that seems to report its proxy's address. The console shows it until it is dismissed.
create table porchlight.proxy_notices (
  app text collate "C" primary key,
  ip text not null,
  share real not null,
  noticed_at timestamptz not null default now()
);

-- What Porchlight did to a zone, so that any replica can undo it after any restart.
create table porchlight.cloudflare_zones (
  zone text primary key,
  state text not null default 'idle' check (state in ('idle', 'raising', 'raised', 'left_alone')),
  earlier_level text,
  -- By Cloudflare's clock. A later change is somebody else's.
  raised_at timestamptz,
  last_error text,
  leased_until timestamptz
);

-- Console sessions live in signed cookies. These were signed out before they expired.
create table porchlight.console_sign_outs (
  session text primary key,
  expires_at timestamptz not null
);

create index on porchlight.deliveries (seq) where status = 'refused';
create index on porchlight.rejections (rejected_at);
