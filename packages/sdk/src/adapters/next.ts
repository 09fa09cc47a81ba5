import { cookies, headers } from 'next/headers';
import { after, NextResponse } from 'next/server';
import type { Client, ClientOptions } from '../client.js';
import { DEVICE_COOKIE, DEVICE_COOKIE_SECONDS } from '../guard/device-cookie.js';
import { createFetchGuard, type FetchGuard, type GuardOptions } from '../guard/fetch.js';
import { createShared } from '../guard/shared.js';

export interface NextOptions
  extends ClientOptions, Pick<GuardOptions, 'ipHeader' | 'loginPath' | 'resetPath' | 'openPaths'> {
  /** Finds, in your session, what `success` or `signup` returned. It can use `cookies()`. */
  mark: () => GuardOptions['mark'] | Promise<GuardOptions['mark']>;
  /** Ends your session. It can use `cookies()`. */
  signOut: () => unknown;
}

export interface NextPorchlight extends Client {
  /** The default export of `proxy.js`. It sets the cookie, signs revoked sessions out and forces a reset. */
  proxy: (request: Request) => Promise<Response>;
  /** The guard for the current request, in a route handler, a server action or a page. */
  guard(): Promise<Omit<FetchGuard, 'finish'>>;
}

/** Next.js throws if a page tries to change cookies. The proxy does it at the next request. */
async function ifCookiesCanChange(change: () => unknown): Promise<void> {
  try {
    await change();
  } catch (error) {
    if (!String(error).includes('Cookies can only be modified')) throw error;
  }
}

/** Throws if a setting is missing: at the start, so that nothing need throw during a login. */
export function createPorchlight(options: NextOptions): NextPorchlight {
  const shared = createShared({ waitUntil: after, ...options });
  // The proxy and the routes are separate bundles, and would each report the same move.
  shared.watch = (globalThis as { porchlightWatch?: typeof shared.watch }).porchlightWatch ??= shared.watch;
  const guardOptions = async (): Promise<GuardOptions> => ({
    ...options,
    mark: await options.mark(),
    signOut: () => ifCookiesCanChange(options.signOut),
  });

  return {
    ...shared.client,

    async proxy(request) {
      const guard = createFetchGuard(shared, request, await guardOptions());
      const response = guard.finish((await guard.check()) ?? NextResponse.next());
      // Next.js cannot read a relative one here.
      const location = response.headers.get('location');
      if (location !== null) response.headers.set('location', new URL(location, request.url).href);
      return response;
    },

    async guard() {
      const store = await cookies();
      return createFetchGuard(shared, { headers: await headers() }, await guardOptions(), (name, value) => {
        if (name !== 'set-cookie') return false;
        const id = value.slice(DEVICE_COOKIE.length + 1, value.indexOf(';'));
        const attributes = {
          path: '/',
          httpOnly: true,
          sameSite: 'lax',
          secure: value.endsWith('Secure'),
        } as const;
        try {
          store.set(DEVICE_COOKIE, id, { ...attributes, maxAge: DEVICE_COOKIE_SECONDS });
          return true;
        } catch {
          // A page cannot set cookies.
          return false;
        }
      });
    },
  };
}
