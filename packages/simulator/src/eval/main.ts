import { Command, InvalidArgumentError, Option } from 'commander';
import { createEnricher, type Enricher } from '#fingerprint';
import { simulate, WARM_UP_DAYS } from '../simulate.js';
import { findSituations, SITUATIONS } from '../situations/index.js';
import type { Situation } from '../situations/situation.js';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../time.js';
import { PARTS, printAblation } from './ablate/ablate.js';
import type { Part } from './ablate/part.js';
import { explain } from './explain.js';
import { FLOOR_PLANS, measureFloor } from './floors.js';
import { freeman } from './freeman.js';
import { actAboveThreshold } from './measures.js';
import { porchlight } from './porchlight.js';
import { samplesOf } from './samples.js';
import { fail2ban, newPairRule } from './simple-rules.js';
import { situationTables } from './situation-table.js';
import { runSituations, type SituationOptions } from './situations.js';
import { layOut, scoreTable } from './table.js';
import { entrant, runTrial } from './trial.js';

// Three seeds in a row give one site each in the United States, Germany and Britain.
const TUNING_SEEDS = [1, 2, 3];
const HELD_OUT_SEEDS = [1001, 1002, 1003];
/** The short form runs these on the first seed: one or two for each field that can break and each detector. */
const SHORT_SITUATIONS = [
  'load-balancer,cdn,provider-renumbers,backend-user-agent,browser-release,cookies-reset,staged-balancer,venue',
  'stolen-cookies,stolen-sessions,sign-ups,phished-list,one-browser,fast-spray,rotating-prefix,reset-flood,two-attacks',
  'classroom,directory-outage,press-coverage',
].join();
const FREEMAN_OWNER_SHARE = 0.01;

const count = (value: number): string => value.toLocaleString('en');

function wholeNumbers(text: string): number[] {
  if (!/^\d{1,9}(,\d{1,9})*$/.test(text))
    throw new InvalidArgumentError('Give whole numbers, such as 4,5,6.');
  return text.split(',').map(Number);
}

function siteSizes(text: string): number[] {
  const known = FLOOR_PLANS.map(({ loginsPerDay }) => loginsPerDay);
  const sizes = wholeNumbers(text);
  if (sizes.every((size) => known.includes(size))) return sizes;
  throw new InvalidArgumentError(`The sizes are ${known.join(', ')}.`);
}

function situationsNamed(text: string): Situation[] {
  return text.split(',').flatMap((pattern) => {
    const found = findSituations(pattern);
    if (found.length > 0) return found;
    throw new InvalidArgumentError(`The situations are ${SITUATIONS.map(({ name }) => name).join(', ')}.`);
  });
}

function partsNamed(text: string): Part[] {
  return text.split(',').flatMap((words) => {
    const found = PARTS.filter(({ name }) => name.includes(words));
    if (found.length > 0) return found;
    throw new InvalidArgumentError(`The parts are: ${PARTS.map(({ name }) => name).join('; ')}.`);
  });
}

/** Returns whether every target holds. */
function printSituations(
  situations: readonly Situation[],
  options: SituationOptions,
  isHeldOut: boolean,
): boolean {
  const results = [...runSituations(situations, options)];
  for (const { situation, deviceIds, explanation } of results) {
    if (explanation)
      console.log(`${situation.name}, ${deviceIds ? 'with' : 'without'} deviceId\n\n${explanation}\n`);
  }
  const { text, missed, known } = situationTables(results, isHeldOut);
  console.log(`
Situations, in a simulated month for each of the seeds ${options.seeds.join(', ')}. Targets are in brackets.

${text}

Targets of the situations missed: ${missed}. Known misses, which do not fail the run: ${known}.`);
  return missed === 0;
}

/** Returns whether every target holds. */
function printScores(seeds: number[], explained: boolean, enricher: Enricher): boolean {
  const entrants = [
    entrant(porchlight, true),
    entrant(porchlight),
    entrant(fail2ban),
    entrant(newPairRule),
    entrant(freeman),
  ] as const;
  const logins = seeds.reduce(
    (sum, seed) => sum + runTrial(seed, entrants, samplesOf(simulate({ seed }), enricher)),
    0,
  );
  const [withId, withoutId, banning, mailing, ranking] = entrants;
  actAboveThreshold(ranking.results, FREEMAN_OWNER_SHARE);
  const { text, missed } = scoreTable(
    {
      withId: withId.results,
      withoutId: withoutId.results,
      fail2ban: banning.results,
      newPair: mailing.results,
      freeman: ranking.results,
    },
    seeds === HELD_OUT_SEEDS,
  );
  if (explained) {
    console.log(
      `With deviceId\n\n${explain(withId.results)}\n\nWithout deviceId\n\n${explain(withoutId.results)}\n`,
    );
  }
  console.log(`Simulated traffic: a month for each of the seeds ${seeds.join(', ')}; ${count(logins)} logins in all.

${text}

Logins count after ${WARM_UP_DAYS} days of warm-up, false incidents from the first minute. Counts are totals over the seeds.
fail2ban: 5 failures from an address in 10 minutes ban it for 10; a ban counts as an incident.
new pair: a mail for each new pair of address and user agent.
Freeman: Freeman et al. 2016, set to mail and verify ${FREEMAN_OWNER_SHARE * 100}% of owners' logins.

${missed === 0 ? 'Every target holds.' : `Targets missed: ${missed}.`}`);
  return missed === 0;
}

function span(ms: number): string {
  if (ms > DAY_MS) return `${ms / DAY_MS} days`;
  return ms >= HOUR_MS ? `${ms / HOUR_MS} h` : `${ms / MINUTE_MS} min`;
}

/** Returns whether no size had a false incident. */
function printFloors(sizes: number[] | true, seed: number, explained: boolean, enricher: Enricher): boolean {
  let quiet = true;
  const rows = FLOOR_PLANS.filter(({ loginsPerDay }) => sizes === true || sizes.includes(loginsPerDay)).map(
    (plan) => {
      console.error(`Simulating ${count(plan.loginsPerDay)} logins a day…`);
      const { logins, falseIncidents, tries } = measureFloor(plan, seed, porchlight(), enricher);
      if (explained) for (const incident of falseIncidents) console.log(`False incident at ${incident}`);
      quiet &&= falseIncidents.length === 0;
      const floor =
        tries && `${tries === plan.firstTries ? '≤ ' : ''}${count(tries)} tries in ${span(plan.attackMs)}`;
      const quietSpan = span(plan.quietMs) + (plan.hasSale ? ', with a sale' : '');
      return [
        count(plan.loginsPerDay),
        quietSpan,
        count(logins),
        count(falseIncidents.length),
        floor || 'none',
      ];
    },
  );
  console.log(`Simulated traffic, seed ${seed}, without deviceId.

${layOut([['Logins a day', 'Quiet span', 'Logins run', 'False incidents', 'Smallest attack found'], ...rows])}

Each site starts with no history. After the quiet span come daytime attacks from home proxies with one try an address,
each twice the last, until one is found. Large sites run for shorter spans, so most of their accounts are still unknown.`);
  return quiet;
}

const flags = new Command('npm run eval --')
  .description('Measures detection on simulated traffic. Exits with 1 if a target is missed.')
  .addOption(
    new Option('--short', 'run the main table, and some situations on one seed').conflicts([
      'only',
      'ablate',
      'floors',
    ]),
  )
  .option('--tuning', 'use the seeds meant for tuning, so that the default ones stay held out')
  .addOption(new Option('--seeds <list>', 'use these seeds').argParser(wholeNumbers).conflicts('tuning'))
  .option('--only <names>', 'run only these situations; * stands for any text', situationsNamed)
  .option('--accounts <number>', 'run the situations on a site of this size', (text) => wholeNumbers(text)[0])
  .option('--device-id', 'run the situations only with deviceId')
  .option('--no-device-id', 'run the situations only without it')
  .option('--no-situations', 'leave the situations out')
  .option(
    '--ablate [names]',
    'show what changes without each rule, detector and special case, or those named',
    partsNamed,
  )
  .option('--explain', 'list the misses and false alarms')
  .option(
    '--floors [sizes]',
    'measure false incidents and the smallest attack found, by logins a day',
    siteSizes,
  )
  .parse()
  .opts<{
    short?: true;
    tuning?: true;
    seeds?: number[];
    explain?: true;
    ablate?: Part[] | true;
    only?: Situation[];
    accounts?: number;
    deviceId?: boolean;
    situations: boolean;
    floors?: number[] | true;
  }>();

// What is removed after an ablation is tuning too.
const seeds = flags.seeds ?? (flags.tuning || flags.ablate ? TUNING_SEEDS : HELD_OUT_SEEDS);
const enricher = await createEnricher({});
const explained = flags.explain === true;
const { floors, only, accounts, deviceId: deviceIds } = flags;
const options = { enricher, accounts, deviceIds, explain: explained ? explain : undefined };

function run(): boolean[] {
  const { ablate, short } = flags;
  // These take long, so they use one seed unless more are asked for.
  const fewSeeds = seeds.slice(0, flags.seeds?.length ?? 1);
  const situations = flags.situations
    ? (only ?? (short ? situationsNamed(SHORT_SITUATIONS) : SITUATIONS))
    : [];
  if (floors) return fewSeeds.map((seed) => printFloors(floors, seed, explained, enricher));
  if (ablate)
    return [
      printAblation(ablate === true ? PARTS : ablate, { seeds: fewSeeds, enricher, among: situations }),
    ];
  const isHeldOut = seeds === HELD_OUT_SEEDS && !short && accounts === undefined;
  return [
    only !== undefined || printScores(seeds, explained, enricher),
    situations.length === 0 ||
      printSituations(situations, { ...options, seeds: short ? fewSeeds : seeds }, isHeldOut),
  ];
}
if (run().includes(false)) process.exitCode = 1;
