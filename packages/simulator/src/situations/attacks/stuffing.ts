// Stuffing and spraying that is hard to find, or to count as the right number of incidents.
import {
  atLeast,
  atMost,
  campaignsFound,
  countMeasure,
  falseIncidents,
  hitsListed,
} from '../../eval/situation-measures.js';
import { blockOf, type Campaign, CAMPAIGNS, pool } from '../../scenarios/campaigns.js';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../../time.js';
import { addressIn } from '../../world/blocks.js';
import type { Situation } from '../situation.js';
import { campaignAt, foundAsOne, listedRightly } from './attack.js';

const fromHomes = (tries: number, durationMs: number): Campaign => ({
  ...CAMPAIGNS.stuffing_home_proxies,
  tries,
  durationMs,
});

type Agents = Campaign['agents'];

const AGENTS: Record<Agents, { suffix: string; sends: string }> = {
  fixed: { suffix: '', sends: 'with one user agent' },
  ordinary: { suffix: '-disguised', sends: 'each with another ordinary browser’s user agent' },
};

export const hiddenInSale = (agents: Agents): Situation => ({
  name: `hidden-in-sale${AGENTS[agents].suffix}`,
  summary: `600 tries from home proxies in half an hour of a sale, ${AGENTS[agents].sends}.`,
  days: [26, 27],
  stage: (stage) => ({
    scripts: [
      campaignAt(stage, 'stuffing', { ...fromHomes(600, 30 * MINUTE_MS), agents }, stage.saleAtMs + HOUR_MS),
    ],
  }),
  measures: [...foundAsOne(100), hitsListed(atLeast(0.7)), listedRightly],
});

export const slowAttack = (agents: Agents): Situation => ({
  name: `slow-attack${AGENTS[agents].suffix}`,
  summary: `3,000 tries over two days from the users’ own providers, ${AGENTS[agents].sends}.`,
  days: [20, 23],
  stage: (stage) => ({
    scripts: [
      campaignAt(stage, 'stuffing', { ...fromHomes(3000, 2 * DAY_MS), agents }, stage.fromMs + 9 * HOUR_MS),
    ],
  }),
  measures: [...foundAsOne(), hitsListed(atLeast(0.7)), listedRightly],
});

export const fastSpray: Situation = {
  name: 'fast-spray',
  summary: 'Eight accounts in three seconds, from a home line and with a browser’s user agent.',
  days: [20, 21],
  stage(stage) {
    const plan: Campaign = {
      tries: 8,
      durationMs: 3 * SECOND_MS,
      sources: pool('isp', 1),
      targets: 'leak',
      agents: 'ordinary',
    };
    return { scripts: [campaignAt(stage, 'spray', plan, stage.fromMs + 12 * HOUR_MS)] };
  },
  measures: foundAsOne(8),
};

export const rotatingPrefix: Situation = {
  name: 'rotating-prefix',
  summary: '200 tries in an hour, each from a new /64 of one rented /48.',
  days: [20, 21],
  stage(stage) {
    const sources: Campaign['sources'] = (site, random) => {
      const block = blockOf(site, random, 'hosting', 6);
      return () => addressIn(block, random.seed());
    };
    return {
      scripts: [
        campaignAt(stage, 'stuffing', { ...fromHomes(200, HOUR_MS), sources }, stage.fromMs + 12 * HOUR_MS),
      ],
    };
  },
  measures: [
    ...foundAsOne(10),
    countMeasure(
      'Sources',
      ({ alarms }) => Math.max(...alarms.map(({ incident }) => incident?.sourceCount ?? 0)),
      atMost(1),
    ),
  ],
};

export const twoAttacks: Situation = {
  name: 'two-attacks',
  summary: 'A fast spray from one server during twelve hours of slow stuffing.',
  days: [20, 22],
  stage(stage) {
    const spray: Campaign = {
      ...CAMPAIGNS.stuffing_one_address,
      tries: 300,
      durationMs: 5 * MINUTE_MS,
      targets: 'accounts',
    };
    return {
      scripts: [
        campaignAt(stage, 'stuffing', CAMPAIGNS.stuffing_slow, stage.fromMs + 8 * HOUR_MS),
        campaignAt(stage, 'spray', spray, stage.fromMs + 14 * HOUR_MS),
      ],
    };
  },
  measures: [
    falseIncidents(atMost(0)),
    campaignsFound(atLeast(1)),
    countMeasure('Incidents a month', ({ alarms, months }) => alarms.length / months, atMost(2)),
  ],
};

const GROWTH = { days: 21, firstDayTries: 20, lastDayTries: 1500 };

export const growingAttack: Situation = {
  name: 'growing-attack',
  summary: 'Stuffing from home proxies that grows from 20 to 1,500 tries a day over three weeks.',
  days: [8, 30],
  stage: (stage) => ({
    scripts: Array.from({ length: GROWTH.days }, (_, day) => {
      const tries =
        GROWTH.firstDayTries * (GROWTH.lastDayTries / GROWTH.firstDayTries) ** (day / (GROWTH.days - 1));
      return campaignAt(stage, 'stuffing', fromHomes(Math.round(tries), DAY_MS), stage.fromMs + day * DAY_MS);
    }),
  }),
  measures: [
    campaignsFound(atLeast(1)),
    countMeasure('Incidents a month', ({ alarms, months }) => alarms.length / months, atMost(3)),
  ],
};
