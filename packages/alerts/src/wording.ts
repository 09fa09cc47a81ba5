import type { Incident, IncidentStage, IncidentType, Tally } from '#detection';
import { placeLabel } from '#fingerprint';
import { inert, oneLine } from '#presentation';
import type { OpsNoticeMessage } from '#store';
import { asOpsNotice, type Envelope, type IncidentAlert, incidentPath, severityOf } from './alert.js';

/** An alert in words, which each destination lays out in its own way. All of it is plain text. */
export interface Wording {
  severity: 'critical' | 'warning' | 'info';
  /** One line that is enough on a lock screen. It names no user: it is stored where erasing does not look. */
  title: string;
  summary: string;
  /** A value may have several lines. */
  facts: [label: string, value: string][];
  evidence: string[];
  steps: string[];
  url: string;
}

export const INCIDENT_NAMES: Record<IncidentType, string> = {
  credential_stuffing: 'Credential stuffing',
  password_spray: 'Password spray',
  brute_force: 'Brute force',
};

export const SEVERITY_NAMES = { critical: 'Critical', warning: 'Warning', info: 'Notice' };

const METHODS: Record<IncidentType, string> = {
  credential_stuffing: 'trying lists of names and passwords, probably leaked from another site',
  password_spray: 'trying a few passwords on many real accounts',
  brute_force: 'guessing an account’s password',
};

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

const utc = (timeMs: number): string =>
  `${new Date(timeMs).toISOString().slice(0, 16).replace('T', ' ')} UTC`;

const busiest = (tallies: Tally[], show: (name: string) => string): string =>
  tallies
    .slice(0, 3)
    .map(({ name, count }) => `${show(name)}, ${counted(count, 'attempt')}`)
    .join('\n');

const USERS_NAMED = 3;

/** The first few, each through `show`, and how many more there are. */
export function nameUsers(users: string[], show: (user: string) => string = oneLine): string {
  const named = users.slice(0, USERS_NAMED).map((user) => `“${show(user)}”`);
  const more = users.length - named.length;
  return new Intl.ListFormat('en-GB').format(more > 0 ? [...named, `${more} more`] : named);
}

export function summariseIncident(
  incident: Incident,
  guessed: string[],
  show?: (user: string) => string,
): string {
  const { closedAtMs, type, attempts, accounts, sourceCount } = incident;
  const whose = guessed.length === 1 ? 'password of the account' : 'passwords of the accounts';
  const method =
    type === 'brute_force' && guessed.length > 0
      ? `guessing the ${whose} ${nameUsers(guessed, show)}`
      : METHODS[type];
  return (
    `Someone ${closedAtMs === null ? 'is' : 'was'} ${method}: ${counted(attempts, 'attempt')} ` +
    `on ${counted(accounts, 'account')} from ${counted(sourceCount, 'source')}.`
  );
}

const CONTAINMENT: Record<Incident['scope'], string> = {
  site: 'It is too spread out to block by address. See that attack mode is active, so that unfamiliar clients are challenged.',
  source: 'Block its sources at your firewall or proxy, unless that follows the block list already.',
  account:
    'It comes from too many addresses to block. See that your app shows a CAPTCHA when told to challenge.',
};

export function adviseOn({ closedAtMs, scope }: Incident, unrevoked: number): string[] {
  const revoke = `Press “Revoke all” to throw the intruder out of ${counted(unrevoked, 'account')} and require a new password.`;
  return [...(unrevoked > 0 ? [revoke] : []), ...(closedAtMs === null ? [CONTAINMENT[scope]] : [])];
}

const STAGES: Record<IncidentStage, string> = { opened: '', worsened: ' is growing', closed: ' has ended' };

function wordIncident(
  { stage, incident, guessed = [], unrevoked, markedFalse }: IncidentAlert,
  publicUrl: string,
): Wording {
  const { compromisedCount: entered, closedAtMs } = incident;
  const damage = entered > 0 ? `${counted(entered, 'account')} entered` : 'no account entered';
  const facts: Wording['facts'] = [
    ['Began', utc(incident.firstAttemptAtMs)],
    ['Last attempt', utc(incident.lastAttemptAtMs)],
    ['Sources', busiest(incident.sources, String)],
    ['Networks', busiest(incident.networks, inert)],
    ['Countries', busiest(incident.countries, (country) => placeLabel({ country }))],
  ];
  const steps = markedFalse ? [] : adviseOn(incident, unrevoked ?? entered);
  const news = markedFalse ? ' was a false alarm' : `${STAGES[stage]}: ${damage}`;
  if (closedAtMs === null)
    steps.push('If the traffic is your own, such as a load test, mark the incident false.');
  return {
    severity: stage === 'closed' ? 'info' : severityOf(incident),
    title: `${INCIDENT_NAMES[incident.type]} on ${inert(incident.app)}${news}`,
    summary: markedFalse
      ? 'An operator marked this incident false.'
      : summariseIncident(incident, guessed, inert),
    facts: facts.filter(([, value]) => value !== ''),
    evidence: incident.evidence,
    steps: steps.length > 0 ? steps : ['Nothing needs doing.'],
    url: publicUrl + incidentPath(incident.id),
  };
}

function wordOpsNotice(app: string, { stage, notice }: OpsNoticeMessage, publicUrl: string): Wording {
  const { severity, title, summary, steps, path = '' } = notice;
  const url = `${publicUrl}/console${path}${app === '' ? '' : `?app=${encodeURIComponent(app)}`}`;
  return {
    severity: stage === 'closed' ? 'info' : severity,
    title,
    summary,
    steps,
    facts: [],
    evidence: [],
    url,
  };
}

export function wordAlert(
  { app, payload: alert }: Pick<Envelope, 'app' | 'payload'>,
  publicUrl: string,
): Wording {
  if (alert.kind === 'incident') return wordIncident(alert, publicUrl);
  if (alert.kind !== 'test') return wordOpsNotice(app, asOpsNotice(app, alert), publicUrl);
  return {
    severity: 'info',
    facts: [],
    evidence: [],
    url: `${publicUrl}/console`,
    title: 'Test alert from Porchlight',
    summary: 'Someone ran porchlight doctor. There is no attack, and this channel works.',
    steps: ['Nothing needs doing.'],
  };
}
