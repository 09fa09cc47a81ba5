import { z } from 'zod';
import { describeError, OperatorError, type Settings } from '#runtime';
import {
  addAuditEntry,
  leaseZone,
  listAlarmedApps,
  type Queryable,
  readAttackMode,
  readZoneHold,
  releaseZone,
  saveZoneHold,
  type ZoneHold,
} from '#store';
import { below, call } from './http.js';

// The levels between "off" and this one no longer change what Cloudflare does.
const RAISED = 'under_attack';
const LEASE_MS = 60_000;
// Two answers may give one moment with different precision.
const SAME_MOMENT_MS = 1000;
const IDLE: ZoneHold = { state: 'idle', earlierLevel: null, raisedAt: null };

const answer = z.object({
  success: z.literal(true),
  result: z.object({ value: z.string(), modified_on: z.coerce.date().nullish() }),
});

export interface Zone {
  id: string;
  /** Absent for all apps. */
  apps: string[] | undefined;
  /** Reads the security level, or sets it first. */
  level(to?: string): Promise<{ value: string; changedAt: Date | null }>;
}

export function cloudflareZone(settings: Settings): Zone | undefined {
  const { PORCHLIGHT_CLOUDFLARE_ZONE_ID: id, PORCHLIGHT_CLOUDFLARE_API_TOKEN: token } = settings;
  if (id === undefined && token === undefined) return undefined;
  if (id === undefined || token === undefined) {
    throw new OperatorError(
      'PORCHLIGHT_CLOUDFLARE_ZONE_ID and PORCHLIGHT_CLOUDFLARE_API_TOKEN must be set together',
    );
  }
  const url = below(settings.PORCHLIGHT_CLOUDFLARE_API_URL, `/zones/${id}/settings/security_level`);
  const headers = { authorization: `Bearer ${token}` };
  return {
    id,
    apps: settings.PORCHLIGHT_CLOUDFLARE_APPS,
    async level(to) {
      const text = await call(
        url,
        to === undefined
          ? { method: 'GET', headers }
          : { method: 'PATCH', headers, body: JSON.stringify({ value: to }) },
      );
      try {
        const { result } = answer.parse(JSON.parse(text));
        return { value: result.value, changedAt: result.modified_on ?? null };
      } catch {
        throw new Error('the answer names no security level');
      }
    },
  };
}

async function isUnderAttack(db: Queryable, { apps }: Zone): Promise<boolean> {
  for (const app of apps ?? (await listAlarmedApps(db))) {
    if ((await readAttackMode(db, app)).active) return true;
  }
  return false;
}

const audit = (db: Queryable, action: string, subject: string): Promise<void> =>
  addAuditEntry(db, { actor: 'porchlight', action, subject });

async function raise(db: Queryable, zone: Zone, hold: ZoneHold): Promise<void> {
  let level = await zone.level();
  if (level.value === RAISED && hold.state === 'idle')
    return saveZoneHold(db, zone.id, { ...IDLE, state: 'left_alone' });
  const earlierLevel = level.value === RAISED ? hold.earlierLevel : level.value;
  if (level.value !== RAISED) {
    await saveZoneHold(db, zone.id, { state: 'raising', earlierLevel, raisedAt: null });
    level = await zone.level(RAISED);
  }
  await saveZoneHold(db, zone.id, { state: 'raised', earlierLevel, raisedAt: level.changedAt });
  await audit(db, 'cloudflare_raised', `${earlierLevel ?? 'unknown'} to ${RAISED}`);
}

async function restore(db: Queryable, zone: Zone, { earlierLevel, raisedAt }: ZoneHold): Promise<void> {
  if (earlierLevel !== null) {
    const { value, changedAt } = await zone.level();
    const changedSince = raisedAt && changedAt && changedAt.getTime() - raisedAt.getTime() > SAME_MOMENT_MS;
    if (value === RAISED && !changedSince) {
      await zone.level(earlierLevel);
      await audit(db, 'cloudflare_restored', `${RAISED} to ${earlierLevel}`);
    } else {
      await audit(db, 'cloudflare_left_alone', value);
    }
  }
  await saveZoneHold(db, zone.id, IDLE);
}

function stepFor(attacked: boolean, { state }: ZoneHold): typeof raise | undefined {
  if (attacked) return state === 'idle' || state === 'raising' ? raise : undefined;
  return state === 'idle' ? undefined : restore;
}

/** Calls Cloudflare only when attack mode has changed, so an operator's own change is never fought. */
export async function followAttackMode(db: Queryable, zone: Zone): Promise<void> {
  const seen = await readZoneHold(db, zone.id);
  if (!stepFor(await isUnderAttack(db, zone), seen ?? IDLE) && !seen?.lastError) return;
  const hold = await leaseZone(db, zone.id, LEASE_MS);
  if (hold === undefined) return;
  try {
    await stepFor(await isUnderAttack(db, zone), hold)?.(db, zone, hold);
  } catch (error) {
    await releaseZone(db, zone.id, describeError(error));
    throw error;
  }
  await releaseZone(db, zone.id);
}
