import { z } from 'zod';
import { httpUrl, wholeNumber } from './kinds.js';

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

const issuer = httpUrl.refine(
  (text) => text.startsWith('https:') || (URL.canParse(text) && LOOPBACK.test(new URL(text).hostname)),
  { error: 'must start with https://, unless it is on this machine' },
);

// Names of groups may hold spaces.
const claimValues = (role: string) =>
  z
    .string()
    .transform((text) => text.split(/\s*,\s*/).filter((value) => value !== ''))
    .default([role])
    .describe(`The values of that claim that give the role ${role}, separated by commas.`);

export const consoleSettings = {
  PORCHLIGHT_OIDC_ISSUER: issuer
    .optional()
    .describe(
      'The OpenID Connect provider to sign in to the console with. The admin token works either way.',
    ),
  PORCHLIGHT_OIDC_CLIENT_ID: z.string().optional().describe("Porchlight's client at the provider."),
  PORCHLIGHT_OIDC_CLIENT_SECRET: z.string().optional().describe("That client's secret, if it has one."),
  PORCHLIGHT_OIDC_CONSOLE_URL: httpUrl
    .optional()
    .describe('Where operators reach the console. By default, the public URL plus `/console`.'),
  PORCHLIGHT_OIDC_SCOPE: z.string().default('openid profile email').describe('The scopes to ask for.'),
  PORCHLIGHT_OIDC_ROLES_CLAIM: z
    .string()
    .default('roles')
    .describe("The claim with a person's roles or groups. Dots lead into a nested one."),
  PORCHLIGHT_OIDC_VIEWER: claimValues('viewer'),
  PORCHLIGHT_OIDC_SUPPORT: claimValues('support'),
  PORCHLIGHT_OIDC_ADMIN: claimValues('admin'),
  PORCHLIGHT_OIDC_SESSION_MINUTES: wholeNumber(5, 1440)
    .default(480)
    .describe('How long such a sign-in lasts, and so how long a role outlives its removal.'),
};
