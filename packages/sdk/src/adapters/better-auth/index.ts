import type { BetterAuthPlugin } from 'better-auth';
import { createAuthMiddleware } from 'better-auth/api';
import type { Client, ClientOptions } from '../../client.js';
import { PorchlightError } from '../../errors.js';
import { createShared, isVerified } from '../../guard/shared.js';
import { callOf, type Context, createGuarded } from './call.js';
import { admitSession, screenCall, screenSession } from './enforce.js';
import { SENSITIVE } from './paths.js';
import { databaseNotes, reportCall } from './report.js';

export interface BetterAuthOptions extends ClientOptions {
  /** More of Better Auth's paths, or starts of paths, that only an `active` session may call. */
  sensitivePaths?: string[];
}

export interface BetterAuthPorchlight extends Client, Pick<BetterAuthPlugin, 'init' | 'hooks'> {
  id: 'porchlight';
  /** Whether what `getSession` gave may use a sensitive route of your own. False while Porchlight is down. */
  isVerified(signedIn: { session: { id: string } } | null | undefined): Promise<boolean>;
}

/** Hooks run in the order of the list. */
function checkOrder(plugins: { id: string }[] = []): void {
  const ids = plugins.map(({ id }) => id);
  if (ids.indexOf('two-factor') > ids.indexOf('porchlight')) {
    const message = 'list porchlight after twoFactor(), or a password alone would count as a login';
    throw new PorchlightError('misconfigured', message);
  }
}

/** The plug-in, which is also the client. Throws if a setting is missing. */
export function createPorchlight(options: BetterAuthOptions = {}): BetterAuthPorchlight {
  const shared = { ...createShared(options), limitsRights: true };
  const guarded = createGuarded(shared, options.waitUntil);
  const sensitive = [...SENSITIVE, ...(options.sensitivePaths ?? [])];
  const hook = (handle: (ctx: Context) => Promise<unknown>) => ({
    // Endpoints that only the server can call have no path.
    matcher: ({ path }: { path?: string }) => Boolean(path),
    handler: createAuthMiddleware(handle),
  });

  return {
    ...shared.client,
    id: 'porchlight',
    isVerified: (signedIn) => isVerified(shared, signedIn?.session.id),

    init({ options: { plugins } }) {
      checkOrder(plugins);
      const create = {
        ...databaseNotes.session?.create,
        async before(session: Parameters<typeof admitSession>[0], ctx: Context | null) {
          if (ctx?.path) await admitSession(session, ctx, guarded);
        },
      };
      return { options: { databaseHooks: { ...databaseNotes, session: { create } } } };
    },

    hooks: {
      before: [hook((ctx) => screenCall(ctx, guarded, sensitive))],
      after: [
        hook((ctx) =>
          ctx.path === '/get-session'
            ? screenSession(ctx, guarded)
            : guarded(ctx, callOf(ctx).current, (guard) => reportCall(ctx, guard)),
        ),
      ],
    },
  };
}
