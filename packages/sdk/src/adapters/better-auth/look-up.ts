import { getSessionFromCtx } from 'better-auth/api';
import type { Identity } from '../../event.js';
import { type Context, fieldOf, type SignedIn } from './call.js';
import { RESET_REQUESTS, RESETS, SIGN_INS } from './paths.js';

/** Better Auth's bearer plug-in turns the token into a cookie only after all hooks have run. */
async function bearerSession({ headers, context }: Context): Promise<SignedIn | null> {
  const token = /^bearer (.*)$/is.exec(headers?.get('authorization') ?? '')?.[1]?.trim();
  if (!token || !context.hasPlugin('bearer')) return null;
  const decoded = token.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  return context.internalAdapter.findSession(decoded.replace(/\..*/s, ''));
}

/** Every session that the endpoint might act for. The last is the one that it prefers. */
export async function sessionsOf(ctx: Context): Promise<SignedIn[]> {
  const loaded = ctx.context.session;
  const ofCookie = await getSessionFromCtx(ctx, { disableRefresh: true });
  // The endpoint loads and renews the session in its own way.
  ctx.context.session = loaded;
  return [ofCookie, await bearerSession(ctx)].filter((found) => found !== null);
}

const valueOf = async ({ context }: Context, identifier: string): Promise<string | undefined> =>
  (await context.internalAdapter.findVerificationValue(identifier))?.value;

/** The account that a request without a session is about. It runs first, since the endpoint uses tokens up. */
export async function accountNamedBy(ctx: Context): Promise<Identity | undefined> {
  const { path, context } = ctx;
  if (path === '/reset-password') {
    const token: unknown = [
      fieldOf(ctx, 'token'),
      (ctx.query as { token?: unknown } | undefined)?.token,
    ].find(Boolean);
    return { userId: await valueOf(ctx, `reset-password:${String(token)}`) };
  }
  if (path.startsWith('/two-factor/verify-')) {
    const pending = await ctx.getSignedCookie(context.createAuthCookie('two_factor').name, context.secret);
    return pending ? { userId: await valueOf(ctx, pending) } : undefined;
  }
  const field = SIGN_INS.get(path) ?? RESET_REQUESTS.get(path) ?? RESETS.get(path);
  const username = field && fieldOf(ctx, field);
  if (!field || typeof username !== 'string') return undefined;
  // A name that the database cannot even compare is for the endpoint to refuse.
  const user = await context.adapter
    .findOne<{ id: string }>({ model: 'user', where: [{ field, value: username.toLowerCase() }] })
    .catch(() => null);
  return { userId: user?.id, username };
}

export async function hasPassword({ context }: Context, userId: string): Promise<boolean> {
  const accounts = await context.internalAdapter.findAccounts(userId);
  return accounts.some(({ providerId }) => providerId === 'credential');
}

export const sendsResetMail = ({ context }: Context): boolean =>
  context.options.emailAndPassword?.sendResetPassword !== undefined;
