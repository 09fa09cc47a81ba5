import type { GenericEndpointContext, Session, User } from 'better-auth';
import { APIError, getIP } from 'better-auth/api';
import { deleteSessionCookie } from 'better-auth/cookies';
import { forwardedAddress } from '../../address.js';
import type { Identity } from '../../event.js';
import { withDelivery } from '../../guard/delivery.js';
import type { Exchange, Shared } from '../../guard/exchange.js';
import { Guard } from '../../guard/guard.js';
import { bareChallenge, EXPLANATIONS, type Refusal } from '../../guard/refusal.js';
import { originOf } from '../../guard/session-watch.js';
import { headerReader } from '../../headers.js';
import type { WaitUntil } from '../../platform.js';

export type Context = GenericEndpointContext;

/** With the fields of Better Auth's admin, anonymous and two-factor plug-ins. */
export interface SignedIn {
  session: Session & { impersonatedBy?: string | null };
  user: User & { isAnonymous?: boolean | null; twoFactorEnabled?: boolean | null };
}

/** What the hooks have learned during one call of an endpoint. */
export interface Call {
  /** The session that the request came with. */
  current?: SignedIn | null | undefined;
  /** The account that the request names. */
  named?: Identity | undefined;
  isSignup?: boolean;
  createdUser?: SignedIn['user'];
  createdSessionId?: string;
  /** The user whose address is being changed, or true until she is known. */
  emailChange?: User | true;
  linkedUserId?: string;
}

const calls = new WeakMap<object, Call>();

/** Better Auth copies its context for each call, and hands that copy to all hooks. */
export function callOf({ context }: Context): Call {
  const call = calls.get(context) ?? {};
  calls.set(context, call);
  return call;
}

export const fieldOf = (ctx: Context, name: string): unknown =>
  (Object(ctx.body) as Record<string, unknown>)[name];

export function identityOf({ id, email, name, isAnonymous }: SignedIn['user']): Identity {
  // An anonymous user's address is made up.
  return isAnonymous ? { userId: id } : { userId: id, username: email, email, name };
}

export function errorOf({ code, challenge }: Refusal): APIError {
  return new APIError(code === 'session_revoked' ? 'UNAUTHORIZED' : 'FORBIDDEN', {
    code: code.toUpperCase(),
    message: EXPLANATIONS[code],
    challenge: challenge && bareChallenge(challenge),
  });
}

/** Follows Better Auth's own settings, but keeps an IPv6 address whole. */
function addressOf(headers: Headers, { context }: Context): string | undefined {
  const settings = context.options.advanced?.ipAddress;
  if (settings?.trustedProxies?.length) {
    return getIP(headers, { advanced: { ipAddress: { ...settings, ipv6Subnet: 128 } } }) ?? undefined;
  }
  const ipHeader = settings?.ipAddressHeaders?.find((name) => headers.has(name));
  return forwardedAddress(headerReader(headers), { ipHeader });
}

function exchangeOf(ctx: Context, waitUntil: WaitUntil | undefined): Exchange {
  const headers = ctx.headers ?? new Headers();
  const ip = addressOf(headers, ctx);
  return {
    method: ctx.request?.method ?? 'POST',
    headers,
    isHttps: ctx.context.authCookies.sessionToken.attributes.secure ?? false,
    ip: () => ip,
    appendHeader(name, value) {
      ctx.responseHeaders.append(name, value);
      return true;
    },
    waitUntil,
  };
}

/** Runs `work` with a guard for this request and session. A session's id is no secret, so it is the handle. */
export type Guarded = <Result>(
  ctx: Context,
  signedIn: SignedIn | null | undefined,
  work: (guard: Guard) => Result | Promise<Result>,
) => Promise<Result>;

export const createGuarded =
  (shared: Shared, appWaitUntil: WaitUntil | undefined): Guarded =>
  (ctx, signedIn, work) => {
    const session = signedIn?.session;
    const slot = {
      mark: session && {
        sessionId: session.id,
        userId: session.userId,
        origin: originOf(session.ipAddress, session.userAgent),
      },
      async end() {
        if (session) await ctx.context.internalAdapter.deleteSession(session.token);
        deleteSessionCookie(ctx);
      },
    };
    return withDelivery(
      appWaitUntil ?? ctx.context.options.advanced?.backgroundTasks?.handler,
      async (waitUntil) => work(new Guard(shared, exchangeOf(ctx, waitUntil), slot)),
    );
  };
