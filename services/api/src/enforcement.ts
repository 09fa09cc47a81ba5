import type { FastifyInstance } from 'fastify';
import { LRUCache } from 'lru-cache';
import type { Installation } from '#host';
import { type Enforcement, ENFORCEMENTS } from '#presentation';
import { describeError } from '#runtime';
import { saveEnforcement } from '#store';

declare module 'fastify' {
  interface FastifyInstance {
    /** Remembers that an app acts on verdicts in these ways, so that mail and pages may say so. Never throws. */
    noteEnforcement(app: string, enforces: readonly Enforcement[]): Promise<void>;
  }
}

const SAVE_EVERY_MS = 60 * 60_000;

/** An app would have no reason to call these routes if it did not act on their answers. */
const SHOWN_BY_ROUTE = new Map<string | undefined, readonly Enforcement[]>([
  ['/v1/sessions/:sessionId', ['sign-out', 'limits']],
  ['/v1/revocations', ['sign-out']],
]);

/** Learns from an app's calls what it enforces. A caller that does less lists what it does in a header. */
export function learnEnforcement(scope: FastifyInstance, { db, log }: Installation): void {
  const saved = new LRUCache<string, true>({ max: 10_000, ttl: SAVE_EVERY_MS });
  scope.decorate('noteEnforcement', async (app, enforces) => {
    const key = `${enforces.join()} ${app}`;
    if (saved.has(key)) return;
    saved.set(key, true);
    await saveEnforcement(db, app, enforces).catch((error: unknown) => {
      saved.delete(key);
      log.warn({ cause: describeError(error) }, 'could not note what an app enforces');
    });
  });
  scope.addHook('preHandler', async ({ app, routeOptions, headers }) => {
    const shown = SHOWN_BY_ROUTE.get(routeOptions.url);
    if (!shown) return;
    const listed = headers['porchlight-enforces']?.toString().split(/[\s,]+/);
    await scope.noteEnforcement(app, listed ? ENFORCEMENTS.filter((each) => listed.includes(each)) : shown);
  });
}
