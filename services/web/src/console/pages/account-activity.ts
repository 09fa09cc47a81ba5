import type { Action, Reason } from '#detection';
import { placeLabel } from '#fingerprint';
import { describeReason, type Html, html, type HtmlValue } from '#presentation';
import type { Activity } from '#store';
import { badge, humanised, table, time, type Tone } from '../parts.js';

const TONES: Record<Action, Tone> = {
  allow: 'success',
  challenge: 'warning',
  verify: 'warning',
  block: 'danger',
};

function what({ type, outcome, reason, actor }: Activity): HtmlValue {
  if (actor !== null && outcome !== 'failure')
    return html`${type === 'login' ? 'Signed in' : humanised(type)}
      <div class="muted small">by staff: ${actor}</div>`;
  if (type === 'activity') return badge('Session moved', 'danger');
  if (type === 'account_entered') return badge('Entered in an attack', 'danger');
  if (type !== 'login') return humanised(type);
  if (outcome === 'success') return 'Signed in';
  return html`Failed login ${reason && html`<div class="muted small">${humanised(reason)}</div>`}`;
}

function where({ ip, country, city, networkOwner }: Activity): Html {
  const place = country && placeLabel({ country, city: city ?? undefined });
  return html`${ip}
    <div class="muted small">${[place, networkOwner].filter(Boolean).join(' · ')}</div>`;
}

const shareRow = ([rule, points]: [string, number]): Html =>
  html`<div>${points < 0 ? '−' : '+'}${Math.abs(points).toFixed(1)} ${humanised(rule)}</div>`;

const explanation = (reasons: Reason[], shares: [string, number][]): Html =>
  html`<details class="small">
    <summary>${reasons.length > 0 ? reasons.map(humanised).join(' · ') : 'Points'}</summary>
    ${shares.map(shareRow)}
    ${reasons.length > 0 && html`<div class="muted">As the user is told: ${reasons.map(describeReason).join(' ')}</div>`}
  </details>`;

function verdict({ action, risk, reasons, points }: Activity): HtmlValue {
  if (action === null) return null;
  const shares = Object.entries(points ?? {});
  return html`${badge(humanised(action), TONES[action])}
    <span class="muted small">risk ${Math.round(risk ?? 0)}</span>
    ${(reasons?.length ?? 0) + shares.length > 0 && explanation(reasons ?? [], shares)}`;
}

export const activityTable = (activity: Activity[]): Html =>
  table(
    activity,
    [
      ['Event', what],
      ['Time', (entry) => time(entry.time)],
      ['Device', ({ deviceLabel }) => deviceLabel],
      ['From', where],
      ['Verdict', verdict],
    ],
    'Nothing within the retention period.',
  );
