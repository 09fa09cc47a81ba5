import fc from 'fast-check';
import { decodeBatchPart, encodeBatch, EVENT_CODEC, joinBatchParts, SIGNAL_CODEC } from '#bus';
import { detectionSettingsOf } from '#detection';
import { EVENT_TYPES, FAILURE_REASONS, type IdentifiedEvent, normaliseEvent } from '#events';
import { createEnricher, type Enricher } from '#fingerprint';
import { type OpenInstallation, openInstallation } from '#host';
import { createLogger, readSettings } from '#runtime';
import { listIncidents } from '#store';
import { createJudge } from '../../packages/cli/src/replay/judge.js';
import { verdictLine } from '../../packages/cli/src/replay/verdict-line.js';
import { judgeEvents } from '../../services/account-monitor/src/judge.js';
import { closeQuietIncidents, observeSignals } from '../../services/attack-monitor/src/observe.js';
import { enrichEvents } from '../../services/enricher/src/enrich.js';
import { CHROME, FIREFOX, HOSTILE_IP } from '../support/logins.js';
import { createTestDatabase, type TestDatabase } from '../support/postgres.js';

const [SECOND, MINUTE, DAY] = [1000, 60_000, 86_400_000];
const USERS = ['ana', 'ben'];
const HOME = { ip: '62.156.6.10', userAgent: CHROME };
const ATTACKER = { ip: HOSTILE_IP, userAgent: 'python-requests/2.32' };

const pick = fc.constantFrom;
const client = pick(
  HOME,
  { ...HOME, deviceId: 'a-cookie-of-the-laptop' },
  { ip: '77.20.1.10', userAgent: FIREFOX },
  { ip: '191.180.147.10', userAgent: FIREFOX },
  ATTACKER,
);
const identity = pick(...USERS).chain((user) =>
  pick<object>(
    { userId: user },
    { userId: user, username: user },
    { userId: user, username: `${user}-renamed` },
    { username: user },
    {},
  ),
);
const anyEvent = fc
  .tuple(
    fc.oneof(pick('login'), pick(...EVENT_TYPES), pick('verified', 'activity')),
    fc.oneof(
      { weight: 3, arbitrary: pick({ outcome: 'success' }) },
      pick(...FAILURE_REASONS).map((reason) => ({ outcome: 'failure', reason })),
    ),
    identity,
    client,
    pick({}, { sessionId: 's1' }, { sessionId: 's2' }, { sessionId: 's3' }),
    pick({}, {}, {}, {}, { email: 'other@example.com' }, { actor: 'staff' }),
  )
  .map(([type, outcome, ...parts]) => [Object.assign({ type }, type === 'login' && outcome, ...parts)]);
/** Enough to open an incident, with a success that is only found to be the attacker's afterwards. */
const attack = fc
  .tuple(pick(...USERS), fc.boolean())
  .map(([userId, isVerified]) => [
    { outcome: 'success', userId, sessionId: 's1', ...ATTACKER },
    ...(isVerified ? [{ type: 'verified', sessionId: 's1' }] : []),
    ...Array.from({ length: 14 }, (_, n) => ({ outcome: 'failure', username: `guess${n}`, ...ATTACKER })),
  ]);
const history = fc.array(
  fc.tuple(fc.oneof({ weight: 25, arbitrary: anyEvent }, attack), pick(SECOND, MINUTE, 20 * MINUTE, DAY)),
  { minLength: 25, maxLength: 35 },
);

/** Each user has signed in at home for some days. What validation refuses is left out. */
function eventsOf(app: string, steps: [object[], number][]): IdentifiedEvent[] {
  const usual = USERS.map((userId) => ({
    outcome: 'success',
    userId,
    email: `${userId}@example.com`,
    ...HOME,
  }));
  let timeMs = Date.UTC(2026, 8, 1);
  return [...Array(3).fill([usual, DAY]), ...steps].flatMap(([inputs, gapMs], step) => {
    timeMs += gapMs;
    return inputs.flatMap((input, index) => {
      const id = `${step}.${index}`;
      const reading = normaliseEvent({ ...input, app, id, time: (timeMs += SECOND) }, {
        arrivedAtMs: timeMs,
      } as any);
      return reading.kind === 'event' ? [reading.event] : [];
    });
  });
}

let database: TestDatabase, installation: OpenInstallation, enricher: Enricher;
beforeAll(async () => {
  database = await createTestDatabase();
  installation = await openInstallation(readSettings({ DATABASE_URL: database.url }), createLogger('silent'));
  enricher = await createEnricher(installation.settings);
});
afterAll(async () => {
  await installation?.close();
  await database.drop();
});

const overTheWire = (items, codec): any[] =>
  joinBatchParts(
    encodeBatch(items, codec, 3).map(
      ({ value }) => decodeBatchPart({ value: Buffer.from(value) } as any, codec).item,
    ),
  ).items;

/** Live, an account without an id is known by a hash. */
const withoutUser = (line: object) => ({ ...line, user: undefined });

/** The user with the id `ana` and the one with only that name are listed alike. */
const gist = ({ id, type, attempts, compromised }) => ({
  id,
  type,
  attempts,
  compromised: new Set(compromised),
});

/** They are judged by their account alone, so sharing a batch with what follows changes nothing. */
const isAccountOnly = ({ type }: IdentifiedEvent) => /^(logout|verified)$|_(changed|added)$/.test(type);

/** The services' own work on Postgres, with each login through all stages before the next comes. */
async function live(app: string, events: IdentifiedEvent[]) {
  const { db, settings, secrets } = installation;
  const verdicts: any[] = [];
  const waiting: IdentifiedEvent[] = [];
  let isAnyOpen = false;
  for (const given of events) {
    waiting.push(given);
    if (isAccountOnly(given) && given !== events.at(-1)) continue;
    // Stands in for the attack-monitor's timer.
    if (isAnyOpen) await closeQuietIncidents(installation, app, given.timeMs);
    await db.transaction(async (tx) => {
      const enriched = await enrichEvents(tx, waiting.splice(0), enricher, secrets.hashName);
      const judged = await judgeEvents(tx, overTheWire(enriched, EVENT_CODEC), installation);
      for (const { event, judgement } of judged) {
        const line = verdictLine(
          event,
          { account: event.account, judgement, findings: [] },
          detectionSettingsOf(settings),
        );
        if (line) verdicts.push(withoutUser(line));
      }
      const signals = judged.flatMap(({ judgement }) => judgement.signal ?? []);
      const findings = await observeSignals(tx, overTheWire(signals, SIGNAL_CODEC), settings);
      isAnyOpen ||= findings.some(({ kind }) => kind === 'opened');
    });
  }
  const { items } = await listIncidents(db, app, { limit: 100 });
  return {
    verdicts,
    incidents: items.map(({ incident, compromised }) => gist({ ...incident, compromised })),
  };
}

async function replay(events: IdentifiedEvent[]) {
  const lines: any[] = [];
  const judge = await createJudge(installation.settings, (line) => lines.push(line));
  for (const event of events) judge.push(event);
  judge.finish();
  return {
    verdicts: lines.filter(({ action }) => action).map(withoutUser),
    incidents: lines.filter(({ kind }) => kind === 'incident').map(gist),
  };
}

test('live and replay agree on random histories of all event types', async () => {
  const seen = new Set<string>();
  let runs = 0;
  await fc.assert(
    fc.asyncProperty(history, async (steps) => {
      const app = `app${++runs}`;
      const events = eventsOf(app, steps);
      const [stored, replayed] = [await live(app, events), await replay(events)];
      expect(stored.verdicts).toEqual(replayed.verdicts);
      expect(new Set(stored.incidents)).toEqual(new Set(replayed.incidents));

      for (const { type, actor } of events) seen.add(type).add(actor ?? '');
      for (const { action } of stored.verdicts) seen.add(action);
      if (stored.incidents.some(({ compromised }) => compromised.size > 0)) seen.add('compromised');
    }),
    {
      seed: Number(process.env.TEST_SEED ?? 20260901),
      numRuns: Number(process.env.TEST_RUNS ?? 12),
      endOnFailure: true,
    },
  );
  expect([...seen]).toEqual(
    expect.arrayContaining([...EVENT_TYPES, 'staff', 'verify', 'block', 'compromised']),
  );
}, 240_000);
