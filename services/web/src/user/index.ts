import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FastifyError, FastifyInstance } from 'fastify';
import type { ServiceContext } from '#host';
import { brandsOf, USER_PAGES_PATH } from '#mail';
import { baseStylesheet, secureScope, textColorOn, translatorFor } from '#presentation';
import { BadCursor } from '#store';
import { addDeviceRoutes } from './devices.js';
import { pathPrefix, sendPage } from './layout.js';
import { Refusal, refusalPage } from './refusal.js';
import { addReviewRoutes } from './review.js';

const GUESSES_PER_MINUTE = 20;

function addStylesheet(scope: FastifyInstance): void {
  const css = baseStylesheet() + readFileSync(join(import.meta.dirname, 'assets/user.css'), 'utf8');
  scope.get<{ Querystring: { color?: unknown } }>('/style.css', ({ query: { color } }, reply) => {
    const isColor = typeof color === 'string' && /^[\da-f]{6}$/.test(color);
    const accent = isColor ? `:root { --accent: #${color}; --on-accent: ${textColorOn(`#${color}`)}; }` : '';
    return reply
      .type('text/css; charset=utf-8')
      .header('cache-control', 'max-age=600')
      .send(css + accent);
  });
}

function refusalOf(error: FastifyError, { log }: ServiceContext): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof BadCursor) return new Refusal('unknown');
  if (error.statusCode !== undefined && error.statusCode < 500)
    return new Refusal('form', undefined, error.statusCode);
  log.error({ err: error }, "a user's page failed");
  return new Refusal('fault');
}

async function addPages(scope: FastifyInstance, context: ServiceContext): Promise<void> {
  const brand = brandsOf(context.settings)('default');
  const guesses = await secureScope(scope, {
    publicUrl: () => context.publicUrl(),
    guessesPerMinute: GUESSES_PER_MINUTE,
  });

  scope.setErrorHandler<FastifyError>(async (error, request, reply) => {
    let refusal = refusalOf(error, context);
    // Only wrong links are held back. Users behind one proxy share an address, and a guesser must not keep them from saying "No".
    const waitSeconds = refusal.kind === 'unknown' ? await guesses.spend(request) : 0;
    if (waitSeconds > 0) {
      refusal = new Refusal('tooMany');
      reply.header('retry-after', waitSeconds);
    }
    const translator =
      refusal.translator ?? translatorFor(brand, { locale: request.headers['accept-language'] });
    return sendPage(
      context,
      reply.code(refusal.statusCode),
      translator,
      refusalPage(refusal.kind, translator),
    );
  });
  scope.all('/*', () => Promise.reject(new Refusal('unknown')));
  addStylesheet(scope);
  addReviewRoutes(scope, context);
  addDeviceRoutes(scope, context);
}

/** Under a path prefix the pages answer both with and without it, whether or not the proxy strips it. */
export async function registerUserPages(context: ServiceContext): Promise<void> {
  for (const prefix of new Set(['', pathPrefix(context)])) {
    await context.http.register((scope) => addPages(scope, context), { prefix: prefix + USER_PAGES_PATH });
  }
}
