import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { cleanId } from '#events';
import { Problem, type ServiceContext } from '#host';
import { addAuditEntry, listApps } from '#store';
import { type Page, sendPage } from './layout.js';
import { fieldOf, rootOf, withQuery } from './request.js';
import { refusalFor } from './roles.js';
import { sameSecret } from './session.js';
import type { Guard } from './sign-in.js';
import type { Visit } from './visit.js';

interface PostOptions {
  /** In bytes, for a form that is larger than most. */
  bodyLimit?: number;
}

/** Every route added through it needs a sign-in, and the role that `roles.ts` says. */
export interface Router {
  page(path: string, render: (visit: Visit) => Promise<Page>): void;
  /** Also needs the form's token. `act` gives the link to go on to. */
  action(path: string, act: (visit: Visit) => Promise<string>, options?: PostOptions): void;
  /** A form that changes nothing and answers with a page, such as a preview. */
  form(path: string, render: (visit: Visit) => Promise<Page>, options?: PostOptions): void;
  download(path: string, send: (visit: Visit) => Promise<FastifyReply>): void;
}

export type AddPage = (router: Router, context: ServiceContext) => void;

export function createRouter(scope: FastifyInstance, { db }: ServiceContext, guard: Guard): Router {
  async function visitOf(request: FastifyRequest, reply: FastifyReply): Promise<Visit | undefined> {
    const operator = await guard(request, reply);
    if (!operator) return undefined;
    const { formToken, actor } = operator;
    if (
      request.method === 'POST' &&
      formToken &&
      !sameSecret(fieldOf(request.body, 'csrf') ?? '', formToken)
    ) {
      throw new Problem(
        403,
        'This form is from another sign-in. Load its page again, then repeat what you did.',
      );
    }
    const field = (name: string): string | undefined =>
      fieldOf(request.params, name) ?? fieldOf(request.body, name) ?? fieldOf(request.query, name);
    const apps = await listApps(db);
    const visit: Visit = {
      reply,
      operator,
      apps,
      app: cleanId(field('app') ?? apps[0]?.app ?? 'default'),
      root: rootOf(request),
      field,
      link: (path, query) => withQuery(visit.root + path, { app: visit.app, ...query }),
      audit: (action, about) => addAuditEntry(db, { actor, action, app: visit.app, ...about }),
    };
    return visit;
  }

  function route(
    method: 'GET' | 'POST',
    url: string,
    answer: (visit: Visit) => Promise<FastifyReply>,
    options: PostOptions = {},
  ): void {
    scope.route({
      ...options,
      method,
      url,
      async handler(request, reply) {
        const visit = await visitOf(request, reply);
        if (!visit) return reply;
        const refusal = refusalFor(visit.operator.role, method, url);
        if (refusal !== undefined) throw new Problem(403, refusal);
        return answer(visit);
      },
    });
  }

  const router: Router = {
    page: (path, render) => route('GET', path, async (visit) => sendPage(visit, await render(visit))),
    action: (path, act, options) =>
      route('POST', path, async (visit) => visit.reply.redirect(await act(visit), 303), options),
    form: (path, render, options) =>
      route('POST', path, async (visit) => sendPage(visit, await render(visit)), options),
    download: (path, send) => route('GET', path, send),
  };
  router.action('/sign-out', async ({ operator, root }) => {
    await operator.signOut();
    return root;
  });
  router.page('/*', () => Promise.reject(new Problem(404, 'The console has no such page.')));
  return router;
}
