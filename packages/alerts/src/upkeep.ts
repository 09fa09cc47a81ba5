import type { Installation } from '#host';
import { repeat, type Stoppable } from '#runtime';
import { RESEND_EVERY_MS } from './alertmanager.js';
import { cloudflareZone, followAttackMode } from './cloudflare.js';
import { type AlertContext, alertmanagersOf } from './destinations.js';
import { announceRefusals } from './health.js';

const REFUSALS_CHECK_EVERY_MS = 5000;
const ZONE_CHECK_EVERY_MS = 5000;

/** The periodic work of alerting. Any number of replicas may run it. */
export function startAlertUpkeep(context: AlertContext & Installation): Stoppable {
  const { db, log, settings } = context;
  const zone = cloudflareZone(settings);
  const tasks = alertmanagersOf(context).map((each) =>
    repeat(`re-sending to ${each.name}`, RESEND_EVERY_MS, log, () => each.resend(db)),
  );
  tasks.push(repeat('checking for refused events', REFUSALS_CHECK_EVERY_MS, log, () => announceRefusals(db)));
  if (zone)
    tasks.push(
      repeat("setting Cloudflare's level", ZONE_CHECK_EVERY_MS, log, () => followAttackMode(db, zone)),
    );
  return {
    async stop() {
      await Promise.all(tasks.map((task) => task.stop()));
    },
  };
}
