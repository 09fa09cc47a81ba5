import { announceHealth } from '#alerts';
import {
  applyCompromise,
  type Compromise,
  detectionSettingsOf,
  type Finding,
  type Incident,
  type SiteState,
} from '#detection';
import { distinct, type Settings } from '#runtime';
import {
  addActivity,
  addEnteredAccounts,
  addGuessedAccount,
  addToOutbox,
  addToTimeline,
  listCompromisedUsers,
  listGuessedAccounts,
  listUnrevokedSessions,
  lockProfiles,
  type OutboxEntry,
  readProfile,
  saveIncidents,
  type Transaction,
  updateSessions,
} from '#store';
import { noticeEntries, profileKeepMs, userOf } from '../profiles.js';

type Guessed = Extract<Finding, { kind: 'guessed' }>;

const MAX_USERS_PER_ALERT = 100;

/** Stores the attack detectors' findings, and queues what ops and the owners must be told. */
export async function recordFindings(
  tx: Transaction,
  site: SiteState,
  findings: Finding[],
  open: Incident[],
  settings: Settings,
): Promise<void> {
  const { app } = site;
  const snapshots = [
    ...findings.flatMap((finding) => ('incident' in finding ? [finding.incident] : [])),
    ...open,
  ];
  await saveIncidents(tx, [...new Map(snapshots.map((incident) => [incident.id, incident])).values()]);
  await recordCompromised(
    tx,
    site,
    findings.filter((finding) => finding.kind === 'entered'),
    settings,
  );
  for (const finding of findings) if (finding.kind === 'guessed') await recordGuessed(tx, app, finding);

  const outbox: OutboxEntry[] = [];
  for (const finding of findings) {
    if (finding.kind === 'health') await announceHealth(tx, finding);
    if (finding.kind === 'entered' || finding.kind === 'guessed' || finding.kind === 'health') continue;
    await addToTimeline(tx, finding.kind, finding.incident);
    if (finding.historic) continue;
    const compromised = await listCompromisedUsers(tx, finding.incident.id, MAX_USERS_PER_ALERT);
    const guessed = (await listGuessedAccounts(tx, finding.incident.id)).map(({ user }) => user);
    outbox.push({
      app,
      message: {
        kind: 'incident',
        stage: finding.kind,
        incident: finding.incident,
        compromised,
        guessed,
        earlierSeverity: finding.earlierSeverity,
      },
    });
  }
  await addToOutbox(tx, outbox);
}

async function recordGuessed(tx: Transaction, app: string, { incidentId, account }: Guessed): Promise<void> {
  const profile = await readProfile(tx, app, account);
  // Without a profile it has been erased meanwhile. Erasing takes the site's lock, so it cannot come in between.
  const user = profile && userOf(account, profile);
  if (user !== undefined) await addGuessedAccount(tx, app, incidentId, { account, user });
}

/** A login that turns out to be an attacker's loses the trust it was given, and its owner is told. */
async function recordCompromised(
  tx: Transaction,
  { app, clockMs }: SiteState,
  compromises: Compromise[],
  settings: Settings,
): Promise<void> {
  if (compromises.length === 0) return;
  const detection = detectionSettingsOf(settings);
  const locked = await lockProfiles(
    tx,
    app,
    distinct(compromises, ({ account }) => account),
  );
  const standing: Compromise[] = [];
  for (const compromise of compromises) {
    const { account } = compromise;
    // An account without a profile has been erased meanwhile.
    const profile = locked.profiles.get(account);
    const sessions = await listUnrevokedSessions(tx, app, account);
    const effects = profile && applyCompromise(profile, sessions, compromise, clockMs, detection);
    if (!effects) continue;
    standing.push(compromise);
    await updateSessions(tx, app, effects.sessions, settings.PORCHLIGHT_DEVICE_RETENTION_DAYS);
    await addToOutbox(tx, noticeEntries(app, account, profile, effects.notices));
  }
  const entries = (await addEnteredAccounts(tx, app, standing)).map(
    ({ account, login, incidentId }) =>
      ({ ...login, id: `${incidentId}/${login.eventId}`, type: 'account_entered', account }) as const,
  );
  await addActivity(tx, app, entries);
  await locked.save(profileKeepMs(settings));
}
