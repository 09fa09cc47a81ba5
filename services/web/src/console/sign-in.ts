import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { cleanText } from '#events';
import { Problem, type ServiceContext } from '#host';
import { type GuessLimit, html } from '#presentation';
import { addAuditEntry } from '#store';
import { sendBarePage } from './layout.js';
import { fieldOf, rootOf } from './request.js';
import { createSessions, sameSecret } from './session.js';

const MAX_NAME_LENGTH = 60;

export interface Operator {
  /** For the audit log. */
  actor: string;
  /** Absent for a script, whose bearer token no other site can make a browser send. */
  formToken?: string;
  signOut(): Promise<void>;
}

/** Says who is asking. If nobody is signed in, it sends the sign-in form and gives undefined. */
export type Guard = (request: FastifyRequest, reply: FastifyReply) => Promise<Operator | undefined>;

const actorOf = (name: string, { ip }: FastifyRequest): string => `${name} (${ip})`;

function sendForm(reply: FastifyReply, next: string | undefined, error?: string): FastifyReply {
  const form = html`<form method="post" action="${rootOf(reply.request)}/sign-in" class="stack">
    ${error && html`<p class="banner danger" role="alert">${error}</p>`}
    <input type="hidden" name="next" value="${next}" />
    <label
      >Admin token <input type="password" name="token" autocomplete="current-password" required autofocus
    /></label>
    <label>
      <span>Your name <span class="muted">(optional, for the audit log)</span></span>
      <input name="name" autocomplete="username" maxlength="${MAX_NAME_LENGTH}" />
    </label>
    <button class="primary">Sign in</button>
    <p class="muted small">
      The token is <code>PORCHLIGHT_ADMIN_TOKEN</code>. If you set none,
      <code>porchlight keys show</code> prints it.
    </p>
  </form>`;
  return sendBarePage(reply, 'Sign in to the console', form);
}

export function addSignIn(scope: FastifyInstance, context: ServiceContext, guesses: GuessLimit): Guard {
  const sessions = createSessions(context);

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
    if (refusal !== undefined) return sendForm(reply, next, refusal);
    const name = cleanText(fieldOf(request.body, 'name') ?? '', MAX_NAME_LENGTH) || 'operator';
    await addAuditEntry(context.db, { actor: actorOf(name, request), action: 'signed_in' });
    sessions.open(reply, name);
    const [, rest = ''] = /^\/console((?:\/[\w%~-]+(?:\.csv)?)*(?:\?[!-~]*)?)$/.exec(next ?? '') ?? [];
    return reply.redirect(rootOf(request) + rest, 303);
  });

  return async (request, reply) => {
    const session = await sessions.read(request);
    if (session) {
      const signOut = (): Promise<void> => sessions.close(reply, session);
      return { actor: actorOf(session.name, request), formToken: sessions.formToken(session), signOut };
    }
    const [, bearer] = /^Bearer (.+)$/i.exec(request.headers.authorization ?? '') ?? [];
    if (bearer === undefined) {
      const reads = request.method !== 'POST';
      await sendForm(
        reply.code(401),
        reads ? request.url : undefined,
        reads ? undefined : 'You were signed out, so nothing was done.',
      );
      return undefined;
    }
    const refusal = await refusalOf(bearer, reply);
    if (refusal !== undefined) throw new Problem(reply.statusCode, refusal);
    return { actor: actorOf('admin token', request), signOut: () => Promise.resolve() };
  };
}
