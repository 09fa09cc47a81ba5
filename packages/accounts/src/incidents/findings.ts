import {
  applyCompromise,
  type Compromise,
  detectionSettingsOf,
  type Finding,
  type Incident,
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
  app: string,
  findings: Finding[],
  open: Incident[],
  settings: Settings,
): Promise<void> {
  const snapshots = [
    ...findings.flatMap((finding) => ('incident' in finding ? [finding.incident] : [])),
    ...open,
  ];
  await saveIncidents(tx, [...new Map(snapshots.map((incident) => [incident.id, incident])).values()]);
  await recordCompromised(
    tx,
    app,
    findings.filter((finding) => finding.kind === 'entered'),
    settings,
  );
  for (const finding of findings) if (finding.kind === 'guessed') await recordGuessed(tx, app, finding);

  const outbox: OutboxEntry[] = [];
  for (const finding of findings) {
    if (finding.kind === 'entered' || finding.kind === 'guessed' || finding.kind === 'health') continue;
    if (finding.kind !== 'proxy_suspected') await addToTimeline(tx, finding.kind, finding.incident);
    if (finding.historic) continue;
    if (finding.kind === 'proxy_suspected') {
      outbox.push({ app, message: { kind: finding.kind, ip: finding.ip, share: finding.share } });
    } else {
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
  app: string,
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
  // An account without a profile has been erased meanwhile.
  const present = compromises.filter(({ account }) => locked.profiles.has(account));
  const firsts = new Set(await addEnteredAccounts(tx, app, present));

  for (const compromise of present) {
    const { account, login, incidentId } = compromise;
    const profile = locked.profiles.get(account);
    const sessions = await listUnrevokedSessions(tx, app, account);
    const effects = profile && applyCompromise(profile, sessions, compromise, Date.now(), detection);
    if (!effects) continue;
    if (firsts.has(compromise)) {
      const id = `${incidentId}/${login.eventId}`;
      await addActivity(tx, app, [{ ...login, id, type: 'account_entered', account }]);
    }
    await updateSessions(tx, app, effects.sessions, settings.PORCHLIGHT_DEVICE_RETENTION_DAYS);
    await addToOutbox(tx, noticeEntries(app, account, profile, effects.notices));
  }
  await locked.save(profileKeepMs(settings));
}
