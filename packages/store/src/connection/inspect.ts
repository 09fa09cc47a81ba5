import { setTimeout as delay } from 'node:timers/promises';
import { TLSSocket } from 'node:tls';
import type { Queryable } from '../transaction.js';
import { type Connector, disconnect, isPooled } from './connector.js';
import { testNotifications } from './listener.js';
import type { TlsPolicy } from './tls.js';

export interface LinkFacts {
  /** Undefined if the link is not encrypted. Behind a pooler, it is the link to the pooler. */
  tls: { protocol: string; checks: TlsPolicy['checks'] } | undefined;
  pooled: boolean;
  notifications: boolean;
  connections: { used: number; max: number };
}

const HEAR_WITHIN_MS = 2000;

async function carriesNotifications(connector: Connector, db: Queryable): Promise<boolean> {
  const client = await connector.open();
  const heard = new AbortController();
  try {
    await testNotifications(client, db, () => heard.abort());
    return await delay(HEAR_WITHIN_MS, false, { signal: heard.signal }).catch(() => true);
  } finally {
    await disconnect(client);
  }
}

export async function inspectLink(main: Connector, listening: Connector, db: Queryable): Promise<LinkFacts> {
  const notifications = await carriesNotifications(listening, db);
  const client = await main.open();
  try {
    const { stream } = client.connection;
    const { rows } = await client.query<LinkFacts['connections']>(
      `select count(*)::int as used, current_setting('max_connections')::int as max
       from pg_stat_activity where datid is not null`,
    );
    const protocol = stream instanceof TLSSocket ? stream.getProtocol() : null;
    return {
      tls: protocol === null ? undefined : { protocol, checks: main.tls.checks },
      pooled: await isPooled(client),
      notifications,
      connections: rows[0] ?? { used: 0, max: 0 },
    };
  } finally {
    await disconnect(client);
  }
}
