import { z } from 'zod';
import { type Installation, Problem } from '#host';
import { describeError, OperatorError } from '#runtime';
import { ALL_APPS, raiseOpsNotice } from '#store';
import type { ChallengeProvider } from './provider.js';

// All three speak the same protocol, and accept each token once.
const ADDRESSES = {
  turnstile: {
    script: 'https://challenges.cloudflare.com/turnstile/v0/api.js',
    verify: 'https://challenges.cloudflare.com/turnstile/v0/siteverify',
  },
  hcaptcha: { script: 'https://js.hcaptcha.com/1/api.js', verify: 'https://api.hcaptcha.com/siteverify' },
  recaptcha: {
    script: 'https://www.google.com/recaptcha/api.js',
    verify: 'https://www.google.com/recaptcha/api/siteverify',
  },
};

const TIMEOUT_MS = 3000;
const NOTICE_LAPSES_MS = 60 * 60_000;
// Only what a visitor cannot bring about, or he could make Porchlight let him through.
const WRONG_SECRET = ['missing-input-secret', 'invalid-input-secret'];

const answerShape = z.object({ success: z.boolean(), 'error-codes': z.array(z.string()).default([]) });

export function createCaptcha(
  { db, log, settings }: Installation,
  provider: keyof typeof ADDRESSES,
): ChallengeProvider {
  const { PORCHLIGHT_CHALLENGE_SITE_KEY: siteKey, PORCHLIGHT_CHALLENGE_SECRET: secret } = settings;
  if (siteKey === undefined || secret === undefined) {
    throw new OperatorError(
      `PORCHLIGHT_CHALLENGE=${provider} needs PORCHLIGHT_CHALLENGE_SITE_KEY and PORCHLIGHT_CHALLENGE_SECRET`,
    );
  }
  const scriptUrl = settings.PORCHLIGHT_CHALLENGE_SCRIPT_URL ?? ADDRESSES[provider].script;
  const verifyUrl = settings.PORCHLIGHT_CHALLENGE_VERIFY_URL ?? ADDRESSES[provider].verify;

  async function ask(body: URLSearchParams): Promise<z.infer<typeof answerShape>> {
    try {
      const signal = AbortSignal.timeout(TIMEOUT_MS);
      const response = await fetch(verifyUrl, { method: 'POST', body, signal, redirect: 'error' });
      const text = await response.text();
      if (response.status >= 500 || response.status === 429)
        throw new Error(`it answered ${response.status}`);
      // A firewall in front of the provider may take offence at a made-up token.
      const isFirewall = !text.startsWith('{') && [400, 403, 413].includes(response.status);
      return answerShape.parse(isFirewall ? { success: false } : JSON.parse(text));
    } catch (error) {
      log.warn({ provider, cause: describeError(error) }, 'could not ask the CAPTCHA provider');
      throw new Problem(503, `The CAPTCHA provider (${provider}) cannot be reached.`);
    }
  }

  async function tellOpsOfWrongSecret(): Promise<void> {
    const notice = {
      topic: 'challenge.secret',
      severity: 'warning' as const,
      title: 'The CAPTCHA provider refuses the secret key',
      summary: `No solution can be checked with ${provider}, so apps let challenged logins go on.`,
      steps: ['Set PORCHLIGHT_CHALLENGE_SECRET to the secret key that belongs to the site key, and restart.'],
    };
    await raiseOpsNotice(db, ALL_APPS, notice, NOTICE_LAPSES_MS);
  }

  return {
    issue: () => Promise.resolve({ provider, siteKey, scriptUrl }),

    async refusalOf(_app, solution, ip) {
      const body = new URLSearchParams({ secret, response: solution, ...(ip && { remoteip: ip }) });
      // One hCaptcha secret serves all of an account's sites, the easy ones too.
      if (provider === 'hcaptcha') body.set('sitekey', siteKey);
      const { success, 'error-codes': codes } = await ask(body);
      if (success) return undefined;
      if (!codes.some((code) => WRONG_SECRET.includes(code))) return 'invalid';
      await tellOpsOfWrongSecret();
      throw new Problem(503, `The CAPTCHA provider (${provider}) refuses PORCHLIGHT_CHALLENGE_SECRET.`);
    },
  };
}
