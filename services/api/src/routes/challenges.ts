import { Counter } from 'prom-client';
import { z } from 'zod';
import { clientAddress } from '#events';
import type { ServiceContext } from '#host';
import { createCaptcha } from '../challenge/captcha.js';
import { CONTENT_SECURITY_POLICY, formPartOf } from '../challenge/form-part.js';
import { createProofOfWork } from '../challenge/proof-of-work.js';
import { type ChallengeProvider, REFUSALS } from '../challenge/provider.js';
import { appQuery, type Routes } from '../shapes.js';

const MAX_BODY_BYTES = 64 * 1024;

const issued = z.object({
  provider: z.enum(['pow', 'turnstile', 'hcaptcha', 'recaptcha']),
  puzzle: z.looseObject({}).optional().describe("For `pow`: a challenge in ALTCHA's format, version 2."),
  siteKey: z.string().optional().describe('For a CAPTCHA.'),
  scriptUrl: z.string().optional().describe('For a CAPTCHA.'),
  html: z
    .string()
    .describe('Goes inside a form. It solves the challenge, fills in `porchlight_solution` and submits.'),
  contentSecurityPolicy: z.string().describe('A policy under which `html` runs.'),
});

export function createChallengeProvider(context: ServiceContext): ChallengeProvider {
  const name = context.settings.PORCHLIGHT_CHALLENGE;
  return name === 'pow' ? createProofOfWork(context) : createCaptcha(context, name);
}

export function addChallengeRoutes(
  routes: Routes,
  context: ServiceContext,
  provider: ChallengeProvider,
): void {
  const counter = new Counter({
    name: 'porchlight_challenges_total',
    help: 'Challenges that were issued, and solutions that were accepted or refused.',
    labelNames: ['result'],
    registers: [context.metrics],
  });

  routes.post(
    '/v1/challenges',
    {
      schema: {
        operationId: 'issueChallenge',
        summary: 'Get a challenge for a visitor whose verdict is `challenge`.',
        querystring: appQuery,
        response: { 200: issued },
      },
    },
    async ({ app }) => {
      const challenge = await provider.issue(app);
      counter.inc({ result: 'issued' });
      return { ...challenge, html: formPartOf(challenge), contentSecurityPolicy: CONTENT_SECURITY_POLICY };
    },
  );

  routes.post(
    '/v1/challenges/verify',
    {
      bodyLimit: MAX_BODY_BYTES,
      schema: {
        operationId: 'verifySolution',
        summary: 'Check a solution. Each is good once.',
        description: 'Let the login go on after a 5xx or a time-out, but not after a 400 or 413.',
        querystring: appQuery,
        body: z.object({
          solution: z.string(),
          ip: z.string().nullish().describe("The visitor's address, which a CAPTCHA provider is told."),
        }),
        response: { 200: z.object({ solved: z.boolean(), reason: z.enum(REFUSALS).optional() }) },
      },
    },
    async ({ app, body }) => {
      const ip = clientAddress(body.ip, context.settings.PORCHLIGHT_TRUSTED_PROXIES);
      const reason = await provider.refusalOf(app, body.solution, ip);
      counter.inc({ result: reason ?? 'solved' });
      return { solved: reason === undefined, reason };
    },
  );
}
