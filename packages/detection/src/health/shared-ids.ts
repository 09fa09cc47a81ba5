// Finds a device id that many accounts show, or a user id that many names do: a constant where an id should be.
import type { Signal } from '../attacks/signal.js';
import { HEALTH_LIMITS, SHARED_ID } from '../parameters/health.js';
import { pushCapped } from '../stats/capped.js';
import { hashOf } from '../stats/hash.js';
import type { Clues } from './clues.js';
import type { Health, SharedId } from './state.js';

export const findSharedId = (
  { sharedIds }: Health,
  field: SharedId['field'],
  id: number | undefined,
): SharedId | undefined => sharedIds.find((shared) => shared.field === field && shared.id === id);

function note(
  health: Health,
  field: SharedId['field'],
  id: number,
  holder: number,
  { timeMs, family = '' }: Signal,
): void {
  const shared = findSharedId(health, field, id);
  if (shared) {
    if (holder === shared.holder) return;
    Object.assign(shared, { holder, lastMs: Math.max(shared.lastMs, timeMs), active: true });
    return;
  }
  pushCapped(health.handovers, [id, holder, hashOf(family)], HEALTH_LIMITS.handovers);
  const handovers = health.handovers.filter((handover) => handover[0] === id);
  if (handovers.length < SHARED_ID.holders) return;
  const distinct = (column: 1 | 2): number => new Set(handovers.map((handover) => handover[column])).size;
  if (distinct(1) < SHARED_ID.holders || (field === 'deviceId' && distinct(2) < SHARED_ID.browsers)) return;
  pushCapped(
    health.sharedIds,
    { field, id, sinceMs: timeMs, lastMs: timeMs, holder, active: true },
    HEALTH_LIMITS.sharedIds,
  );
}

/** Anyone may bring this about, and gains nothing by it: such an id only stops counting in its bearer's favour. */
export function watchSharedIds(
  health: Health,
  signal: Signal,
  { newCookie, newName, sharedUser, changes }: Clues,
): void {
  const { timeMs, target } = signal;
  const isOwners = (): boolean => changes?.every(({ field, vouched }) => field !== 'ip' || vouched) ?? true;
  if (newCookie !== undefined && target !== undefined && isOwners())
    note(health, 'deviceId', newCookie, target, signal);
  const user = sharedUser ?? (newName === undefined ? undefined : target);
  if (user !== undefined) note(health, 'userId', user, newName ?? 0, signal);
  if (health.sharedIds.length === 0) return;
  for (const shared of health.sharedIds)
    if (timeMs - shared.lastMs >= SHARED_ID.endsAfterMs) delete shared.active;
  health.sharedIds = health.sharedIds.filter(({ lastMs }) => timeMs - lastMs < SHARED_ID.forgottenAfterMs);
}
