SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE SCHEMA porchlight;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE porchlight.accounts (
    app text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    profile text NOT NULL,
    expires_at timestamp with time zone NOT NULL
)
WITH (fillfactor='70', toast_tuple_target='8160');

CREATE TABLE porchlight.api_keys (
    id text NOT NULL,
    hash text NOT NULL,
    label text,
    app text,
    publish_only boolean NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE porchlight.audit_log (
    id bigint NOT NULL,
    at timestamp with time zone DEFAULT now() NOT NULL,
    actor text NOT NULL,
    action text NOT NULL,
    app text COLLATE pg_catalog."C",
    account text COLLATE pg_catalog."C",
    subject text
);

ALTER TABLE porchlight.audit_log ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME porchlight.audit_log_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE porchlight.cloudflare_zones (
    zone text NOT NULL,
    state text DEFAULT 'idle'::text NOT NULL,
    earlier_level text,
    raised_at timestamp with time zone,
    last_error text,
    leased_until timestamp with time zone,
    CONSTRAINT cloudflare_zones_state_check CHECK ((state = ANY (ARRAY['idle'::text, 'raising'::text, 'raised'::text, 'left_alone'::text])))
);

CREATE TABLE porchlight.console_sign_outs (
    session text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE porchlight.deliveries (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    seq bigint NOT NULL,
    channel text NOT NULL,
    app text NOT NULL COLLATE pg_catalog."C",
    account text COLLATE pg_catalog."C",
    summary text NOT NULL,
    payload jsonb NOT NULL,
    order_key text,
    status text DEFAULT 'queued'::text NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    last_error text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    due_at timestamp with time zone DEFAULT now() NOT NULL,
    finished_at timestamp with time zone,
    CONSTRAINT deliveries_status_check CHECK ((status = ANY (ARRAY['queued'::text, 'sent'::text, 'refused'::text])))
);

ALTER TABLE porchlight.deliveries ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME porchlight.deliveries_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE porchlight.device_revocations (
    id bigint NOT NULL,
    app text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL,
    device_id text,
    session_ids text[] NOT NULL,
    revoked_at timestamp with time zone DEFAULT now() NOT NULL,
    revoked_by text NOT NULL,
    password_reset_required boolean NOT NULL,
    account text NOT NULL COLLATE pg_catalog."C"
);

ALTER TABLE porchlight.device_revocations ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME porchlight.device_revocations_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE porchlight.event_ids (
    app text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE porchlight.events (
    received_at timestamp with time zone DEFAULT now() NOT NULL,
    "time" timestamp with time zone NOT NULL,
    app text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    account text COLLATE pg_catalog."C",
    type text NOT NULL,
    outcome text,
    reason text,
    ip text,
    network_owner text,
    country text,
    city text,
    device_id text,
    device_label text,
    session_id text,
    risk real,
    action text,
    reasons text[]
)
PARTITION BY RANGE (received_at);

CREATE TABLE porchlight.events_20261219 (
    received_at timestamp with time zone DEFAULT now() NOT NULL,
    "time" timestamp with time zone NOT NULL,
    app text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    account text COLLATE pg_catalog."C",
    type text NOT NULL,
    outcome text,
    reason text,
    ip text,
    network_owner text,
    country text,
    city text,
    device_id text,
    device_label text,
    session_id text,
    risk real,
    action text,
    reasons text[]
);

CREATE TABLE porchlight.events_20261220 (
    received_at timestamp with time zone DEFAULT now() NOT NULL,
    "time" timestamp with time zone NOT NULL,
    app text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    account text COLLATE pg_catalog."C",
    type text NOT NULL,
    outcome text,
    reason text,
    ip text,
    network_owner text,
    country text,
    city text,
    device_id text,
    device_label text,
    session_id text,
    risk real,
    action text,
    reasons text[]
);

CREATE TABLE porchlight.events_20261221 (
    received_at timestamp with time zone DEFAULT now() NOT NULL,
    "time" timestamp with time zone NOT NULL,
    app text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    account text COLLATE pg_catalog."C",
    type text NOT NULL,
    outcome text,
    reason text,
    ip text,
    network_owner text,
    country text,
    city text,
    device_id text,
    device_label text,
    session_id text,
    risk real,
    action text,
    reasons text[]
);

CREATE TABLE porchlight.events_20261222 (
    received_at timestamp with time zone DEFAULT now() NOT NULL,
    "time" timestamp with time zone NOT NULL,
    app text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    account text COLLATE pg_catalog."C",
    type text NOT NULL,
    outcome text,
    reason text,
    ip text,
    network_owner text,
    country text,
    city text,
    device_id text,
    device_label text,
    session_id text,
    risk real,
    action text,
    reasons text[]
);

CREATE TABLE porchlight.events_20261223 (
    received_at timestamp with time zone DEFAULT now() NOT NULL,
    "time" timestamp with time zone NOT NULL,
    app text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    account text COLLATE pg_catalog."C",
    type text NOT NULL,
    outcome text,
    reason text,
    ip text,
    network_owner text,
    country text,
    city text,
    device_id text,
    device_label text,
    session_id text,
    risk real,
    action text,
    reasons text[]
);

CREATE TABLE porchlight.incident_accounts (
    incident_id text NOT NULL COLLATE pg_catalog."C",
    app text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL,
    login jsonb NOT NULL,
    revoked_at timestamp with time zone
);

CREATE TABLE porchlight.incident_timeline (
    id bigint NOT NULL,
    incident_id text NOT NULL COLLATE pg_catalog."C",
    at timestamp with time zone NOT NULL,
    stage text NOT NULL,
    attempts integer NOT NULL,
    compromised integer NOT NULL
);

ALTER TABLE porchlight.incident_timeline ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME porchlight.incident_timeline_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE porchlight.incidents (
    id text NOT NULL COLLATE pg_catalog."C",
    seq bigint NOT NULL,
    app text NOT NULL COLLATE pg_catalog."C",
    opened_at timestamp with time zone NOT NULL,
    closed_at timestamp with time zone,
    received_at timestamp with time zone DEFAULT now() NOT NULL,
    detail jsonb NOT NULL,
    acknowledged_at timestamp with time zone,
    marked_false_at timestamp with time zone
);

ALTER TABLE porchlight.incidents ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME porchlight.incidents_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE porchlight.kafka_forwards (
    id uuid NOT NULL,
    seq bigint NOT NULL,
    topic text NOT NULL,
    partition integer,
    key text,
    value bytea,
    tried_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='1000', autovacuum_vacuum_cost_delay='0');
ALTER TABLE ONLY porchlight.kafka_forwards ALTER COLUMN value SET STORAGE EXTERNAL;

ALTER TABLE porchlight.kafka_forwards ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME porchlight.kafka_forwards_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE porchlight.kafka_offsets (
    group_id text NOT NULL,
    topic text NOT NULL,
    partition integer NOT NULL,
    owner uuid NOT NULL,
    next_offset bigint,
    last_offset bigint,
    last_checksum bigint
)
WITH (fillfactor='20');

CREATE TABLE porchlight.login_answers (
    app text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    event_id text NOT NULL COLLATE pg_catalog."C",
    answer text NOT NULL,
    answered_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT login_answers_answer_check CHECK ((answer = ANY (ARRAY['confirmed'::text, 'denied'::text])))
);

CREATE TABLE porchlight.mail_notices (
    id uuid NOT NULL,
    app text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    address text NOT NULL COLLATE pg_catalog."C",
    message jsonb NOT NULL,
    alarm text,
    held boolean NOT NULL,
    digest_id uuid,
    created_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE porchlight.migrations (
    version bigint NOT NULL,
    name text,
    md5 text,
    run_at timestamp with time zone
);

CREATE TABLE porchlight.names (
    app text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    saved_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE porchlight.outbox (
    id bigint NOT NULL,
    app text NOT NULL COLLATE pg_catalog."C",
    account text COLLATE pg_catalog."C",
    message jsonb NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);

ALTER TABLE porchlight.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME porchlight.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE porchlight.portal_links (
    id uuid NOT NULL,
    app text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE porchlight.proxy_notices (
    app text NOT NULL COLLATE pg_catalog."C",
    ip text NOT NULL,
    share real NOT NULL,
    noticed_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE porchlight.queue (
    topic text NOT NULL COLLATE pg_catalog."C",
    id bigint NOT NULL,
    queued_at timestamp with time zone DEFAULT now() NOT NULL,
    value bytea NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='1000', autovacuum_vacuum_cost_delay='0');
ALTER TABLE ONLY porchlight.queue ALTER COLUMN value SET STORAGE EXTERNAL;

ALTER TABLE porchlight.queue ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME porchlight.queue_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE porchlight.rejections (
    origin text NOT NULL COLLATE pg_catalog."C",
    error text NOT NULL,
    rejected_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE porchlight.secrets (
    name text NOT NULL,
    value text NOT NULL
);

CREATE TABLE porchlight.sessions (
    app text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    account text COLLATE pg_catalog."C",
    status text NOT NULL,
    login text,
    ended boolean DEFAULT false NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    CONSTRAINT sessions_status_check CHECK ((status = ANY (ARRAY['active'::text, 'unverified'::text, 'revoked'::text])))
);

CREATE TABLE porchlight.sites (
    app text NOT NULL COLLATE pg_catalog."C",
    state text,
    view text,
    attack_mode text DEFAULT 'auto'::text NOT NULL,
    has_open_incident boolean DEFAULT false NOT NULL,
    observed_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT sites_attack_mode_check CHECK ((attack_mode = ANY (ARRAY['auto'::text, 'on'::text, 'off'::text])))
);

CREATE TABLE porchlight.sources (
    app text NOT NULL COLLATE pg_catalog."C",
    source text NOT NULL COLLATE pg_catalog."C",
    state text NOT NULL,
    hostile_until timestamp with time zone,
    expires_at timestamp with time zone NOT NULL
)
WITH (fillfactor='80');

CREATE TABLE porchlight.traffic_minutes (
    app text NOT NULL COLLATE pg_catalog."C",
    minute timestamp with time zone NOT NULL,
    successes integer NOT NULL,
    failures integer NOT NULL
);

ALTER TABLE ONLY porchlight.events ATTACH PARTITION porchlight.events_20261219 FOR VALUES FROM ('2026-12-19 00:00:00+00') TO ('2026-12-20 00:00:00+00');

ALTER TABLE ONLY porchlight.events ATTACH PARTITION porchlight.events_20261220 FOR VALUES FROM ('2026-12-20 00:00:00+00') TO ('2026-12-21 00:00:00+00');

ALTER TABLE ONLY porchlight.events ATTACH PARTITION porchlight.events_20261221 FOR VALUES FROM ('2026-12-21 00:00:00+00') TO ('2026-12-22 00:00:00+00');

ALTER TABLE ONLY porchlight.events ATTACH PARTITION porchlight.events_20261222 FOR VALUES FROM ('2026-12-22 00:00:00+00') TO ('2026-12-23 00:00:00+00');

ALTER TABLE ONLY porchlight.events ATTACH PARTITION porchlight.events_20261223 FOR VALUES FROM ('2026-12-23 00:00:00+00') TO ('2026-12-24 00:00:00+00');

INSERT INTO porchlight.accounts VALUES ('default', 'id:ana', '{"format":1,"user":"ana","username":"ana-name","contact":{"email":"ana@example.com"},"contactAtMs":1797751183011,"logins":4,"devices":[{"id":"0e0fdef3","label":"Firefox on Windows","family":"Firefox/Windows/desktop","kind":"desktop","version":142,"logins":4,"firstMs":1797491983011,"lastMs":1797751183011,"firstBlock":"62.156.6.0/24","firstPlace":"DEBerlin","lastIp":"62.156.6.10"},{"id":"c5f28f53","label":"Firefox on Linux","family":"Firefox/Linux/desktop","kind":"desktop","version":142,"logins":0,"firstMs":1797751483011,"lastMs":1797751483011,"firstBlock":"191.180.147.0/24","firstPlace":"BRSão Paulo","lastIp":"191.180.147.10"}],"habits":[["62.156.6.0/24",4,499375,"0e0fdef3"],["AS3320",4,499375,"0e0fdef3"],["DE",4,499375,"0e0fdef3"]],"visits":[{"device":"c5f28f53","block":"191.180.147.0/24","novel":["191.180.147.0/24","AS28573","BR"],"timeMs":1797751483011,"state":"held","toldAtMs":1797751483011}],"fix":[1797751183011,52.54,13.42,5]}', '2036-12-17 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:gmh0rrX2jLb2mrpLzKG66t', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722076,"lastMs":1797751722076,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722076],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:DNp1S1cI_idXLJk8-1x_kV', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722076,"lastMs":1797751722076,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722076],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:KqPV7i_xfXQCa8NgrDsQGk', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722076,"lastMs":1797751722076,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722076],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:Ds7Zyd6BiE2T_BnJpyoUxP', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722076,"lastMs":1797751722076,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722076],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:zkmGnZ0GIcG-LoElMpe9zt', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722076,"lastMs":1797751722076,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722076],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:RvMnauYLZ9QZ5awvKG05fe', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722076,"lastMs":1797751722076,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722076],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:6ywYIAQTZDR4bWUlHnQHki', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722076,"lastMs":1797751722076,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722076],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:yaNG7fuJQMXmRw-c--jgbS', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722076,"lastMs":1797751722076,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722076],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:8gNqhafMiI372Bt3qwnRtL', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:GkEbOK4ax12qno3TjLBq47', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:yD6jwMs52oJjaM7CRdNcHQ', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:wfdXBSRcIkXIYKOa83k4K_', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'id:ben', '{"format":1,"user":"ben","username":"ben-name","contact":{"email":"ben@example.com"},"contactAtMs":1797751183011,"logins":4,"devices":[{"id":"f1578347","label":"Firefox on Windows","family":"Firefox/Windows/desktop","kind":"desktop","version":142,"logins":4,"firstMs":1797491983011,"lastMs":1797751183011,"firstBlock":"62.156.6.0/24","firstPlace":"DEBerlin","lastIp":"62.156.6.10"},{"id":"1a4699be","label":"Firefox on Linux","family":"Firefox/Linux/desktop","kind":"desktop","version":142,"logins":0,"firstMs":1797751483011,"lastMs":1797751483011,"firstBlock":"191.180.147.0/24","firstPlace":"BRSão Paulo","lastIp":"191.180.147.10","revokedAtMs":1797751783200}],"habits":[["62.156.6.0/24",4,499375,"f1578347"],["AS3320",4,499375,"f1578347"],["DE",4,499375,"f1578347"]],"visits":[],"fix":[1797751183011,52.54,13.42,5]}', '2036-12-17 07:29:43.199048+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:kZcFomfvldEQ79QF7dKj-w', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:R3GavHwWklOWx2x8VWnvGE', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:itK8rTipHQxM8fzlIiXFYQ', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:VfLGySYlzxjwiA6nUEHWBO', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:e_T0kGAvy-3Gx_kiodFo4f', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:tmRfPc7jl2gZu3uzwqT_pR', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:RhDN87Jph9TP5AqGNywWRu', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:u1cDTrO1YvaHoEVebqwNf5', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:bNpM45BI6K3FU0hC2iJgMd', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:HEP7IXCP5rZVlzV8P18Gpl', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:S9d6Cw7VVKiOxVpPCynyV5', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:uvsDk9cZCMNXqDV3iGQnhr', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:1b0-YdnP1PHSbJnie8OWhi', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:ATlRZMUqjVSy-HbfqcA9lQ', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:WDbf5F64cvGHdpnwtmrqHf', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:MXH8o74m4Iu778czJ9Rr1Y', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:4U4xmXj8bH5C7Prw9qJRKs', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:lkWxdmS-EwTXyyuqDqyddA', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1797751722077,"lastMs":1797751722077,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1797751722077],"blocks":[4174568159],"networks":[14061]}}', '2026-12-21 07:29:43.089+00');
INSERT INTO porchlight.accounts VALUES ('default', 'id:cleo', '{"format":1,"user":"cleo","username":"cleo-name","contact":{"email":"cleo@example.com"},"contactAtMs":1797751186020,"logins":4,"devices":[{"id":"da2b882c","label":"Firefox on Windows","family":"Firefox/Windows/desktop","kind":"desktop","version":142,"logins":4,"firstMs":1797491986020,"lastMs":1797751186020,"firstBlock":"62.156.6.0/24","firstPlace":"DEBerlin","lastIp":"62.156.6.10"},{"id":"7f690362","label":"Firefox on Linux","family":"Firefox/Linux/desktop","kind":"desktop","version":142,"logins":0,"firstMs":1797751486020,"lastMs":1797751486020,"firstBlock":"191.180.147.0/24","firstPlace":"BRSão Paulo","lastIp":"191.180.147.10"}],"habits":[["62.156.6.0/24",4,499375,"da2b882c"],["AS3320",4,499375,"da2b882c"],["DE",4,499375,"da2b882c"]],"visits":[{"device":"7f690362","block":"191.180.147.0/24","novel":["191.180.147.0/24","AS28573","BR"],"timeMs":1797751486020,"state":"held","toldAtMs":1797751486020}],"fix":[1797751186020,52.54,13.42,5]}', '2036-12-17 07:29:46.082+00');

INSERT INTO porchlight.deliveries OVERRIDING SYSTEM VALUE VALUES ('b42b2f6e-8013-4298-b9d6-6bf56601d952', 1, 'mail', 'default', 'id:ana', 'To ana@example.com: Confirm it was you signing in to your account', '{"id": "0faf08f2-6bb0-4ef1-8107-3670b107f966", "kind": "notice", "message": {"to": {"email": "ana@example.com"}, "notice": {"kind": "confirm_login", "login": {"ip": "191.180.147.10", "block": "191.180.147.0/24", "place": {"city": "São Paulo", "label": "São Paulo, Brazil", "country": "BR", "timeZone": "America/Sao_Paulo"}, "timeMs": 1797751483011, "eventId": "ana-abroad", "deviceId": "c5f28f53", "sessionId": "ana-abroad", "deviceLabel": "Firefox on Linux"}, "verdict": {"risk": 88.51, "action": "verify", "reasons": ["new_device", "new_network", "new_country", "impossible_travel"]}}, "accountName": "ana-name"}}', NULL, 'queued', 0, NULL, '2026-12-20 07:29:43.098172+00', '2026-12-20 07:29:43.098172+00', NULL);
INSERT INTO porchlight.deliveries OVERRIDING SYSTEM VALUE VALUES ('81fcf4bd-cb50-43ad-9ef1-3e563d34e0c6', 2, 'mail', 'default', 'id:ben', 'To ben@example.com: Confirm it was you signing in to your account', '{"id": "a4b3d475-bd10-4481-bd29-c4c7510c4c3c", "kind": "notice", "message": {"to": {"email": "ben@example.com"}, "notice": {"kind": "confirm_login", "login": {"ip": "191.180.147.10", "block": "191.180.147.0/24", "place": {"city": "São Paulo", "label": "São Paulo, Brazil", "country": "BR", "timeZone": "America/Sao_Paulo"}, "timeMs": 1797751483011, "eventId": "ben-abroad", "deviceId": "1a4699be", "sessionId": "ben-abroad", "deviceLabel": "Firefox on Linux"}, "verdict": {"risk": 88.51, "action": "verify", "reasons": ["new_device", "new_network", "new_country", "impossible_travel"]}}, "accountName": "ben-name"}}', NULL, 'queued', 0, NULL, '2026-12-20 07:29:43.098172+00', '2026-12-20 07:29:43.098172+00', NULL);
INSERT INTO porchlight.deliveries OVERRIDING SYSTEM VALUE VALUES ('e993bc4a-bd9c-497b-b185-c8e8906e216a', 4, 'mail', 'default', 'id:ben', 'To ben@example.com: A device was signed out of your account', '{"id": "18947082-b42d-4144-9d33-8f551dbf7f7d", "kind": "notice", "message": {"to": {"email": "ben@example.com"}, "notice": {"by": "app", "kind": "device_signed_out", "devices": 1, "sighting": {"ip": "191.180.147.10", "place": {"city": "São Paulo", "label": "São Paulo, Brazil", "country": "BR"}, "timeMs": 1797751783200, "deviceLabel": "Firefox on Linux"}}, "accountName": "ben-name"}}', NULL, 'queued', 0, NULL, '2026-12-20 07:29:43.206852+00', '2026-12-20 07:29:43.206852+00', NULL);
INSERT INTO porchlight.deliveries OVERRIDING SYSTEM VALUE VALUES ('469cb355-45f7-4b88-befa-6a2bd49e00a6', 3, 'webhook', 'default', NULL, 'Credential stuffing on default: no account entered', '{"kind": "incident", "stage": "opened", "incident": {"id": "4d2e6ced4d44b131", "app": "default", "type": "credential_stuffing", "scope": "source", "sources": [{"name": "178.128.95.10", "count": 6}], "accounts": 6, "attempts": 6, "evidence": ["178.128.95.10 failed on 6 accounts in 1 second, with no success to explain it."], "networks": [{"name": "DigitalOcean, LLC (AS14061)", "count": 6}], "countries": [{"name": "SG", "count": 6}], "closedAtMs": null, "openedAtMs": 1797751722076, "sourceCount": 1, "lastAttemptAtMs": 1797751722076, "compromisedCount": 0, "firstAttemptAtMs": 1797751722076}, "compromised": []}', '4d2e6ced4d44b131', 'queued', 2, 'Node refuses HTTP to this port, which belongs to another protocol', '2026-12-20 07:29:43.125678+00', '2026-12-20 07:29:46.159025+00', NULL);

INSERT INTO porchlight.device_revocations OVERRIDING SYSTEM VALUE VALUES (1, 'default', 'ben', '1a4699be', '{ben-abroad}', '2026-12-20 07:29:43.199048+00', 'app', false, 'id:ben');

INSERT INTO porchlight.event_ids VALUES ('default', 'ana-home-3', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'ana-home-2', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'ana-home-1', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'ana-home-0', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'ana-abroad', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'ben-home-3', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'ben-home-2', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'ben-home-1', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'ben-home-0', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'ben-abroad', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#10', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#11', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#12', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#13', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#14', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#15', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#16', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#17', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#18', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#19', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#20', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#21', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#22', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#23', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#24', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#25', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#26', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#27', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#28', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#29', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#30', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#31', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#32', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#33', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#34', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#35', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#36', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#37', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#38', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#39', '2026-12-27 07:29:43.077608+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'cleo-home-3', '2026-12-27 07:29:46.073695+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'cleo-home-2', '2026-12-27 07:29:46.073695+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'cleo-home-1', '2026-12-27 07:29:46.073695+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'cleo-home-0', '2026-12-27 07:29:46.073695+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'cleo-abroad', '2026-12-27 07:29:46.073695+00');

INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-17 07:19:43.011+00', 'default', 'ana-home-3', 'id:ana', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', '0e0fdef3', 'Firefox on Windows', 'ana-home-3', 6.07, 'allow', '{}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-18 07:19:43.011+00', 'default', 'ana-home-2', 'id:ana', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', '0e0fdef3', 'Firefox on Windows', 'ana-home-2', 2.87, 'allow', '{}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-19 07:19:43.011+00', 'default', 'ana-home-1', 'id:ana', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', '0e0fdef3', 'Firefox on Windows', 'ana-home-1', 2.79, 'allow', '{}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:19:43.011+00', 'default', 'ana-home-0', 'id:ana', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', '0e0fdef3', 'Firefox on Windows', 'ana-home-0', 2.75, 'allow', '{}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:24:43.011+00', 'default', 'ana-abroad', 'id:ana', 'login', 'success', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', 'c5f28f53', 'Firefox on Linux', 'ana-abroad', 88.51, 'verify', '{new_device,new_network,new_country,impossible_travel}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-17 07:19:43.011+00', 'default', 'ben-home-3', 'id:ben', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', 'f1578347', 'Firefox on Windows', 'ben-home-3', 6.07, 'allow', '{}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-18 07:19:43.011+00', 'default', 'ben-home-2', 'id:ben', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', 'f1578347', 'Firefox on Windows', 'ben-home-2', 2.87, 'allow', '{}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-19 07:19:43.011+00', 'default', 'ben-home-1', 'id:ben', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', 'f1578347', 'Firefox on Windows', 'ben-home-1', 2.79, 'allow', '{}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:19:43.011+00', 'default', 'ben-home-0', 'id:ben', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', 'f1578347', 'Firefox on Windows', 'ben-home-0', 2.75, 'allow', '{}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:24:43.011+00', 'default', 'ben-abroad', 'id:ben', 'login', 'success', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', '1a4699be', 'Firefox on Linux', 'ben-abroad', 88.51, 'verify', '{new_device,new_network,new_country,impossible_travel}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.076+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#10', 'name:gmh0rrX2jLb2mrpLzKG66t', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.076+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#11', 'name:DNp1S1cI_idXLJk8-1x_kV', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.076+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#12', 'name:KqPV7i_xfXQCa8NgrDsQGk', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.076+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#13', 'name:Ds7Zyd6BiE2T_BnJpyoUxP', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.076+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#14', 'name:zkmGnZ0GIcG-LoElMpe9zt', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.076+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#15', 'name:RvMnauYLZ9QZ5awvKG05fe', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.076+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#16', 'name:6ywYIAQTZDR4bWUlHnQHki', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.076+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#17', 'name:yaNG7fuJQMXmRw-c--jgbS', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#18', 'name:8gNqhafMiI372Bt3qwnRtL', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#19', 'name:GkEbOK4ax12qno3TjLBq47', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#20', 'name:yD6jwMs52oJjaM7CRdNcHQ', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#21', 'name:wfdXBSRcIkXIYKOa83k4K_', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#22', 'name:kZcFomfvldEQ79QF7dKj-w', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#23', 'name:R3GavHwWklOWx2x8VWnvGE', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#24', 'name:itK8rTipHQxM8fzlIiXFYQ', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#25', 'name:VfLGySYlzxjwiA6nUEHWBO', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#26', 'name:e_T0kGAvy-3Gx_kiodFo4f', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#27', 'name:tmRfPc7jl2gZu3uzwqT_pR', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#28', 'name:RhDN87Jph9TP5AqGNywWRu', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#29', 'name:u1cDTrO1YvaHoEVebqwNf5', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#30', 'name:bNpM45BI6K3FU0hC2iJgMd', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#31', 'name:HEP7IXCP5rZVlzV8P18Gpl', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#32', 'name:S9d6Cw7VVKiOxVpPCynyV5', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#33', 'name:uvsDk9cZCMNXqDV3iGQnhr', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#34', 'name:1b0-YdnP1PHSbJnie8OWhi', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#35', 'name:ATlRZMUqjVSy-HbfqcA9lQ', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#36', 'name:WDbf5F64cvGHdpnwtmrqHf', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#37', 'name:MXH8o74m4Iu778czJ9Rr1Y', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#38', 'name:4U4xmXj8bH5C7Prw9qJRKs', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.077608+00', '2026-12-20 07:28:42.077+00', 'default', '93efd8bb-4ec5-45f6-b4ca-e64499670393#39', 'name:lkWxdmS-EwTXyyuqDqyddA', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:43.199048+00', '2026-12-20 07:29:43.2+00', 'default', 'b2cf4a93-1c7d-4375-a93b-d8d57457624b', 'id:ben', 'device_revoked', NULL, NULL, '191.180.147.10', NULL, 'BR', 'São Paulo', '1a4699be', 'Firefox on Linux', NULL, NULL, NULL, NULL);
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:46.073695+00', '2026-12-17 07:19:46.02+00', 'default', 'cleo-home-3', 'id:cleo', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', 'da2b882c', 'Firefox on Windows', 'cleo-home-3', 6.07, 'allow', '{}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:46.073695+00', '2026-12-18 07:19:46.02+00', 'default', 'cleo-home-2', 'id:cleo', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', 'da2b882c', 'Firefox on Windows', 'cleo-home-2', 3.01, 'allow', '{}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:46.073695+00', '2026-12-19 07:19:46.02+00', 'default', 'cleo-home-1', 'id:cleo', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', 'da2b882c', 'Firefox on Windows', 'cleo-home-1', 2.92, 'allow', '{}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:46.073695+00', '2026-12-20 07:19:46.02+00', 'default', 'cleo-home-0', 'id:cleo', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', 'da2b882c', 'Firefox on Windows', 'cleo-home-0', 2.88, 'allow', '{}');
INSERT INTO porchlight.events_20261220 VALUES ('2026-12-20 07:29:46.073695+00', '2026-12-20 07:24:46.02+00', 'default', 'cleo-abroad', 'id:cleo', 'login', 'success', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', '7f690362', 'Firefox on Linux', 'cleo-abroad', 88.51, 'verify', '{new_device,new_network,new_country,impossible_travel}');

INSERT INTO porchlight.incident_timeline OVERRIDING SYSTEM VALUE VALUES (1, '4d2e6ced4d44b131', '2026-12-20 07:28:42.076+00', 'opened', 6, 0);

INSERT INTO porchlight.incidents OVERRIDING SYSTEM VALUE VALUES ('4d2e6ced4d44b131', 1, 'default', '2026-12-20 07:28:42.076+00', NULL, '2026-12-20 07:29:43.098292+00', '{"id": "4d2e6ced4d44b131", "app": "default", "type": "credential_stuffing", "scope": "source", "sources": [{"name": "178.128.95.10", "count": 30}], "accounts": 30, "attempts": 30, "evidence": ["178.128.95.10 failed on 6 accounts in 1 second, with no success to explain it."], "networks": [{"name": "DigitalOcean, LLC (AS14061)", "count": 30}], "countries": [{"name": "SG", "count": 30}], "closedAtMs": null, "openedAtMs": 1797751722076, "sourceCount": 1, "lastAttemptAtMs": 1797751722077, "compromisedCount": 0, "firstAttemptAtMs": 1797751722076}', NULL, NULL);

INSERT INTO porchlight.mail_notices VALUES ('0faf08f2-6bb0-4ef1-8107-3670b107f966', 'default', 'id:ana', 'ana@example.com', '{"to": {"email": "ana@example.com"}, "notice": {"kind": "confirm_login", "login": {"ip": "191.180.147.10", "block": "191.180.147.0/24", "place": {"city": "São Paulo", "label": "São Paulo, Brazil", "country": "BR", "timeZone": "America/Sao_Paulo"}, "timeMs": 1797751483011, "eventId": "ana-abroad", "deviceId": "c5f28f53", "sessionId": "ana-abroad", "deviceLabel": "Firefox on Linux"}, "verdict": {"risk": 88.51, "action": "verify", "reasons": ["new_device", "new_network", "new_country", "impossible_travel"]}}, "accountName": "ana-name"}', 'confirm_login', false, NULL, '2026-12-20 07:29:43.100553+00', '2026-12-27 07:29:43.098172+00');
INSERT INTO porchlight.mail_notices VALUES ('a4b3d475-bd10-4481-bd29-c4c7510c4c3c', 'default', 'id:ben', 'ben@example.com', '{"to": {"email": "ben@example.com"}, "notice": {"kind": "confirm_login", "login": {"ip": "191.180.147.10", "block": "191.180.147.0/24", "place": {"city": "São Paulo", "label": "São Paulo, Brazil", "country": "BR", "timeZone": "America/Sao_Paulo"}, "timeMs": 1797751483011, "eventId": "ben-abroad", "deviceId": "1a4699be", "sessionId": "ben-abroad", "deviceLabel": "Firefox on Linux"}, "verdict": {"risk": 88.51, "action": "verify", "reasons": ["new_device", "new_network", "new_country", "impossible_travel"]}}, "accountName": "ben-name"}', 'confirm_login', false, NULL, '2026-12-20 07:29:43.106764+00', '2026-12-27 07:29:43.098172+00');
INSERT INTO porchlight.mail_notices VALUES ('18947082-b42d-4144-9d33-8f551dbf7f7d', 'default', 'id:ben', 'ben@example.com', '{"to": {"email": "ben@example.com"}, "notice": {"by": "app", "kind": "device_signed_out", "devices": 1, "sighting": {"ip": "191.180.147.10", "place": {"city": "São Paulo", "label": "São Paulo, Brazil", "country": "BR"}, "timeMs": 1797751783200, "deviceLabel": "Firefox on Linux"}}, "accountName": "ben-name"}', NULL, false, NULL, '2026-12-20 07:29:43.208198+00', '2026-12-27 07:29:43.206852+00');

INSERT INTO porchlight.migrations VALUES (1, 'core', 'e51e32ea1a13d673dcbdf2e34b26c804', '2026-12-20 07:29:42.535+00');
INSERT INTO porchlight.migrations VALUES (2, 'queue', 'd45eb1af5a38e9b9ed4e95e27f9ca825', '2026-12-20 07:29:42.542+00');
INSERT INTO porchlight.migrations VALUES (3, 'mail', 'e1f5281f53ed83b2e7599422bbd657ff', '2026-12-20 07:29:42.547+00');
INSERT INTO porchlight.migrations VALUES (4, 'ops', '12af4fdd349efb41095f891d975bb075', '2026-12-20 07:29:42.557+00');

INSERT INTO porchlight.names VALUES ('default', 'name:Au-kXZZUIaHwe2tOOF5MpN', 'id:ben', '2026-12-20 07:29:43.031086+00');
INSERT INTO porchlight.names VALUES ('default', 'name:zcuUkZTBQtauXWPygBbIgV', 'id:ana', '2026-12-20 07:29:43.031086+00');
INSERT INTO porchlight.names VALUES ('default', 'name:3_B05WGOeDeWljEs9xmSGl', 'id:cleo', '2026-12-20 07:29:46.035426+00');
INSERT INTO porchlight.names VALUES ('default', 'name:ODxL3bSh5gtV6iLci0oLSz', 'id:dan', '2026-12-20 07:29:48.958287+00');

INSERT INTO porchlight.outbox OVERRIDING SYSTEM VALUE VALUES (6, 'default', 'id:cleo', '{"to": {"email": "cleo@example.com"}, "kind": "notice", "notice": {"kind": "confirm_login", "login": {"ip": "191.180.147.10", "block": "191.180.147.0/24", "place": {"city": "São Paulo", "label": "São Paulo, Brazil", "country": "BR", "timeZone": "America/Sao_Paulo"}, "timeMs": 1797751486020, "eventId": "cleo-abroad", "deviceId": "7f690362", "sessionId": "cleo-abroad", "deviceLabel": "Firefox on Linux"}, "verdict": {"risk": 88.51, "action": "verify", "reasons": ["new_device", "new_network", "new_country", "impossible_travel"]}}, "accountName": "cleo-name"}', '2026-12-20 07:29:46.073695+00');

INSERT INTO porchlight.queue OVERRIDING SYSTEM VALUE VALUES ('porchlight.signals', 6, '2026-12-20 07:29:46.073695+00', '\x7b226261746368223a2235633065353961382d303137632d346634302d623861342d383765643264393533653533222c226f726465724d73223a313739373735313438363032302c226974656d73223a5b5b302c7b22617070223a2264656661756c74222c2274696d654d73223a313739373439313938363032302c22736f75726365223a2236322e3135362e362e3130222c226f7574636f6d65223a2273756363657373222c22666974223a22626c616e6b222c22746172676574223a333935383536383939332c2261736e223a333332302c226f776e6572223a2244657574736368652054656c656b6f6d204147222c22636f756e747279223a224445222c2266616d696c79223a2246697265666f782f57696e646f77732f6465736b746f70222c22656e747279223a7b226163636f756e74223a2269643a636c656f222c2275736572223a22636c656f222c226c6f67696e223a7b2274696d654d73223a313739373439313938363032302c226465766963654c6162656c223a2246697265666f78206f6e2057696e646f7773222c226970223a2236322e3135362e362e3130222c22706c616365223a7b22636f756e747279223a224445222c2263697479223a224265726c696e222c226c6162656c223a224265726c696e2c204765726d616e79222c2274696d655a6f6e65223a224575726f70652f4265726c696e227d2c226576656e744964223a22636c656f2d686f6d652d33222c226465766963654964223a226461326238383263222c22626c6f636b223a2236322e3135362e362e302f3234222c2273657373696f6e4964223a22636c656f2d686f6d652d33227d7d2c22686973746f726963223a747275657d5d2c5b312c7b22617070223a2264656661756c74222c2274696d654d73223a313739373537383338363032302c22736f75726365223a2236322e3135362e362e3130222c226f7574636f6d65223a2273756363657373222c22666974223a226f776e222c22746172676574223a333935383536383939332c226b6e6f776e223a747275652c2261736e223a333332302c22636f756e747279223a224445222c2266616d696c79223a2246697265666f782f57696e646f77732f6465736b746f70222c22686973746f726963223a747275657d5d2c5b322c7b22617070223a2264656661756c74222c2274696d654d73223a313739373636343738363032302c22736f75726365223a2236322e3135362e362e3130222c226f7574636f6d65223a2273756363657373222c22666974223a226f776e222c22746172676574223a333935383536383939332c226b6e6f776e223a747275652c2261736e223a333332302c22636f756e747279223a224445222c2266616d696c79223a2246697265666f782f57696e646f77732f6465736b746f70222c22686973746f726963223a747275657d5d2c5b332c7b22617070223a2264656661756c74222c2274696d654d73223a313739373735313138363032302c22736f75726365223a2236322e3135362e362e3130222c226f7574636f6d65223a2273756363657373222c22666974223a226f776e222c22746172676574223a333935383536383939332c226b6e6f776e223a747275652c2261736e223a333332302c22636f756e747279223a224445222c2266616d696c79223a2246697265666f782f57696e646f77732f6465736b746f70227d5d2c5b342c7b22617070223a2264656661756c74222c2274696d654d73223a313739373735313438363032302c22736f75726365223a223139312e3138302e3134372e3130222c226f7574636f6d65223a2273756363657373222c22666974223a22666172222c22746172676574223a333935383536383939332c226b6e6f776e223a747275652c2261736e223a32383537332c226f776e6572223a22436c61726f204e58542054656c65636f6d756e696361636f6573204c746461222c22636f756e747279223a224252222c2266616d696c79223a2246697265666f782f4c696e75782f6465736b746f70222c22656e747279223a7b226163636f756e74223a2269643a636c656f222c2275736572223a22636c656f222c226c6f67696e223a7b2274696d654d73223a313739373735313438363032302c226465766963654c6162656c223a2246697265666f78206f6e204c696e7578222c226970223a223139312e3138302e3134372e3130222c22706c616365223a7b22636f756e747279223a224252222c2263697479223a2253c3a36f205061756c6f222c226c6162656c223a2253c3a36f205061756c6f2c204272617a696c222c2274696d655a6f6e65223a22416d65726963612f53616f5f5061756c6f227d2c226576656e744964223a22636c656f2d6162726f6164222c226465766963654964223a223766363930333632222c22626c6f636b223a223139312e3138302e3134372e302f3234222c2273657373696f6e4964223a22636c656f2d6162726f6164227d7d7d5d5d7d');
INSERT INTO porchlight.queue OVERRIDING SYSTEM VALUE VALUES ('porchlight.accounts', 8, '2026-12-20 07:29:48.958287+00', '\x7b226261746368223a2263663934356566322d643639662d346261642d393833322d313637333765633636383439222c226f726465724d73223a313739373735313438383934322c226974656d73223a5b5b302c5b2264616e2d686f6d652d33222c2264656661756c74222c226c6f67696e222c313739373439313938383934322c2273756363657373222c6e756c6c2c2269643a64616e222c2264616e222c2264616e2d6e616d65222c7b22656d61696c223a2264616e406578616d706c652e636f6d227d2c2264616e2d686f6d652d33222c6e756c6c2c5b2246697265666f78206f6e2057696e646f7773222c2246697265666f782f57696e646f77732f6465736b746f70222c226465736b746f70222c3134322c6e756c6c2c6e756c6c5d2c5b2236322e3135362e362e3130222c6e756c6c2c2236322e3135362e362e302f3234222c22697370222c333332302c2244657574736368652054656c656b6f6d204147222c6e756c6c5d2c5b224445222c224265726c696e2c204765726d616e79222c224245222c224265726c696e222c224575726f70652f4265726c696e222c5b35322e353336332c31332e343136392c355d5d2c747275655d5d2c5b312c5b2264616e2d686f6d652d32222c2264656661756c74222c226c6f67696e222c313739373537383338383934322c2273756363657373222c6e756c6c2c2269643a64616e222c2264616e222c2264616e2d6e616d65222c7b22656d61696c223a2264616e406578616d706c652e636f6d227d2c2264616e2d686f6d652d32222c6e756c6c2c5b2246697265666f78206f6e2057696e646f7773222c2246697265666f782f57696e646f77732f6465736b746f70222c226465736b746f70222c3134322c6e756c6c2c6e756c6c5d2c5b2236322e3135362e362e3130222c6e756c6c2c2236322e3135362e362e302f3234222c22697370222c333332302c2244657574736368652054656c656b6f6d204147222c6e756c6c5d2c5b224445222c224265726c696e2c204765726d616e79222c224245222c224265726c696e222c224575726f70652f4265726c696e222c5b35322e353336332c31332e343136392c355d5d2c747275655d5d2c5b322c5b2264616e2d686f6d652d31222c2264656661756c74222c226c6f67696e222c313739373636343738383934322c2273756363657373222c6e756c6c2c2269643a64616e222c2264616e222c2264616e2d6e616d65222c7b22656d61696c223a2264616e406578616d706c652e636f6d227d2c2264616e2d686f6d652d31222c6e756c6c2c5b2246697265666f78206f6e2057696e646f7773222c2246697265666f782f57696e646f77732f6465736b746f70222c226465736b746f70222c3134322c6e756c6c2c6e756c6c5d2c5b2236322e3135362e362e3130222c6e756c6c2c2236322e3135362e362e302f3234222c22697370222c333332302c2244657574736368652054656c656b6f6d204147222c6e756c6c5d2c5b224445222c224265726c696e2c204765726d616e79222c224245222c224265726c696e222c224575726f70652f4265726c696e222c5b35322e353336332c31332e343136392c355d5d2c747275655d5d2c5b332c5b2264616e2d686f6d652d30222c2264656661756c74222c226c6f67696e222c313739373735313138383934322c2273756363657373222c6e756c6c2c2269643a64616e222c2264616e222c2264616e2d6e616d65222c7b22656d61696c223a2264616e406578616d706c652e636f6d227d2c2264616e2d686f6d652d30222c6e756c6c2c5b2246697265666f78206f6e2057696e646f7773222c2246697265666f782f57696e646f77732f6465736b746f70222c226465736b746f70222c3134322c6e756c6c2c6e756c6c5d2c5b2236322e3135362e362e3130222c6e756c6c2c2236322e3135362e362e302f3234222c22697370222c333332302c2244657574736368652054656c656b6f6d204147222c6e756c6c5d2c5b224445222c224265726c696e2c204765726d616e79222c224245222c224265726c696e222c224575726f70652f4265726c696e222c5b35322e353336332c31332e343136392c355d5d2c6e756c6c5d5d2c5b342c5b2264616e2d6162726f6164222c2264656661756c74222c226c6f67696e222c313739373735313438383934322c2273756363657373222c6e756c6c2c2269643a64616e222c2264616e222c2264616e2d6e616d65222c7b22656d61696c223a2264616e406578616d706c652e636f6d227d2c2264616e2d6162726f6164222c6e756c6c2c5b2246697265666f78206f6e204c696e7578222c2246697265666f782f4c696e75782f6465736b746f70222c226465736b746f70222c3134322c6e756c6c2c6e756c6c5d2c5b223139312e3138302e3134372e3130222c6e756c6c2c223139312e3138302e3134372e302f3234222c22697370222c32383537332c22436c61726f204e58542054656c65636f6d756e696361636f6573204c746461222c6e756c6c5d2c5b224252222c2253c3a36f205061756c6f2c204272617a696c222c225350222c2253c3a36f205061756c6f222c22416d65726963612f53616f5f5061756c6f222c5b2d32332e353333352c2d34362e363335392c32305d5d2c6e756c6c5d5d5d7d');
INSERT INTO porchlight.queue OVERRIDING SYSTEM VALUE VALUES ('login-events', 9, '2026-12-20 07:29:52.083998+00', '\x5b7b2274696d65223a22323032362d31322d31375430373a31393a35322e3036375a222c2274797065223a226c6f67696e222c22617070223a2264656661756c74222c226f7574636f6d65223a2273756363657373222c226970223a2236322e3135362e362e3130222c226964223a226576612d686f6d652d33222c2273657373696f6e4964223a226576612d686f6d652d33222c22757365724964223a22657661222c22757365726e616d65223a226576612d6e616d65222c22757365724167656e74223a224d6f7a696c6c612f352e30202857696e646f7773204e542031302e303b2057696e36343b207836343b2072763a3134322e3029204765636b6f2f32303130303130312046697265666f782f3134322e30222c22656d61696c223a22657661406578616d706c652e636f6d227d2c7b2274696d65223a22323032362d31322d31385430373a31393a35322e3036375a222c2274797065223a226c6f67696e222c22617070223a2264656661756c74222c226f7574636f6d65223a2273756363657373222c226970223a2236322e3135362e362e3130222c226964223a226576612d686f6d652d32222c2273657373696f6e4964223a226576612d686f6d652d32222c22757365724964223a22657661222c22757365726e616d65223a226576612d6e616d65222c22757365724167656e74223a224d6f7a696c6c612f352e30202857696e646f7773204e542031302e303b2057696e36343b207836343b2072763a3134322e3029204765636b6f2f32303130303130312046697265666f782f3134322e30222c22656d61696c223a22657661406578616d706c652e636f6d227d2c7b2274696d65223a22323032362d31322d31395430373a31393a35322e3036375a222c2274797065223a226c6f67696e222c22617070223a2264656661756c74222c226f7574636f6d65223a2273756363657373222c226970223a2236322e3135362e362e3130222c226964223a226576612d686f6d652d31222c2273657373696f6e4964223a226576612d686f6d652d31222c22757365724964223a22657661222c22757365726e616d65223a226576612d6e616d65222c22757365724167656e74223a224d6f7a696c6c612f352e30202857696e646f7773204e542031302e303b2057696e36343b207836343b2072763a3134322e3029204765636b6f2f32303130303130312046697265666f782f3134322e30222c22656d61696c223a22657661406578616d706c652e636f6d227d2c7b2274696d65223a22323032362d31322d32305430373a31393a35322e3036375a222c2274797065223a226c6f67696e222c22617070223a2264656661756c74222c226f7574636f6d65223a2273756363657373222c226970223a2236322e3135362e362e3130222c226964223a226576612d686f6d652d30222c2273657373696f6e4964223a226576612d686f6d652d30222c22757365724964223a22657661222c22757365726e616d65223a226576612d6e616d65222c22757365724167656e74223a224d6f7a696c6c612f352e30202857696e646f7773204e542031302e303b2057696e36343b207836343b2072763a3134322e3029204765636b6f2f32303130303130312046697265666f782f3134322e30222c22656d61696c223a22657661406578616d706c652e636f6d227d2c7b2274696d65223a22323032362d31322d32305430373a32343a35322e3036375a222c2274797065223a226c6f67696e222c22617070223a2264656661756c74222c226f7574636f6d65223a2273756363657373222c226970223a223139312e3138302e3134372e3130222c226964223a226576612d6162726f6164222c2273657373696f6e4964223a226576612d6162726f6164222c22757365724964223a22657661222c22757365726e616d65223a226576612d6e616d65222c22757365724167656e74223a224d6f7a696c6c612f352e3020285831313b204c696e7578207838365f36343b2072763a3134322e3029204765636b6f2f32303130303130312046697265666f782f3134322e30222c22656d61696c223a22657661406578616d706c652e636f6d227d5d');

INSERT INTO porchlight.secrets VALUES ('secret_check', '36e3f78cb50e766d794bb1394ef1309996e7c001287db38db2cad0a7cc48ca53');

INSERT INTO porchlight.sessions VALUES ('default', 'ana-home-3', 'id:ana', 'active', '{"timeMs":1797491983011,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"ana-home-3","deviceId":"0e0fdef3","block":"62.156.6.0/24","sessionId":"ana-home-3"}', false, '2036-12-17 07:29:43.091+00');
INSERT INTO porchlight.sessions VALUES ('default', 'ana-home-2', 'id:ana', 'active', '{"timeMs":1797578383011,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"ana-home-2","deviceId":"0e0fdef3","block":"62.156.6.0/24","sessionId":"ana-home-2"}', false, '2036-12-17 07:29:43.091+00');
INSERT INTO porchlight.sessions VALUES ('default', 'ana-home-1', 'id:ana', 'active', '{"timeMs":1797664783011,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"ana-home-1","deviceId":"0e0fdef3","block":"62.156.6.0/24","sessionId":"ana-home-1"}', false, '2036-12-17 07:29:43.091+00');
INSERT INTO porchlight.sessions VALUES ('default', 'ana-home-0', 'id:ana', 'active', '{"timeMs":1797751183011,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"ana-home-0","deviceId":"0e0fdef3","block":"62.156.6.0/24","sessionId":"ana-home-0"}', false, '2036-12-17 07:29:43.091+00');
INSERT INTO porchlight.sessions VALUES ('default', 'ana-abroad', 'id:ana', 'unverified', '{"timeMs":1797751483011,"deviceLabel":"Firefox on Linux","ip":"191.180.147.10","place":{"country":"BR","city":"São Paulo","label":"São Paulo, Brazil","timeZone":"America/Sao_Paulo"},"eventId":"ana-abroad","deviceId":"c5f28f53","block":"191.180.147.0/24","sessionId":"ana-abroad"}', false, '2036-12-17 07:29:43.091+00');
INSERT INTO porchlight.sessions VALUES ('default', 'ben-home-3', 'id:ben', 'active', '{"timeMs":1797491983011,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"ben-home-3","deviceId":"f1578347","block":"62.156.6.0/24","sessionId":"ben-home-3"}', false, '2036-12-17 07:29:43.091+00');
INSERT INTO porchlight.sessions VALUES ('default', 'ben-home-2', 'id:ben', 'active', '{"timeMs":1797578383011,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"ben-home-2","deviceId":"f1578347","block":"62.156.6.0/24","sessionId":"ben-home-2"}', false, '2036-12-17 07:29:43.091+00');
INSERT INTO porchlight.sessions VALUES ('default', 'ben-home-1', 'id:ben', 'active', '{"timeMs":1797664783011,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"ben-home-1","deviceId":"f1578347","block":"62.156.6.0/24","sessionId":"ben-home-1"}', false, '2036-12-17 07:29:43.091+00');
INSERT INTO porchlight.sessions VALUES ('default', 'ben-home-0', 'id:ben', 'active', '{"timeMs":1797751183011,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"ben-home-0","deviceId":"f1578347","block":"62.156.6.0/24","sessionId":"ben-home-0"}', false, '2036-12-17 07:29:43.091+00');
INSERT INTO porchlight.sessions VALUES ('default', 'ben-abroad', 'id:ben', 'revoked', '{"timeMs":1797751483011,"deviceLabel":"Firefox on Linux","ip":"191.180.147.10","place":{"country":"BR","city":"São Paulo","label":"São Paulo, Brazil","timeZone":"America/Sao_Paulo"},"eventId":"ben-abroad","deviceId":"1a4699be","block":"191.180.147.0/24","sessionId":"ben-abroad"}', false, '2036-12-17 07:29:43.199048+00');
INSERT INTO porchlight.sessions VALUES ('default', 'cleo-home-3', 'id:cleo', 'active', '{"timeMs":1797491986020,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"cleo-home-3","deviceId":"da2b882c","block":"62.156.6.0/24","sessionId":"cleo-home-3"}', false, '2036-12-17 07:29:46.083+00');
INSERT INTO porchlight.sessions VALUES ('default', 'cleo-home-2', 'id:cleo', 'active', '{"timeMs":1797578386020,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"cleo-home-2","deviceId":"da2b882c","block":"62.156.6.0/24","sessionId":"cleo-home-2"}', false, '2036-12-17 07:29:46.083+00');
INSERT INTO porchlight.sessions VALUES ('default', 'cleo-home-1', 'id:cleo', 'active', '{"timeMs":1797664786020,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"cleo-home-1","deviceId":"da2b882c","block":"62.156.6.0/24","sessionId":"cleo-home-1"}', false, '2036-12-17 07:29:46.083+00');
INSERT INTO porchlight.sessions VALUES ('default', 'cleo-home-0', 'id:cleo', 'active', '{"timeMs":1797751186020,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"cleo-home-0","deviceId":"da2b882c","block":"62.156.6.0/24","sessionId":"cleo-home-0"}', false, '2036-12-17 07:29:46.083+00');
INSERT INTO porchlight.sessions VALUES ('default', 'cleo-abroad', 'id:cleo', 'unverified', '{"timeMs":1797751486020,"deviceLabel":"Firefox on Linux","ip":"191.180.147.10","place":{"country":"BR","city":"São Paulo","label":"São Paulo, Brazil","timeZone":"America/Sao_Paulo"},"eventId":"cleo-abroad","deviceId":"7f690362","block":"191.180.147.0/24","sessionId":"cleo-abroad"}', false, '2036-12-17 07:29:46.083+00');

INSERT INTO porchlight.sites VALUES ('default', '{"format":1,"app":"default","logins":40,"clockMs":1797751722077,"traffic":{"fine":[[1797491980000,2,2,0,0,0,0,0,0],[1797578380000,2,0,0,0,0,0,0,0],[1797664780000,2,0,0,0,0,0,0,0],[1797751180000,2,0,0,0,0,0,0,0],[1797751480000,2,2,0,0,0,0,0,0],[1797751720000,0,0,0,0,0,0,0,0]],"coarse":[[1797491700000,2,2,0,0,0,0,0,1],[1797578100000,2,0,0,0,0,0,0,1],[1797664500000,2,0,0,0,0,0,0,1],[1797750900000,2,0,0,0,0,0,0,0],[1797751200000,2,2,0,0,0,0,0,0],[1797751500000,0,0,0,0,0,0,0,0]]},"baseline":{"successes":2.7260590202715447,"newcomers":0.820335356007638,"mistakes":0,"strangers":0,"telling":0,"forgiven":0,"forgivenTelling":0,"spanMs":164900625.19920382,"untilMs":1797664800000},"population":{"logins":10,"countries":{"size":2,"of":{"DE":8,"BR":2}},"networks":{"size":2,"of":{"3320":8,"28573":2}},"families":{"size":2,"of":{"Firefox/Windows/desktop":8,"Firefox/Linux/desktop":2}},"fits":{"size":3,"of":{"blank":2,"own":6,"far":2}},"roaming":{"logins":10,"byRank":[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]}},"proxy":{"logins":34,"privates":0},"campaigns":[{"id":"4d2e6ced4d44b131","openedAtMs":1797751722076,"firstMs":1797751722076,"lastMs":1797751722077,"confirmedMs":1797751722077,"confirmedAtLogin":40,"leastQuietMs":1800000,"closedAtMs":null,"historic":false,"broad":true,"targets":[],"hostileSources":1,"attempts":30,"fits":{"size":0,"of":{}},"successes":0,"accounts":{"hashes":[1075790635,2335322530,840635854,1783866460,2250479132,3907536584,389115356,3800565857,4234064830,649661556,2239977490,3522033413,3569596595,877315999,3794366917,3319752894,1861784099,4027383543,495339333,1872571603,3300832144,3111150879,279482014,2387928597,3253522079,1074798076,1704230434,2457708684,935638233,1687534087]},"addresses":{"hashes":[965109716]},"sources":{"size":1,"of":{"178.128.95.10":30}},"networks":{"size":1,"of":{"DigitalOcean, LLC (AS14061)":30}},"countries":{"size":1,"of":{"SG":30}},"families":{"size":0,"of":{}},"entered":[],"enteredCount":0,"evidence":{"source":"178.128.95.10 failed on 6 accounts in 1 second, with no success to explain it."},"told":{"atMs":1797751722076,"attempts":6,"entered":0,"siteWide":false}}],"attempts":[],"suspects":[{"app":"default","timeMs":1797751483011,"source":"191.180.147.10","outcome":"success","fit":"far","target":3383453928,"known":true,"asn":28573,"owner":"Claro NXT Telecomunicacoes Ltda","country":"BR","family":"Firefox/Linux/desktop","entry":{"account":"id:ana","user":"ana","login":{"timeMs":1797751483011,"deviceLabel":"Firefox on Linux","ip":"191.180.147.10","place":{"country":"BR","city":"São Paulo","label":"São Paulo, Brazil","timeZone":"America/Sao_Paulo"},"eventId":"ana-abroad","deviceId":"c5f28f53","block":"191.180.147.0/24","sessionId":"ana-abroad"}}},{"app":"default","timeMs":1797751483011,"source":"191.180.147.10","outcome":"success","fit":"far","target":1787990280,"known":true,"asn":28573,"owner":"Claro NXT Telecomunicacoes Ltda","country":"BR","family":"Firefox/Linux/desktop","entry":{"account":"id:ben","user":"ben","login":{"timeMs":1797751483011,"deviceLabel":"Firefox on Linux","ip":"191.180.147.10","place":{"country":"BR","city":"São Paulo","label":"São Paulo, Brazil","timeZone":"America/Sao_Paulo"},"eventId":"ben-abroad","deviceId":"1a4699be","block":"191.180.147.0/24","sessionId":"ben-abroad"}}}],"dismissed":[]}', '{"siteWideAttack":false,"dismissed":[],"population":{"logins":10,"countries":{"size":2,"of":{"DE":8,"BR":2}},"networks":{"size":2,"of":{"3320":8,"28573":2}},"families":{"size":2,"of":{"Firefox/Windows/desktop":8,"Firefox/Linux/desktop":2}},"fits":{"size":3,"of":{"blank":2,"own":6,"far":2}},"roaming":{"logins":10,"byRank":[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]}}}', 'auto', true, '2026-12-20 07:29:43.123968+00');

INSERT INTO porchlight.sources VALUES ('default', '191.180.147.10', '{"evidence":0,"lastMs":1797751483011,"tries":[],"honest":0,"expiresAtMs":1797837883011,"suspects":[{"app":"default","timeMs":1797751483011,"source":"191.180.147.10","outcome":"success","fit":"far","target":3383453928,"known":true,"asn":28573,"owner":"Claro NXT Telecomunicacoes Ltda","country":"BR","family":"Firefox/Linux/desktop","entry":{"account":"id:ana","user":"ana","login":{"timeMs":1797751483011,"deviceLabel":"Firefox on Linux","ip":"191.180.147.10","place":{"country":"BR","city":"São Paulo","label":"São Paulo, Brazil","timeZone":"America/Sao_Paulo"},"eventId":"ana-abroad","deviceId":"c5f28f53","block":"191.180.147.0/24","sessionId":"ana-abroad"}}},{"app":"default","timeMs":1797751483011,"source":"191.180.147.10","outcome":"success","fit":"far","target":1787990280,"known":true,"asn":28573,"owner":"Claro NXT Telecomunicacoes Ltda","country":"BR","family":"Firefox/Linux/desktop","entry":{"account":"id:ben","user":"ben","login":{"timeMs":1797751483011,"deviceLabel":"Firefox on Linux","ip":"191.180.147.10","place":{"country":"BR","city":"São Paulo","label":"São Paulo, Brazil","timeZone":"America/Sao_Paulo"},"eventId":"ben-abroad","deviceId":"1a4699be","block":"191.180.147.0/24","sessionId":"ben-abroad"}}}]}', NULL, '2026-12-21 07:24:43.011+00');
INSERT INTO porchlight.sources VALUES ('default', '178.128.95.10', '{"evidence":69.89500454431204,"lastMs":1797751722077,"tries":[{"timeMs":1797751722077,"fit":"far","failures":1,"target":3794366917},{"timeMs":1797751722077,"fit":"far","failures":1,"target":3319752894},{"timeMs":1797751722077,"fit":"far","failures":1,"target":1861784099},{"timeMs":1797751722077,"fit":"far","failures":1,"target":4027383543},{"timeMs":1797751722077,"fit":"far","failures":1,"target":495339333},{"timeMs":1797751722077,"fit":"far","failures":1,"target":1872571603},{"timeMs":1797751722077,"fit":"far","failures":1,"target":3300832144},{"timeMs":1797751722077,"fit":"far","failures":1,"target":3111150879},{"timeMs":1797751722077,"fit":"far","failures":1,"target":279482014},{"timeMs":1797751722077,"fit":"far","failures":1,"target":2387928597},{"timeMs":1797751722077,"fit":"far","failures":1,"target":3253522079},{"timeMs":1797751722077,"fit":"far","failures":1,"target":1074798076},{"timeMs":1797751722077,"fit":"far","failures":1,"target":1704230434},{"timeMs":1797751722077,"fit":"far","failures":1,"target":2457708684},{"timeMs":1797751722077,"fit":"far","failures":1,"target":935638233},{"timeMs":1797751722077,"fit":"far","failures":1,"target":1687534087}],"honest":0,"expiresAtMs":1797838122077,"incidentId":"4d2e6ced4d44b131","hostileUntilMs":1797838122077}', '2026-12-21 07:28:42.077+00', '2026-12-21 07:28:42.077+00');

INSERT INTO porchlight.traffic_minutes VALUES ('default', '2026-12-17 07:19:00+00', 2, 0);
INSERT INTO porchlight.traffic_minutes VALUES ('default', '2026-12-18 07:19:00+00', 2, 0);
INSERT INTO porchlight.traffic_minutes VALUES ('default', '2026-12-19 07:19:00+00', 2, 0);
INSERT INTO porchlight.traffic_minutes VALUES ('default', '2026-12-20 07:19:00+00', 2, 0);
INSERT INTO porchlight.traffic_minutes VALUES ('default', '2026-12-20 07:24:00+00', 2, 0);
INSERT INTO porchlight.traffic_minutes VALUES ('default', '2026-12-20 07:28:00+00', 0, 30);

SELECT pg_catalog.setval('porchlight.audit_log_id_seq', 1, false);

SELECT pg_catalog.setval('porchlight.deliveries_seq_seq', 4, true);

SELECT pg_catalog.setval('porchlight.device_revocations_id_seq', 1, true);

SELECT pg_catalog.setval('porchlight.incident_timeline_id_seq', 1, true);

SELECT pg_catalog.setval('porchlight.incidents_seq_seq', 1, true);

SELECT pg_catalog.setval('porchlight.kafka_forwards_seq_seq', 1, false);

SELECT pg_catalog.setval('porchlight.outbox_id_seq', 6, true);

SELECT pg_catalog.setval('porchlight.queue_id_seq', 9, true);

ALTER TABLE ONLY porchlight.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (app, account);

ALTER TABLE ONLY porchlight.api_keys
    ADD CONSTRAINT api_keys_hash_key UNIQUE (hash);

ALTER TABLE ONLY porchlight.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);

ALTER TABLE ONLY porchlight.audit_log
    ADD CONSTRAINT audit_log_pkey PRIMARY KEY (id);

ALTER TABLE ONLY porchlight.cloudflare_zones
    ADD CONSTRAINT cloudflare_zones_pkey PRIMARY KEY (zone);

ALTER TABLE ONLY porchlight.console_sign_outs
    ADD CONSTRAINT console_sign_outs_pkey PRIMARY KEY (session);

ALTER TABLE ONLY porchlight.deliveries
    ADD CONSTRAINT deliveries_pkey PRIMARY KEY (id);

ALTER TABLE ONLY porchlight.device_revocations
    ADD CONSTRAINT device_revocations_pkey PRIMARY KEY (id);

ALTER TABLE ONLY porchlight.event_ids
    ADD CONSTRAINT event_ids_pkey PRIMARY KEY (app, id);

ALTER TABLE ONLY porchlight.incident_accounts
    ADD CONSTRAINT incident_accounts_pkey PRIMARY KEY (incident_id, account);

ALTER TABLE ONLY porchlight.incident_timeline
    ADD CONSTRAINT incident_timeline_pkey PRIMARY KEY (id);

ALTER TABLE ONLY porchlight.incidents
    ADD CONSTRAINT incidents_pkey PRIMARY KEY (id);

ALTER TABLE ONLY porchlight.incidents
    ADD CONSTRAINT incidents_seq_key UNIQUE (seq);

ALTER TABLE ONLY porchlight.kafka_forwards
    ADD CONSTRAINT kafka_forwards_pkey PRIMARY KEY (id);

ALTER TABLE ONLY porchlight.kafka_offsets
    ADD CONSTRAINT kafka_offsets_pkey PRIMARY KEY (group_id, topic, partition);

ALTER TABLE ONLY porchlight.login_answers
    ADD CONSTRAINT login_answers_pkey PRIMARY KEY (app, account, event_id);

ALTER TABLE ONLY porchlight.mail_notices
    ADD CONSTRAINT mail_notices_pkey PRIMARY KEY (id);

ALTER TABLE ONLY porchlight.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (version);

ALTER TABLE ONLY porchlight.names
    ADD CONSTRAINT names_pkey PRIMARY KEY (app, name);

ALTER TABLE ONLY porchlight.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);

ALTER TABLE ONLY porchlight.portal_links
    ADD CONSTRAINT portal_links_pkey PRIMARY KEY (id);

ALTER TABLE ONLY porchlight.proxy_notices
    ADD CONSTRAINT proxy_notices_pkey PRIMARY KEY (app);

ALTER TABLE ONLY porchlight.queue
    ADD CONSTRAINT queue_pkey PRIMARY KEY (topic, id);

ALTER TABLE ONLY porchlight.rejections
    ADD CONSTRAINT rejections_pkey PRIMARY KEY (origin);

ALTER TABLE ONLY porchlight.secrets
    ADD CONSTRAINT secrets_pkey PRIMARY KEY (name);

ALTER TABLE ONLY porchlight.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (app, id);

ALTER TABLE ONLY porchlight.sites
    ADD CONSTRAINT sites_pkey PRIMARY KEY (app);

ALTER TABLE ONLY porchlight.sources
    ADD CONSTRAINT sources_pkey PRIMARY KEY (app, source);

ALTER TABLE ONLY porchlight.traffic_minutes
    ADD CONSTRAINT traffic_minutes_pkey PRIMARY KEY (app, minute);

CREATE INDEX audit_log_app_account_idx ON porchlight.audit_log USING btree (app, account) WHERE (account IS NOT NULL);

CREATE INDEX audit_log_subject_idx ON porchlight.audit_log USING btree (subject);

CREATE INDEX deliveries_app_account_idx ON porchlight.deliveries USING btree (app, account);

CREATE INDEX deliveries_channel_due_at_idx ON porchlight.deliveries USING btree (channel, due_at) WHERE (status = 'queued'::text);

CREATE INDEX deliveries_channel_order_key_seq_idx ON porchlight.deliveries USING btree (channel, order_key, seq) WHERE ((status = 'queued'::text) AND (order_key IS NOT NULL));

CREATE INDEX deliveries_seq_idx ON porchlight.deliveries USING btree (seq);

CREATE INDEX deliveries_seq_idx1 ON porchlight.deliveries USING btree (seq) WHERE (status = 'refused'::text);

CREATE INDEX device_revocations_app_account_idx ON porchlight.device_revocations USING btree (app, account);

CREATE INDEX event_ids_expires_at_idx ON porchlight.event_ids USING brin (expires_at);

CREATE INDEX events_app_account_time_idx ON ONLY porchlight.events USING btree (app, account, "time");

CREATE INDEX events_20261219_app_account_time_idx ON porchlight.events_20261219 USING btree (app, account, "time");

CREATE INDEX events_20261220_app_account_time_idx ON porchlight.events_20261220 USING btree (app, account, "time");

CREATE INDEX events_20261221_app_account_time_idx ON porchlight.events_20261221 USING btree (app, account, "time");

CREATE INDEX events_20261222_app_account_time_idx ON porchlight.events_20261222 USING btree (app, account, "time");

CREATE INDEX events_20261223_app_account_time_idx ON porchlight.events_20261223 USING btree (app, account, "time");

CREATE INDEX incident_accounts_app_account_idx ON porchlight.incident_accounts USING btree (app, account);

CREATE INDEX incident_timeline_incident_id_idx ON porchlight.incident_timeline USING btree (incident_id);

CREATE INDEX incidents_app_seq_idx ON porchlight.incidents USING btree (app, seq);

CREATE INDEX kafka_forwards_seq_idx ON porchlight.kafka_forwards USING btree (seq) WHERE (value IS NOT NULL);

CREATE INDEX mail_notices_app_account_held_created_at_idx ON porchlight.mail_notices USING btree (app, account, held, created_at);

CREATE INDEX names_app_account_idx ON porchlight.names USING btree (app, account);

CREATE INDEX portal_links_app_account_idx ON porchlight.portal_links USING btree (app, account);

CREATE INDEX rejections_rejected_at_idx ON porchlight.rejections USING btree (rejected_at);

CREATE INDEX sessions_app_account_idx ON porchlight.sessions USING btree (app, account);

CREATE INDEX sources_hostile_until_idx ON porchlight.sources USING btree (hostile_until) WHERE (hostile_until IS NOT NULL);

ALTER INDEX porchlight.events_app_account_time_idx ATTACH PARTITION porchlight.events_20261219_app_account_time_idx;

ALTER INDEX porchlight.events_app_account_time_idx ATTACH PARTITION porchlight.events_20261220_app_account_time_idx;

ALTER INDEX porchlight.events_app_account_time_idx ATTACH PARTITION porchlight.events_20261221_app_account_time_idx;

ALTER INDEX porchlight.events_app_account_time_idx ATTACH PARTITION porchlight.events_20261222_app_account_time_idx;

ALTER INDEX porchlight.events_app_account_time_idx ATTACH PARTITION porchlight.events_20261223_app_account_time_idx;

ALTER TABLE ONLY porchlight.incident_accounts
    ADD CONSTRAINT incident_accounts_incident_id_fkey FOREIGN KEY (incident_id) REFERENCES porchlight.incidents(id) ON DELETE CASCADE;

ALTER TABLE ONLY porchlight.incident_timeline
    ADD CONSTRAINT incident_timeline_incident_id_fkey FOREIGN KEY (incident_id) REFERENCES porchlight.incidents(id) ON DELETE CASCADE;
