-- {"link":"/account/review/b1c2df304ccc47a4bee1de24c17ef5d1f3a179bb143d0ebb11a08c4960a10f9d","apiKey":"plk_ff790445623e62a1bd48b441ee387b62b03d71a3a8768362"}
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

CREATE TABLE porchlight.events_20261224 (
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

CREATE TABLE porchlight.events_20261225 (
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

CREATE TABLE porchlight.events_20261226 (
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

CREATE TABLE porchlight.events_20261227 (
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

CREATE TABLE porchlight.guessed_accounts (
    incident_id text NOT NULL COLLATE pg_catalog."C",
    app text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL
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

ALTER TABLE ONLY porchlight.events ATTACH PARTITION porchlight.events_20261223 FOR VALUES FROM ('2026-12-23 00:00:00+00') TO ('2026-12-24 00:00:00+00');

ALTER TABLE ONLY porchlight.events ATTACH PARTITION porchlight.events_20261224 FOR VALUES FROM ('2026-12-24 00:00:00+00') TO ('2026-12-25 00:00:00+00');

ALTER TABLE ONLY porchlight.events ATTACH PARTITION porchlight.events_20261225 FOR VALUES FROM ('2026-12-25 00:00:00+00') TO ('2026-12-26 00:00:00+00');

ALTER TABLE ONLY porchlight.events ATTACH PARTITION porchlight.events_20261226 FOR VALUES FROM ('2026-12-26 00:00:00+00') TO ('2026-12-27 00:00:00+00');

ALTER TABLE ONLY porchlight.events ATTACH PARTITION porchlight.events_20261227 FOR VALUES FROM ('2026-12-27 00:00:00+00') TO ('2026-12-28 00:00:00+00');

INSERT INTO porchlight.accounts VALUES ('default', 'id:ana', '{"format":1,"user":"ana","username":"ana-name","contact":{"email":"ana@example.com"},"contactAtMs":1798123122954,"logins":4,"devices":[{"id":"a0f61b2d","label":"Firefox on Windows","family":"Firefox/Windows/desktop","kind":"desktop","version":142,"logins":4,"firstMs":1797863922954,"lastMs":1798123122954,"firstBlock":"62.156.6.0/24","firstPlace":"DEBerlin","lastIp":"62.156.6.10","steadiness":{"logins":4,"lastMs":1798123122954,"odds":[431,391,171,7,0]}},{"id":"f7913576","label":"Firefox on Linux","family":"Firefox/Linux/desktop","kind":"desktop","version":142,"logins":0,"firstMs":1798123422954,"lastMs":1798123422954,"firstBlock":"191.180.147.0/24","firstPlace":"BRSão Paulo","lastIp":"191.180.147.10"}],"habits":[["62.156.6.0/24",4,499478,"a0f61b2d"],["AS3320",4,499478,"a0f61b2d"],["DE",4,499478,"a0f61b2d"]],"visits":[{"device":"f7913576","block":"191.180.147.0/24","novel":["191.180.147.0/24","AS28573","BR"],"timeMs":1798123422954,"state":"held","toldAtMs":1798123422954}],"fix":[1798123122954,52.54,13.42,5]}', '2036-12-21 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:gmh0rrX2jLb2mrpLzKG66t', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653499,"lastMs":1798123653499,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653499],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:DNp1S1cI_idXLJk8-1x_kV', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:KqPV7i_xfXQCa8NgrDsQGk', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:Ds7Zyd6BiE2T_BnJpyoUxP', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'id:ben', '{"format":1,"user":"ben","username":"ben-name","contact":{"email":"ben@example.com"},"contactAtMs":1798123122954,"logins":4,"devices":[{"id":"89ba3d9b","label":"Firefox on Windows","family":"Firefox/Windows/desktop","kind":"desktop","version":142,"logins":4,"firstMs":1797863922954,"lastMs":1798123122954,"firstBlock":"62.156.6.0/24","firstPlace":"DEBerlin","lastIp":"62.156.6.10","steadiness":{"logins":4,"lastMs":1798123122954,"odds":[431,391,171,7,0]}},{"id":"17998fa7","label":"Firefox on Linux","family":"Firefox/Linux/desktop","kind":"desktop","version":142,"logins":0,"firstMs":1798123422954,"lastMs":1798123422954,"firstBlock":"191.180.147.0/24","firstPlace":"BRSão Paulo","lastIp":"191.180.147.10","revokedAtMs":1798123725584}],"habits":[["62.156.6.0/24",4,499478,"89ba3d9b"],["AS3320",4,499478,"89ba3d9b"],["DE",4,499478,"89ba3d9b"]],"visits":[],"fix":[1798123122954,52.54,13.42,5]}', '2036-12-21 14:48:45.526581+00');
INSERT INTO porchlight.accounts VALUES ('default', 'id:fay', '{"format":1,"user":"fay","username":"fay-name","contact":{"email":"fay@example.com"},"contactAtMs":1798123122954,"logins":5,"devices":[{"id":"390abb81","label":"Firefox on Windows","family":"Firefox/Windows/desktop","kind":"desktop","version":142,"logins":4,"firstMs":1797863922954,"lastMs":1798123122954,"firstBlock":"62.156.6.0/24","firstPlace":"DEBerlin","lastIp":"62.156.6.10","steadiness":{"logins":4,"lastMs":1798123122954,"odds":[431,391,171,7,0]}},{"id":"c45ec1fc","label":"Firefox on Linux","family":"Firefox/Linux/desktop","kind":"desktop","version":142,"logins":1,"firstMs":1798123422954,"lastMs":1798123422954,"firstBlock":"191.180.147.0/24","firstPlace":"BRSão Paulo","lastIp":"191.180.147.10"}],"habits":[["62.156.6.0/24",4,499478,"390abb81"],["AS3320",4,499478,"390abb81"],["DE",4,499478,"390abb81"],["191.180.147.0/24",1,499478,"c45ec1fc"],["AS28573",1,499478,"c45ec1fc"],["BR",1,499478,"c45ec1fc"]],"visits":[{"device":"c45ec1fc","block":"191.180.147.0/24","novel":["191.180.147.0/24","AS28573","BR"],"timeMs":1798123422954,"state":"confirmed","toldAtMs":1798123422954}],"fix":[1798123122954,52.54,13.42,5]}', '2036-12-21 14:48:48.355743+00');
INSERT INTO porchlight.accounts VALUES ('default', 'id:gus', '{"format":1,"user":"gus","username":"gus-name","contact":{"email":"gus@example.com"},"contactAtMs":1798123122954,"logins":4,"devices":[{"id":"07785527","label":"Firefox on Windows","family":"Firefox/Windows/desktop","kind":"desktop","version":142,"logins":4,"firstMs":1797863922954,"lastMs":1798123122954,"firstBlock":"62.156.6.0/24","firstPlace":"DEBerlin","lastIp":"62.156.6.10","steadiness":{"logins":4,"lastMs":1798123122954,"odds":[431,391,171,7,0]}},{"id":"57dc83e9","label":"Firefox on Linux","family":"Firefox/Linux/desktop","kind":"desktop","version":142,"logins":0,"firstMs":1798123422954,"lastMs":1798123422954,"firstBlock":"191.180.147.0/24","firstPlace":"BRSão Paulo","lastIp":"191.180.147.10","revokedAtMs":1798123728685,"denied":true}],"habits":[["62.156.6.0/24",4,499478,"07785527"],["AS3320",4,499478,"07785527"],["DE",4,499478,"07785527"]],"visits":[{"device":"57dc83e9","block":"191.180.147.0/24","novel":["191.180.147.0/24","AS28573","BR"],"timeMs":1798123422954,"state":"denied"}],"fix":[1798123122954,52.54,13.42,5],"exposed":{"timeMs":1798123422954,"denied":true}}', '2036-12-21 14:48:48.660633+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:zkmGnZ0GIcG-LoElMpe9zt', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:RvMnauYLZ9QZ5awvKG05fe', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:6ywYIAQTZDR4bWUlHnQHki', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:yaNG7fuJQMXmRw-c--jgbS', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:8gNqhafMiI372Bt3qwnRtL', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:GkEbOK4ax12qno3TjLBq47', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:yD6jwMs52oJjaM7CRdNcHQ', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:wfdXBSRcIkXIYKOa83k4K_', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:kZcFomfvldEQ79QF7dKj-w', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:R3GavHwWklOWx2x8VWnvGE', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:itK8rTipHQxM8fzlIiXFYQ', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:VfLGySYlzxjwiA6nUEHWBO', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:e_T0kGAvy-3Gx_kiodFo4f', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:tmRfPc7jl2gZu3uzwqT_pR', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:RhDN87Jph9TP5AqGNywWRu', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:u1cDTrO1YvaHoEVebqwNf5', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:bNpM45BI6K3FU0hC2iJgMd', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:HEP7IXCP5rZVlzV8P18Gpl', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:S9d6Cw7VVKiOxVpPCynyV5', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:uvsDk9cZCMNXqDV3iGQnhr', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:1b0-YdnP1PHSbJnie8OWhi', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:ATlRZMUqjVSy-HbfqcA9lQ', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:WDbf5F64cvGHdpnwtmrqHf', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:MXH8o74m4Iu778czJ9Rr1Y', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:4U4xmXj8bH5C7Prw9qJRKs', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('default', 'name:lkWxdmS-EwTXyyuqDqyddA', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.534+00');
INSERT INTO porchlight.accounts VALUES ('forum', 'id:ivy', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653515,"lastMs":1798123653515,"total":30,"count":30,"burst":30,"weight":59,"pace":30,"recentMs":[1798123653515,1798123653515,1798123653515,1798123653515,1798123653515,1798123653515,1798123653515,1798123653515,1798123653515,1798123653515],"blocks":[807123437],"networks":[28573]}}', '2026-12-25 14:48:43.669+00');
INSERT INTO porchlight.accounts VALUES ('proxied', 'id:jon', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798087713515,"lastMs":1798123113516,"total":60,"count":60,"burst":1,"weight":35.9,"pace":1,"recentMs":[1798117713516,1798118313516,1798118913516,1798119513516,1798120113516,1798120713516,1798121313516,1798121913516,1798122513516,1798123113516],"blocks":[3975839972],"networks":[3975839972]}}', '2026-12-25 14:48:43.73+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:gmh0rrX2jLb2mrpLzKG66t', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653499,"lastMs":1798123653499,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653499],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:DNp1S1cI_idXLJk8-1x_kV', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:KqPV7i_xfXQCa8NgrDsQGk', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:Ds7Zyd6BiE2T_BnJpyoUxP', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'id:hal', '{"format":1,"user":"hal","username":"hal-name","contact":{"email":"hal@example.com"},"contactAtMs":1798123113500,"logins":4,"devices":[{"id":"a3165209","label":"Firefox on Windows","family":"Firefox/Windows/desktop","kind":"desktop","version":142,"logins":4,"firstMs":1797863913500,"lastMs":1798123113500,"firstBlock":"62.156.6.0/24","firstPlace":"DEBerlin","lastIp":"62.156.6.10","steadiness":{"logins":4,"lastMs":1798123113500,"odds":[431,391,171,7,0]}},{"id":"39f46dbc","label":"Firefox on Linux","family":"Firefox/Linux/desktop","kind":"desktop","version":142,"logins":0,"firstMs":1798123683500,"lastMs":1798123683500,"firstBlock":"178.128.95.0/24","firstPlace":"SGSingapore","lastIp":"178.128.95.10"}],"habits":[["62.156.6.0/24",4,499478,"a3165209"],["AS3320",4,499478,"a3165209"],["DE",4,499478,"a3165209"]],"visits":[{"device":"39f46dbc","block":"178.128.95.0/24","novel":["178.128.95.0/24","AS14061","hosting"],"timeMs":1798123683500,"state":"entered","toldAtMs":1798123724462,"toldOfAttack":true}],"fix":[1798123113500,52.54,13.42,5],"exposed":{"timeMs":1798123683500}}', '2036-12-21 14:48:43.85962+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:zkmGnZ0GIcG-LoElMpe9zt', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:RvMnauYLZ9QZ5awvKG05fe', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:6ywYIAQTZDR4bWUlHnQHki', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:yaNG7fuJQMXmRw-c--jgbS', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:8gNqhafMiI372Bt3qwnRtL', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:GkEbOK4ax12qno3TjLBq47', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:yD6jwMs52oJjaM7CRdNcHQ', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:wfdXBSRcIkXIYKOa83k4K_', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:kZcFomfvldEQ79QF7dKj-w', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:R3GavHwWklOWx2x8VWnvGE', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:itK8rTipHQxM8fzlIiXFYQ', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:VfLGySYlzxjwiA6nUEHWBO', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:e_T0kGAvy-3Gx_kiodFo4f', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:tmRfPc7jl2gZu3uzwqT_pR', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:RhDN87Jph9TP5AqGNywWRu', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:u1cDTrO1YvaHoEVebqwNf5', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:bNpM45BI6K3FU0hC2iJgMd', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:HEP7IXCP5rZVlzV8P18Gpl', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:S9d6Cw7VVKiOxVpPCynyV5', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:uvsDk9cZCMNXqDV3iGQnhr', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:1b0-YdnP1PHSbJnie8OWhi', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:ATlRZMUqjVSy-HbfqcA9lQ', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:WDbf5F64cvGHdpnwtmrqHf', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:MXH8o74m4Iu778czJ9Rr1Y', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:4U4xmXj8bH5C7Prw9qJRKs', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('shop', 'name:lkWxdmS-EwTXyyuqDqyddA', '{"format":1,"logins":0,"devices":[],"habits":[],"streak":{"sinceMs":1798123653500,"lastMs":1798123653500,"total":1,"count":1,"burst":1,"weight":1.3,"pace":1,"recentMs":[1798123653500],"blocks":[4174568159],"networks":[14061]}}', '2026-12-25 14:48:43.801+00');
INSERT INTO porchlight.accounts VALUES ('default', 'id:kim', '{"format":1,"user":"kim","username":"kim-name","contact":{"email":"kim@example.com"},"contactAtMs":1798123158661,"logins":4,"devices":[{"id":"09b4bc5b","label":"Firefox on Windows","family":"Firefox/Windows/desktop","kind":"desktop","version":142,"logins":4,"firstMs":1797863958661,"lastMs":1798123158661,"firstBlock":"62.156.6.0/24","firstPlace":"DEBerlin","lastIp":"62.156.6.10","steadiness":{"logins":4,"lastMs":1798123158661,"odds":[431,391,171,7,0]}}],"habits":[["62.156.6.0/24",4,499478,"09b4bc5b"],["AS3320",4,499478,"09b4bc5b"],["DE",4,499478,"09b4bc5b"]],"fix":[1798123158661,52.54,13.42,5]}', '2036-12-21 14:49:19.836+00');
INSERT INTO porchlight.accounts VALUES ('default', 'id:cleo', '{"format":1,"user":"cleo","username":"cleo-name","contact":{"email":"cleo@example.com"},"contactAtMs":1798123179510,"logins":4,"devices":[{"id":"e4f759a7","label":"Firefox on Windows","family":"Firefox/Windows/desktop","kind":"desktop","version":142,"logins":4,"firstMs":1797863979510,"lastMs":1798123179510,"firstBlock":"62.156.6.0/24","firstPlace":"DEBerlin","lastIp":"62.156.6.10","steadiness":{"logins":4,"lastMs":1798123179510,"odds":[431,391,171,7,0]}},{"id":"c46ad999","label":"Firefox on Linux","family":"Firefox/Linux/desktop","kind":"desktop","version":142,"logins":0,"firstMs":1798123479510,"lastMs":1798123479510,"firstBlock":"191.180.147.0/24","firstPlace":"BRSão Paulo","lastIp":"191.180.147.10"}],"habits":[["62.156.6.0/24",4,499478,"e4f759a7"],["AS3320",4,499478,"e4f759a7"],["DE",4,499478,"e4f759a7"]],"visits":[{"device":"c46ad999","block":"191.180.147.0/24","novel":["191.180.147.0/24","AS28573","BR"],"timeMs":1798123479510,"state":"held","toldAtMs":1798123479510}],"fix":[1798123179510,52.54,13.42,5]}', '2036-12-21 14:49:39.996+00');

INSERT INTO porchlight.api_keys VALUES ('first', '3bdfda70b2301239f4423f25322090a45c2502af4f063ad69b61609f0513ad49', 'made at the first start', NULL, false, '2026-12-24 14:49:02.077994+00');
INSERT INTO porchlight.api_keys VALUES ('cb8ca63a', 'cb8ca63ae81726270941a98a51748a4bb3bba5b794d7ca8b064d91b5e9d62331', NULL, 'shop', false, '2026-12-24 14:49:03.169009+00');

INSERT INTO porchlight.audit_log OVERRIDING SYSTEM VALUE VALUES (1, '2026-12-24 14:48:48.987765+00', 'operator (127.0.0.1)', 'signed_in', NULL, NULL, NULL);
INSERT INTO porchlight.audit_log OVERRIDING SYSTEM VALUE VALUES (2, '2026-12-24 14:48:49.427595+00', 'operator (127.0.0.1)', 'attack_mode_set', 'forum', NULL, 'on');
INSERT INTO porchlight.audit_log OVERRIDING SYSTEM VALUE VALUES (3, '2026-12-24 14:49:03.189649+00', 'command line', 'api_key_created', 'shop', NULL, 'cb8ca63a');

INSERT INTO porchlight.cloudflare_zones VALUES ('zone', 'idle', NULL, NULL, 'HTTP 503', NULL);

INSERT INTO porchlight.console_sign_outs VALUES ('HDmb8IBLZ2VaZrnNU3t-IQ', '2026-12-25 02:48:49.002+00');

INSERT INTO porchlight.deliveries OVERRIDING SYSTEM VALUE VALUES ('4c536be8-b765-4272-95ce-9b3b1f674383', 1, 'mail', 'default', 'id:ana', 'To ana@example.com: Confirm it was you signing in to your account', '{"id": "b1c2df30-4ccc-47a4-bee1-de24c17ef5d1", "kind": "notice", "message": {"to": {"email": "ana@example.com"}, "notice": {"kind": "confirm_login", "login": {"ip": "191.180.147.10", "block": "191.180.147.0/24", "place": {"city": "São Paulo", "label": "São Paulo, Brazil", "country": "BR", "timeZone": "America/Sao_Paulo"}, "timeMs": 1798123422954, "eventId": "ana-abroad", "deviceId": "f7913576", "sessionId": "ana-abroad", "deviceLabel": "Firefox on Linux"}, "verdict": {"risk": 88.51, "action": "verify", "reasons": ["new_device", "new_network", "new_country", "impossible_travel"]}}, "accountName": "ana-name"}}', NULL, 'queued', 0, NULL, '2026-12-24 14:48:43.859708+00', '2026-12-24 14:48:43.859708+00', NULL);
INSERT INTO porchlight.deliveries OVERRIDING SYSTEM VALUE VALUES ('04b1b476-e2d8-48ed-a3a4-4baff2e8613f', 2, 'mail', 'default', 'id:ben', 'To ben@example.com: Confirm it was you signing in to your account', '{"id": "f6ebbafc-d543-4a7e-ac89-bf207fc649de", "kind": "notice", "message": {"to": {"email": "ben@example.com"}, "notice": {"kind": "confirm_login", "login": {"ip": "191.180.147.10", "block": "191.180.147.0/24", "place": {"city": "São Paulo", "label": "São Paulo, Brazil", "country": "BR", "timeZone": "America/Sao_Paulo"}, "timeMs": 1798123422954, "eventId": "ben-abroad", "deviceId": "17998fa7", "sessionId": "ben-abroad", "deviceLabel": "Firefox on Linux"}, "verdict": {"risk": 88.51, "action": "verify", "reasons": ["new_device", "new_network", "new_country", "impossible_travel"]}}, "accountName": "ben-name"}}', NULL, 'queued', 0, NULL, '2026-12-24 14:48:43.859708+00', '2026-12-24 14:48:43.859708+00', NULL);
INSERT INTO porchlight.deliveries OVERRIDING SYSTEM VALUE VALUES ('2c2117d1-1c5c-48ed-8ce5-4f7b26b684e4', 3, 'mail', 'default', 'id:fay', 'To fay@example.com: Confirm it was you signing in to your account', '{"id": "420bb6cf-0b94-46d2-aff0-f2fab53e511c", "kind": "notice", "message": {"to": {"email": "fay@example.com"}, "notice": {"kind": "confirm_login", "login": {"ip": "191.180.147.10", "block": "191.180.147.0/24", "place": {"city": "São Paulo", "label": "São Paulo, Brazil", "country": "BR", "timeZone": "America/Sao_Paulo"}, "timeMs": 1798123422954, "eventId": "fay-abroad", "deviceId": "c45ec1fc", "sessionId": "fay-abroad", "deviceLabel": "Firefox on Linux"}, "verdict": {"risk": 88.51, "action": "verify", "reasons": ["new_device", "new_network", "new_country", "impossible_travel"]}}, "accountName": "fay-name"}}', NULL, 'queued', 0, NULL, '2026-12-24 14:48:43.859708+00', '2026-12-24 14:48:43.859708+00', NULL);
INSERT INTO porchlight.deliveries OVERRIDING SYSTEM VALUE VALUES ('8f7f48ec-b223-482b-9a8f-45b5fe42d5bd', 4, 'mail', 'default', 'id:gus', 'To gus@example.com: Confirm it was you signing in to your account', '{"id": "4d00efe0-dedd-4b01-beec-fbe899c0b81c", "kind": "notice", "message": {"to": {"email": "gus@example.com"}, "notice": {"kind": "confirm_login", "login": {"ip": "191.180.147.10", "block": "191.180.147.0/24", "place": {"city": "São Paulo", "label": "São Paulo, Brazil", "country": "BR", "timeZone": "America/Sao_Paulo"}, "timeMs": 1798123422954, "eventId": "gus-abroad", "deviceId": "57dc83e9", "sessionId": "gus-abroad", "deviceLabel": "Firefox on Linux"}, "verdict": {"risk": 88.51, "action": "verify", "reasons": ["new_device", "new_network", "new_country", "impossible_travel"]}}, "accountName": "gus-name"}}', NULL, 'queued', 0, NULL, '2026-12-24 14:48:43.859708+00', '2026-12-24 14:48:43.859708+00', NULL);
INSERT INTO porchlight.deliveries OVERRIDING SYSTEM VALUE VALUES ('48237777-fb31-43d4-9cd4-6feac19ee5fa', 5, 'mail', 'shop', 'id:hal', 'To hal@example.com: Confirm it was you signing in to your shop account', '{"id": "a62a4b2d-4f77-433e-8c41-fa5ab505610d", "kind": "notice", "message": {"to": {"email": "hal@example.com"}, "notice": {"kind": "confirm_login", "login": {"ip": "178.128.95.10", "block": "178.128.95.0/24", "place": {"city": "Singapore", "label": "Singapore", "country": "SG", "timeZone": "Asia/Singapore"}, "timeMs": 1798123683500, "eventId": "hal-attacker", "deviceId": "39f46dbc", "sessionId": "hal-attacker", "deviceLabel": "Firefox on Linux"}, "verdict": {"risk": 89.54, "action": "verify", "reasons": ["new_device", "new_network", "new_country", "hosting_network", "impossible_travel"]}}, "accountName": "hal-name"}}', NULL, 'queued', 0, NULL, '2026-12-24 14:48:43.859708+00', '2026-12-24 14:48:43.859708+00', NULL);
INSERT INTO porchlight.deliveries OVERRIDING SYSTEM VALUE VALUES ('819cb21e-092d-4677-a754-699bece72d81', 10, 'console', 'proxied', NULL, 'The app proxied seems to report its proxy’s address', '{"ip": "10.0.0.1", "kind": "proxy_suspected", "share": 1}', NULL, 'sent', 1, NULL, '2026-12-24 14:48:44.527119+00', '2026-12-24 14:48:59.654133+00', '2026-12-24 14:48:44.88444+00');
INSERT INTO porchlight.deliveries OVERRIDING SYSTEM VALUE VALUES ('4cbf2772-b713-467e-8163-0a2154b81c9f', 9, 'webhook', 'proxied', NULL, 'The app proxied seems to report its proxy’s address', '{"ip": "10.0.0.1", "kind": "proxy_suspected", "share": 1}', NULL, 'queued', 4, 'HTTP 503', '2026-12-24 14:48:44.527119+00', '2026-12-24 14:49:00.543065+00', NULL);
INSERT INTO porchlight.deliveries OVERRIDING SYSTEM VALUE VALUES ('c52cd7a6-56bd-4909-8936-08c282f8d371', 12, 'webhook', 'shop', NULL, 'Credential stuffing on shop is growing: 1 account entered', '{"kind": "incident", "stage": "worsened", "guessed": [], "incident": {"id": "28f1a74ebddf39b9", "app": "shop", "type": "credential_stuffing", "scope": "source", "sources": [{"name": "178.128.95.10", "count": 30}], "accounts": 30, "attempts": 30, "evidence": ["178.128.95.10 failed on 6 accounts in 1 second, with no success to explain it."], "networks": [{"name": "DigitalOcean, LLC (AS14061)", "count": 30}], "countries": [{"name": "SG", "count": 30}], "closedAtMs": null, "openedAtMs": 1798123653500, "sourceCount": 1, "lastAttemptAtMs": 1798123653500, "compromisedCount": 1, "firstAttemptAtMs": 1798123653499}, "compromised": ["hal"]}', '28f1a74ebddf39b9', 'queued', 0, NULL, '2026-12-24 14:48:44.527119+00', '2026-12-24 14:48:44.527119+00', NULL);
INSERT INTO porchlight.deliveries OVERRIDING SYSTEM VALUE VALUES ('18a1b8fd-add1-4941-8a19-02e747583433', 8, 'webhook', 'proxied', NULL, 'Brute force on proxied: no account entered', '{"kind": "incident", "stage": "opened", "guessed": ["jon"], "incident": {"id": "3a082785e779931a", "app": "proxied", "type": "brute_force", "scope": "account", "sources": [], "accounts": 1, "attempts": 24, "evidence": ["One account failed 24 times from places where its owner has not been."], "networks": [], "countries": [], "closedAtMs": null, "openedAtMs": 1798101513516, "sourceCount": 0, "lastAttemptAtMs": 1798101513516, "compromisedCount": 0, "firstAttemptAtMs": 1798087713515}, "compromised": []}', '3a082785e779931a', 'queued', 4, 'HTTP 503', '2026-12-24 14:48:44.527119+00', '2026-12-24 14:49:00.136283+00', NULL);
INSERT INTO porchlight.deliveries OVERRIDING SYSTEM VALUE VALUES ('8b9119e3-5927-47e0-add5-4b36002815a0', 7, 'webhook', 'forum', NULL, 'Brute force on forum: no account entered', '{"kind": "incident", "stage": "opened", "guessed": ["ivy"], "incident": {"id": "4f78f77e5b69984a", "app": "forum", "type": "brute_force", "scope": "source", "sources": [{"name": "191.180.147.10", "count": 10}], "accounts": 1, "attempts": 10, "evidence": ["One account failed 10 times, faster than a person types."], "networks": [{"name": "Claro NXT Telecomunicacoes Ltda (AS28573)", "count": 10}], "countries": [{"name": "BR", "count": 10}], "closedAtMs": null, "openedAtMs": 1798123653515, "sourceCount": 1, "lastAttemptAtMs": 1798123653515, "compromisedCount": 0, "firstAttemptAtMs": 1798123653515}, "compromised": []}', '4f78f77e5b69984a', 'queued', 4, 'HTTP 503', '2026-12-24 14:48:44.527119+00', '2026-12-24 14:49:00.339567+00', NULL);
INSERT INTO porchlight.deliveries OVERRIDING SYSTEM VALUE VALUES ('cf01e1d3-bfbd-43ce-81c7-2834207c56c5', 13, 'mail', 'default', 'id:ben', 'To ben@example.com: A device was signed out of your account', '{"id": "4686d189-f417-4a2e-af25-583674221a6f", "kind": "notice", "message": {"to": {"email": "ben@example.com"}, "notice": {"by": "app", "kind": "device_signed_out", "devices": 1, "sighting": {"ip": "191.180.147.10", "place": {"city": "São Paulo", "label": "São Paulo, Brazil", "country": "BR"}, "timeMs": 1798123725584, "deviceLabel": "Firefox on Linux"}}, "accountName": "ben-name"}}', NULL, 'queued', 0, NULL, '2026-12-24 14:48:45.791386+00', '2026-12-24 14:48:45.791386+00', NULL);
INSERT INTO porchlight.deliveries OVERRIDING SYSTEM VALUE VALUES ('91856450-1873-4ead-a10e-6e5f4cea6676', 11, 'webhook', 'shop', NULL, 'Credential stuffing on shop: no account entered', '{"kind": "incident", "stage": "opened", "guessed": [], "incident": {"id": "28f1a74ebddf39b9", "app": "shop", "type": "credential_stuffing", "scope": "source", "sources": [{"name": "178.128.95.10", "count": 6}], "accounts": 6, "attempts": 6, "evidence": ["178.128.95.10 failed on 6 accounts in 1 second, with no success to explain it."], "networks": [{"name": "DigitalOcean, LLC (AS14061)", "count": 6}], "countries": [{"name": "SG", "count": 6}], "closedAtMs": null, "openedAtMs": 1798123653500, "sourceCount": 1, "lastAttemptAtMs": 1798123653500, "compromisedCount": 0, "firstAttemptAtMs": 1798123653499}, "compromised": ["hal"]}', '28f1a74ebddf39b9', 'queued', 4, 'HTTP 503', '2026-12-24 14:48:44.527119+00', '2026-12-24 14:49:01.113933+00', NULL);
INSERT INTO porchlight.deliveries OVERRIDING SYSTEM VALUE VALUES ('5967c2d6-9ee3-4801-b848-005e58785b34', 6, 'webhook', 'default', NULL, 'Credential stuffing on default: no account entered', '{"kind": "incident", "stage": "opened", "guessed": [], "incident": {"id": "1517cb2e82641458", "app": "default", "type": "credential_stuffing", "scope": "source", "sources": [{"name": "178.128.95.10", "count": 6}], "accounts": 6, "attempts": 6, "evidence": ["178.128.95.10 failed on 6 accounts in 1 second, with no success to explain it."], "networks": [{"name": "DigitalOcean, LLC (AS14061)", "count": 6}], "countries": [{"name": "SG", "count": 6}], "closedAtMs": null, "openedAtMs": 1798123653500, "sourceCount": 1, "lastAttemptAtMs": 1798123653500, "compromisedCount": 0, "firstAttemptAtMs": 1798123653499}, "compromised": []}', '1517cb2e82641458', 'queued', 4, 'HTTP 503', '2026-12-24 14:48:44.527119+00', '2026-12-24 14:49:00.7144+00', NULL);

INSERT INTO porchlight.device_revocations OVERRIDING SYSTEM VALUE VALUES (1, 'default', 'ben', '17998fa7', '{ben-abroad}', '2026-12-24 14:48:45.526581+00', 'app', false, 'id:ben');
INSERT INTO porchlight.device_revocations OVERRIDING SYSTEM VALUE VALUES (2, 'default', 'gus', '57dc83e9', '{gus-abroad}', '2026-12-24 14:48:48.660633+00', 'user', true, 'id:gus');

INSERT INTO porchlight.event_ids VALUES ('default', 'ana-home-3', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'ana-home-2', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'ana-home-1', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'ana-home-0', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'ana-abroad', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'ben-home-3', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'ben-home-2', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'ben-home-1', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'ben-home-0', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'ben-abroad', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'fay-home-3', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'fay-home-2', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'fay-home-1', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'fay-home-0', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'fay-abroad', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'gus-home-3', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'gus-home-2', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'gus-home-1', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'gus-home-0', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'gus-abroad', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0020', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0021', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0022', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0023', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0024', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0025', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0026', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0027', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0028', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0029', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0030', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0031', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0032', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0033', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0034', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0035', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0036', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0037', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0038', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0039', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0040', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0041', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0042', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0043', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0044', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0045', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0046', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0047', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0048', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', '5704f325-7000-4a28-891d-3e2bb94df317#0049', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0085', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0086', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0087', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0088', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0089', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0090', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0091', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0092', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0093', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0094', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0095', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0096', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0097', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0098', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0099', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0100', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0101', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0102', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0103', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0104', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0105', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0106', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0107', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0108', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0109', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0110', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0111', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0112', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0113', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('forum', '5704f325-7000-4a28-891d-3e2bb94df317#0114', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0115', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0116', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0117', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0118', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0119', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0120', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0121', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0122', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0123', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0124', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0125', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0126', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0127', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0128', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0129', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0130', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0131', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0132', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0133', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0134', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0135', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0136', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0137', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0138', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0139', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0140', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0141', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0142', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0143', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0144', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0145', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0146', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0147', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0148', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0149', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0150', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0151', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0152', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0153', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0154', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0155', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0156', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0157', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0158', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0159', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0160', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0161', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0162', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0163', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0164', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0165', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0166', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0167', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0168', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0169', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0170', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0171', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0172', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0173', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0174', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', 'hal-home-3', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', 'hal-home-2', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', 'hal-home-1', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', 'hal-home-0', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0054', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0055', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0056', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0057', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0058', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0059', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0060', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0061', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0062', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0063', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0064', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0065', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0066', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0067', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0068', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0069', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0070', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0071', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0072', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0073', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0074', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0075', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0076', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0077', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0078', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0079', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0080', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0081', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0082', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', '5704f325-7000-4a28-891d-3e2bb94df317#0083', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('shop', 'hal-attacker', '2026-12-31 14:48:43.423497+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'kim-home-3', '2026-12-31 14:49:19.683152+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'kim-home-2', '2026-12-31 14:49:19.683152+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'kim-home-1', '2026-12-31 14:49:19.683152+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'kim-home-0', '2026-12-31 14:49:19.683152+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'cleo-home-3', '2026-12-31 14:49:39.929891+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'cleo-home-2', '2026-12-31 14:49:39.929891+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'cleo-home-1', '2026-12-31 14:49:39.929891+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'cleo-home-0', '2026-12-31 14:49:39.929891+00');
INSERT INTO porchlight.event_ids VALUES ('default', 'cleo-abroad', '2026-12-31 14:49:39.929891+00');

INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-21 14:38:42.954+00', 'default', 'ana-home-3', 'id:ana', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', 'a0f61b2d', 'Firefox on Windows', 'ana-home-3', 6.07, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-22 14:38:42.954+00', 'default', 'ana-home-2', 'id:ana', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', 'a0f61b2d', 'Firefox on Windows', 'ana-home-2', 2.87, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-23 14:38:42.954+00', 'default', 'ana-home-1', 'id:ana', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', 'a0f61b2d', 'Firefox on Windows', 'ana-home-1', 2.79, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:38:42.954+00', 'default', 'ana-home-0', 'id:ana', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', 'a0f61b2d', 'Firefox on Windows', 'ana-home-0', 2.75, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:43:42.954+00', 'default', 'ana-abroad', 'id:ana', 'login', 'success', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', 'f7913576', 'Firefox on Linux', 'ana-abroad', 88.51, 'verify', '{new_device,new_network,new_country,impossible_travel}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-21 14:38:42.954+00', 'default', 'ben-home-3', 'id:ben', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', '89ba3d9b', 'Firefox on Windows', 'ben-home-3', 6.07, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-22 14:38:42.954+00', 'default', 'ben-home-2', 'id:ben', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', '89ba3d9b', 'Firefox on Windows', 'ben-home-2', 2.87, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-23 14:38:42.954+00', 'default', 'ben-home-1', 'id:ben', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', '89ba3d9b', 'Firefox on Windows', 'ben-home-1', 2.79, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:38:42.954+00', 'default', 'ben-home-0', 'id:ben', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', '89ba3d9b', 'Firefox on Windows', 'ben-home-0', 2.75, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:43:42.954+00', 'default', 'ben-abroad', 'id:ben', 'login', 'success', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', '17998fa7', 'Firefox on Linux', 'ben-abroad', 88.51, 'verify', '{new_device,new_network,new_country,impossible_travel}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-21 14:38:42.954+00', 'default', 'fay-home-3', 'id:fay', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', '390abb81', 'Firefox on Windows', 'fay-home-3', 6.07, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-22 14:38:42.954+00', 'default', 'fay-home-2', 'id:fay', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', '390abb81', 'Firefox on Windows', 'fay-home-2', 2.87, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-23 14:38:42.954+00', 'default', 'fay-home-1', 'id:fay', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', '390abb81', 'Firefox on Windows', 'fay-home-1', 2.79, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:38:42.954+00', 'default', 'fay-home-0', 'id:fay', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', '390abb81', 'Firefox on Windows', 'fay-home-0', 2.75, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:43:42.954+00', 'default', 'fay-abroad', 'id:fay', 'login', 'success', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', 'c45ec1fc', 'Firefox on Linux', 'fay-abroad', 88.51, 'verify', '{new_device,new_network,new_country,impossible_travel}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-21 14:38:42.954+00', 'default', 'gus-home-3', 'id:gus', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', '07785527', 'Firefox on Windows', 'gus-home-3', 6.07, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-22 14:38:42.954+00', 'default', 'gus-home-2', 'id:gus', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', '07785527', 'Firefox on Windows', 'gus-home-2', 2.87, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-23 14:38:42.954+00', 'default', 'gus-home-1', 'id:gus', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', '07785527', 'Firefox on Windows', 'gus-home-1', 2.79, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:38:42.954+00', 'default', 'gus-home-0', 'id:gus', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', '07785527', 'Firefox on Windows', 'gus-home-0', 2.75, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:43:42.954+00', 'default', 'gus-abroad', 'id:gus', 'login', 'success', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', '57dc83e9', 'Firefox on Linux', 'gus-abroad', 88.51, 'verify', '{new_device,new_network,new_country,impossible_travel}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.499+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0020', 'name:gmh0rrX2jLb2mrpLzKG66t', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0021', 'name:DNp1S1cI_idXLJk8-1x_kV', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0022', 'name:KqPV7i_xfXQCa8NgrDsQGk', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0023', 'name:Ds7Zyd6BiE2T_BnJpyoUxP', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0024', 'name:zkmGnZ0GIcG-LoElMpe9zt', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0025', 'name:RvMnauYLZ9QZ5awvKG05fe', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0026', 'name:6ywYIAQTZDR4bWUlHnQHki', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0027', 'name:yaNG7fuJQMXmRw-c--jgbS', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0028', 'name:8gNqhafMiI372Bt3qwnRtL', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0029', 'name:GkEbOK4ax12qno3TjLBq47', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0030', 'name:yD6jwMs52oJjaM7CRdNcHQ', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0031', 'name:wfdXBSRcIkXIYKOa83k4K_', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0032', 'name:kZcFomfvldEQ79QF7dKj-w', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0033', 'name:R3GavHwWklOWx2x8VWnvGE', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0034', 'name:itK8rTipHQxM8fzlIiXFYQ', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0035', 'name:VfLGySYlzxjwiA6nUEHWBO', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0036', 'name:e_T0kGAvy-3Gx_kiodFo4f', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0037', 'name:tmRfPc7jl2gZu3uzwqT_pR', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0038', 'name:RhDN87Jph9TP5AqGNywWRu', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0039', 'name:u1cDTrO1YvaHoEVebqwNf5', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0040', 'name:bNpM45BI6K3FU0hC2iJgMd', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0041', 'name:HEP7IXCP5rZVlzV8P18Gpl', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0042', 'name:S9d6Cw7VVKiOxVpPCynyV5', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0043', 'name:uvsDk9cZCMNXqDV3iGQnhr', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0044', 'name:1b0-YdnP1PHSbJnie8OWhi', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0045', 'name:ATlRZMUqjVSy-HbfqcA9lQ', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0046', 'name:WDbf5F64cvGHdpnwtmrqHf', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0047', 'name:MXH8o74m4Iu778czJ9Rr1Y', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0048', 'name:4U4xmXj8bH5C7Prw9qJRKs', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'default', '5704f325-7000-4a28-891d-3e2bb94df317#0049', 'name:lkWxdmS-EwTXyyuqDqyddA', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0085', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 6.07, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0086', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 6.07, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0087', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 6.07, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0088', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0089', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0090', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0091', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0092', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0093', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0094', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0095', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0096', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0097', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0098', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0099', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-22 14:38:33.5+00', 'shop', 'hal-home-2', 'id:hal', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', 'a3165209', 'Firefox on Windows', 'hal-home-2', 2.87, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0100', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0101', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0102', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0103', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0104', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0105', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0106', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0107', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0108', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0109', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0110', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0111', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0112', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0113', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.515+00', 'forum', '5704f325-7000-4a28-891d-3e2bb94df317#0114', 'id:ivy', 'login', 'failure', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', NULL, 'Firefox on Linux', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 04:48:33.515+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0115', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 6.07, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 04:58:33.515+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0116', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 6.07, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 05:08:33.515+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0117', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 6.07, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 05:18:33.515+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0118', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 05:28:33.515+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0119', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 05:38:33.515+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0120', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 05:48:33.515+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0121', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 05:58:33.515+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0122', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 06:08:33.515+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0123', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 06:18:33.515+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0124', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 06:28:33.515+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0125', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 06:38:33.515+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0126', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 06:48:33.515+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0127', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 06:58:33.515+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0128', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 07:08:33.515+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0129', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 07:18:33.515+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0130', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 07:28:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0131', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 07:38:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0132', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 07:48:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0133', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 07:58:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0134', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 08:08:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0135', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 08:18:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0136', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 08:28:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0137', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 08:38:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0138', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 08:48:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0139', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 08:58:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0140', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 09:08:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0141', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 09:18:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0142', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 09:28:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0143', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 09:38:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0144', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 09:48:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0145', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 09:58:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0146', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 10:08:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0147', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 10:18:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0148', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 10:28:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0149', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 10:38:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0150', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 10:48:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0151', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 10:58:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0152', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 11:08:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0153', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 11:18:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0154', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 11:28:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0155', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 11:38:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0156', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 11:48:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0157', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 11:58:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0158', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 12:08:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0159', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 12:18:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0160', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 12:28:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0161', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 12:38:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0162', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 12:48:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0163', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 12:58:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0164', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 13:08:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0165', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 13:18:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0166', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 13:28:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0167', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 13:38:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0168', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 13:48:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0169', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 13:58:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0170', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:08:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0171', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:18:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0172', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:28:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0173', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:38:33.516+00', 'proxied', '5704f325-7000-4a28-891d-3e2bb94df317#0174', 'id:jon', 'login', 'failure', NULL, '10.0.0.1', NULL, NULL, NULL, NULL, 'Unknown device', NULL, 25, 'challenge', '{after_failures}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-21 14:38:33.5+00', 'shop', 'hal-home-3', 'id:hal', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', 'a3165209', 'Firefox on Windows', 'hal-home-3', 6.07, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-23 14:38:33.5+00', 'shop', 'hal-home-1', 'id:hal', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', 'a3165209', 'Firefox on Windows', 'hal-home-1', 2.79, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:38:33.5+00', 'shop', 'hal-home-0', 'id:hal', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', 'a3165209', 'Firefox on Windows', 'hal-home-0', 2.75, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.499+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0054', 'name:gmh0rrX2jLb2mrpLzKG66t', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0055', 'name:DNp1S1cI_idXLJk8-1x_kV', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0056', 'name:KqPV7i_xfXQCa8NgrDsQGk', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0057', 'name:Ds7Zyd6BiE2T_BnJpyoUxP', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0058', 'name:zkmGnZ0GIcG-LoElMpe9zt', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0059', 'name:RvMnauYLZ9QZ5awvKG05fe', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0060', 'name:6ywYIAQTZDR4bWUlHnQHki', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0061', 'name:yaNG7fuJQMXmRw-c--jgbS', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0062', 'name:8gNqhafMiI372Bt3qwnRtL', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0063', 'name:GkEbOK4ax12qno3TjLBq47', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0064', 'name:yD6jwMs52oJjaM7CRdNcHQ', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0065', 'name:wfdXBSRcIkXIYKOa83k4K_', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0066', 'name:kZcFomfvldEQ79QF7dKj-w', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0067', 'name:R3GavHwWklOWx2x8VWnvGE', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0068', 'name:itK8rTipHQxM8fzlIiXFYQ', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0069', 'name:VfLGySYlzxjwiA6nUEHWBO', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0070', 'name:e_T0kGAvy-3Gx_kiodFo4f', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0071', 'name:tmRfPc7jl2gZu3uzwqT_pR', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0072', 'name:RhDN87Jph9TP5AqGNywWRu', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0073', 'name:u1cDTrO1YvaHoEVebqwNf5', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0074', 'name:bNpM45BI6K3FU0hC2iJgMd', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0075', 'name:HEP7IXCP5rZVlzV8P18Gpl', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0076', 'name:S9d6Cw7VVKiOxVpPCynyV5', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0077', 'name:uvsDk9cZCMNXqDV3iGQnhr', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0078', 'name:1b0-YdnP1PHSbJnie8OWhi', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0079', 'name:ATlRZMUqjVSy-HbfqcA9lQ', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0080', 'name:WDbf5F64cvGHdpnwtmrqHf', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0081', 'name:MXH8o74m4Iu778czJ9Rr1Y', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0082', 'name:4U4xmXj8bH5C7Prw9qJRKs', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:47:33.5+00', 'shop', '5704f325-7000-4a28-891d-3e2bb94df317#0083', 'name:lkWxdmS-EwTXyyuqDqyddA', 'login', 'failure', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', NULL, 'Unknown device', NULL, 15, 'allow', '{hosting_network}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.423497+00', '2026-12-24 14:48:03.5+00', 'shop', 'hal-attacker', 'id:hal', 'login', 'success', NULL, '178.128.95.10', 'DigitalOcean, LLC', 'SG', 'Singapore', '39f46dbc', 'Firefox on Linux', 'hal-attacker', 89.54, 'verify', '{new_device,new_network,new_country,hosting_network,impossible_travel}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:43.85962+00', '2026-12-24 14:48:03.5+00', 'shop', '28f1a74ebddf39b9/hal-attacker', 'id:hal', 'account_entered', NULL, NULL, '178.128.95.10', NULL, 'SG', 'Singapore', '39f46dbc', 'Firefox on Linux', 'hal-attacker', NULL, NULL, NULL);
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:45.526581+00', '2026-12-24 14:48:45.584+00', 'default', '73c04c8a-f8ca-4dea-9991-f5c8f1f7e435', 'id:ben', 'device_revoked', NULL, NULL, '191.180.147.10', NULL, 'BR', 'São Paulo', '17998fa7', 'Firefox on Linux', NULL, NULL, NULL, NULL);
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:48.355743+00', '2026-12-24 14:48:48.421+00', 'default', '95cbf9e7-8712-4f26-abb1-be651a5d2e6b', 'id:fay', 'login_confirmed', NULL, NULL, '191.180.147.10', NULL, 'BR', 'São Paulo', 'c45ec1fc', 'Firefox on Linux', 'fay-abroad', NULL, NULL, NULL);
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:48.660633+00', '2026-12-24 14:48:48.701+00', 'default', 'f4ffccac-66c7-42a0-8a87-d2aa2486be59', 'id:gus', 'login_denied', NULL, NULL, '191.180.147.10', NULL, 'BR', 'São Paulo', '57dc83e9', 'Firefox on Linux', 'gus-abroad', NULL, NULL, NULL);
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:48:48.660633+00', '2026-12-24 14:48:48.738+00', 'default', '29ffdc5c-d1c5-4828-a9dc-95ea10b49ee4', 'id:gus', 'device_revoked', NULL, NULL, '191.180.147.10', NULL, 'BR', 'São Paulo', '57dc83e9', 'Firefox on Linux', 'gus-abroad', NULL, NULL, NULL);
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:49:19.683152+00', '2026-12-21 14:39:18.661+00', 'default', 'kim-home-3', 'id:kim', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', '09b4bc5b', 'Firefox on Windows', 'kim-home-3', 6.07, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:49:19.683152+00', '2026-12-22 14:39:18.661+00', 'default', 'kim-home-2', 'id:kim', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', '09b4bc5b', 'Firefox on Windows', 'kim-home-2', 3.02, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:49:19.683152+00', '2026-12-23 14:39:18.661+00', 'default', 'kim-home-1', 'id:kim', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', '09b4bc5b', 'Firefox on Windows', 'kim-home-1', 2.94, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:49:19.683152+00', '2026-12-24 14:39:18.661+00', 'default', 'kim-home-0', 'id:kim', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', '09b4bc5b', 'Firefox on Windows', 'kim-home-0', 2.89, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:49:39.929891+00', '2026-12-21 14:39:39.51+00', 'default', 'cleo-home-3', 'id:cleo', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', 'e4f759a7', 'Firefox on Windows', 'cleo-home-3', 6.07, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:49:39.929891+00', '2026-12-22 14:39:39.51+00', 'default', 'cleo-home-2', 'id:cleo', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', 'e4f759a7', 'Firefox on Windows', 'cleo-home-2', 3.02, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:49:39.929891+00', '2026-12-23 14:39:39.51+00', 'default', 'cleo-home-1', 'id:cleo', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', 'e4f759a7', 'Firefox on Windows', 'cleo-home-1', 2.94, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:49:39.929891+00', '2026-12-24 14:39:39.51+00', 'default', 'cleo-home-0', 'id:cleo', 'login', 'success', NULL, '62.156.6.10', 'Deutsche Telekom AG', 'DE', 'Berlin', 'e4f759a7', 'Firefox on Windows', 'cleo-home-0', 2.89, 'allow', '{}');
INSERT INTO porchlight.events_20261224 VALUES ('2026-12-24 14:49:39.929891+00', '2026-12-24 14:44:39.51+00', 'default', 'cleo-abroad', 'id:cleo', 'login', 'success', NULL, '191.180.147.10', 'Claro NXT Telecomunicacoes Ltda', 'BR', 'São Paulo', 'c46ad999', 'Firefox on Linux', 'cleo-abroad', 88.51, 'verify', '{new_device,new_network,new_country,impossible_travel}');

INSERT INTO porchlight.guessed_accounts VALUES ('4f78f77e5b69984a', 'forum', 'id:ivy', 'ivy');
INSERT INTO porchlight.guessed_accounts VALUES ('3a082785e779931a', 'proxied', 'id:jon', 'jon');

INSERT INTO porchlight.incident_accounts VALUES ('28f1a74ebddf39b9', 'shop', 'id:hal', 'hal', '{"ip": "178.128.95.10", "block": "178.128.95.0/24", "place": {"city": "Singapore", "label": "Singapore", "country": "SG", "timeZone": "Asia/Singapore"}, "timeMs": 1798123683500, "eventId": "hal-attacker", "deviceId": "39f46dbc", "sessionId": "hal-attacker", "deviceLabel": "Firefox on Linux"}', NULL);

INSERT INTO porchlight.incident_timeline OVERRIDING SYSTEM VALUE VALUES (1, '1517cb2e82641458', '2026-12-24 14:47:33.5+00', 'opened', 6, 0);
INSERT INTO porchlight.incident_timeline OVERRIDING SYSTEM VALUE VALUES (2, '4f78f77e5b69984a', '2026-12-24 14:47:33.515+00', 'opened', 10, 0);
INSERT INTO porchlight.incident_timeline OVERRIDING SYSTEM VALUE VALUES (3, '3a082785e779931a', '2026-12-24 08:38:33.516+00', 'opened', 24, 0);
INSERT INTO porchlight.incident_timeline OVERRIDING SYSTEM VALUE VALUES (4, '28f1a74ebddf39b9', '2026-12-24 14:47:33.5+00', 'opened', 6, 0);
INSERT INTO porchlight.incident_timeline OVERRIDING SYSTEM VALUE VALUES (5, '28f1a74ebddf39b9', '2026-12-24 14:47:33.5+00', 'worsened', 30, 1);

INSERT INTO porchlight.incidents OVERRIDING SYSTEM VALUE VALUES ('1517cb2e82641458', 1, 'default', '2026-12-24 14:47:33.5+00', NULL, '2026-12-24 14:48:43.85962+00', '{"id": "1517cb2e82641458", "app": "default", "type": "credential_stuffing", "scope": "source", "sources": [{"name": "178.128.95.10", "count": 30}], "accounts": 30, "attempts": 30, "evidence": ["178.128.95.10 failed on 6 accounts in 1 second, with no success to explain it."], "networks": [{"name": "DigitalOcean, LLC (AS14061)", "count": 30}], "countries": [{"name": "SG", "count": 30}], "closedAtMs": null, "openedAtMs": 1798123653500, "sourceCount": 1, "lastAttemptAtMs": 1798123653500, "compromisedCount": 0, "firstAttemptAtMs": 1798123653499}', NULL, NULL);
INSERT INTO porchlight.incidents OVERRIDING SYSTEM VALUE VALUES ('4f78f77e5b69984a', 2, 'forum', '2026-12-24 14:47:33.515+00', NULL, '2026-12-24 14:48:43.85962+00', '{"id": "4f78f77e5b69984a", "app": "forum", "type": "brute_force", "scope": "source", "sources": [{"name": "191.180.147.10", "count": 30}], "accounts": 1, "attempts": 30, "evidence": ["One account failed 10 times, faster than a person types."], "networks": [{"name": "Claro NXT Telecomunicacoes Ltda (AS28573)", "count": 30}], "countries": [{"name": "BR", "count": 30}], "closedAtMs": null, "openedAtMs": 1798123653515, "sourceCount": 1, "lastAttemptAtMs": 1798123653515, "compromisedCount": 0, "firstAttemptAtMs": 1798123653515}', NULL, NULL);
INSERT INTO porchlight.incidents OVERRIDING SYSTEM VALUE VALUES ('3a082785e779931a', 3, 'proxied', '2026-12-24 08:38:33.516+00', NULL, '2026-12-24 14:48:43.85962+00', '{"id": "3a082785e779931a", "app": "proxied", "type": "brute_force", "scope": "account", "sources": [], "accounts": 1, "attempts": 60, "evidence": ["One account failed 24 times from places where its owner has not been."], "networks": [], "countries": [], "closedAtMs": null, "openedAtMs": 1798101513516, "sourceCount": 0, "lastAttemptAtMs": 1798123113516, "compromisedCount": 0, "firstAttemptAtMs": 1798087713515}', NULL, NULL);
INSERT INTO porchlight.incidents OVERRIDING SYSTEM VALUE VALUES ('28f1a74ebddf39b9', 4, 'shop', '2026-12-24 14:47:33.5+00', NULL, '2026-12-24 14:48:43.85962+00', '{"id": "28f1a74ebddf39b9", "app": "shop", "type": "credential_stuffing", "scope": "source", "sources": [{"name": "178.128.95.10", "count": 30}], "accounts": 30, "attempts": 30, "evidence": ["178.128.95.10 failed on 6 accounts in 1 second, with no success to explain it."], "networks": [{"name": "DigitalOcean, LLC (AS14061)", "count": 30}], "countries": [{"name": "SG", "count": 30}], "closedAtMs": null, "openedAtMs": 1798123653500, "sourceCount": 1, "lastAttemptAtMs": 1798123653500, "compromisedCount": 1, "firstAttemptAtMs": 1798123653499}', NULL, NULL);

INSERT INTO porchlight.kafka_forwards OVERRIDING SYSTEM VALUE VALUES ('465e1cd7-6c7f-4510-b3e0-d940feb3d6b7', 2, 'upgrade-5d5a5bec.signals', 0, NULL, NULL, '2026-12-24 14:49:19.891674+00');

INSERT INTO porchlight.kafka_offsets VALUES ('upgrade-5d5a5bec.enricher', 'upgrade-5d5a5bec', 0, '6f899bc8-93ea-46d9-9463-bca66a0f6824', 2, 1, 579145298);
INSERT INTO porchlight.kafka_offsets VALUES ('upgrade-5d5a5bec.account-monitor', 'upgrade-5d5a5bec.accounts', 0, 'cdeb40b1-9c34-4026-9bfb-6b340cbee69b', 1, 0, 184484826);

INSERT INTO porchlight.login_answers VALUES ('default', 'id:fay', 'fay-abroad', 'confirmed', '2026-12-24 14:48:48.355743+00');
INSERT INTO porchlight.login_answers VALUES ('default', 'id:gus', 'gus-abroad', 'denied', '2026-12-24 14:48:48.660633+00');

INSERT INTO porchlight.mail_notices VALUES ('b1c2df30-4ccc-47a4-bee1-de24c17ef5d1', 'default', 'id:ana', 'ana@example.com', '{"to": {"email": "ana@example.com"}, "notice": {"kind": "confirm_login", "login": {"ip": "191.180.147.10", "block": "191.180.147.0/24", "place": {"city": "São Paulo", "label": "São Paulo, Brazil", "country": "BR", "timeZone": "America/Sao_Paulo"}, "timeMs": 1798123422954, "eventId": "ana-abroad", "deviceId": "f7913576", "sessionId": "ana-abroad", "deviceLabel": "Firefox on Linux"}, "verdict": {"risk": 88.51, "action": "verify", "reasons": ["new_device", "new_network", "new_country", "impossible_travel"]}}, "accountName": "ana-name"}', 'confirm_login', false, NULL, '2026-12-24 14:48:43.897163+00', '2026-12-31 14:48:43.859708+00');
INSERT INTO porchlight.mail_notices VALUES ('f6ebbafc-d543-4a7e-ac89-bf207fc649de', 'default', 'id:ben', 'ben@example.com', '{"to": {"email": "ben@example.com"}, "notice": {"kind": "confirm_login", "login": {"ip": "191.180.147.10", "block": "191.180.147.0/24", "place": {"city": "São Paulo", "label": "São Paulo, Brazil", "country": "BR", "timeZone": "America/Sao_Paulo"}, "timeMs": 1798123422954, "eventId": "ben-abroad", "deviceId": "17998fa7", "sessionId": "ben-abroad", "deviceLabel": "Firefox on Linux"}, "verdict": {"risk": 88.51, "action": "verify", "reasons": ["new_device", "new_network", "new_country", "impossible_travel"]}}, "accountName": "ben-name"}', 'confirm_login', false, NULL, '2026-12-24 14:48:43.93724+00', '2026-12-31 14:48:43.859708+00');
INSERT INTO porchlight.mail_notices VALUES ('420bb6cf-0b94-46d2-aff0-f2fab53e511c', 'default', 'id:fay', 'fay@example.com', '{"to": {"email": "fay@example.com"}, "notice": {"kind": "confirm_login", "login": {"ip": "191.180.147.10", "block": "191.180.147.0/24", "place": {"city": "São Paulo", "label": "São Paulo, Brazil", "country": "BR", "timeZone": "America/Sao_Paulo"}, "timeMs": 1798123422954, "eventId": "fay-abroad", "deviceId": "c45ec1fc", "sessionId": "fay-abroad", "deviceLabel": "Firefox on Linux"}, "verdict": {"risk": 88.51, "action": "verify", "reasons": ["new_device", "new_network", "new_country", "impossible_travel"]}}, "accountName": "fay-name"}', 'confirm_login', false, NULL, '2026-12-24 14:48:43.961213+00', '2026-12-31 14:48:43.859708+00');
INSERT INTO porchlight.mail_notices VALUES ('4d00efe0-dedd-4b01-beec-fbe899c0b81c', 'default', 'id:gus', 'gus@example.com', '{"to": {"email": "gus@example.com"}, "notice": {"kind": "confirm_login", "login": {"ip": "191.180.147.10", "block": "191.180.147.0/24", "place": {"city": "São Paulo", "label": "São Paulo, Brazil", "country": "BR", "timeZone": "America/Sao_Paulo"}, "timeMs": 1798123422954, "eventId": "gus-abroad", "deviceId": "57dc83e9", "sessionId": "gus-abroad", "deviceLabel": "Firefox on Linux"}, "verdict": {"risk": 88.51, "action": "verify", "reasons": ["new_device", "new_network", "new_country", "impossible_travel"]}}, "accountName": "gus-name"}', 'confirm_login', false, NULL, '2026-12-24 14:48:43.982427+00', '2026-12-31 14:48:43.859708+00');
INSERT INTO porchlight.mail_notices VALUES ('a62a4b2d-4f77-433e-8c41-fa5ab505610d', 'shop', 'id:hal', 'hal@example.com', '{"to": {"email": "hal@example.com"}, "notice": {"kind": "confirm_login", "login": {"ip": "178.128.95.10", "block": "178.128.95.0/24", "place": {"city": "Singapore", "label": "Singapore", "country": "SG", "timeZone": "Asia/Singapore"}, "timeMs": 1798123683500, "eventId": "hal-attacker", "deviceId": "39f46dbc", "sessionId": "hal-attacker", "deviceLabel": "Firefox on Linux"}, "verdict": {"risk": 89.54, "action": "verify", "reasons": ["new_device", "new_network", "new_country", "hosting_network", "impossible_travel"]}}, "accountName": "hal-name"}', 'confirm_login', false, NULL, '2026-12-24 14:48:44.002511+00', '2026-12-31 14:48:43.859708+00');
INSERT INTO porchlight.mail_notices VALUES ('4686d189-f417-4a2e-af25-583674221a6f', 'default', 'id:ben', 'ben@example.com', '{"to": {"email": "ben@example.com"}, "notice": {"by": "app", "kind": "device_signed_out", "devices": 1, "sighting": {"ip": "191.180.147.10", "place": {"city": "São Paulo", "label": "São Paulo, Brazil", "country": "BR"}, "timeMs": 1798123725584, "deviceLabel": "Firefox on Linux"}}, "accountName": "ben-name"}', NULL, false, NULL, '2026-12-24 14:48:45.819726+00', '2026-12-31 14:48:45.791386+00');

INSERT INTO porchlight.migrations VALUES (1, 'core', 'e51e32ea1a13d673dcbdf2e34b26c804', '2026-12-24 14:48:38.05+00');
INSERT INTO porchlight.migrations VALUES (2, 'queue', 'd45eb1af5a38e9b9ed4e95e27f9ca825', '2026-12-24 14:48:38.078+00');
INSERT INTO porchlight.migrations VALUES (3, 'mail', 'e1f5281f53ed83b2e7599422bbd657ff', '2026-12-24 14:48:38.092+00');
INSERT INTO porchlight.migrations VALUES (4, 'ops', '12af4fdd349efb41095f891d975bb075', '2026-12-24 14:48:38.138+00');
INSERT INTO porchlight.migrations VALUES (5, 'guessed', '95d4282b16c55a0b42d7018e86824957', '2026-12-24 14:48:38.143+00');

INSERT INTO porchlight.names VALUES ('default', 'name:Au-kXZZUIaHwe2tOOF5MpN', 'id:ben', '2026-12-24 14:48:43.129552+00');
INSERT INTO porchlight.names VALUES ('default', 'name:L5fWXCDKfKEdpL1ytjY5E3', 'id:fay', '2026-12-24 14:48:43.129552+00');
INSERT INTO porchlight.names VALUES ('default', 'name:hBfO_gT0QUhmQeMStunZ1b', 'id:gus', '2026-12-24 14:48:43.129552+00');
INSERT INTO porchlight.names VALUES ('default', 'name:zcuUkZTBQtauXWPygBbIgV', 'id:ana', '2026-12-24 14:48:43.129552+00');
INSERT INTO porchlight.names VALUES ('shop', 'name:HPsfyNzOfSMG6BZtyVa1yf', 'id:hal', '2026-12-24 14:48:43.129552+00');
INSERT INTO porchlight.names VALUES ('default', 'name:khezbEp5GoAn9p4Qs9lMjC', 'id:kim', '2026-12-24 14:49:19.10479+00');
INSERT INTO porchlight.names VALUES ('default', 'name:3_B05WGOeDeWljEs9xmSGl', 'id:cleo', '2026-12-24 14:49:39.604787+00');
INSERT INTO porchlight.names VALUES ('default', 'name:ODxL3bSh5gtV6iLci0oLSz', 'id:dan', '2026-12-24 14:49:51.853587+00');

INSERT INTO porchlight.outbox OVERRIDING SYSTEM VALUE VALUES (16, 'default', 'id:cleo', '{"to": {"email": "cleo@example.com"}, "kind": "notice", "notice": {"kind": "confirm_login", "login": {"ip": "191.180.147.10", "block": "191.180.147.0/24", "place": {"city": "São Paulo", "label": "São Paulo, Brazil", "country": "BR", "timeZone": "America/Sao_Paulo"}, "timeMs": 1798123479510, "eventId": "cleo-abroad", "deviceId": "c46ad999", "sessionId": "cleo-abroad", "deviceLabel": "Firefox on Linux"}, "verdict": {"risk": 88.51, "action": "verify", "reasons": ["new_device", "new_network", "new_country", "impossible_travel"]}}, "accountName": "cleo-name"}', '2026-12-24 14:49:39.929891+00');

INSERT INTO porchlight.portal_links VALUES ('a56c1f0d-ee95-438a-a7a5-1a58a54522b6', 'default', 'id:ana', '2026-12-24 15:03:45.817593+00');

INSERT INTO porchlight.proxy_notices VALUES ('proxied', '10.0.0.1', 1, '2026-12-24 14:48:44.865561+00');

INSERT INTO porchlight.queue OVERRIDING SYSTEM VALUE VALUES ('porchlight.signals', 6, '2026-12-24 14:49:39.929891+00', '\x7b226261746368223a2232663934393836392d633833642d343038612d623262362d346338363236663166666337222c226f726465724d73223a313739383132333437393531302c226974656d73223a5b5b302c7b22617070223a2264656661756c74222c2274696d654d73223a313739373836333937393531302c22736f75726365223a2236322e3135362e362e3130222c226f7574636f6d65223a2273756363657373222c22666974223a22626c616e6b222c22746172676574223a333935383536383939332c2261736e223a333332302c226f776e6572223a2244657574736368652054656c656b6f6d204147222c22636f756e747279223a224445222c2266616d696c79223a2246697265666f782f57696e646f77732f6465736b746f70222c22656e747279223a7b226163636f756e74223a2269643a636c656f222c2275736572223a22636c656f222c226c6f67696e223a7b2274696d654d73223a313739373836333937393531302c226465766963654c6162656c223a2246697265666f78206f6e2057696e646f7773222c226970223a2236322e3135362e362e3130222c22706c616365223a7b22636f756e747279223a224445222c2263697479223a224265726c696e222c226c6162656c223a224265726c696e2c204765726d616e79222c2274696d655a6f6e65223a224575726f70652f4265726c696e227d2c226576656e744964223a22636c656f2d686f6d652d33222c226465766963654964223a226534663735396137222c22626c6f636b223a2236322e3135362e362e302f3234222c2273657373696f6e4964223a22636c656f2d686f6d652d33227d7d2c22686973746f726963223a747275657d5d2c5b312c7b22617070223a2264656661756c74222c2274696d654d73223a313739373935303337393531302c22736f75726365223a2236322e3135362e362e3130222c226f7574636f6d65223a2273756363657373222c22666974223a226f776e222c22746172676574223a333935383536383939332c226b6e6f776e223a747275652c2261736e223a333332302c22636f756e747279223a224445222c2266616d696c79223a2246697265666f782f57696e646f77732f6465736b746f70222c22686973746f726963223a747275657d5d2c5b322c7b22617070223a2264656661756c74222c2274696d654d73223a313739383033363737393531302c22736f75726365223a2236322e3135362e362e3130222c226f7574636f6d65223a2273756363657373222c22666974223a226f776e222c22746172676574223a333935383536383939332c226b6e6f776e223a747275652c2261736e223a333332302c22636f756e747279223a224445222c2266616d696c79223a2246697265666f782f57696e646f77732f6465736b746f70222c22686973746f726963223a747275657d5d2c5b332c7b22617070223a2264656661756c74222c2274696d654d73223a313739383132333137393531302c22736f75726365223a2236322e3135362e362e3130222c226f7574636f6d65223a2273756363657373222c22666974223a226f776e222c22746172676574223a333935383536383939332c226b6e6f776e223a747275652c2261736e223a333332302c22636f756e747279223a224445222c2266616d696c79223a2246697265666f782f57696e646f77732f6465736b746f70227d5d2c5b342c7b22617070223a2264656661756c74222c2274696d654d73223a313739383132333437393531302c22736f75726365223a223139312e3138302e3134372e3130222c226f7574636f6d65223a2273756363657373222c22666974223a22666172222c22746172676574223a333935383536383939332c226b6e6f776e223a747275652c2261736e223a32383537332c226f776e6572223a22436c61726f204e58542054656c65636f6d756e696361636f6573204c746461222c22636f756e747279223a224252222c2266616d696c79223a2246697265666f782f4c696e75782f6465736b746f70222c22656e747279223a7b226163636f756e74223a2269643a636c656f222c2275736572223a22636c656f222c226c6f67696e223a7b2274696d654d73223a313739383132333437393531302c226465766963654c6162656c223a2246697265666f78206f6e204c696e7578222c226970223a223139312e3138302e3134372e3130222c22706c616365223a7b22636f756e747279223a224252222c2263697479223a2253c3a36f205061756c6f222c226c6162656c223a2253c3a36f205061756c6f2c204272617a696c222c2274696d655a6f6e65223a22416d65726963612f53616f5f5061756c6f227d2c226576656e744964223a22636c656f2d6162726f6164222c226465766963654964223a226334366164393939222c22626c6f636b223a223139312e3138302e3134372e302f3234222c2273657373696f6e4964223a22636c656f2d6162726f6164227d7d7d5d5d7d');
INSERT INTO porchlight.queue OVERRIDING SYSTEM VALUE VALUES ('porchlight.accounts', 8, '2026-12-24 14:49:51.853587+00', '\x7b226261746368223a2261653961353637662d393436362d343963342d613465612d356639313035633737363361222c226f726465724d73223a313739383132333439313634382c226974656d73223a5b5b302c5b2264616e2d686f6d652d33222c2264656661756c74222c226c6f67696e222c313739373836333939313634382c2273756363657373222c6e756c6c2c2269643a64616e222c2264616e222c2264616e2d6e616d65222c7b22656d61696c223a2264616e406578616d706c652e636f6d227d2c2264616e2d686f6d652d33222c6e756c6c2c5b2246697265666f78206f6e2057696e646f7773222c2246697265666f782f57696e646f77732f6465736b746f70222c226465736b746f70222c3134322c6e756c6c2c6e756c6c5d2c5b2236322e3135362e362e3130222c6e756c6c2c2236322e3135362e362e302f3234222c22697370222c333332302c2244657574736368652054656c656b6f6d204147222c6e756c6c5d2c5b224445222c224265726c696e2c204765726d616e79222c224245222c224265726c696e222c224575726f70652f4265726c696e222c5b35322e353336332c31332e343136392c355d5d2c747275655d5d2c5b312c5b2264616e2d686f6d652d32222c2264656661756c74222c226c6f67696e222c313739373935303339313634382c2273756363657373222c6e756c6c2c2269643a64616e222c2264616e222c2264616e2d6e616d65222c7b22656d61696c223a2264616e406578616d706c652e636f6d227d2c2264616e2d686f6d652d32222c6e756c6c2c5b2246697265666f78206f6e2057696e646f7773222c2246697265666f782f57696e646f77732f6465736b746f70222c226465736b746f70222c3134322c6e756c6c2c6e756c6c5d2c5b2236322e3135362e362e3130222c6e756c6c2c2236322e3135362e362e302f3234222c22697370222c333332302c2244657574736368652054656c656b6f6d204147222c6e756c6c5d2c5b224445222c224265726c696e2c204765726d616e79222c224245222c224265726c696e222c224575726f70652f4265726c696e222c5b35322e353336332c31332e343136392c355d5d2c747275655d5d2c5b322c5b2264616e2d686f6d652d31222c2264656661756c74222c226c6f67696e222c313739383033363739313634382c2273756363657373222c6e756c6c2c2269643a64616e222c2264616e222c2264616e2d6e616d65222c7b22656d61696c223a2264616e406578616d706c652e636f6d227d2c2264616e2d686f6d652d31222c6e756c6c2c5b2246697265666f78206f6e2057696e646f7773222c2246697265666f782f57696e646f77732f6465736b746f70222c226465736b746f70222c3134322c6e756c6c2c6e756c6c5d2c5b2236322e3135362e362e3130222c6e756c6c2c2236322e3135362e362e302f3234222c22697370222c333332302c2244657574736368652054656c656b6f6d204147222c6e756c6c5d2c5b224445222c224265726c696e2c204765726d616e79222c224245222c224265726c696e222c224575726f70652f4265726c696e222c5b35322e353336332c31332e343136392c355d5d2c747275655d5d2c5b332c5b2264616e2d686f6d652d30222c2264656661756c74222c226c6f67696e222c313739383132333139313634382c2273756363657373222c6e756c6c2c2269643a64616e222c2264616e222c2264616e2d6e616d65222c7b22656d61696c223a2264616e406578616d706c652e636f6d227d2c2264616e2d686f6d652d30222c6e756c6c2c5b2246697265666f78206f6e2057696e646f7773222c2246697265666f782f57696e646f77732f6465736b746f70222c226465736b746f70222c3134322c6e756c6c2c6e756c6c5d2c5b2236322e3135362e362e3130222c6e756c6c2c2236322e3135362e362e302f3234222c22697370222c333332302c2244657574736368652054656c656b6f6d204147222c6e756c6c5d2c5b224445222c224265726c696e2c204765726d616e79222c224245222c224265726c696e222c224575726f70652f4265726c696e222c5b35322e353336332c31332e343136392c355d5d2c6e756c6c5d5d2c5b342c5b2264616e2d6162726f6164222c2264656661756c74222c226c6f67696e222c313739383132333439313634382c2273756363657373222c6e756c6c2c2269643a64616e222c2264616e222c2264616e2d6e616d65222c7b22656d61696c223a2264616e406578616d706c652e636f6d227d2c2264616e2d6162726f6164222c6e756c6c2c5b2246697265666f78206f6e204c696e7578222c2246697265666f782f4c696e75782f6465736b746f70222c226465736b746f70222c3134322c6e756c6c2c6e756c6c5d2c5b223139312e3138302e3134372e3130222c6e756c6c2c223139312e3138302e3134372e302f3234222c22697370222c32383537332c22436c61726f204e58542054656c65636f6d756e696361636f6573204c746461222c6e756c6c5d2c5b224252222c2253c3a36f205061756c6f2c204272617a696c222c225350222c2253c3a36f205061756c6f222c22416d65726963612f53616f5f5061756c6f222c5b2d32332e353333352c2d34362e363335392c32305d5d2c6e756c6c5d5d5d7d');
INSERT INTO porchlight.queue OVERRIDING SYSTEM VALUE VALUES ('login-events', 9, '2026-12-24 14:50:03.79678+00', '\x5b7b2274696d65223a22323032362d31322d32315431343a34303a30332e3638325a222c2274797065223a226c6f67696e222c22617070223a2264656661756c74222c226f7574636f6d65223a2273756363657373222c226970223a2236322e3135362e362e3130222c226964223a226576612d686f6d652d33222c2273657373696f6e4964223a226576612d686f6d652d33222c22757365724964223a22657661222c22757365726e616d65223a226576612d6e616d65222c22757365724167656e74223a224d6f7a696c6c612f352e30202857696e646f7773204e542031302e303b2057696e36343b207836343b2072763a3134322e3029204765636b6f2f32303130303130312046697265666f782f3134322e30222c22656d61696c223a22657661406578616d706c652e636f6d227d2c7b2274696d65223a22323032362d31322d32325431343a34303a30332e3638325a222c2274797065223a226c6f67696e222c22617070223a2264656661756c74222c226f7574636f6d65223a2273756363657373222c226970223a2236322e3135362e362e3130222c226964223a226576612d686f6d652d32222c2273657373696f6e4964223a226576612d686f6d652d32222c22757365724964223a22657661222c22757365726e616d65223a226576612d6e616d65222c22757365724167656e74223a224d6f7a696c6c612f352e30202857696e646f7773204e542031302e303b2057696e36343b207836343b2072763a3134322e3029204765636b6f2f32303130303130312046697265666f782f3134322e30222c22656d61696c223a22657661406578616d706c652e636f6d227d2c7b2274696d65223a22323032362d31322d32335431343a34303a30332e3638325a222c2274797065223a226c6f67696e222c22617070223a2264656661756c74222c226f7574636f6d65223a2273756363657373222c226970223a2236322e3135362e362e3130222c226964223a226576612d686f6d652d31222c2273657373696f6e4964223a226576612d686f6d652d31222c22757365724964223a22657661222c22757365726e616d65223a226576612d6e616d65222c22757365724167656e74223a224d6f7a696c6c612f352e30202857696e646f7773204e542031302e303b2057696e36343b207836343b2072763a3134322e3029204765636b6f2f32303130303130312046697265666f782f3134322e30222c22656d61696c223a22657661406578616d706c652e636f6d227d2c7b2274696d65223a22323032362d31322d32345431343a34303a30332e3638325a222c2274797065223a226c6f67696e222c22617070223a2264656661756c74222c226f7574636f6d65223a2273756363657373222c226970223a2236322e3135362e362e3130222c226964223a226576612d686f6d652d30222c2273657373696f6e4964223a226576612d686f6d652d30222c22757365724964223a22657661222c22757365726e616d65223a226576612d6e616d65222c22757365724167656e74223a224d6f7a696c6c612f352e30202857696e646f7773204e542031302e303b2057696e36343b207836343b2072763a3134322e3029204765636b6f2f32303130303130312046697265666f782f3134322e30222c22656d61696c223a22657661406578616d706c652e636f6d227d2c7b2274696d65223a22323032362d31322d32345431343a34353a30332e3638325a222c2274797065223a226c6f67696e222c22617070223a2264656661756c74222c226f7574636f6d65223a2273756363657373222c226970223a223139312e3138302e3134372e3130222c226964223a226576612d6162726f6164222c2273657373696f6e4964223a226576612d6162726f6164222c22757365724964223a22657661222c22757365726e616d65223a226576612d6e616d65222c22757365724167656e74223a224d6f7a696c6c612f352e3020285831313b204c696e7578207838365f36343b2072763a3134322e3029204765636b6f2f32303130303130312046697265666f782f3134322e30222c22656d61696c223a22657661406578616d706c652e636f6d227d5d');

INSERT INTO porchlight.rejections VALUES ('upgrade-5d5a5bec:0:1:9kt3de', 'event: is not valid JSON, nor a line of an sshd or Keycloak log', '2026-12-24 14:49:19.669188+00');

INSERT INTO porchlight.secrets VALUES ('api_key', 'plk_ab9aaf649d5726aead2eccfd63da3c3072c90f95a46a1270');
INSERT INTO porchlight.secrets VALUES ('secret_check', '36e3f78cb50e766d794bb1394ef1309996e7c001287db38db2cad0a7cc48ca53');

INSERT INTO porchlight.sessions VALUES ('default', 'ana-home-3', 'id:ana', 'active', '{"timeMs":1797863922954,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"ana-home-3","deviceId":"a0f61b2d","block":"62.156.6.0/24","sessionId":"ana-home-3"}', false, '2036-12-21 14:48:43.535+00');
INSERT INTO porchlight.sessions VALUES ('default', 'ana-home-2', 'id:ana', 'active', '{"timeMs":1797950322954,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"ana-home-2","deviceId":"a0f61b2d","block":"62.156.6.0/24","sessionId":"ana-home-2"}', false, '2036-12-21 14:48:43.535+00');
INSERT INTO porchlight.sessions VALUES ('default', 'ana-home-1', 'id:ana', 'active', '{"timeMs":1798036722954,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"ana-home-1","deviceId":"a0f61b2d","block":"62.156.6.0/24","sessionId":"ana-home-1"}', false, '2036-12-21 14:48:43.535+00');
INSERT INTO porchlight.sessions VALUES ('default', 'ana-home-0', 'id:ana', 'active', '{"timeMs":1798123122954,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"ana-home-0","deviceId":"a0f61b2d","block":"62.156.6.0/24","sessionId":"ana-home-0"}', false, '2036-12-21 14:48:43.535+00');
INSERT INTO porchlight.sessions VALUES ('default', 'ana-abroad', 'id:ana', 'unverified', '{"timeMs":1798123422954,"deviceLabel":"Firefox on Linux","ip":"191.180.147.10","place":{"country":"BR","city":"São Paulo","label":"São Paulo, Brazil","timeZone":"America/Sao_Paulo"},"eventId":"ana-abroad","deviceId":"f7913576","block":"191.180.147.0/24","sessionId":"ana-abroad"}', false, '2036-12-21 14:48:43.535+00');
INSERT INTO porchlight.sessions VALUES ('default', 'ben-home-3', 'id:ben', 'active', '{"timeMs":1797863922954,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"ben-home-3","deviceId":"89ba3d9b","block":"62.156.6.0/24","sessionId":"ben-home-3"}', false, '2036-12-21 14:48:43.535+00');
INSERT INTO porchlight.sessions VALUES ('default', 'ben-home-2', 'id:ben', 'active', '{"timeMs":1797950322954,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"ben-home-2","deviceId":"89ba3d9b","block":"62.156.6.0/24","sessionId":"ben-home-2"}', false, '2036-12-21 14:48:43.535+00');
INSERT INTO porchlight.sessions VALUES ('default', 'ben-home-1', 'id:ben', 'active', '{"timeMs":1798036722954,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"ben-home-1","deviceId":"89ba3d9b","block":"62.156.6.0/24","sessionId":"ben-home-1"}', false, '2036-12-21 14:48:43.535+00');
INSERT INTO porchlight.sessions VALUES ('default', 'ben-home-0', 'id:ben', 'active', '{"timeMs":1798123122954,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"ben-home-0","deviceId":"89ba3d9b","block":"62.156.6.0/24","sessionId":"ben-home-0"}', false, '2036-12-21 14:48:43.535+00');
INSERT INTO porchlight.sessions VALUES ('default', 'fay-home-3', 'id:fay', 'active', '{"timeMs":1797863922954,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"fay-home-3","deviceId":"390abb81","block":"62.156.6.0/24","sessionId":"fay-home-3"}', false, '2036-12-21 14:48:43.535+00');
INSERT INTO porchlight.sessions VALUES ('default', 'fay-home-2', 'id:fay', 'active', '{"timeMs":1797950322954,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"fay-home-2","deviceId":"390abb81","block":"62.156.6.0/24","sessionId":"fay-home-2"}', false, '2036-12-21 14:48:43.535+00');
INSERT INTO porchlight.sessions VALUES ('default', 'fay-home-1', 'id:fay', 'active', '{"timeMs":1798036722954,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"fay-home-1","deviceId":"390abb81","block":"62.156.6.0/24","sessionId":"fay-home-1"}', false, '2036-12-21 14:48:43.535+00');
INSERT INTO porchlight.sessions VALUES ('default', 'fay-home-0', 'id:fay', 'active', '{"timeMs":1798123122954,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"fay-home-0","deviceId":"390abb81","block":"62.156.6.0/24","sessionId":"fay-home-0"}', false, '2036-12-21 14:48:43.535+00');
INSERT INTO porchlight.sessions VALUES ('default', 'gus-home-3', 'id:gus', 'active', '{"timeMs":1797863922954,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"gus-home-3","deviceId":"07785527","block":"62.156.6.0/24","sessionId":"gus-home-3"}', false, '2036-12-21 14:48:43.535+00');
INSERT INTO porchlight.sessions VALUES ('default', 'gus-home-2', 'id:gus', 'active', '{"timeMs":1797950322954,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"gus-home-2","deviceId":"07785527","block":"62.156.6.0/24","sessionId":"gus-home-2"}', false, '2036-12-21 14:48:43.535+00');
INSERT INTO porchlight.sessions VALUES ('default', 'gus-home-1', 'id:gus', 'active', '{"timeMs":1798036722954,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"gus-home-1","deviceId":"07785527","block":"62.156.6.0/24","sessionId":"gus-home-1"}', false, '2036-12-21 14:48:43.535+00');
INSERT INTO porchlight.sessions VALUES ('default', 'gus-home-0', 'id:gus', 'active', '{"timeMs":1798123122954,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"gus-home-0","deviceId":"07785527","block":"62.156.6.0/24","sessionId":"gus-home-0"}', false, '2036-12-21 14:48:43.535+00');
INSERT INTO porchlight.sessions VALUES ('shop', 'hal-home-3', 'id:hal', 'active', '{"timeMs":1797863913500,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"hal-home-3","deviceId":"a3165209","block":"62.156.6.0/24","sessionId":"hal-home-3"}', false, '2036-12-21 14:48:43.806+00');
INSERT INTO porchlight.sessions VALUES ('shop', 'hal-home-2', 'id:hal', 'active', '{"timeMs":1797950313500,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"hal-home-2","deviceId":"a3165209","block":"62.156.6.0/24","sessionId":"hal-home-2"}', false, '2036-12-21 14:48:43.806+00');
INSERT INTO porchlight.sessions VALUES ('shop', 'hal-home-1', 'id:hal', 'active', '{"timeMs":1798036713500,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"hal-home-1","deviceId":"a3165209","block":"62.156.6.0/24","sessionId":"hal-home-1"}', false, '2036-12-21 14:48:43.806+00');
INSERT INTO porchlight.sessions VALUES ('default', 'fay-abroad', 'id:fay', 'active', '{"timeMs":1798123422954,"deviceLabel":"Firefox on Linux","ip":"191.180.147.10","place":{"country":"BR","city":"São Paulo","label":"São Paulo, Brazil","timeZone":"America/Sao_Paulo"},"eventId":"fay-abroad","deviceId":"c45ec1fc","block":"191.180.147.0/24","sessionId":"fay-abroad"}', false, '2036-12-21 14:48:48.355743+00');
INSERT INTO porchlight.sessions VALUES ('default', 'gus-abroad', 'id:gus', 'revoked', '{"timeMs":1798123422954,"deviceLabel":"Firefox on Linux","ip":"191.180.147.10","place":{"country":"BR","city":"São Paulo","label":"São Paulo, Brazil","timeZone":"America/Sao_Paulo"},"eventId":"gus-abroad","deviceId":"57dc83e9","block":"191.180.147.0/24","sessionId":"gus-abroad"}', false, '2036-12-21 14:48:48.660633+00');
INSERT INTO porchlight.sessions VALUES ('shop', 'hal-home-0', 'id:hal', 'active', '{"timeMs":1798123113500,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"hal-home-0","deviceId":"a3165209","block":"62.156.6.0/24","sessionId":"hal-home-0"}', false, '2036-12-21 14:48:43.806+00');
INSERT INTO porchlight.sessions VALUES ('shop', 'hal-attacker', 'id:hal', 'unverified', '{"timeMs":1798123683500,"deviceLabel":"Firefox on Linux","ip":"178.128.95.10","place":{"country":"SG","city":"Singapore","label":"Singapore","timeZone":"Asia/Singapore"},"eventId":"hal-attacker","deviceId":"39f46dbc","block":"178.128.95.0/24","sessionId":"hal-attacker"}', false, '2036-12-21 14:48:43.85962+00');
INSERT INTO porchlight.sessions VALUES ('default', 'ben-abroad', 'id:ben', 'revoked', '{"timeMs":1798123422954,"deviceLabel":"Firefox on Linux","ip":"191.180.147.10","place":{"country":"BR","city":"São Paulo","label":"São Paulo, Brazil","timeZone":"America/Sao_Paulo"},"eventId":"ben-abroad","deviceId":"17998fa7","block":"191.180.147.0/24","sessionId":"ben-abroad"}', false, '2036-12-21 14:48:45.526581+00');
INSERT INTO porchlight.sessions VALUES ('default', 'kim-home-3', 'id:kim', 'active', '{"timeMs":1797863958661,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"kim-home-3","deviceId":"09b4bc5b","block":"62.156.6.0/24","sessionId":"kim-home-3"}', false, '2036-12-21 14:49:19.845+00');
INSERT INTO porchlight.sessions VALUES ('default', 'kim-home-2', 'id:kim', 'active', '{"timeMs":1797950358661,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"kim-home-2","deviceId":"09b4bc5b","block":"62.156.6.0/24","sessionId":"kim-home-2"}', false, '2036-12-21 14:49:19.845+00');
INSERT INTO porchlight.sessions VALUES ('default', 'kim-home-1', 'id:kim', 'active', '{"timeMs":1798036758661,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"kim-home-1","deviceId":"09b4bc5b","block":"62.156.6.0/24","sessionId":"kim-home-1"}', false, '2036-12-21 14:49:19.845+00');
INSERT INTO porchlight.sessions VALUES ('default', 'kim-home-0', 'id:kim', 'active', '{"timeMs":1798123158661,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"kim-home-0","deviceId":"09b4bc5b","block":"62.156.6.0/24","sessionId":"kim-home-0"}', false, '2036-12-21 14:49:19.845+00');
INSERT INTO porchlight.sessions VALUES ('default', 'cleo-home-3', 'id:cleo', 'active', '{"timeMs":1797863979510,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"cleo-home-3","deviceId":"e4f759a7","block":"62.156.6.0/24","sessionId":"cleo-home-3"}', false, '2036-12-21 14:49:40.007+00');
INSERT INTO porchlight.sessions VALUES ('default', 'cleo-home-2', 'id:cleo', 'active', '{"timeMs":1797950379510,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"cleo-home-2","deviceId":"e4f759a7","block":"62.156.6.0/24","sessionId":"cleo-home-2"}', false, '2036-12-21 14:49:40.007+00');
INSERT INTO porchlight.sessions VALUES ('default', 'cleo-home-1', 'id:cleo', 'active', '{"timeMs":1798036779510,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"cleo-home-1","deviceId":"e4f759a7","block":"62.156.6.0/24","sessionId":"cleo-home-1"}', false, '2036-12-21 14:49:40.007+00');
INSERT INTO porchlight.sessions VALUES ('default', 'cleo-home-0', 'id:cleo', 'active', '{"timeMs":1798123179510,"deviceLabel":"Firefox on Windows","ip":"62.156.6.10","place":{"country":"DE","city":"Berlin","label":"Berlin, Germany","timeZone":"Europe/Berlin"},"eventId":"cleo-home-0","deviceId":"e4f759a7","block":"62.156.6.0/24","sessionId":"cleo-home-0"}', false, '2036-12-21 14:49:40.007+00');
INSERT INTO porchlight.sessions VALUES ('default', 'cleo-abroad', 'id:cleo', 'unverified', '{"timeMs":1798123479510,"deviceLabel":"Firefox on Linux","ip":"191.180.147.10","place":{"country":"BR","city":"São Paulo","label":"São Paulo, Brazil","timeZone":"America/Sao_Paulo"},"eventId":"cleo-abroad","deviceId":"c46ad999","block":"191.180.147.0/24","sessionId":"cleo-abroad"}', false, '2036-12-21 14:49:40.007+00');

INSERT INTO porchlight.sites VALUES ('default', '{"format":1,"app":"default","logins":50,"clockMs":1798123653500,"traffic":{"fine":[[1797863920000,4,4,0,0,0,0,0,0],[1797950320000,4,0,0,0,0,0,0,0],[1798036720000,4,0,0,0,0,0,0,0],[1798123120000,4,0,0,0,0,0,0,0],[1798123420000,4,4,0,0,0,0,0,0],[1798123650000,0,0,0,0,0,0,0,0]],"coarse":[[1797863700000,4,4,0,0,0,0,0,1],[1797950100000,4,0,0,0,0,0,0,1],[1798036500000,4,0,0,0,0,0,0,1],[1798122900000,4,0,0,0,0,0,0,0],[1798123200000,4,4,0,0,0,0,0,0],[1798123500000,0,0,0,0,0,0,0,0]]},"baseline":{"successes":2.7260590202715447,"newcomers":0.820335356007638,"mistakes":0,"strangers":0,"telling":0,"forgiven":0,"forgivenTelling":0,"spanMs":164900625.19920382,"untilMs":1798036800000},"population":{"logins":20,"countries":{"size":2,"of":{"DE":16,"BR":4}},"networks":{"size":2,"of":{"3320":16,"28573":4}},"families":{"size":2,"of":{"Firefox/Windows/desktop":16,"Firefox/Linux/desktop":4}},"fits":{"size":3,"of":{"blank":4,"own":12,"far":4}},"roaming":{"logins":20,"byRank":[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]}},"proxy":{"logins":38,"privates":0},"campaigns":[{"id":"1517cb2e82641458","openedAtMs":1798123653500,"firstMs":1798123653499,"lastMs":1798123653500,"confirmedMs":1798123653500,"confirmedAtLogin":50,"leastQuietMs":1800000,"closedAtMs":null,"historic":false,"broad":true,"targets":[],"hostileSources":1,"attempts":30,"fits":{"size":0,"of":{}},"successes":0,"accounts":{"hashes":[1075790635,2335322530,840635854,1783866460,2250479132,3907536584,389115356,3800565857,4234064830,649661556,2239977490,3522033413,3569596595,877315999,3794366917,3319752894,1861784099,4027383543,495339333,1872571603,3300832144,3111150879,279482014,2387928597,3253522079,1074798076,1704230434,2457708684,935638233,1687534087]},"addresses":{"hashes":[965109716]},"sources":{"size":1,"of":{"178.128.95.10":30}},"networks":{"size":1,"of":{"DigitalOcean, LLC (AS14061)":30}},"countries":{"size":1,"of":{"SG":30}},"families":{"size":0,"of":{}},"entered":[],"enteredCount":0,"evidence":{"source":"178.128.95.10 failed on 6 accounts in 1 second, with no success to explain it."},"told":{"atMs":1798123653500,"attempts":6,"entered":0,"siteWide":false}}],"attempts":[],"suspects":[{"app":"default","timeMs":1798123422954,"source":"191.180.147.10","outcome":"success","fit":"far","target":3383453928,"known":true,"asn":28573,"owner":"Claro NXT Telecomunicacoes Ltda","country":"BR","family":"Firefox/Linux/desktop","entry":{"account":"id:ana","user":"ana","login":{"timeMs":1798123422954,"deviceLabel":"Firefox on Linux","ip":"191.180.147.10","place":{"country":"BR","city":"São Paulo","label":"São Paulo, Brazil","timeZone":"America/Sao_Paulo"},"eventId":"ana-abroad","deviceId":"f7913576","block":"191.180.147.0/24","sessionId":"ana-abroad"}}},{"app":"default","timeMs":1798123422954,"source":"191.180.147.10","outcome":"success","fit":"far","target":1787990280,"known":true,"asn":28573,"owner":"Claro NXT Telecomunicacoes Ltda","country":"BR","family":"Firefox/Linux/desktop","entry":{"account":"id:ben","user":"ben","login":{"timeMs":1798123422954,"deviceLabel":"Firefox on Linux","ip":"191.180.147.10","place":{"country":"BR","city":"São Paulo","label":"São Paulo, Brazil","timeZone":"America/Sao_Paulo"},"eventId":"ben-abroad","deviceId":"17998fa7","block":"191.180.147.0/24","sessionId":"ben-abroad"}}},{"app":"default","timeMs":1798123422954,"source":"191.180.147.10","outcome":"success","fit":"far","target":2408524892,"known":true,"asn":28573,"owner":"Claro NXT Telecomunicacoes Ltda","country":"BR","family":"Firefox/Linux/desktop","entry":{"account":"id:fay","user":"fay","login":{"timeMs":1798123422954,"deviceLabel":"Firefox on Linux","ip":"191.180.147.10","place":{"country":"BR","city":"São Paulo","label":"São Paulo, Brazil","timeZone":"America/Sao_Paulo"},"eventId":"fay-abroad","deviceId":"c45ec1fc","block":"191.180.147.0/24","sessionId":"fay-abroad"}}},{"app":"default","timeMs":1798123422954,"source":"191.180.147.10","outcome":"success","fit":"far","target":1925506903,"known":true,"asn":28573,"owner":"Claro NXT Telecomunicacoes Ltda","country":"BR","family":"Firefox/Linux/desktop","entry":{"account":"id:gus","user":"gus","login":{"timeMs":1798123422954,"deviceLabel":"Firefox on Linux","ip":"191.180.147.10","place":{"country":"BR","city":"São Paulo","label":"São Paulo, Brazil","timeZone":"America/Sao_Paulo"},"eventId":"gus-abroad","deviceId":"57dc83e9","block":"191.180.147.0/24","sessionId":"gus-abroad"}}}],"dismissed":[]}', '{"siteWideAttack":false,"dismissed":[],"population":{"logins":20,"countries":{"size":2,"of":{"DE":16,"BR":4}},"networks":{"size":2,"of":{"3320":16,"28573":4}},"families":{"size":2,"of":{"Firefox/Windows/desktop":16,"Firefox/Linux/desktop":4}},"fits":{"size":3,"of":{"blank":4,"own":12,"far":4}},"roaming":{"logins":20,"byRank":[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]}}}', 'auto', true, '2026-12-24 14:48:44.121713+00');
INSERT INTO porchlight.sites VALUES ('proxied', '{"format":1,"app":"proxied","logins":60,"clockMs":1798123113516,"traffic":{"fine":[[1798087710000,0,0,0,1,0,0,0,0]],"coarse":[[1798087500000,0,0,0,1,0,0,0,1]]},"baseline":{"successes":0,"newcomers":0,"mistakes":0,"strangers":1,"telling":0,"forgiven":0,"forgivenTelling":0,"spanMs":300000,"untilMs":1798087800000},"population":{"logins":0,"countries":{"size":0,"of":{}},"networks":{"size":0,"of":{}},"families":{"size":0,"of":{}},"fits":{"size":0,"of":{}},"roaming":{"logins":0,"byRank":[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]}},"proxy":{"logins":60,"privates":60,"told":true},"campaigns":[{"id":"3a082785e779931a","openedAtMs":1798101513516,"firstMs":1798087713515,"lastMs":1798123113516,"confirmedMs":1798123113516,"confirmedAtLogin":60,"leastQuietMs":1800000,"closedAtMs":null,"historic":false,"broad":false,"targets":[1870576280],"hostileSources":0,"attempts":60,"fits":{"size":0,"of":{}},"successes":0,"accounts":{"hashes":[1870576280]},"addresses":{"hashes":[]},"sources":{"size":0,"of":{}},"networks":{"size":0,"of":{}},"countries":{"size":0,"of":{}},"families":{"size":0,"of":{}},"entered":[],"enteredCount":0,"evidence":{"account":"One account failed 24 times from places where its owner has not been."},"guessed":[1870576280],"told":{"atMs":1798101513516,"attempts":24,"entered":0,"siteWide":false}}],"attempts":[],"suspects":[],"dismissed":[]}', '{"siteWideAttack":false,"dismissed":[],"population":{"logins":0,"countries":{"size":0,"of":{}},"networks":{"size":0,"of":{}},"families":{"size":0,"of":{}},"fits":{"size":0,"of":{}},"roaming":{"logins":0,"byRank":[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]}}}', 'auto', true, '2026-12-24 14:48:44.31733+00');
INSERT INTO porchlight.sites VALUES ('shop', '{"format":1,"app":"shop","logins":35,"clockMs":1798123683500,"traffic":{"fine":[[1797863910000,1,1,0,0,0,0,0,0],[1797950310000,1,0,0,0,0,0,0,0],[1798036710000,1,0,0,0,0,0,0,0],[1798123110000,1,0,0,0,0,0,0,0],[1798123650000,0,0,0,0,0,0,0,0],[1798123680000,1,1,0,0,0,0,0,0]],"coarse":[[1797863700000,1,1,0,0,0,0,0,1],[1797950100000,1,0,0,0,0,0,0,1],[1798036500000,1,0,0,0,0,0,0,1],[1798122900000,1,0,0,0,0,0,0,0],[1798123500000,1,1,0,0,0,0,0,0]]},"baseline":{"successes":2.7260590202715447,"newcomers":0.820335356007638,"mistakes":0,"strangers":0,"telling":0,"forgiven":0,"forgivenTelling":0,"spanMs":164900625.19920382,"untilMs":1798036800000},"population":{"logins":5,"countries":{"size":2,"of":{"DE":4,"SG":1}},"networks":{"size":2,"of":{"3320":4,"14061":1}},"families":{"size":2,"of":{"Firefox/Windows/desktop":4,"Firefox/Linux/desktop":1}},"fits":{"size":3,"of":{"blank":1,"own":3,"far":1}},"roaming":{"logins":5,"byRank":[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]}},"proxy":{"logins":32,"privates":0},"campaigns":[{"id":"28f1a74ebddf39b9","openedAtMs":1798123653500,"firstMs":1798123653499,"lastMs":1798123653500,"confirmedMs":1798123653500,"confirmedAtLogin":34,"leastQuietMs":1800000,"closedAtMs":null,"historic":false,"broad":true,"targets":[],"hostileSources":1,"attempts":30,"fits":{"size":0,"of":{}},"successes":0,"accounts":{"hashes":[1075790635,2335322530,840635854,1783866460,2250479132,3907536584,389115356,3800565857,4234064830,649661556,2239977490,3522033413,3569596595,877315999,3794366917,3319752894,1861784099,4027383543,495339333,1872571603,3300832144,3111150879,279482014,2387928597,3253522079,1074798076,1704230434,2457708684,935638233,1687534087]},"addresses":{"hashes":[965109716]},"sources":{"size":1,"of":{"178.128.95.10":30}},"networks":{"size":1,"of":{"DigitalOcean, LLC (AS14061)":30}},"countries":{"size":1,"of":{"SG":30}},"families":{"size":0,"of":{}},"entered":[1719049723],"enteredCount":1,"evidence":{"source":"178.128.95.10 failed on 6 accounts in 1 second, with no success to explain it."},"told":{"atMs":1798123683500,"attempts":30,"entered":1,"siteWide":false}}],"attempts":[],"suspects":[],"dismissed":[]}', '{"siteWideAttack":false,"dismissed":[],"population":{"logins":5,"countries":{"size":2,"of":{"DE":4,"SG":1}},"networks":{"size":2,"of":{"3320":4,"14061":1}},"families":{"size":2,"of":{"Firefox/Windows/desktop":4,"Firefox/Linux/desktop":1}},"fits":{"size":3,"of":{"blank":1,"own":3,"far":1}},"roaming":{"logins":5,"byRank":[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]}}}', 'auto', true, '2026-12-24 14:48:44.518557+00');
INSERT INTO porchlight.sites VALUES ('forum', '{"format":1,"app":"forum","logins":30,"clockMs":1798123653515,"traffic":{"fine":[[1798123650000,0,0,0,0,0,0,0,0]],"coarse":[[1798123500000,0,0,0,0,0,0,0,0]]},"baseline":{"successes":0,"newcomers":0,"mistakes":0,"strangers":0,"telling":0,"forgiven":0,"forgivenTelling":0,"spanMs":0,"untilMs":0},"population":{"logins":0,"countries":{"size":0,"of":{}},"networks":{"size":0,"of":{}},"families":{"size":0,"of":{}},"fits":{"size":0,"of":{}},"roaming":{"logins":0,"byRank":[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]}},"proxy":{"logins":30,"privates":0},"campaigns":[{"id":"4f78f77e5b69984a","openedAtMs":1798123653515,"firstMs":1798123653515,"lastMs":1798123653515,"confirmedMs":1798123653515,"confirmedAtLogin":30,"leastQuietMs":1800000,"closedAtMs":null,"historic":false,"broad":false,"targets":[463720793],"hostileSources":1,"attempts":30,"fits":{"size":0,"of":{}},"successes":0,"accounts":{"hashes":[463720793]},"addresses":{"hashes":[2841500824]},"sources":{"size":1,"of":{"191.180.147.10":30}},"networks":{"size":1,"of":{"Claro NXT Telecomunicacoes Ltda (AS28573)":30}},"countries":{"size":1,"of":{"BR":30}},"families":{"size":1,"of":{"Firefox/Linux/desktop":30}},"entered":[],"enteredCount":0,"evidence":{"account":"One account failed 10 times, faster than a person types."},"guessed":[463720793],"told":{"atMs":1798123653515,"attempts":10,"entered":0,"siteWide":false}}],"attempts":[],"suspects":[],"dismissed":[]}', '{"siteWideAttack":false,"dismissed":[],"population":{"logins":0,"countries":{"size":0,"of":{}},"networks":{"size":0,"of":{}},"families":{"size":0,"of":{}},"fits":{"size":0,"of":{}},"roaming":{"logins":0,"byRank":[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]}}}', 'on', true, '2026-12-24 14:48:44.241845+00');

INSERT INTO porchlight.sources VALUES ('default', '191.180.147.10', '{"evidence":0,"lastMs":1798123422954,"tries":[],"honest":0,"expiresAtMs":1798209822954,"suspects":[{"app":"default","timeMs":1798123422954,"source":"191.180.147.10","outcome":"success","fit":"far","target":3383453928,"known":true,"asn":28573,"owner":"Claro NXT Telecomunicacoes Ltda","country":"BR","family":"Firefox/Linux/desktop","entry":{"account":"id:ana","user":"ana","login":{"timeMs":1798123422954,"deviceLabel":"Firefox on Linux","ip":"191.180.147.10","place":{"country":"BR","city":"São Paulo","label":"São Paulo, Brazil","timeZone":"America/Sao_Paulo"},"eventId":"ana-abroad","deviceId":"f7913576","block":"191.180.147.0/24","sessionId":"ana-abroad"}}},{"app":"default","timeMs":1798123422954,"source":"191.180.147.10","outcome":"success","fit":"far","target":1787990280,"known":true,"asn":28573,"owner":"Claro NXT Telecomunicacoes Ltda","country":"BR","family":"Firefox/Linux/desktop","entry":{"account":"id:ben","user":"ben","login":{"timeMs":1798123422954,"deviceLabel":"Firefox on Linux","ip":"191.180.147.10","place":{"country":"BR","city":"São Paulo","label":"São Paulo, Brazil","timeZone":"America/Sao_Paulo"},"eventId":"ben-abroad","deviceId":"17998fa7","block":"191.180.147.0/24","sessionId":"ben-abroad"}}},{"app":"default","timeMs":1798123422954,"source":"191.180.147.10","outcome":"success","fit":"far","target":2408524892,"known":true,"asn":28573,"owner":"Claro NXT Telecomunicacoes Ltda","country":"BR","family":"Firefox/Linux/desktop","entry":{"account":"id:fay","user":"fay","login":{"timeMs":1798123422954,"deviceLabel":"Firefox on Linux","ip":"191.180.147.10","place":{"country":"BR","city":"São Paulo","label":"São Paulo, Brazil","timeZone":"America/Sao_Paulo"},"eventId":"fay-abroad","deviceId":"c45ec1fc","block":"191.180.147.0/24","sessionId":"fay-abroad"}}},{"app":"default","timeMs":1798123422954,"source":"191.180.147.10","outcome":"success","fit":"far","target":1925506903,"known":true,"asn":28573,"owner":"Claro NXT Telecomunicacoes Ltda","country":"BR","family":"Firefox/Linux/desktop","entry":{"account":"id:gus","user":"gus","login":{"timeMs":1798123422954,"deviceLabel":"Firefox on Linux","ip":"191.180.147.10","place":{"country":"BR","city":"São Paulo","label":"São Paulo, Brazil","timeZone":"America/Sao_Paulo"},"eventId":"gus-abroad","deviceId":"57dc83e9","block":"191.180.147.0/24","sessionId":"gus-abroad"}}}]}', NULL, '2026-12-25 14:43:42.954+00');
INSERT INTO porchlight.sources VALUES ('default', '178.128.95.10', '{"evidence":69.89500454431204,"lastMs":1798123653500,"tries":[{"timeMs":1798123653500,"fit":"far","failures":1,"target":3794366917},{"timeMs":1798123653500,"fit":"far","failures":1,"target":3319752894},{"timeMs":1798123653500,"fit":"far","failures":1,"target":1861784099},{"timeMs":1798123653500,"fit":"far","failures":1,"target":4027383543},{"timeMs":1798123653500,"fit":"far","failures":1,"target":495339333},{"timeMs":1798123653500,"fit":"far","failures":1,"target":1872571603},{"timeMs":1798123653500,"fit":"far","failures":1,"target":3300832144},{"timeMs":1798123653500,"fit":"far","failures":1,"target":3111150879},{"timeMs":1798123653500,"fit":"far","failures":1,"target":279482014},{"timeMs":1798123653500,"fit":"far","failures":1,"target":2387928597},{"timeMs":1798123653500,"fit":"far","failures":1,"target":3253522079},{"timeMs":1798123653500,"fit":"far","failures":1,"target":1074798076},{"timeMs":1798123653500,"fit":"far","failures":1,"target":1704230434},{"timeMs":1798123653500,"fit":"far","failures":1,"target":2457708684},{"timeMs":1798123653500,"fit":"far","failures":1,"target":935638233},{"timeMs":1798123653500,"fit":"far","failures":1,"target":1687534087}],"honest":0,"expiresAtMs":1798210053500,"incidentId":"1517cb2e82641458","hostileUntilMs":1798210053500}', '2026-12-25 14:47:33.5+00', '2026-12-25 14:47:33.5+00');
INSERT INTO porchlight.sources VALUES ('forum', '191.180.147.10', '{"evidence":1.28,"lastMs":1798123653515,"tries":[{"timeMs":1798123653515,"fit":"blank","failures":30,"target":463720793}],"honest":0,"expiresAtMs":1798210053515,"incidentId":"4f78f77e5b69984a","hostileUntilMs":1798130853515}', '2026-12-24 16:47:33.515+00', '2026-12-25 14:47:33.515+00');
INSERT INTO porchlight.sources VALUES ('proxied', '10.0.0.1', '{"evidence":0.69,"lastMs":1798123113516,"tries":[{"timeMs":1798087713515,"fit":"blank","failures":60,"target":1870576280,"counted":"strangers"}],"honest":0,"expiresAtMs":1798209513516}', NULL, '2026-12-25 14:38:33.516+00');
INSERT INTO porchlight.sources VALUES ('shop', '178.128.95.10', '{"evidence":69.86,"lastMs":1798123683500,"tries":[{"timeMs":1798123653500,"fit":"far","failures":1,"target":3794366917},{"timeMs":1798123653500,"fit":"far","failures":1,"target":3319752894},{"timeMs":1798123653500,"fit":"far","failures":1,"target":1861784099},{"timeMs":1798123653500,"fit":"far","failures":1,"target":4027383543},{"timeMs":1798123653500,"fit":"far","failures":1,"target":495339333},{"timeMs":1798123653500,"fit":"far","failures":1,"target":1872571603},{"timeMs":1798123653500,"fit":"far","failures":1,"target":3300832144},{"timeMs":1798123653500,"fit":"far","failures":1,"target":3111150879},{"timeMs":1798123653500,"fit":"far","failures":1,"target":279482014},{"timeMs":1798123653500,"fit":"far","failures":1,"target":2387928597},{"timeMs":1798123653500,"fit":"far","failures":1,"target":3253522079},{"timeMs":1798123653500,"fit":"far","failures":1,"target":1074798076},{"timeMs":1798123653500,"fit":"far","failures":1,"target":1704230434},{"timeMs":1798123653500,"fit":"far","failures":1,"target":2457708684},{"timeMs":1798123653500,"fit":"far","failures":1,"target":935638233},{"timeMs":1798123653500,"fit":"far","failures":1,"target":1687534087}],"honest":0,"expiresAtMs":1798210083500,"incidentId":"28f1a74ebddf39b9","hostileUntilMs":1798210053500}', '2026-12-25 14:47:33.5+00', '2026-12-25 14:48:03.5+00');

INSERT INTO porchlight.traffic_minutes VALUES ('default', '2026-12-21 14:38:00+00', 4, 0);
INSERT INTO porchlight.traffic_minutes VALUES ('default', '2026-12-22 14:38:00+00', 4, 0);
INSERT INTO porchlight.traffic_minutes VALUES ('default', '2026-12-23 14:38:00+00', 4, 0);
INSERT INTO porchlight.traffic_minutes VALUES ('default', '2026-12-24 14:38:00+00', 4, 0);
INSERT INTO porchlight.traffic_minutes VALUES ('default', '2026-12-24 14:43:00+00', 4, 0);
INSERT INTO porchlight.traffic_minutes VALUES ('default', '2026-12-24 14:47:00+00', 0, 30);
INSERT INTO porchlight.traffic_minutes VALUES ('forum', '2026-12-24 14:47:00+00', 0, 30);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 04:48:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 04:58:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 05:08:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 05:18:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 05:28:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 05:38:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 05:48:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 05:58:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 06:08:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 06:18:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 06:28:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 06:38:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 06:48:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 06:58:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 07:08:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 07:18:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 07:28:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 07:38:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 07:48:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 07:58:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 08:08:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 08:18:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 08:28:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 08:38:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 08:48:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 08:58:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 09:08:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 09:18:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 09:28:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 09:38:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 09:48:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 09:58:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 10:08:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 10:18:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 10:28:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 10:38:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 10:48:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 10:58:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 11:08:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 11:18:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 11:28:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 11:38:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 11:48:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 11:58:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 12:08:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 12:18:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 12:28:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 12:38:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 12:48:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 12:58:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 13:08:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 13:18:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 13:28:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 13:38:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 13:48:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 13:58:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 14:08:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 14:18:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 14:28:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('proxied', '2026-12-24 14:38:00+00', 0, 1);
INSERT INTO porchlight.traffic_minutes VALUES ('shop', '2026-12-21 14:38:00+00', 1, 0);
INSERT INTO porchlight.traffic_minutes VALUES ('shop', '2026-12-22 14:38:00+00', 1, 0);
INSERT INTO porchlight.traffic_minutes VALUES ('shop', '2026-12-23 14:38:00+00', 1, 0);
INSERT INTO porchlight.traffic_minutes VALUES ('shop', '2026-12-24 14:38:00+00', 1, 0);
INSERT INTO porchlight.traffic_minutes VALUES ('shop', '2026-12-24 14:47:00+00', 0, 30);
INSERT INTO porchlight.traffic_minutes VALUES ('shop', '2026-12-24 14:48:00+00', 1, 0);

SELECT pg_catalog.setval('porchlight.audit_log_id_seq', 3, true);

SELECT pg_catalog.setval('porchlight.deliveries_seq_seq', 13, true);

SELECT pg_catalog.setval('porchlight.device_revocations_id_seq', 2, true);

SELECT pg_catalog.setval('porchlight.incident_timeline_id_seq', 5, true);

SELECT pg_catalog.setval('porchlight.incidents_seq_seq', 4, true);

SELECT pg_catalog.setval('porchlight.kafka_forwards_seq_seq', 2, true);

SELECT pg_catalog.setval('porchlight.outbox_id_seq', 16, true);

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

ALTER TABLE ONLY porchlight.guessed_accounts
    ADD CONSTRAINT guessed_accounts_pkey PRIMARY KEY (incident_id, account);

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

CREATE INDEX events_20261223_app_account_time_idx ON porchlight.events_20261223 USING btree (app, account, "time");

CREATE INDEX events_20261224_app_account_time_idx ON porchlight.events_20261224 USING btree (app, account, "time");

CREATE INDEX events_20261225_app_account_time_idx ON porchlight.events_20261225 USING btree (app, account, "time");

CREATE INDEX events_20261226_app_account_time_idx ON porchlight.events_20261226 USING btree (app, account, "time");

CREATE INDEX events_20261227_app_account_time_idx ON porchlight.events_20261227 USING btree (app, account, "time");

CREATE INDEX guessed_accounts_app_account_idx ON porchlight.guessed_accounts USING btree (app, account);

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

ALTER INDEX porchlight.events_app_account_time_idx ATTACH PARTITION porchlight.events_20261223_app_account_time_idx;

ALTER INDEX porchlight.events_app_account_time_idx ATTACH PARTITION porchlight.events_20261224_app_account_time_idx;

ALTER INDEX porchlight.events_app_account_time_idx ATTACH PARTITION porchlight.events_20261225_app_account_time_idx;

ALTER INDEX porchlight.events_app_account_time_idx ATTACH PARTITION porchlight.events_20261226_app_account_time_idx;

ALTER INDEX porchlight.events_app_account_time_idx ATTACH PARTITION porchlight.events_20261227_app_account_time_idx;

ALTER TABLE ONLY porchlight.guessed_accounts
    ADD CONSTRAINT guessed_accounts_incident_id_fkey FOREIGN KEY (incident_id) REFERENCES porchlight.incidents(id) ON DELETE CASCADE;

ALTER TABLE ONLY porchlight.incident_accounts
    ADD CONSTRAINT incident_accounts_incident_id_fkey FOREIGN KEY (incident_id) REFERENCES porchlight.incidents(id) ON DELETE CASCADE;

ALTER TABLE ONLY porchlight.incident_timeline
    ADD CONSTRAINT incident_timeline_incident_id_fkey FOREIGN KEY (incident_id) REFERENCES porchlight.incidents(id) ON DELETE CASCADE;
