import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Enricher } from '#fingerprint';
import { simulate } from '../../simulate.js';
import type { Simulated } from '../../simulated.js';
import type { Situation } from '../../situations/situation.js';
import { porchlight } from '../porchlight.js';
import { createSampler, samplesOf } from '../samples.js';
import { prepareSituations } from '../situations.js';
import { format } from '../table.js';
import { ROWS } from '../targets.js';
import { entrant, runTrial } from '../trial.js';

/** Traffic that is prepared once and judged many times. `read` gives its results as text, by name. */
export interface Yardstick {
  read(): Map<string, string>;
}

const cookieWords = (deviceIds: boolean): string => (deviceIds ? 'with deviceId' : 'without deviceId');

/** The figures of a simulated month, with `deviceId` and then without. */
export function* month(seed: number, enricher: Enricher, accounts?: number): Generator<Yardstick> {
  const samples = [...samplesOf(simulate({ seed, accounts }), enricher)];
  const site = `seed ${seed}${accounts === undefined ? '' : `, ${accounts} accounts`}`;
  for (const deviceIds of [true, false]) {
    yield {
      read() {
        const ours = entrant(porchlight, deviceIds);
        runTrial(seed, [ours], samples);
        return new Map(
          ROWS.map(({ title, unit, measure }) => [
            `${title}, ${cookieWords(deviceIds)} (${site})`,
            format(measure(ours.results), unit),
          ]),
        );
      },
    };
  }
}

/** What is decided in each small log of the tests. Risk and reasons are left out, since any rule changes those. */
export function scenarios(folders: readonly string[], enricher: Enricher): Yardstick {
  const logs = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.ndjson'))
      .map((name) => {
        const sampleOf = createSampler(enricher);
        const lines = readFileSync(join(folder, name), 'utf8').trim().split('\n');
        const samples = lines.flatMap((line, index) => {
          const event = { id: `line-${index}`, ...(JSON.parse(line) as object) };
          return sampleOf({ event } as Simulated) ?? [];
        });
        return { name: name.replace('.ndjson', ''), samples };
      }),
  );
  return {
    read: () =>
      new Map(
        logs.map(({ name, samples }) => {
          const contender = porchlight();
          const responses = samples.map((sample) => contender.see(sample));
          contender.finish?.();
          const alarms = [...contender.alarms.values()];
          const counts = {
            mails: responses.filter(({ notices = [] }) => notices.length > 0).length,
            challenged: responses.filter(({ action }) => action === 'challenge').length,
            verified: responses.filter(({ action }) => action === 'verify').length,
            blocked: responses.filter(({ action }) => action === 'block').length,
            incidents: alarms.length,
            listed: alarms.flatMap(({ listed }) => [...listed]).length,
          };
          const words = Object.entries(counts).flatMap(([what, count]) =>
            count > 0 ? `${what} ${count}` : [],
          );
          return [`scenario ${name}`, words.join(' + ') || 'quiet'];
        }),
      ),
  };
}

/**
 * The figures of each situation in turn. One is prepared only when it is asked for.
 * Its warm-up is judged once, with every part on. The months show what a part does for learning.
 */
export function* situations(
  which: readonly Situation[],
  seeds: readonly number[],
  enricher: Enricher,
): Generator<Yardstick> {
  for (const run of prepareSituations(which, { seeds, enricher })) {
    yield {
      read() {
        const { situation, deviceIds, figures } = run();
        return new Map(
          figures.map(({ title, unit, value }) => [
            `${situation.name}: ${title}, ${cookieWords(deviceIds)}`,
            format(value, unit),
          ]),
        );
      },
    };
  }
}
