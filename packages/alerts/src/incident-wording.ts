// What is said about an incident, in alerts and in the console.
import { type Incident, type IncidentType, severityOf, type Tally } from '#detection';
import { placeLabel } from '#fingerprint';
import { inert, oneLine } from '#presentation';
import { type IncidentAlert, incidentPath, type Wording } from './alert.js';

const USERS_NAMED = 3;
const HOUR_MS = 3_600_000;

export const INCIDENT_NAMES: Record<IncidentType, string> = {
  credential_stuffing: 'Credential stuffing',
  password_spray: 'Password spray',
  brute_force: 'Brute force',
  account_takeover: 'Account takeover',
  reset_flood: 'Flood of reset requests',
};

const METHODS: Record<IncidentType, string> = {
  credential_stuffing: 'trying lists of names and passwords, probably leaked from another site',
  password_spray: 'trying a few passwords on many real accounts',
  brute_force: 'guessing an account’s password',
  account_takeover: 'signing in with the right passwords, probably phished or stolen by malware',
  reset_flood: 'requesting password reset links in bulk',
};

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

const utc = (timeMs: number): string =>
  `${new Date(timeMs).toISOString().slice(0, 16).replace('T', ' ')} UTC`;

/** The first few, each through `show`, and how many more there are. */
export function nameUsers(users: string[], show: (user: string) => string = oneLine): string {
  const named = users.slice(0, USERS_NAMED).map((user) => `“${show(user)}”`);
  const more = users.length - named.length;
  return new Intl.ListFormat('en-GB').format(more > 0 ? [...named, `${more} more`] : named);
}

/** A site with one app never named it, so "default" would mean nothing to the reader. */
export const titleOfIncident = ({ type, app }: Incident, show: (app: string) => string = inert): string =>
  INCIDENT_NAMES[type] + (app === 'default' ? '' : ` on ${show(app)}`);

export const unitOf = ({ type }: Incident): string => (type === 'reset_flood' ? 'request' : 'attempt');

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
  // Events may carry no name, or no address that can be used.
  const on = accounts > 0 ? ` on ${counted(accounts, 'account')}` : '';
  const from = sourceCount > 0 ? ` from ${counted(sourceCount, 'source')}` : '';
  return `Someone ${closedAtMs === null ? 'is' : 'was'} ${method}: ${counted(attempts, unitOf(incident))}${on}${from}.`;
}

const CONTAINMENT: Record<Incident['scope'], string> = {
  site: 'It comes from too many addresses to block. Check that attack mode is active: your app is then told to challenge unfamiliar clients.',
  source:
    'If your firewall follows the block list, sources that are safe to block are on it already. If not, block them by hand, unless real users share them.',
  account:
    'It comes from too many addresses to block. Check that your app shows a challenge when it is told to.',
};

function containmentOf({ type, scope }: Incident): string[] {
  if (type === 'reset_flood')
    return ['Put a rate limit or a CAPTCHA on your reset form. Each request may have sent a user a mail.'];
  if (type !== 'account_takeover') return [CONTAINMENT[scope]];
  return [
    'Look for a phishing campaign against your users, and warn them. Other passwords may be stolen and not yet used.',
  ];
}

export function adviseOn(incident: Incident, unrevoked: number): string[] {
  const revoke = `Press “Revoke all” on the incident’s page. It tells your app to sign the attacker out of ${counted(unrevoked, 'account')} and to require a new password.`;
  const isPressing = incident.closedAtMs === null && severityOf(incident) !== 'info';
  return [...(unrevoked > 0 ? [revoke] : []), ...(isPressing ? containmentOf(incident) : [])];
}

function newsOf({ stage, incident, markedFalse }: IncidentAlert): string {
  if (markedFalse) return ' was a false alarm';
  const { type, compromisedCount, attempts } = incident;
  const harm =
    compromisedCount > 0
      ? `${counted(compromisedCount, 'account')} compromised`
      : 'no account known to be compromised';
  const change = { opened: '', worsened: ' got worse', closed: ' has ended' }[stage];
  return `${change}: ${type === 'reset_flood' ? counted(attempts, 'request') : harm}`;
}

/** After a backlog the reader must not take old news for an attack that is running now. */
function lateness({ stage, incident }: IncidentAlert, sentAtMs: number): string {
  const hours = Math.floor((sentAtMs - incident.lastAttemptAtMs) / HOUR_MS);
  if (stage === 'closed' || hours < 1) return '';
  const ago = hours < 48 ? counted(hours, 'hour') : counted(Math.floor(hours / 24), 'day');
  return `This alert is late: it describes ${ago} ago, up to ${utc(incident.lastAttemptAtMs)}. `;
}

export function wordIncident(alert: IncidentAlert, publicUrl: string, sentAtMs: number): Wording {
  const { stage, incident, guessed = [], unrevoked, markedFalse } = alert;
  const unit = unitOf(incident);
  const busiest = (tallies: Tally[], show: (name: string) => string): string =>
    tallies
      .slice(0, 3)
      .map(({ name, count }) => `${show(name)}, ${counted(count, unit)}`)
      .join('\n');
  const facts: Wording['facts'] = [
    ['Began', utc(incident.firstAttemptAtMs)],
    [`Last ${unit}`, utc(incident.lastAttemptAtMs)],
    ['Sources', busiest(incident.sources, String)],
    ['Networks', busiest(incident.networks, inert)],
    ['Countries', busiest(incident.countries, (country) => placeLabel({ country }))],
  ];
  const steps = markedFalse ? [] : adviseOn(incident, unrevoked ?? incident.compromisedCount);
  if (incident.closedAtMs === null && steps.length > 0)
    steps.push('If the traffic is your own, such as a load test, mark the incident false.');
  return {
    severity: stage === 'closed' ? 'info' : severityOf(incident),
    title: titleOfIncident(incident) + newsOf(alert),
    summary: markedFalse
      ? 'An operator marked this incident false.'
      : lateness(alert, sentAtMs) + summariseIncident(incident, guessed, inert),
    facts: facts.filter(([, value]) => value !== ''),
    evidence: incident.evidence,
    steps: steps.length > 0 ? steps : ['Nothing needs doing.'],
    url: publicUrl + incidentPath(incident.id),
  };
}
