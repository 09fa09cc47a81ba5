import type { Enricher } from '#fingerprint';
import { CAMPAIGNS } from '../scenarios/campaigns.js';
import { accountsFor, DEFAULT_START_MS, simulate, type PlannedCampaign } from '../simulate.js';
import { DAY_MS, HOUR_MS, MINUTE_MS, nextLocalHour } from '../time.js';
import { mainMarketOf } from '../world/site.js';
import { CampaignLog } from './campaign-log.js';
import type { Contender } from './contender.js';
import { samplesOf, withoutCookie } from './samples.js';

export interface FloorPlan {
  loginsPerDay: number;
  /** Honest traffic before the first attack. */
  quietMs: number;
  /** Whether the quiet span is long enough to hold a sale. */
  hasSale: boolean;
  attackMs: number;
  /** From the start of one attack to that of the next. */
  everyMs: number;
  firstTries: number;
}

const plan = (
  loginsPerDay: number,
  quietMs: number,
  attackMs: number,
  everyMs: number,
  firstTries: number,
) => ({
  loginsPerDay,
  quietMs,
  hasSale: quietMs >= 5 * DAY_MS,
  attackMs,
  everyMs,
  firstTries,
});

// Large sites get shorter spans, of about a million logins, to stay within minutes and a few gigabytes.
export const FLOOR_PLANS: FloorPlan[] = [
  plan(100, 90 * DAY_MS, HOUR_MS, DAY_MS, 5),
  plan(3000, 30 * DAY_MS, HOUR_MS, DAY_MS, 5),
  plan(100_000, 7 * DAY_MS, HOUR_MS, DAY_MS, 20),
  plan(1_000_000, DAY_MS, 10 * MINUTE_MS, HOUR_MS, 20),
  plan(10_000_000, 2 * HOUR_MS, 10 * MINUTE_MS, 20 * MINUTE_MS, 50),
];

const RUNGS = 10;
// By day. In the quiet of the night a far smaller attack would stand out.
const FIRST_ATTACK_HOUR = 10;

export interface Floor {
  logins: number;
  falseIncidents: string[];
  /** The smallest attack that was found, if any. */
  tries?: number;
}

/**
 * After the quiet span, attacks from home proxies with one try an address follow each other, each twice the last,
 * until one is found. The app sends no `deviceId`, which is the harder case.
 */
export function measureFloor(plan: FloorPlan, seed: number, contender: Contender, enricher: Enricher): Floor {
  const firstMs = nextLocalHour(
    DEFAULT_START_MS + plan.quietMs,
    mainMarketOf(seed).utcOffsetHours,
    FIRST_ATTACK_HOUR,
  );
  const beginMs = firstMs - plan.quietMs;
  const endMs = firstMs + RUNGS * plan.everyMs;
  const attacks = Array.from({ length: RUNGS }, (_, rung): PlannedCampaign => {
    const tries = plan.firstTries * 2 ** rung;
    const startMs = firstMs + rung * plan.everyMs;
    return {
      ...CAMPAIGNS.stuffing_home_proxies,
      name: String(tries),
      tries,
      startMs,
      durationMs: plan.attackMs,
    };
  });
  const traffic = simulate({
    seed,
    accounts: accountsFor(plan.loginsPerDay),
    startMs: beginMs,
    days: (endMs - beginMs) / DAY_MS,
    attacks,
    saleAtMs: plan.hasSale ? firstMs - 2 * DAY_MS + 8 * HOUR_MS : endMs,
  });

  const log = new CampaignLog();
  const smallestFound = () =>
    log.judge(contender.alarms.values()).campaigns.find(({ alarms }) => alarms.length > 0);
  let nextCheckMs = firstMs + plan.everyMs;
  let logins = 0;
  for (const sample of samplesOf(traffic, enricher)) {
    if (sample.event.timeMs >= nextCheckMs) {
      if (smallestFound()) break;
      nextCheckMs += plan.everyMs;
    }
    log.note(sample);
    contender.see(withoutCookie(sample));
    if (sample.event.outcome) logins++;
  }
  contender.finish?.();
  const found = smallestFound();
  const { falseAlarms } = log.judge(contender.alarms.values());
  return {
    logins,
    falseIncidents: falseAlarms.map(
      (alarm) => `${new Date(alarm.openedAtMs).toISOString()}: ${alarm.description}`,
    ),
    tries: found && Number(found.name),
  };
}
