import type { FastifyInstance, FastifyReply } from 'fastify';
import { cleanText } from '#events';
import type { ServiceContext } from '#host';
import type { GuessLimit } from '#presentation';
import { describeError } from '#runtime';
import { addAuditEntry } from '#store';
import { fieldOf, pathAfterSignIn } from '../request.js';
import { actorOf, type Sessions } from '../session.js';
import { consoleUrlOf, sendSignInForm } from '../sign-in-form.js';
import { type Claims, nameOf, roleOf } from './claims.js';
import type { Attempt, Provider } from './provider.js';

const ATTEMPT_LASTS_MS = 15 * 60_000;
const MAX_NEXT_LENGTH = 1500;
const USE_TOKEN = 'The cause is in Porchlight’s log. The admin token still works.';

// One cookie for each attempt, so that several tabs can sign in at once.
const cookieOf = (state: string): string => `porchlight_sign_in_${state.replace(/\W/g, '').slice(0, 8)}`;

function causeOf(error: unknown): string {
  const { error: code, error_description: description, cause } = error as Record<string, unknown>;
  const details = [code, description, cause instanceof Error && describeError(cause)];
  return [describeError(error), ...details].filter((part) => typeof part === 'string').join(': ');
}

/** Both routes lie directly below the console, because a cookie's path is the folder of the URL that sets it. */
export function addOidcRoutes(
  scope: FastifyInstance,
  context: ServiceContext,
  { provider, sessions, guesses }: { provider: Provider; sessions: Sessions; guesses: GuessLimit },
): void {
  const { db, log, settings } = context;
  const callbackUrl = (): string => `${consoleUrlOf(context)}/oidc-callback`;
  const refuse = (
    reply: FastifyReply,
    status: number,
    next: string | undefined,
    error: string,
  ): FastifyReply => sendSignInForm(reply.code(status), context, next, error);

  async function admit(reply: FastifyReply, claims: Claims, next: string | undefined): Promise<FastifyReply> {
    const [name, role] = [nameOf(claims), roleOf(claims, settings)];
    const actor = actorOf(name, reply.request, 'single sign-on');
    // A name can change hands, while the provider's id does not.
    const subject = `${role ?? 'no role'}, id ${cleanText(claims.sub, 255)}`;
    await addAuditEntry(db, { actor, action: role ? 'signed_in' : 'sign_in_refused', subject });
    if (!role) {
      const claim = settings.PORCHLIGHT_OIDC_ROLES_CLAIM;
      return refuse(
        reply,
        403,
        next,
        `You are ${name}, but the provider gave you no role in the claim “${claim}”.`,
      );
    }
    sessions.open(reply, name, role);
    return reply.redirect(pathAfterSignIn(reply.request, next), 303);
  }

  scope.get('/oidc-start', async (request, reply) => {
    const given = fieldOf(request.query, 'next');
    const next = given !== undefined && given.length <= MAX_NEXT_LENGTH ? given : undefined;
    const waitSeconds = await guesses.spend(request);
    if (waitSeconds > 0) return refuse(reply, 429, next, `Too many tries. Wait ${waitSeconds} seconds.`);
    try {
      const { url, attempt } = await provider.begin(callbackUrl());
      sessions.attempts.write(reply, cookieOf(attempt.state), { ...attempt, next }, ATTEMPT_LASTS_MS);
      return await reply.redirect(url, 303);
    } catch (error) {
      log.warn({ cause: causeOf(error) }, 'the sign-in provider cannot be used');
      return await refuse(reply, 502, next, `The sign-in provider cannot be reached. ${USE_TOKEN}`);
    } finally {
      await guesses.refund(request);
    }
  });

  scope.get('/oidc-callback', async (request, reply) => {
    const cookie = cookieOf(fieldOf(request.query, 'state') ?? '');
    const attempt = sessions.attempts.read(request, cookie) as (Attempt & { next?: string }) | undefined;
    if (!attempt)
      return refuse(
        reply,
        400,
        undefined,
        'This sign-in has expired, or began in another browser. Try again.',
      );
    sessions.attempts.clear(reply, cookie);
    const waitSeconds = await guesses.spend(request);
    if (waitSeconds > 0)
      return refuse(reply, 429, attempt.next, `Too many tries. Wait ${waitSeconds} seconds.`);
    const answerUrl = new URL(callbackUrl() + request.url.slice(request.url.indexOf('?')));
    const claims = await provider.finish(answerUrl, attempt).catch((error: unknown) => {
      log.warn({ cause: causeOf(error) }, 'a sign-in through the provider failed');
    });
    if (!claims) return refuse(reply, 401, attempt.next, `The provider did not sign you in. ${USE_TOKEN}`);
    await guesses.refund(request);
    return admit(reply, claims, attempt.next);
  });
}
