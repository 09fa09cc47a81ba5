import type { HealthField } from '#detection';
import {
  atLeast,
  atMost,
  campaignsFound,
  falseIncidents,
  hitsTold,
  ownersListed,
  ownersMailed,
  ownersNotAllowed,
  takeoversTold,
} from '../../eval/situation-measures.js';
import { CAMPAIGNS, runCampaign } from '../../scenarios/campaigns.js';
import { takeovers } from '../../scenarios/takeovers.js';
import { DAY_MS, HOUR_MS } from '../../time.js';
import type { Script } from '../../timeline.js';
import type { Distortion, Situation, Stage } from '../situation.js';
import { opsTold } from './health-measures.js';

const FIRST_DAY = 20;
const DAYS_AFTER = 3;
const BEGINS_AT_HOUR = 10;
const TAKEOVERS = 60;
const ATTACK = { ...CAMPAIGNS.stuffing_botnet, tries: 600 };

export interface BadDay extends Pick<Situation, 'name' | 'summary' | 'deviceIds'> {
  /** By default a day. Infinity for a change that stays. */
  lastsMs?: number;
  /** Makes what goes wrong, from `beginsMs` on. */
  fault?: (stage: Stage, beginsMs: number) => Distortion;
  /** When the stuffing begins. By default seven hours after the fault. */
  attackAfterMs?: number;
  /** The field that ops must be told of. */
  field?: HealthField;
  /** The share of owners' logins on a used device that may be mailed. By default 2%. */
  maxMailed?: number;
  /** The share of takeovers from abroad or a VPN that the evidence that is left should show. */
  minTakeovers?: readonly [withDeviceId: number, without: number];
}

/** A fault that begins one morning, with takeovers and a botnet's stuffing during it, and the three days after. */
export function badDay(day: BadDay): Situation {
  const { name, summary, deviceIds, lastsMs = DAY_MS, maxMailed = 0.02 } = day;
  return {
    name,
    summary,
    deviceIds,
    days: [FIRST_DAY, FIRST_DAY + 1 + DAYS_AFTER],
    stage(stage) {
      const { site, dice } = stage;
      const beginsMs = stage.fromMs + BEGINS_AT_HOUR * HOUR_MS;
      const attackAtMs = beginsMs + (day.attackAfterMs ?? 7 * HOUR_MS);
      const attackDice = dice();
      const scripts: Script[] = [
        takeovers(site, dice(), beginsMs, { untilMs: beginsMs + DAY_MS, count: TAKEOVERS }),
        [{ timeMs: attackAtMs, start: () => runCampaign(site, attackDice, 'stuffing', ATTACK, attackAtMs) }],
      ];
      const fault = day.fault?.(stage, beginsMs);
      return {
        scripts,
        distort: (event, label, timeMs) =>
          fault && timeMs >= beginsMs && timeMs < beginsMs + lastsMs ? fault(event, label, timeMs) : event,
      };
    },
    measures: [
      falseIncidents(atMost(0)),
      ownersListed(atMost(0)),
      ownersMailed(atMost(maxMailed)),
      ownersNotAllowed(atMost(0.01)),
      campaignsFound(atLeast(1)),
      hitsTold(),
      takeoversTold(['naive', 'vpn'], day.minTakeovers && atLeast(...day.minTakeovers)),
      opsTold(day.field),
    ],
  };
}
