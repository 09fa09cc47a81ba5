import { createHash, createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { ServiceContext } from '#host';
import { addSignOut, isSignedOut } from '#store';
import { valuesByRole } from './oidc/claims.js';
import type { Role } from './roles.js';
import { consoleUrlOf } from './sign-in-form.js';
import { SignedCookies } from './signed-cookies.js';

const COOKIE = 'porchlight_console';
const TOKEN_SESSION_MS = 12 * 3_600_000;

export interface Session {
  id: string;
  /** From the provider, or else what the operator typed. The token is shared, so nothing vouches for that. */
  name: string;
  /** Set if the provider signed them in. */
  role?: Role;
  expiresAtMs: number;
}

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Takes the same time wherever, and in whatever length, they differ. */
export const sameSecret = (given: string, expected: string): boolean =>
  timingSafeEqual(digest(given), digest(expected));

/** For the audit log. How they signed in comes after the name, where a typed name cannot change it. */
export const actorOf = (name: string, { ip }: FastifyRequest, how?: string): string =>
  `${name} (${how === undefined ? ip : `${how}, ${ip}`})`;

export type Sessions = ReturnType<typeof createSessions>;

export function createSessions(context: ServiceContext) {
  const { db, secrets, settings } = context;
  const cookiesFor = (purpose: string): SignedCookies =>
    new SignedCookies(secrets.keyFor(purpose), () => consoleUrlOf(context));
  // The token is part of the keys, so changing it signs everyone out. So does changing who gets which role.
  const purpose = `console ${secrets.adminToken}`;
  const { PORCHLIGHT_OIDC_ISSUER: issuer, PORCHLIGHT_OIDC_ROLES_CLAIM: claim } = settings;
  const byToken = cookiesFor(purpose);
  const byProvider = cookiesFor(JSON.stringify([issuer, claim, valuesByRole(settings), purpose]));
  const formKey = secrets.keyFor(purpose);

  return {
    /** Sign-ins that are under way at the provider. */
    attempts: cookiesFor('console sign-in attempt'),
    open(reply: FastifyReply, name: string, role?: Role): void {
      const session = { id: randomBytes(16).toString('base64url'), name, role };
      if (role) byProvider.write(reply, COOKIE, session, settings.PORCHLIGHT_OIDC_SESSION_MINUTES * 60_000);
      else byToken.write(reply, COOKIE, session, TOKEN_SESSION_MS);
    },
    async read(request: FastifyRequest): Promise<Session | undefined> {
      const session = (byToken.read(request, COOKIE) ?? byProvider.read(request, COOKIE)) as
        Session | undefined;
      return !session || (await isSignedOut(db, session.id)) ? undefined : session;
    },
    async close(reply: FastifyReply, { id, expiresAtMs }: Session): Promise<void> {
      await addSignOut(db, id, new Date(expiresAtMs));
      byToken.clear(reply, COOKIE);
    },
    formToken: ({ id }: Session): string =>
      createHmac('sha256', formKey).update(`form ${id}`).digest('base64url'),
  };
}
