import { cleanText } from '#events';
import type { Settings } from '#runtime';
import { type Role, ROLES } from '../roles.js';

export type Claims = Record<string, unknown> & { sub: string };

const MAX_NAME_LENGTH = 120;

/** A claim's own name may hold dots, as Auth0's URLs and some client ids do, so each split is tried. */
export function claimAt(claims: unknown, path: string): unknown {
  if (typeof claims !== 'object' || claims === null) return undefined;
  for (const [name, value] of Object.entries(claims)) {
    if (path === name) return value;
    const nested = path.startsWith(`${name}.`) ? claimAt(value, path.slice(name.length + 1)) : undefined;
    if (nested !== undefined) return nested;
  }
  return undefined;
}

export const valuesByRole = (settings: Settings): Record<Role, string[]> => ({
  viewer: settings.PORCHLIGHT_OIDC_VIEWER,
  support: settings.PORCHLIGHT_OIDC_SUPPORT,
  admin: settings.PORCHLIGHT_OIDC_ADMIN,
});

/** The highest role that the claims give, if any. */
export function roleOf(claims: Claims, settings: Settings): Role | undefined {
  const values = [claimAt(claims, settings.PORCHLIGHT_OIDC_ROLES_CLAIM)].flat();
  return ROLES.findLast((role) => valuesByRole(settings)[role].some((value) => values.includes(value)));
}

/** People can often type any address into their profile, so only a verified one names them. */
export function nameOf({
  email,
  email_verified: isVerified,
  preferred_username: username,
  sub,
}: Claims): string {
  const names = [isVerified === true && email, username].filter((name) => typeof name === 'string');
  return [...names, sub].map((name) => cleanText(name, MAX_NAME_LENGTH)).find(Boolean) ?? 'unnamed';
}
