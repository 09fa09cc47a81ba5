import { type Client, type ClientOptions, createClient } from './client.js';
import { createReport } from './errors.js';
import type { Handler, WebRequest, WebResponse } from './middleware/framework.js';
import { createMiddleware } from './middleware/middleware.js';
import { createGuard, type Refuse } from './middleware/require-verified.js';

export interface Porchlight extends Client {
  /**
   * Adds `request.porchlight` and signs revoked sessions out. It goes right after the session's own
   * middleware: into Express's `use`, or Fastify's `onRequest` hook.
   */
  middleware(): Handler;
  /** Lets only `active` sessions through. The others get a 403. */
  requireVerified(): Handler;
  /** Lets only `active` sessions through. The others get whatever `refuse` sends. */
  requireVerified<Request extends WebRequest, Response extends WebResponse>(
    refuse: Refuse<Request, Response>,
  ): Handler<Request, Response>;
}

/** Throws if a setting is missing: at the start, so that nothing need throw during a login. */
export function createPorchlight(options: ClientOptions = {}): Porchlight {
  const report = createReport(options.onError);
  const client = createClient(options, report);
  return { ...client, middleware: () => createMiddleware(client, report), requireVerified: createGuard };
}
