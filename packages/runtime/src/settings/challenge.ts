import { z } from 'zod';
import { httpUrl, oneOf, wholeNumber } from './kinds.js';

export const challengeSettings = {
  PORCHLIGHT_CHALLENGE: oneOf('pow', 'turnstile', 'hcaptcha', 'recaptcha')
    .default('pow')
    .describe(
      "The [challenge](challenge.md): `pow` for Porchlight's own proof of work, or `turnstile`, `hcaptcha` or `recaptcha`.",
    ),
  PORCHLIGHT_CHALLENGE_WORK: wholeNumber(1, 10_000)
    .default(500)
    .describe('The mean work of a proof, in thousands of PBKDF2 rounds. Attack mode multiplies it by 8.'),
  PORCHLIGHT_CHALLENGE_SITE_KEY: z.string().optional().describe("The CAPTCHA provider's public key."),
  PORCHLIGHT_CHALLENGE_SECRET: z.string().optional().describe("The CAPTCHA provider's secret key."),
  PORCHLIGHT_CHALLENGE_VERIFY_URL: httpUrl
    .optional()
    .describe("In place of the provider's own `siteverify` address."),
  PORCHLIGHT_CHALLENGE_SCRIPT_URL: httpUrl.optional().describe("In place of the provider's own `api.js`."),
};
