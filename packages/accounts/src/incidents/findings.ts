import { detectionSettingsOf, type Finding, type Incident, markEntered, sameClient } from '#detection';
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

type Compromised = Extract<Finding, { kind: 'entered' }>;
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
    if (finding.kind === 'entered' || finding.kind === 'guessed') continue;
    if (finding.kind !== 'proxy_suspected') await addToTimeline(tx, finding.kind, finding.incident);
    if (finding.historic) continue;
    if (finding.kind === 'proxy_suspected') {
      outbox.push({ app, message: { kind: finding.kind, ip: finding.ip, share: finding.share } });
    } else {
      const compromised = await listCompromisedUsers(tx, finding.incident.id, MAX_USERS_PER_ALERT);
      const guessed = (await listGuessedAccounts(tx, finding.incident.id)).map(({ user }) => user);
      outbox.push({
        app,
        message: { kind: 'incident', stage: finding.kind, incident: finding.incident, compromised, guessed },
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
  entered: Compromised[],
  settings: Settings,
): Promise<void> {
  if (entered.length === 0) return;
  const detection = detectionSettingsOf(settings);
  const locked = await lockProfiles(
    tx,
    app,
    distinct(entered, ({ account }) => account),
  );
  // An account without a profile has been erased meanwhile.
  const present = entered.filter(({ account }) => locked.profiles.has(account));
  const firsts = new Set(await addEnteredAccounts(tx, app, present));

  for (const hit of present) {
    const { account, login, historic, incidentId } = hit;
    const profile = locked.profiles.get(account);
    const notices = profile && markEntered(profile, login, Date.now(), detection, incidentId);
    if (!profile || !notices) continue;
    if (firsts.has(hit)) {
      const entry = {
        ...login,
        id: `${incidentId}/${login.eventId}`,
        type: 'account_entered',
        account,
      } as const;
      await addActivity(tx, app, [entry]);
    }
    if (historic || settings.PORCHLIGHT_REPORT_ONLY) continue;
    const distrusted = (await listUnrevokedSessions(tx, app, account))
      .filter((session) => session.login && sameClient(profile, session.login, login))
      .map((session) => ({ ...session, status: 'unverified' as const }));
    await updateSessions(tx, app, distrusted, settings.PORCHLIGHT_DEVICE_RETENTION_DAYS);
    await addToOutbox(tx, noticeEntries(app, account, profile, notices));
  }
  await locked.save(profileKeepMs(settings));
}
