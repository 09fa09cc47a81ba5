import { z } from 'zod';
import { existingFile, flag, httpUrl, listOf, oneOf, urlOf, wholeNumber } from './kinds.js';

/** What an app's brand is made of, whether it comes from the environment or from the apps file. */
export const brandKinds = {
  name: z
    .string({ error: 'must be text' })
    .regex(/^\P{Cc}{1,60}$/u, { error: 'must be one line of 1 to 60 characters' }),
  color: z
    .string({ error: 'must be text' })
    .regex(/^#?[\da-f]{6}$/i, { error: 'must be six hex digits, such as 1f4fd1' })
    .transform((color) => color.replace(/^#?/, '#').toLowerCase()),
  supportUrl: urlOf('https', 'http', 'mailto'),
  passwordResetUrl: httpUrl,
  from: z
    .string({ error: 'must be text' })
    .regex(/^(?:(?:"[^"\p{Cc}]*" *|[^<>"\p{Cc}]*)<[^\s<>@,;]+@[^\s<>@,;]+>|[^\s<>@,;]+@[^\s<>@,;]+)$/u, {
      error: 'must be one address, such as "Acme <security@acme.example>"',
    }),
  enforces: listOf(oneOf('block', 'sign-out', 'limits', 'nothing')),
  locale: z
    .string({ error: 'must be text' })
    .regex(/^[a-z]{2,3}([-_][a-z\d]{2,8})*$/i, { error: 'must be a language tag, such as en or de-AT' }),
};

export const mailSettings = {
  SMTP_URL: urlOf('smtp', 'smtps')
    .refine((url) => !URL.canParse(url) || new URL(url).hostname !== '', { error: 'must name a host' })
    .optional()
    .describe(
      'The mail server, as `smtp://user:password@host:587`. Without it, mail is kept and shown in the console.',
    ),
  SMTP_CONNECTIONS: wholeNumber(1, 100)
    .default(8)
    .describe('How many connections each notifier opens to the mail server. Microsoft 365 allows 3.'),
  SMTP_MAILS_PER_MINUTE: wholeNumber(6, 1_000_000)
    .optional()
    .describe('The most that each notifier sends. Microsoft 365 allows 30. By default there is no limit.'),
  SMTP_OAUTH_TOKEN_URL: httpUrl
    .optional()
    .describe('Signs in with OAuth 2.0, as the user in `SMTP_URL`, with tokens from this endpoint.'),
  SMTP_OAUTH_CLIENT_ID: z.string().optional().describe('The OAuth client.'),
  SMTP_OAUTH_CLIENT_SECRET: z.string().optional().describe("The OAuth client's secret."),
  SMTP_OAUTH_SCOPE: z.string().optional().describe('The scope to ask for.'),
  SMTP_OAUTH_REFRESH_TOKEN: z
    .string()
    .optional()
    .describe("A user's refresh token. Without it, the client signs in as itself."),
  SMTP_OAUTH_KEY_FILE: existingFile
    .optional()
    .describe("A Google service account's JSON key, in place of the other OAuth settings."),
  PORCHLIGHT_MAIL_FROM: brandKinds.from
    .optional()
    .describe(
      "The sender. By default the SMTP user, if that is an address, or else `no-reply@` the public URL's host.",
    ),
  PORCHLIGHT_MAIL_PER_HOUR: wholeNumber(1, 1000)
    .default(5)
    .describe('How many mails an account gets in an hour before the rest go into a digest.'),
  PORCHLIGHT_MAIL_BRAKE: flag
    .default(true)
    .describe("Holds low-risk mail when it runs far above the site's usual rate."),
  PORCHLIGHT_MAIL_LINK_DAYS: wholeNumber(1, 90).default(7).describe('How long the links in a mail work.'),
  PORCHLIGHT_APP_NAME: brandKinds.name
    .optional()
    .describe("What mail and pages call the app. By default, the event's `app`."),
  PORCHLIGHT_APP_COLOR: brandKinds.color.optional().describe('The colour of buttons, as six hex digits.'),
  PORCHLIGHT_APP_LOGO: existingFile.optional().describe('A PNG, JPEG or GIF file of up to 100 KiB.'),
  PORCHLIGHT_SUPPORT_URL: brandKinds.supportUrl
    .optional()
    .describe('Where users get help: a page or `mailto:`.'),
  PORCHLIGHT_PASSWORD_RESET_URL: brandKinds.passwordResetUrl
    .optional()
    .describe('The app\'s reset page, where "No, it wasn\'t me" leads.'),
  PORCHLIGHT_APP_ENFORCES: brandKinds.enforces
    .optional()
    .describe(
      'What mail and pages may say that the app does: `block`, `sign-out`, `limits` or `nothing`. ' +
        'By default this follows from the calls that the app makes.',
    ),
  PORCHLIGHT_LOCALE: brandKinds.locale
    .default('en')
    .describe('The language of users whose own is not known.'),
  PORCHLIGHT_MAIL_TEMPLATES: existingFile
    .optional()
    .describe('A folder with your own wording, languages or templates.'),
  PORCHLIGHT_APPS_FILE: existingFile
    .optional()
    .describe('A JSON file with the brand of each of several apps.'),
};
