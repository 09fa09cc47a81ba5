-- Indexes by which the sweep finds what has expired without reading the rest.
-- A BRIN index matches ever more of a table whose pages are reused.
drop index porchlight.event_ids_expires_at_idx;
create index on porchlight.event_ids (expires_at);
create index on porchlight.sessions (expires_at);
create index on porchlight.mail_notices (expires_at);
create index on porchlight.portal_links (expires_at);
create index on porchlight.denials (expires_at);
create index on porchlight.dead_letters (created_at);
create index on porchlight.audit_log (at);
create index on porchlight.device_revocations (revoked_at);
create index on porchlight.login_answers (answered_at);
create index on porchlight.deliveries (created_at);
create index on porchlight.mail_minutes (minute);
create index on porchlight.traffic_minutes (minute);
create index on porchlight.incidents (received_at);

-- Each login puts off the expiry of these rows, and an index on it would stop Postgres from updating them in place.
-- So the index is on the time when the sweep should next look at the row.
alter table porchlight.accounts add column check_at timestamptz not null default now();
alter table porchlight.names add column check_at timestamptz not null default now();
alter table porchlight.sources add column check_at timestamptz not null default now() + interval '1 hour';
create index on porchlight.accounts (check_at);
create index on porchlight.names (check_at);
create index on porchlight.sources (check_at);
