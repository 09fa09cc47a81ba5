import type { Stages } from '#host';
import { judgeEvents } from './account-monitor/src/judge.js';
import { observeSignals } from './attack-monitor/src/observe.js';
import { enrichEvents } from './enricher/src/enrich.js';

export { closeQuietIncidents } from './attack-monitor/src/observe.js';

export const importEvents: Stages['importEvents'] = async ({ settings, secrets }, tx, enricher, events) => {
  const enriched = await enrichEvents(tx, events, enricher, secrets.hashName);
  for (const event of enriched) event.historic = true;
  // An imported id is remembered as long as what it taught, so the same file can never count twice.
  const judged = await judgeEvents(tx, enriched, settings, settings.PORCHLIGHT_DEVICE_RETENTION_DAYS);
  await observeSignals(
    tx,
    judged.flatMap(({ judgement }) => judgement.signal ?? []),
    settings,
  );
  return judged.length;
};
