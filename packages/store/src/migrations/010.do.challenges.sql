-- The proofs of work that have been used, until they would have expired anyway. It holds nothing about users.
create table porchlight.spent_challenges (
  nonce text collate "C" primary key,
  expires_at timestamptz not null
);
create index on porchlight.spent_challenges (expires_at);
