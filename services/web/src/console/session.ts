import { createHash, createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import { type CookieSerializeOptions, Signer } from '@fastify/cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { ServiceContext } from '#host';
import { addSignOut, isSignedOut } from '#store';

const COOKIE = 'porchlight_console';
const LASTS_MS = 12 * 3_600_000;

export interface Session {
  id: string;
  /** What the operator typed at sign-in. The token is shared, so nothing vouches for it. */
  name: string;
  expiresAtMs: number;
}

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Takes the same time wherever, and in whatever length, they differ. */
export const sameSecret = (given: string, expected: string): boolean =>
  timingSafeEqual(digest(given), digest(expected));

export type Sessions = ReturnType<typeof createSessions>;

export function createSessions(context: ServiceContext) {
  const { db, secrets } = context;
  // The token is part of the key, so changing it signs everyone out.
  const key = secrets.keyFor(`console ${secrets.adminToken}`);
  const signer = new Signer(key);

  function cookieOptions({ protocol, host, headers }: FastifyRequest): CookieSerializeOptions {
    const publicUrl = new URL(context.publicUrl());
    const overTls =
      protocol === 'https' ||
      headers['x-forwarded-proto'] === 'https' ||
      (publicUrl.protocol === 'https:' && publicUrl.host === host);
    // Without a path, the browser takes the folder of the sign-in URL, with any prefix that a proxy adds.
    // Lax, because an alert's link must arrive signed in.
    return { path: undefined, httpOnly: true, sameSite: 'lax', secure: overTls };
  }

  return {
    open(reply: FastifyReply, name: string): void {
      const session: Session = {
        id: randomBytes(16).toString('base64url'),
        name,
        expiresAtMs: Date.now() + LASTS_MS,
      };
      const value = signer.sign(Buffer.from(JSON.stringify(session)).toString('base64url'));
      reply.setCookie(COOKIE, value, { ...cookieOptions(reply.request), maxAge: LASTS_MS / 1000 });
    },
    async read(request: FastifyRequest): Promise<Session | undefined> {
      const { valid, value } = signer.unsign(request.cookies[COOKIE] ?? '');
      if (!valid) return undefined;
      const session = JSON.parse(Buffer.from(value, 'base64url').toString()) as Session;
      return session.expiresAtMs < Date.now() || (await isSignedOut(db, session.id)) ? undefined : session;
    },
    async close(reply: FastifyReply, { id, expiresAtMs }: Session): Promise<void> {
      await addSignOut(db, id, new Date(expiresAtMs));
      reply.clearCookie(COOKIE, cookieOptions(reply.request));
    },
    formToken: ({ id }: Session): string =>
      createHmac('sha256', key).update(`form ${id}`).digest('base64url'),
  };
}
