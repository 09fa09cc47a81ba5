import type { FastifyInstance, FastifyRequest } from 'fastify';
import { cleanId } from '#events';
import { FIRST_KEY_ID, hashApiKey, type Installation, Problem } from '#host';
import { repeat, type Stoppable } from '#runtime';
import { type ApiKey, listApiKeys } from '#store';
import { createAdminTokenCheck } from './admin-token.js';

export type Caller = Pick<ApiKey, 'id' | 'app' | 'publishOnly'>;

declare module 'fastify' {
  interface FastifyRequest {
    caller: Caller;
    /** The app that the request is about. */
    app: string;
  }
  interface FastifyContextConfig {
    /** A key that may only publish can call this route. */
    publishes?: boolean;
    /** The admin token can call this route, as a key with all rights can. */
    operator?: boolean;
  }
}

const REFRESH_KEYS_MS = 2000;
const ADMIN: Caller = { id: 'admin token', app: null, publishOnly: false };

/** How the audit log names a caller. */
export const actorOf = (caller: Caller): string => (caller === ADMIN ? caller.id : `API key ${caller.id}`);

export interface KeyRing extends Stoppable {
  find(key: string): Caller | undefined;
}

/** Holds all keys in memory, so that neither a guess nor a database outage changes what a look-up costs. */
export async function openKeyRing({ db, log, settings }: Installation): Promise<KeyRing> {
  const configured = settings.PORCHLIGHT_API_KEY;
  let byHash = new Map<string, Caller>();
  async function refresh(): Promise<void> {
    // A configured key replaces the one that was made at the first start.
    const stored = (await listApiKeys(db)).filter(
      ({ id }) => configured === undefined || id !== FIRST_KEY_ID,
    );
    byHash = new Map(stored.map((key) => [key.hash, key]));
    if (configured !== undefined)
      byHash.set(hashApiKey(configured), { id: 'configured', app: null, publishOnly: false });
  }
  await refresh();
  const refresher = repeat('reading API keys', REFRESH_KEYS_MS, log, refresh);
  // Comparing hashes tells a timing attacker nothing about the keys.
  return { find: (key) => byHash.get(hashApiKey(key)), stop: () => refresher.stop() };
}

function appOf(request: FastifyRequest, caller: Caller): string {
  const { app: named } = request.query as { app?: unknown };
  if (Array.isArray(named)) throw new Problem(400, 'app: give it only once');
  const app = (typeof named === 'string' && cleanId(named)) || (caller.app ?? 'default');
  if (caller.app !== null && app !== caller.app)
    throw new Problem(403, `This key is limited to the app "${caller.app}".`);
  return app;
}

/** Checks the key before any body is read. */
export function requireKey(scope: FastifyInstance, keys: KeyRing, adminToken: string): void {
  const isAdminToken = createAdminTokenCheck(adminToken);
  scope.decorateRequest('caller');
  scope.decorateRequest('app', '');
  scope.addHook('onRequest', (request, reply, done) => {
    reply.header('cache-control', 'no-store');
    const key = /^bearer +(.+)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (key === undefined) throw new Problem(401, 'Send an API key, as "Authorization: Bearer <key>".');
    const { operator, publishes } = request.routeOptions.config;
    const caller = keys.find(key) ?? (operator && isAdminToken(key, request.ip) && ADMIN);
    if (!caller) throw new Problem(401, 'This API key is not known. `porchlight keys` lists the valid ones.');
    if (caller.publishOnly && !publishes) {
      throw new Problem(403, 'This key may only publish events.');
    }
    request.caller = caller;
    request.app = appOf(request, caller);
    done();
  });
}

/** Why a key may not speak for an event's app, if it may not. */
export const foreignAppError = ({ app }: Caller, eventApp: string): string | undefined =>
  app === null || app === eventApp ? undefined : `app: this key is limited to the app "${app}"`;
