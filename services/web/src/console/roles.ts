/** Each may do all that those before it may. */
export const ROLES = ['viewer', 'support', 'admin'] as const;
export type Role = (typeof ROLES)[number];

/** Unless a route is listed here, anyone signed in may read it, and only an admin may post to it. */
const EXCEPTIONS = new Map<string, Role>([
  ['POST /sign-out', 'viewer'],
  ['POST /accounts/trust-device', 'support'],
  ['POST /accounts/lift-block', 'support'],
  ['POST /accounts/clear-exposure', 'support'],
  ['POST /accounts/sign-out', 'support'],
  ['POST /accounts/undo-denial', 'support'],
  // It shows a kept mail, whose links act as the user.
  ['GET /deliveries/:id', 'admin'],
]);

/** Why a role may not use a route, or undefined if it may. */
export function refusalFor(role: Role, method: 'GET' | 'POST', path: string): string | undefined {
  const needed = EXCEPTIONS.get(`${method} ${path}`) ?? (method === 'GET' ? 'viewer' : 'admin');
  if (ROLES.indexOf(role) >= ROLES.indexOf(needed)) return undefined;
  return `This needs the role ${needed}, and yours is ${role}.`;
}
