import type { AuthConfig } from '@auth/core';
import type { Client, ClientOptions } from '../../client.js';
import { withDelivery } from '../../guard/delivery.js';
import { type AddressOptions, fetchExchange, responseTo, withHeaders } from '../../guard/fetch.js';
import type { RequestPorchlight } from '../../guard/request-porchlight.js';
import { createShared, isVerified } from '../../guard/shared.js';
import type { AnyHeaders } from '../../headers.js';
import { guardProvider } from './credentials.js';
import { guardSessions, type SessionFacts } from './sessions.js';
import { Visit, type VisitOptions } from './visit.js';

export interface AuthJsOptions extends ClientOptions, AddressOptions, VisitOptions {}

/** A request, or only its headers, as Next.js gives them to pages and server actions. */
type Incoming = { headers: AnyHeaders } | AnyHeaders;
/** What `auth()` or `getSession()` gave. */
type SignedIn = object | null | undefined;

export interface AuthJsPorchlight extends Client {
  /** Your configuration with Porchlight's callbacks around your own. Make it anew for each request. */
  config<Config extends Pick<AuthConfig, 'providers'>>(config: Config, request: Incoming): Config;
  /** Wraps Auth.js's HTTP handler, to set the device cookie and to answer with a challenge. */
  handler<Given extends Request>(
    handle: (request: Given) => Promise<Response>,
  ): (request: Given) => Promise<Response>;
  /** Whether the session may use a sensitive route. False while Porchlight is down. */
  isVerified(session: SignedIn): Promise<boolean>;
  /** For what Auth.js leaves to your own routes: sign-up with a password, its reset and other changes. */
  reporter(
    request: Incoming,
    session?: SignedIn,
  ): Pick<RequestPorchlight, 'report' | 'passwordReset'> & {
    signup(user: Parameters<RequestPorchlight['signup']>[0]): void;
  };
}

const factsOf = (session: SignedIn) =>
  (session as { porchlight?: SessionFacts } | null | undefined)?.porchlight;

/** Next.js's `headers()` has both a `get` and, inside, a field named `headers`. */
function headersOf(request: Incoming): AnyHeaders {
  const isRequest = 'method' in request || ('headers' in request && !('get' in request));
  return isRequest ? (request as { headers: AnyHeaders }).headers : request;
}

/** Throws if a setting is missing: at the start, so that nothing need throw during a login. */
export function createPorchlight(options: AuthJsOptions = {}): AuthJsPorchlight {
  const shared = createShared(options);
  const handled = new WeakMap<object, Visit>();
  // Outside the handler there is no response to put a cookie on.
  const visitOf = (request: Incoming): Visit =>
    handled.get(request) ??
    new Visit(
      shared,
      fetchExchange({ headers: headersOf(request) }, options, () => false),
      options,
    );

  return {
    ...shared.client,

    config(config, request) {
      const visit = visitOf(request);
      const providers = config.providers.map((provider) => guardProvider(provider, visit));
      return { ...config, providers, ...guardSessions(config, visit) };
    },

    handler: (handle) => (request) =>
      withDelivery(options.waitUntil, async (waitUntil) => {
        const added: [string, string][] = [];
        const exchange = fetchExchange(request, { ...options, waitUntil }, (...pair) => added.push(pair) > 0);
        const visit = new Visit(shared, exchange, options);
        handled.set(request, visit);
        if (request.method === 'GET' && request.url.includes('/signin')) visit.guard().greet();
        const response = await handle(request);
        // Auth.js's own client expects its own answer, and gives the app the refusal's `code`.
        const refused = request.headers.has('x-auth-return-redirect') ? undefined : visit.refused;
        return withHeaders(refused ? responseTo(refused.refusal, request, refused.form) : response, added);
      }),

    isVerified: (session) => isVerified(shared, factsOf(session)?.sessionId),

    reporter(request, session) {
      const guard = visitOf(request).guard(factsOf(session));
      return {
        signup: (user) => guard.signupWithoutSession(user),
        report: (type, user) => guard.report(type, user),
        passwordReset: (user) => guard.passwordReset(user),
      };
    },
  };
}
