import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { cleanText } from '#events';
import { Problem, type ServiceContext } from '#host';
import type { GuessLimit } from '#presentation';
import { addAuditEntry } from '#store';
import { addOidcRoutes } from './oidc/routes.js';
import { fieldOf, pathAfterSignIn, rootOf } from './request.js';
import type { Role } from './roles.js';
import { actorOf, createSessions, sameSecret } from './session.js';
import { MAX_NAME_LENGTH, sendSignInForm } from './sign-in-form.js';

export interface Operator {
  /** For the audit log. */
  actor: string;
  role: Role;
  /** Set if the provider vouches for it. */
  name?: string;
  /** Absent for a script, whose bearer token no other site can make a browser send. */
  formToken?: string;
  signOut(): Promise<void>;
}

/** Says who is asking. If nobody is signed in, it sends the sign-in form and gives undefined. */
export type Guard = (request: FastifyRequest, reply: FastifyReply) => Promise<Operator | undefined>;

export async function addSignIn(
  scope: FastifyInstance,
  context: ServiceContext,
  guesses: GuessLimit,
): Promise<Guard> {
  const sessions = createSessions(context);
  const issuer = context.settings.PORCHLIGHT_OIDC_ISSUER;
  if (issuer !== undefined) {
    const { createProvider } = await import('./oidc/provider.js');
    addOidcRoutes(scope, context, { provider: createProvider(issuer, context.settings), sessions, guesses });
  }
  const byToken = issuer === undefined ? undefined : 'admin token';

  /** Sets the status and gives the reason, if the token does not let them in. */
  async function refusalOf(token: string, reply: FastifyReply): Promise<string | undefined> {
    const waitSeconds = await guesses.spend(reply.request);
    if (waitSeconds > 0) {
      reply.code(429).header('retry-after', waitSeconds);
      return `Too many tries. Wait ${waitSeconds} seconds.`;
    }
    if (!sameSecret(token.trim(), context.secrets.adminToken)) {
      context.log.warn({ ip: reply.request.ip }, 'wrong admin token');
      reply.code(401);
      return 'That is not the admin token.';
    }
    await guesses.refund(reply.request);
    return undefined;
  }

  scope.get('/sign-in', (request, reply) => reply.redirect(rootOf(request), 303));
  scope.post('/sign-in', async (request, reply) => {
    const next = fieldOf(request.body, 'next');
    const refusal = await refusalOf(fieldOf(request.body, 'token') ?? '', reply);
    if (refusal !== undefined) return sendSignInForm(reply, context, next, refusal);
    const name = cleanText(fieldOf(request.body, 'name') ?? '', MAX_NAME_LENGTH) || 'operator';
    await addAuditEntry(context.db, { actor: actorOf(name, request, byToken), action: 'signed_in' });
    sessions.open(reply, name);
    return reply.redirect(pathAfterSignIn(request, next), 303);
  });

  return async (request, reply) => {
    const session = await sessions.read(request);
    if (session) {
      const signOut = (): Promise<void> => sessions.close(reply, session);
      const { name, role } = session;
      const formToken = sessions.formToken(session);
      if (role) return { actor: actorOf(name, request, 'single sign-on'), role, name, formToken, signOut };
      return { actor: actorOf(name, request, byToken), role: 'admin', formToken, signOut };
    }
    const [, bearer] = /^Bearer (.+)$/i.exec(request.headers.authorization ?? '') ?? [];
    if (bearer === undefined) {
      const reads = request.method !== 'POST';
      await sendSignInForm(
        reply.code(401),
        context,
        reads ? request.url : undefined,
        reads ? undefined : 'You were signed out, so nothing was done.',
      );
      return undefined;
    }
    const refusal = await refusalOf(bearer, reply);
    if (refusal !== undefined) throw new Problem(reply.statusCode, refusal);
    return { actor: actorOf('admin token', request), role: 'admin', signOut: () => Promise.resolve() };
  };
}
