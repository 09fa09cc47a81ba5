import type { BetterAuthOptions } from 'better-auth';
import { isAPIError } from 'better-auth/api';
import type { Guard } from '../../guard/guard.js';
import { type Call, callOf, type Context, fieldOf, identityOf, type SignedIn } from './call.js';
import { CHANGES, EMAIL_CHANGES, RESET_REQUESTS, RESETS, SIGN_INS } from './paths.js';

const WRONG_CODES = ['INVALID_OTP', 'INVALID_CODE', 'INVALID_BACKUP_CODE'];

/** Notes what an endpoint stored, whichever plug-in it belongs to. Outside any call there is nobody to report. */
const noting =
  <Row>(note: (row: Row, call: Call, ctx: Context) => unknown) =>
  (row: Row, ctx: Context | null | undefined): Promise<void> => {
    if (ctx?.path) note(row, callOf(ctx), ctx);
    return Promise.resolve();
  };

export const databaseNotes: NonNullable<BetterAuthOptions['databaseHooks']> = {
  user: {
    create: {
      before: noting((_user, call) => (call.isSignup = true)),
      after: noting((user, call) => (call.createdUser = user)),
    },
    update: {
      before: noting(
        ({ email }, call, { path }) => email && EMAIL_CHANGES.includes(path) && (call.emailChange = true),
      ),
      after: noting((user, call) => (call.emailChange &&= user)),
    },
  },
  account: { create: { after: noting(({ userId }, call) => (call.linkedUserId = userId)) } },
  session: { create: { after: noting(({ id }, call) => (call.createdSessionId = id)) } },
};

function reportFailure(ctx: Context, guard: Guard, { named }: Call, status: number, code = ''): void {
  const isWrongCode = WRONG_CODES.includes(code);
  if (SIGN_INS.has(ctx.path) && (status === 401 || isWrongCode)) {
    const known = isWrongCode ? 'other' : 'bad_password';
    guard.failure({ ...named, reason: named?.userId ? known : 'unknown_user' });
  } else if (ctx.path.startsWith('/two-factor/verify-') && isWrongCode && named?.userId) {
    guard.failure({ ...named, reason: 'mfa_failed' });
  }
}

function reportChanges(ctx: Context, guard: Guard, call: Call): void {
  const { path } = ctx;
  const { current, named, emailChange, linkedUserId } = call;
  const change = CHANGES.get(path);
  const isReset = path === '/reset-password' || RESETS.has(path);
  if (change && current) guard.report(change);
  if (path === '/sign-out') guard.report('logout');
  if (named && RESET_REQUESTS.has(path)) guard.report('password_reset_requested', named);
  if (named?.userId && isReset) guard.passwordReset({ userId: named.userId });
  if (path === '/admin/set-user-password') guard.passwordReset({ userId: fieldOf(ctx, 'userId') as string });
  // A second factor that is only being set up proves nothing about the session.
  if (path.startsWith('/two-factor/verify-') && current?.user.twoFactorEnabled) guard.report('verified');
  if (typeof emailChange === 'object') guard.report('email_changed', identityOf(emailChange));
  if (linkedUserId && !call.isSignup && !isReset) guard.report('credential_added', { userId: linkedUserId });
}

/** After every endpoint. `guard` holds the session that the request came with. */
export function reportCall(ctx: Context, guard: Guard): void {
  const call = callOf(ctx);
  const { returned } = ctx.context as { returned?: unknown };
  // A redirect is thrown too.
  if (isAPIError(returned) && returned.statusCode >= 400) {
    reportFailure(ctx, guard, call, returned.statusCode, returned.body?.code);
    return;
  }
  reportChanges(ctx, guard, call);

  // `newSession` is also set when an old one is renewed, and taken back while a second factor is missing.
  const opened: SignedIn | null = ctx.context.newSession;
  if (opened && opened.session.id === call.createdSessionId) {
    const user = { ...identityOf(opened.user), actor: opened.session.impersonatedBy };
    guard.open(call.createdUser ? 'signup' : 'login', user, opened.session.id);
  } else if (call.createdUser && !ctx.path.startsWith('/admin/')) {
    guard.signupWithoutSession(identityOf(call.createdUser));
  }
}
