import { type Client, type ClientOptions, createClient } from '../client.js';
import { createReport } from '../errors.js';
import type { Shared } from './exchange.js';
import { createFetchGuard, type FetchGuard, type FetchRequest, type GuardOptions } from './fetch.js';
import { Guard } from './guard.js';
import { SessionWatch } from './session-watch.js';

export function createShared(options: ClientOptions): Shared {
  const report = createReport(options.onError);
  return { client: createClient(options, report), report, watch: new SessionWatch(), limitsRights: false };
}

export interface PorchlightCore extends Client {
  /** The guard for one Fetch `Request`, for a framework that has no adapter. */
  guard(request: FetchRequest, options?: GuardOptions): FetchGuard;
}

export const coreOf = (shared: Shared): PorchlightCore => ({
  ...shared.client,
  guard: (request, options = {}) => createFetchGuard(shared, request, options),
});

/** For a session that the framework has just checked against its request: whether it may do something sensitive. */
export async function isVerified(shared: Shared, sessionId: string | undefined): Promise<boolean> {
  const noRequest = {
    method: 'GET',
    headers: {},
    isHttps: false,
    ip: () => undefined,
    appendHeader: () => false,
  };
  const session = { mark: sessionId === undefined ? undefined : { sessionId }, end: () => undefined };
  return (await new Guard(shared, noRequest, session).requireVerified()) === undefined;
}
