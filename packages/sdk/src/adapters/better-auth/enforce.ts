import type { Session } from 'better-auth';
import type { Guard } from '../../guard/guard.js';
import type { Refusal } from '../../guard/refusal.js';
import { callOf, type Context, errorOf, type Guarded, identityOf, type SignedIn } from './call.js';
import { accountNamedBy, hasPassword, sendsResetMail, sessionsOf } from './look-up.js';
import { isAmong, OPEN, SIGN_INS } from './paths.js';

/** Without a reset by mail, an `active` session is the owner's only way to a new password, so it is not held. */
async function isHeldForReset(ctx: Context, guard: Guard, { user }: SignedIn): Promise<boolean> {
  const hasOtherWay = sendsResetMail(ctx) || guard.status !== 'active';
  return guard.passwordResetRequired && hasOtherWay && (await hasPassword(ctx, user.id));
}

async function refusalOf(
  ctx: Context,
  guard: Guard,
  signedIn: SignedIn,
  isSensitive: boolean,
): Promise<Refusal | undefined> {
  const refusal = isSensitive ? await guard.requireVerified() : undefined;
  if (refusal) return refusal;
  if (!isSensitive && (await guard.check({ fresh: false })).status === 'revoked')
    return { code: 'session_revoked' };
  const isHeld = ctx.path !== '/change-password' && (await isHeldForReset(ctx, guard, signedIn));
  return isHeld ? { code: 'password_reset_required' } : undefined;
}

/** Before every endpoint: challenges a sign-in, and keeps a session from what it may not do. */
export async function screenCall(ctx: Context, guarded: Guarded, sensitive: string[]): Promise<void> {
  const call = callOf(ctx);
  call.named = await accountNamedBy(ctx);
  if (SIGN_INS.has(ctx.path)) {
    const refusal = await guarded(ctx, null, (guard) => guard.screen(call.named ?? {}));
    if (refusal) throw errorOf(refusal);
  }
  const isOpen = isAmong(ctx.path, OPEN);
  const needsOwnSession = ['/sign-out', '/verify-email', '/callback/:id'].includes(ctx.path);
  if (!ctx.headers || ctx.path === '/get-session' || (isOpen && !needsOwnSession)) return;

  const sessions = await sessionsOf(ctx);
  call.current = sessions.at(-1);
  for (const signedIn of isOpen ? [] : sessions) {
    const isSensitive = isAmong(ctx.path, sensitive);
    const refusal = await guarded(ctx, signedIn, (guard) => refusalOf(ctx, guard, signedIn, isSensitive));
    if (refusal) throw errorOf(refusal);
  }
}

/** After `getSession`, by which an app guards its own pages: a revoked or held session looks like none. */
export async function screenSession(ctx: Context, guarded: Guarded): Promise<object | null | undefined> {
  const { session: signedIn, returned } = ctx.context as Context['context'] & { returned?: unknown };
  if (!signedIn || typeof returned !== 'object' || returned === null || returned instanceof Error)
    return undefined;
  return guarded(ctx, signedIn, async (guard) => {
    if (await refusalOf(ctx, guard, signedIn, false)) return null;
    const { status, passwordResetRequired } = guard;
    return { ...returned, porchlight: { status, passwordResetRequired } };
  });
}

/** Before a session is stored, when the password or whatever else has proved right. */
export async function admitSession(session: Session, ctx: Context, guarded: Guarded): Promise<void> {
  const { isSignup, current } = callOf(ctx);
  // Some endpoints replace the session that they came with, which has been checked.
  if (isSignup || (current && !isAmong(ctx.path, OPEN))) return;
  const user = await ctx.context.internalAdapter.findUserById(session.userId);
  if (!user) return;
  const canReset = async () => sendsResetMail(ctx) && (await hasPassword(ctx, user.id));
  const refusal = await guarded(ctx, null, (guard) => guard.admit(identityOf(user), canReset));
  if (refusal) throw errorOf(refusal);
}
