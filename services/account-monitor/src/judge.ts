import { noticeEntries, profileKeepMs } from '#accounts';
import {
  detectionSettingsOf,
  type Judgement,
  lookAhead,
  runAccountStage,
  sourceKeysOfNetwork,
} from '#detection';
import type { EnrichedEvent } from '#fingerprint';
import type { Installation } from '#host';
import { byApp, distinct } from '#runtime';
import {
  activityOf,
  addActivity,
  addRevocation,
  addToOutbox,
  claimEventIds,
  countRuleMatches,
  lockProfiles,
  type NewRevocation,
  type OutboxEntry,
  readSiteContext,
  readSources,
  type Transaction,
} from '#store';
import { revocationsOf } from './revocations.js';
import { mayLeaveLockdown, readBatchSessions, withSessionAccounts } from './sessions.js';

const LIVE_ID_DAYS = 7;

export interface Judged {
  event: EnrichedEvent;
  judgement: Judgement;
}

/**
 * The second stage: judges each event against its account, and stores both. Returns them in their order,
 * less those whose id has been seen in the last `idDays`.
 */
export async function judgeEvents(
  tx: Transaction,
  events: EnrichedEvent[],
  installation: Installation,
  idDays = LIVE_ID_DAYS,
): Promise<Judged[]> {
  const judged: Judged[][] = [];
  for (const [app, ofApp] of byApp(events)) {
    const unseen = await claimEventIds(
      tx,
      app,
      distinct(ofApp, ({ id }) => id),
      idDays,
    );
    const fresh = ofApp.filter(({ id }) => unseen.delete(id));
    if (fresh.length > 0)
      judged.push(await judgeApp(tx, app, await withSessionAccounts(tx, app, fresh), installation));
  }
  return judged.flat();
}

async function judgeApp(
  tx: Transaction,
  app: string,
  events: EnrichedEvent[],
  { settings, rules: rulebook }: Installation,
): Promise<Judged[]> {
  const rules = await rulebook.inForce(app, tx);
  const detection = detectionSettingsOf(settings);
  const [{ site, attackMode }, locked, sources, sessions] = await Promise.all([
    readSiteContext(tx, app),
    lockProfiles(
      tx,
      app,
      distinct(events, ({ account }) => account),
    ),
    readSources(tx, app, [...new Set(events.flatMap(({ network }) => sourceKeysOfNetwork(network)))]),
    readBatchSessions(tx, app, events),
  ]);
  const sessionsOf = await sessions.readAccounts(mayLeaveLockdown(events, locked.profiles));
  const outbox: OutboxEntry[] = [];
  const revocations: NewRevocation[] = [];
  const state = { profiles: locked.profiles, sessions, sessionsOf, sources };

  const judged = events.map((event) => {
    const judgement = runAccountStage(state, event, { site, attackMode, rules }, detection);
    lookAhead(site, judgement);
    const { account } = event;
    const profile = account && locked.profiles.get(account);
    if (profile) {
      outbox.push(...noticeEntries(app, account, profile, judgement.notices));
      revocations.push(...revocationsOf(event, judgement, profile, sessions));
    }
    return { event, judgement };
  });

  await Promise.all([
    locked.save(profileKeepMs(settings)),
    sessions.save(settings.PORCHLIGHT_DEVICE_RETENTION_DAYS),
    addActivity(
      tx,
      app,
      judged.map(({ event, judgement }) => activityOf(event, judgement)),
    ),
    countRuleMatches(
      tx,
      app,
      judged.flatMap(({ judgement }) => judgement.ruling?.matched ?? []),
    ),
    addToOutbox(tx, outbox),
  ]);
  for (const revocation of revocations) await addRevocation(tx, revocation);
  return judged;
}
