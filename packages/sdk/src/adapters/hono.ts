import type { Context, MiddlewareHandler } from 'hono';
import type { ClientOptions } from '../client.js';
import { PorchlightError } from '../errors.js';
import type { FormFields } from '../guard/challenge-page.js';
import { withDelivery } from '../guard/delivery.js';
import { createFetchGuard, type FetchGuard, type GuardOptions } from '../guard/fetch.js';
import { coreOf, createShared, type PorchlightCore } from '../guard/shared.js';
import type { WaitUntil } from '../platform.js';

export interface HonoOptions extends Pick<
  GuardOptions,
  'ipHeader' | 'loginPath' | 'resetPath' | 'openPaths'
> {
  /** Finds, in your session, what `success` or `signup` returned. */
  mark: (c: Context) => GuardOptions['mark'] | Promise<GuardOptions['mark']>;
  /** Ends your session. */
  signOut: (c: Context) => unknown;
}

export interface HonoPorchlight extends PorchlightCore {
  /** Adds `c.var.porchlight`, sets the cookie, signs revoked sessions out and forces a reset. */
  middleware(options: HonoOptions): MiddlewareHandler;
  /** Goes before the route that checks the password. It challenges or blocks. */
  screen(usernameField?: string): MiddlewareHandler;
  /** Lets only `active` sessions through. */
  requireVerified(): MiddlewareHandler;
}

declare module 'hono' {
  interface ContextVariableMap {
    porchlight: FetchGuard;
  }
}

/** What Node, Deno and Bun give Hono as `env`. */
interface Connection {
  incoming?: { socket?: { remoteAddress?: string } };
  remoteAddr?: { hostname?: string };
  requestIP?(request: Request): { address: string } | null;
  server?: Connection;
}

function peerOf(c: Context): string | undefined {
  const env = Object(c.env) as Connection;
  const host = env.server ?? env;
  return (
    host.incoming?.socket?.remoteAddress ?? host.remoteAddr?.hostname ?? host.requestIP?.(c.req.raw)?.address
  );
}

function waitUntilOf(c: Context): WaitUntil | undefined {
  try {
    const { executionCtx } = c;
    return (work) => executionCtx.waitUntil(work);
  } catch {
    // Hono throws where the platform has none.
    return undefined;
  }
}

/** Hono keeps the body, so the route can read it again. One that cannot be read is the route's to refuse. */
async function formOf({ req }: Context): Promise<FormFields> {
  const isForm = /^(application\/x-www-form-urlencoded|multipart\/form-data)/i.test(
    req.header('content-type') ?? '',
  );
  return (isForm ? req.parseBody({ all: true }) : req.json<FormFields>()).catch(() => ({}));
}

const step =
  (
    name: string,
    check: (guard: FetchGuard, c: Context) => Promise<Response | undefined>,
  ): MiddlewareHandler =>
  async (c, next) => {
    const guard = c.get('porchlight') as FetchGuard | undefined;
    if (!guard) throw new PorchlightError('misconfigured', `${name} needs porchlight.middleware() before it`);
    const refusal = await check(guard, c);
    // Through Hono, so that the cookies which `signOut` has cleared go along.
    if (refusal) return c.newResponse(refusal.body, refusal);
    await next();
    return undefined;
  };

/** Throws if a setting is missing: at the start, so that nothing need throw during a login. */
export function createPorchlight(clientOptions: ClientOptions = {}): HonoPorchlight {
  const shared = createShared(clientOptions);
  const check = step('middleware', (guard) => guard.check());
  return {
    ...coreOf(shared),

    middleware(options) {
      if (![options.mark, options.signOut].every((option) => typeof option === 'function'))
        throw new PorchlightError('misconfigured', 'the middleware needs the functions mark and signOut');
      return (c, next) =>
        withDelivery(waitUntilOf(c) ?? clientOptions.waitUntil, async (waitUntil) => {
          const session = { mark: await options.mark(c), signOut: () => options.signOut(c) };
          const guard = createFetchGuard(shared, c.req.raw, {
            ...options,
            ...session,
            peer: peerOf(c),
            waitUntil,
          });
          c.set('porchlight', guard);
          const response = guard.finish((await check(c, next)) ?? c.res);
          // Hono would otherwise merge the old response's cookies over the new one's.
          c.res = undefined;
          c.res = response;
        });
    },

    screen: (usernameField) =>
      step('screen', async (guard, c) => guard.screen(await formOf(c), usernameField)),

    requireVerified() {
      shared.limitsRights = true;
      return step('requireVerified', (guard) => guard.requireVerified());
    },
  };
}
