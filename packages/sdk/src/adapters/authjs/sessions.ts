import type { AuthConfig } from '@auth/core';
import type { Adapter } from '@auth/core/adapters';
import type { JWT } from '@auth/core/jwt';
import type { User } from '@auth/core/types';
import type { Identity } from '../../event.js';
import { base64url } from '../../guard/device-cookie.js';
import type { LoginMark } from '../../guard/exchange.js';
import type { SessionState } from '../../sessions.js';
import type { Visit } from './visit.js';

type Callbacks = NonNullable<AuthConfig['callbacks']>;
type Mark = LoginMark & { usedPassword?: boolean };

/** What the plug-in adds to Auth.js's session, as `porchlight`. */
export type SessionFacts = SessionState & Pick<LoginMark, 'sessionId' | 'userId' | 'username'>;

const identityOf = ({ id, email, name }: User): Identity => ({ userId: id, username: email, email, name });
const markIn = (token: JWT | null | undefined) => token?.porchlight as Mark | undefined;

/** A database session has no id but its secret. */
async function markOfRow({ sessionToken, userId }: { sessionToken: string; userId: string }): Promise<Mark> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(sessionToken));
  return { sessionId: base64url(new Uint8Array(digest, 0, 16)), userId };
}

/** Follows sessions of both kinds: tokens through the `jwt` callback, and rows through the adapter. */
export function guardSessions(
  config: AuthConfig,
  visit: Visit,
): Pick<AuthConfig, 'adapter' | 'callbacks' | 'events'> {
  const { adapter, callbacks = {}, events = {} } = config;
  let facts: SessionFacts | undefined;

  async function mayGoOn(mark: Mark): Promise<boolean> {
    const state = await visit.guard(mark).check({ fresh: false });
    facts = { ...state, sessionId: mark.sessionId, userId: mark.userId, username: mark.username };
    const mustReset =
      state.passwordResetRequired && mark.usedPassword && visit.options.resetPath !== undefined;
    return state.status !== 'revoked' && !mustReset;
  }

  const jwt: Callbacks['jwt'] = async (params) => {
    const { account, trigger, user } = params;
    // Read first, since the app's own callback may drop it, or copy a forged one from an update.
    let mark = markIn(params.token);
    if (mark && !(await mayGoOn(mark))) return null;
    const token = callbacks.jwt ? await callbacks.jwt(params) : params.token;
    if (token && (trigger === 'signIn' || trigger === 'signUp')) {
      const usedPassword = account?.type === 'credentials';
      // Without a database, Auth.js makes up a new id at each login through a provider.
      const userId =
        adapter || usedPassword ? user.id : `${account?.provider ?? ''}:${account?.providerAccountId ?? ''}`;
      const identity = { ...identityOf(user), userId, username: visit.typedName ?? user.email };
      mark = { ...visit.guard()[trigger === 'signUp' ? 'signup' : 'success'](identity), usedPassword };
    }
    return token && { ...token, porchlight: mark };
  };

  const session: Callbacks['session'] = async (params) => {
    const { user, expires } = params.session;
    // What Auth.js shows by default. A row's other columns include its secret.
    const shown = { user: { name: user.name, email: user.email, image: user.image }, expires };
    return { ...((await callbacks.session?.(params)) ?? shown), porchlight: facts };
  };

  const rows: Adapter = {
    async createSession(given) {
      const row = (await adapter?.createSession?.(given)) ?? given;
      const user = (await adapter?.getUser?.(row.userId)) ?? { id: row.userId };
      const { sessionId } = await markOfRow(row);
      visit.guard().open(visit.isSignup ? 'signup' : 'login', identityOf(user), sessionId);
      return row;
    },
    async getSessionAndUser(sessionToken) {
      const found = await adapter?.getSessionAndUser?.(sessionToken);
      if (!found || (await mayGoOn(await markOfRow({ sessionToken, userId: found.user.id }))))
        return found ?? null;
      await adapter?.deleteSession?.(sessionToken);
      return null;
    },
  };
  const keepsRows = adapter !== undefined && config.session?.strategy !== 'jwt';

  return {
    ...(keepsRows && { adapter: { ...adapter, ...rows } }),
    callbacks: { ...callbacks, jwt, session },
    events: {
      ...events,
      createUser(message) {
        visit.isSignup = true;
        return events.createUser?.(message);
      },
      linkAccount(message) {
        const mark = facts && { sessionId: facts.sessionId };
        if (!visit.isSignup) visit.guard(mark).report('credential_added', { userId: message.user.id });
        return events.linkAccount?.(message);
      },
      async signOut(message) {
        const mark =
          'token' in message ? markIn(message.token) : message.session && (await markOfRow(message.session));
        if (mark) visit.guard(mark).report('logout');
        return events.signOut?.(message);
      },
    },
  };
}
