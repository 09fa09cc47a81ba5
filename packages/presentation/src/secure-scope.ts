import type { FastifyInstance, FastifyRequest } from 'fastify';

export interface ScopeOptions {
  publicUrl: () => string;
  /** Added to a policy that allows only this origin's styles, images and form targets. */
  csp?: Record<string, string[]>;
  /** How many wrong guesses one address may make in a minute. */
  guessesPerMinute: number;
}

export interface GuessLimit {
  /** Counts a guess. Gives the seconds to wait if this client has made too many, or else 0. */
  spend(request: FastifyRequest): Promise<number>;
  /** Takes back a guess that proved right. */
  refund(request: FastifyRequest): Promise<void>;
}

const MAX_FORM_BYTES = 16 * 1024;

class CrossSiteRequest extends Error {
  readonly statusCode = 403;
}

/**
 * Browsers send `Origin: null` from our own pages, because of `no-referrer`, and `Sec-Fetch-Site` only over
 * HTTPS. So a request with neither passes, and each form must also carry a token.
 */
function isCrossSite({ headers, host }: FastifyRequest, publicUrl: string): boolean {
  const { origin, 'sec-fetch-site': site } = headers;
  if (site !== undefined && site !== 'same-origin' && site !== 'none') return true;
  if (origin === undefined || origin === 'null') return false;
  return !URL.canParse(origin) || ![host, new URL(publicUrl).host].includes(new URL(origin).host);
}

/** Readies a Fastify scope to serve pages: strict headers, form bodies, and 403 for posts from other sites. */
export async function secureScope(scope: FastifyInstance, options: ScopeOptions): Promise<GuessLimit> {
  await scope.register(import('@fastify/helmet'), {
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        'default-src': ["'none'"],
        'style-src': ["'self'"],
        'img-src': ["'self'", 'data:'],
        'form-action': ["'self'"],
        'frame-ancestors': ["'none'"],
        'base-uri': ["'none'"],
        ...options.csp,
      },
    },
    referrerPolicy: { policy: 'no-referrer' },
    xFrameOptions: { action: 'deny' },
    // It would bind the whole host, which may be the app's: that is for whoever ends TLS to decide.
    strictTransportSecurity: false,
  });
  await scope.register(import('@fastify/formbody'), { bodyLimit: MAX_FORM_BYTES });
  await scope.register(import('@fastify/rate-limit'), { global: false });

  scope.addHook('onRequest', (request, reply, done) => {
    reply.header('cache-control', 'no-store').header('x-robots-tag', 'noindex');
    const reads = request.method === 'GET' || request.method === 'HEAD';
    if (reads || !isCrossSite(request, options.publicUrl())) done();
    else done(new CrossSiteRequest('This form was sent from another site.'));
  });

  const limit = scope.createRateLimit({ max: options.guessesPerMinute, timeWindow: 60_000 });
  return {
    async spend(request) {
      const state = await limit(request);
      return !state.isAllowed && state.isExceeded ? Math.max(1, state.ttlInSeconds) : 0;
    },
    async refund(request) {
      await limit(request, { refund: true });
    },
  };
}
