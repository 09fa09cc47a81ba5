import type { Installation } from '#host';
import { type Enforcement, ENFORCEMENTS } from '#presentation';
import { listEnforcement } from '#store';
import { brandsOf } from './brands.js';

// An app that has not asked for this long has stopped enforcing. A small site may be idle for days.
const SEEN_WITHIN_DAYS = 14;

/** What an app is known to do with verdicts, and so what mail and pages may say has happened. */
export async function enforcementOf(
  { db, settings }: Pick<Installation, 'db' | 'settings'>,
  app: string,
): Promise<Enforcement[]> {
  const known: readonly string[] = brandsOf(settings)(app).enforces ?? [
    ...(await listEnforcement(db, app, SEEN_WITHIN_DAYS)),
    ...(settings.PORCHLIGHT_REVOCATION_WEBHOOK_URL === undefined ? [] : ['sign-out']),
  ];
  // A blocked login's session is revoked, so an app that ends revoked sessions also blocks.
  return ENFORCEMENTS.filter(
    (each) => known.includes(each) || (each === 'block' && known.includes('sign-out')),
  );
}
