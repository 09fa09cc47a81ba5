import { forwardedAddress } from '../address.js';
import { type AnyHeaders, headerReader } from '../headers.js';
import type { WaitUntil } from '../platform.js';
import { fieldsOf, type FormFields, SOLUTION_FIELD } from './challenge-page.js';
import type { Exchange, LoginMark, SessionSlot, Shared } from './exchange.js';
import { Guard } from './guard.js';
import { answerTo, type Refusal } from './refusal.js';
import type { RequestPorchlight, ResetOptions } from './request-porchlight.js';

/** The part of a Fetch `Request` that is used. */
export interface FetchRequest {
  headers: AnyHeaders;
  method?: string | undefined;
  url?: string | undefined;
}

export interface AddressOptions {
  /** The header in which your proxy names the visitor, if it is not `X-Forwarded-For`. */
  ipHeader?: string | undefined;
}

export interface ExchangeOptions extends AddressOptions {
  /** The other end of the connection, where the platform tells it. */
  peer?: string | undefined;
  waitUntil?: WaitUntil | undefined;
}

export interface GuardOptions extends ExchangeOptions, ResetOptions {
  /** What `success` or `signup` returned for this session. Keep it where the client cannot drop it alone. */
  mark?: LoginMark | null | undefined;
  /** Ends the app's session. It may return a promise. */
  signOut?: (() => unknown) | undefined;
  /** Where a browser goes once it has been signed out: `/login` by default. */
  loginPath?: string | undefined;
}

/** The guard for a Fetch `Request`. Each check gives the response that turns the request away, or nothing. */
export interface FetchGuard extends RequestPorchlight {
  /** For every request: sets the cookie, signs a revoked session out and forces a password reset. */
  check(): Promise<Response | undefined>;
  /** Before the password is checked. `form` is the posted body, with the name in `usernameField`. */
  screen(form: FormFields, usernameField?: string): Promise<Response | undefined>;
  /** For sensitive routes: only an `active` session passes. */
  requireVerified(): Promise<Response | undefined>;
  /** Adds the guard's cookie and headers to the app's response. */
  finish(response: Response): Response;
}

export function fetchExchange(
  { headers, method = 'POST', url = '' }: FetchRequest,
  options: ExchangeOptions,
  appendHeader: Exchange['appendHeader'],
): Exchange {
  const header = headerReader(headers);
  const ip = forwardedAddress(header, options);
  const isHttps = [url, header('x-forwarded-proto')].some((text) => text?.startsWith('https'));
  return { method, headers, isHttps, ip: () => ip, appendHeader, waitUntil: options.waitUntil };
}

export function responseTo(refusal: Refusal, { headers }: FetchRequest, form?: FormFields): Response {
  const { body, ...init } = answerTo(refusal, headerReader(headers), form);
  return new Response(body, init);
}

/** Copies the response, since the headers of a redirect or a fetched one cannot be changed. */
export function withHeaders(response: Response, added: [string, string][]): Response {
  if (added.length === 0 || response.status < 200) return response;
  const copy = new Response(response.body, response);
  for (const [name, value] of added.splice(0)) copy.headers.append(name, value);
  return copy;
}

/** Without `appendHeader`, headers wait for `finish`. */
export function createFetchGuard(
  shared: Shared,
  request: FetchRequest,
  options: GuardOptions,
  appendHeader?: Exchange['appendHeader'],
): FetchGuard {
  const added: [string, string][] = [];
  const slot: SessionSlot = {
    mark: options.mark ?? undefined,
    end() {
      slot.mark = undefined;
      return options.signOut?.();
    },
  };
  const exchange = fetchExchange(request, options, appendHeader ?? ((...pair) => added.push(pair) > 0));
  const guard = new Guard(shared, exchange, slot);
  const path = new URL(request.url ?? '/', 'http://localhost').pathname;
  const { loginPath = '/login' } = options;

  function answer(refusal: Refusal | undefined, form?: FormFields): Response | undefined {
    if (refusal?.code !== 'session_revoked') return refusal && responseTo(refusal, request, form);
    // The app may have read its session already, so this request cannot simply go on as an anonymous one.
    return responseTo(
      { ...refusal, location: path === loginPath && !options.signOut ? undefined : loginPath },
      request,
    );
  }

  return {
    get status() {
      return guard.status;
    },
    get passwordResetRequired() {
      return guard.passwordResetRequired;
    },
    get sessionId() {
      return guard.sessionId;
    },
    assess: (attempt) => guard.assess(attempt),
    success: (user) => guard.success(user),
    signup: (user) => guard.signup(user),
    failure: (attempt) => guard.failure(attempt),
    passwordReset: (user) => guard.passwordReset(user),
    report: (type, user) => guard.report(type, user),

    async check() {
      // A login sets the cookie by itself, perhaps through another guard that cannot see this one's.
      if (exchange.method === 'GET') guard.greet();
      const { status } = await guard.check({ fresh: false });
      const isRevoked = status === 'revoked';
      return answer(
        isRevoked ? { code: 'session_revoked', session: status } : guard.holdForReset(path, options),
      );
    },
    async screen(form, usernameField = 'username') {
      const fields = fieldsOf(Object(form) as FormFields);
      const valuesOf = (wanted: string) =>
        fields.filter(([name]) => name === wanted).map(([, value]) => value);
      const names = [...new Set(valuesOf(usernameField))];
      // Parsers differ in which of two names they take, so the app might check the one that was not assessed.
      if (names.length > 1) return answer({ code: 'blocked' });
      return answer(await guard.screen({ username: names[0] }, valuesOf(SOLUTION_FIELD)[0]), fields);
    },
    requireVerified: async () => answer(await guard.requireVerified()),
    finish: (response) => withHeaders(response, added),
  };
}

declare global {
  // Lets an app that has neither the DOM's types nor Node's compile against ours.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Response {}
}
