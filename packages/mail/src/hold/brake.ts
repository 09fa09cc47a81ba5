import { LRUCache } from 'lru-cache';
import type { Settings } from '#runtime';
import {
  addMailMinutes,
  type AddressedDelivery,
  countAttackedAccounts,
  countHeldMail,
  type MailHold,
  type MailVolume,
  readMailHold,
  readMailVolume,
  saveMailHold,
  type Transaction,
} from '#store';
import { isHighRisk, sightingOf } from '../notice.js';
import type { MailPayload } from '../render.js';
import { type Surge, tellBrakeOff, tellBrakeOn } from './notices.js';
import { BRAKE, expectedMails } from './usual-rate.js';

type Planned = AddressedDelivery<MailPayload>;

const LONGEST_SPAN_MS = Math.max(...BRAKE.spansMs);
const REREAD_PAST_MS = 5 * 60_000;

/** When its event happened, if it is a mail that the brake may hold. One about a sign-out was asked for. */
function lowRiskTimeMs({ payload }: Planned): number | undefined {
  if (payload.kind !== 'notice') return undefined;
  const { notice } = payload.message;
  return isHighRisk(notice) || notice.kind === 'device_signed_out' ? undefined : sightingOf(notice).timeMs;
}

/**
 * Marks the planned mail that must wait: all of an app's while an operator holds it, and the low-risk part while that
 * runs far above its usual rate. Rates go by the events' time, so that a backlog is no surge.
 */
export function createMailBrake(settings: Settings): (planned: Planned[], tx: Transaction) => Promise<void> {
  const pasts = new LRUCache<string, MailVolume>({ max: 1000, ttl: REREAD_PAST_MS });

  async function decide(tx: Transaction, app: string, hold: MailHold, timesMs: number[]): Promise<boolean> {
    const nowMs = Math.max(...timesMs);
    const pastEndMs = nowMs - LONGEST_SPAN_MS;
    const past = pasts.get(app) ?? (await readMailVolume(tx, app, pastEndMs - BRAKE.learnMs, pastEndMs));
    if (!pasts.has(app)) pasts.set(app, past);

    async function measure(spanMs: number): Promise<Surge> {
      const fromMs = Math.max(nowMs - spanMs, hold.countFromMs);
      const recent = await readMailVolume(tx, app, fromMs, nowMs);
      const mails = recent.sent + recent.held + timesMs.filter((timeMs) => timeMs >= fromMs).length;
      return { mails, expected: expectedMails(past, pastEndMs, recent, spanMs), spanMs };
    }
    const isExplained = async ({ mails, spanMs }: Surge): Promise<boolean> =>
      (await countAttackedAccounts(tx, app, nowMs - spanMs)) >= mails * BRAKE.attackedAccountsPerMail;

    if (hold.heldBy === 'brake') {
      const lately = await measure(BRAKE.liftSpanMs);
      const isUsual = lately.mails <= lately.expected * BRAKE.liftFactor + BRAKE.liftSlackMails;
      if (!isUsual && !(await isExplained(lately))) return true;
      await saveMailHold(tx, app, { heldBy: null, countFromMs: nowMs });
      const why = isUsual ? 'Mail is back at its usual rate.' : 'An incident now explains the mail.';
      await tellBrakeOff(tx, app, why, await countHeldMail(tx, app));
      return false;
    }
    for (const spanMs of BRAKE.spansMs) {
      const surge = await measure(spanMs);
      if (surge.mails < Math.max(BRAKE.minMails, surge.expected * BRAKE.startFactor)) continue;
      if (await isExplained(surge)) continue;
      await saveMailHold(tx, app, { ...hold, heldBy: 'brake' });
      await tellBrakeOn(tx, app, surge);
      return true;
    }
    return false;
  }

  return async (planned, tx) => {
    for (const app of new Set(planned.map((mail) => mail.app))) {
      const hold = await readMailHold(tx, app);
      const ofApp = planned.filter((mail) => mail.app === app);
      if (hold.heldBy === 'operator') for (const mail of ofApp) mail.held = true;
      const timesMs = ofApp.flatMap((mail) => lowRiskTimeMs(mail) ?? []);
      if (timesMs.length === 0) continue;
      const held =
        hold.heldBy === 'operator' ||
        (settings.PORCHLIGHT_MAIL_BRAKE && (await decide(tx, app, hold, timesMs)));
      for (const mail of ofApp) if (lowRiskTimeMs(mail) !== undefined) mail.held = held;
      await addMailMinutes(tx, app, timesMs, held);
    }
  };
}
