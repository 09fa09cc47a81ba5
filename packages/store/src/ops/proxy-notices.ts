import type { Queryable } from '../database.js';

export interface ProxyNotice {
  ip: string;
  share: number;
}

export async function saveProxyNotice(db: Queryable, app: string, { ip, share }: ProxyNotice): Promise<void> {
  await db.query(
    `insert into porchlight.proxy_notices (app, ip, share) values ($1, $2, $3)
     on conflict (app) do update set ip = excluded.ip, share = excluded.share, noticed_at = now()`,
    [app, ip, share],
  );
}

export async function readProxyNotice(db: Queryable, app: string): Promise<ProxyNotice | undefined> {
  const { rows } = await db.query<ProxyNotice>(
    'select ip, share from porchlight.proxy_notices where app = $1',
    [app],
  );
  return rows[0];
}

export async function dismissProxyNotice(db: Queryable, app: string): Promise<void> {
  await db.query('delete from porchlight.proxy_notices where app = $1', [app]);
}
