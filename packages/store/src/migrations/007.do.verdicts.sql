alter table porchlight.events
  -- Each rule's share of the risk, as an object in the order of the rules.
  add column points json,
  -- The member of staff who acted as the user.
  add column actor text;

-- The session's browser and where it was last used, as JSON.
alter table porchlight.sessions add column trail text;
