-- What each user was told, or is yet to be told in a digest. The links in a mail lead to its row.
create table porchlight.mail_notices (
  id uuid primary key,
  app text collate "C" not null,
  account text collate "C" not null,
  address text collate "C" not null,
  -- The account's name, the contact and detection's Notice.
  message jsonb not null,
  -- The kind of a high-risk notice; null for the others.
  alarm text,
  -- Over the account's cap.
  held boolean not null,
  -- The delivery that took it, once that has started.
  digest_id uuid,
  created_at timestamptz not null default clock_timestamp(),
  expires_at timestamptz not null
);
create index on porchlight.mail_notices (app, account, held, created_at);

create table porchlight.portal_links (
  id uuid primary key,
  app text collate "C" not null,
  account text collate "C" not null,
  expires_at timestamptz not null
);
create index on porchlight.portal_links (app, account);
