import type { Action } from '#detection';
import { placeLabel } from '#fingerprint';
import { describeReason, type Html, html, type HtmlValue } from '#presentation';
import type { StoredLogin } from '#store';
import { asnLink, deviceLink, ipLink, ruleLink, userLink } from '../links.js';
import { badge, type Column, humanised, table, time, type Tone } from '../parts.js';
import type { Visit } from '../visit.js';

const TONES: Record<Action, Tone> = {
  allow: 'success',
  challenge: 'warning',
  verify: 'warning',
  block: 'danger',
};

const EVENTS: Partial<Record<StoredLogin['type'], string>> = {
  login_confirmed: 'Owner said “Yes, it was me”',
  login_denied: 'Owner said “No, it wasn’t me”',
  denial_undone: 'The “No” was taken back',
  device_revoked: 'Device signed out',
  all_devices_revoked: 'All devices signed out',
  verified: 'Passed the app’s second check',
  logout: 'Signed out',
  signup: 'Account created',
  activity: 'Session in use',
};

const FAILURES: Record<string, string> = {
  bad_password: 'Wrong password',
  unknown_user: 'No such user',
  mfa_failed: 'Second factor failed',
  locked: 'Locked by the app',
};

const note = (text: HtmlValue): HtmlValue => text && html`<div class="muted small">${text}</div>`;

export const failureOf = ({ reason }: StoredLogin): string | undefined => FAILURES[reason ?? ''];

function event(login: StoredLogin): HtmlValue {
  const { type, outcome, action, actor, risk } = login;
  if (actor !== null && outcome !== 'failure')
    return html`${type === 'login' ? 'Signed in' : humanised(type)} ${note(`by staff: ${actor}`)}`;
  if (type === 'activity' && risk) return badge('Session moved', 'danger');
  if (type === 'account_entered') return badge('Compromised in an attack', 'danger');
  if (type === 'refusal')
    return html`Stopped at sign-in ${note(outcome === 'success' ? 'Right password' : 'Password not checked')}`;
  if (type !== 'login') return EVENTS[type] ?? humanised(type);
  if (outcome === 'failure') return html`Failed login ${note(failureOf(login))}`;
  return action === 'block' ? 'Right password' : 'Signed in';
}

export function origin(
  visit: Visit,
  { ip, country, city, asn, networkOwner, networkKind }: StoredLogin,
): Html {
  const place = country && placeLabel({ country, city: city ?? undefined });
  const network = asn === null ? networkOwner : asnLink(visit, asn, networkOwner);
  return html`${ipLink(visit, ip)} ${networkKind === 'tor' && badge('Tor', 'warning')}
  ${note(html`${place}${place && network && ' · '}${network}`)}`;
}

export const client = (visit: Visit, { cookie, deviceId, deviceLabel }: StoredLogin): HtmlValue =>
  deviceLink(visit, cookie ?? deviceId, deviceLabel);

export const actionBadge = (action: Action): Html => badge(humanised(action), TONES[action]);

/** Each of detection's rules with its share of the risk, the largest first. */
export function pointList({ points }: StoredLogin): HtmlValue {
  const shares = Object.entries(points ?? {})
    .map(([rule, share]) => ({ rule, points: Math.round(share) }))
    .filter((share) => share.points !== 0)
    .sort((one, other) => other.points - one.points)
    .map(
      (share) =>
        html`<span
          >${humanised(share.rule)} <b>${share.points > 0 ? '+' : '−'}${Math.abs(share.points)}</b></span
        >`,
    );
  return shares.length > 0 && html`<div class="points small">${shares}</div>`;
}

function explanation(login: StoredLogin): HtmlValue {
  const reasons = (login.reasons ?? []).filter((reason) => reason !== 'rule');
  const points = pointList(login);
  if (reasons.length === 0 && !points) return null;
  const told = login.type === 'login' && login.outcome === 'success' && reasons.length > 0;
  return html`<details class="small">
    <summary>${reasons.map(humanised).join(' · ') || 'Points'}</summary>
    ${points} ${told && note(`As the user is told: ${reasons.map(describeReason).join(' ')}`)}
  </details>`;
}

function verdict(visit: Visit, login: StoredLogin): HtmlValue {
  const { type, action, outcome, risk, rules, decidingRule } = login;
  if (action === null) return null;
  // Nobody got in, so a green "Allow" would mislead.
  const isMoot = action === 'allow' && outcome === 'failure' && type === 'login';
  const matches = rules?.map((rule) =>
    note(html`${rule === decidingRule ? 'Decided by' : 'Matched'} the rule ${ruleLink(visit, rule)}`),
  );
  return html`${isMoot ? badge('May try again') : actionBadge(action)}
    <span class="muted small">risk ${Math.round(risk ?? 0)}</span> ${matches} ${explanation(login)}`;
}

export function loginTable(
  visit: Visit,
  logins: StoredLogin[],
  whenEmpty: string,
  { ofOneAccount = false } = {},
): Html {
  const account: Column<StoredLogin> = ['Account', (login) => userLink(visit, login.account, login.user)];
  return table(
    logins,
    [
      ['Event', event],
      ['Time', (login) => time(login.time)],
      ...(ofOneAccount ? [] : [account]),
      ['Device', (login) => client(visit, login)],
      ['From', (login) => origin(visit, login)],
      ['Verdict', (login) => verdict(visit, login)],
    ],
    whenEmpty,
  );
}
