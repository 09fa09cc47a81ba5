import { createHash, randomUUID } from 'node:crypto';
import { createAlertChannels } from '#alerts';
import type { Incident, IncidentStage } from '#detection';
import { createLogger, readSettings } from '#runtime';

export const PUBLIC_URL = 'https://id.example/porchlight';

export function incident(changes: Partial<Incident> = {}): Incident {
  const openedAtMs = Date.parse('2026-03-01T02:00:30Z');
  return {
    id: 'inc_1',
    app: 'shop',
    type: 'credential_stuffing',
    scope: 'source',
    openedAtMs,
    firstAttemptAtMs: openedAtMs - 30_000,
    lastAttemptAtMs: openedAtMs,
    closedAtMs: null,
    attempts: 1200,
    accounts: 1180,
    sourceCount: 1,
    sources: [{ name: '203.0.113.9', count: 1200 }],
    networks: [{ name: 'Example Hosting', count: 1200 }],
    countries: [{ name: 'NL', count: 1200 }],
    compromisedCount: 0,
    evidence: ['One source failed on 1,180 accounts.'],
    ...changes,
  };
}

export function entryOf(stage: IncidentStage, changes: Partial<Incident> = {}, compromised: string[] = []) {
  const detail = incident({ closedAtMs: stage === 'closed' ? Date.now() : null, ...changes });
  return { app: detail.app, message: { kind: 'incident' as const, stage, incident: detail, compromised } };
}

export const PROXY_ENTRY = {
  app: 'shop',
  message: { kind: 'proxy_suspected' as const, ip: '10.0.0.7', share: 0.97 },
};

export const contextOf = (env: Record<string, string>, db?: any): any => ({
  db,
  log: createLogger('silent'),
  settings: readSettings(env),
  secrets: { keyFor: (purpose: string) => createHash('sha256').update(purpose).digest() },
  publicUrl: () => PUBLIC_URL,
});

/** Plans an entry on one channel and sends what comes of it, as the notifier would. */
export async function deliver(context: any, name: string, entry: any): Promise<void> {
  const channel = createAlertChannels(context).find((each) => each.name === name)!;
  try {
    for (const { payload } of await channel.plan(entry, context.db)) {
      const stored = JSON.parse(JSON.stringify(payload));
      await channel.send({
        id: randomUUID(),
        app: entry.app,
        account: null,
        payload: stored,
        attempts: 1,
        createdAt: new Date(),
      });
    }
  } finally {
    await channel.close?.();
  }
}
