import { keepDeadLetters, runStep, type Stages } from '#host';
import { addRejections } from '#store';
import { judgeEvents } from './account-monitor/src/judge.js';
import { observeSignals } from './attack-monitor/src/observe.js';
import { createDecoder } from './enricher/src/decode.js';
import { enrichEvents } from './enricher/src/enrich.js';
import { createHistoryMarker } from './enricher/src/history.js';

export { closeQuietIncidents } from './attack-monitor/src/observe.js';

export const importEvents: Stages['importEvents'] = async (installation, tx, enricher, events) => {
  const { settings, secrets } = installation;
  const enriched = await enrichEvents(tx, events, enricher, secrets.hashName);
  for (const event of enriched) event.historic = true;
  // An imported id is remembered as long as what it taught, so the same file can never count twice.
  const judged = await judgeEvents(tx, enriched, installation, settings.PORCHLIGHT_DEVICE_RETENTION_DAYS);
  await observeSignals(
    tx,
    judged.flatMap(({ judgement }) => judgement.signal ?? []),
    settings,
  );
  return judged.length;
};

const inTimeOrder = <Item extends { timeMs: number }>(...lists: Item[][]): Item[] =>
  lists.flat().sort((one, other) => one.timeMs - other.timeMs);

export const retryDeadLetters: Stages['retryDeadLetters'] = async (installation, tx, enricher, kept) => {
  const { db, settings, secrets } = installation;
  const { decode } = createDecoder(installation);
  const records = kept.read.map((record) => decode(record).item);
  await keepDeadLetters(
    installation,
    tx,
    'read',
    records.flatMap(({ fault }) => fault ?? []),
  );
  await addRejections(
    tx,
    records.flatMap(({ rejections }) => rejections),
  );

  const events = inTimeOrder(
    kept.enrich,
    records.flatMap((record) => record.events),
  );
  const enriched = await runStep(installation, tx, 'enrich', events, (some) =>
    enrichEvents(tx, some, enricher, secrets.hashName),
  );
  const toJudge = inTimeOrder(kept.judge, enriched);
  // They may have waited so long that nobody should be mailed about them any more.
  await createHistoryMarker(db)(toJudge, Date.now());
  const judged = await runStep(installation, tx, 'judge', toJudge, (some) =>
    judgeEvents(tx, some, installation),
  );
  const signals = inTimeOrder(
    kept.observe,
    judged.flatMap(({ judgement }) => judgement.signal ?? []),
  );
  await runStep(installation, tx, 'observe', signals, (some) => observeSignals(tx, some, settings));
};
