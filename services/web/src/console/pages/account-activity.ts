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

function what({ type, outcome, reason }: Activity): HtmlValue {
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

const reasonList = (reasons: Reason[]): Html =>
  html`<details class="small">
    <summary>${reasons.map(humanised).join(' · ')}</summary>
    <div class="muted">As the user is told: ${reasons.map(describeReason).join(' ')}</div>
  </details>`;

function verdict({ action, risk, reasons }: Activity): HtmlValue {
  if (action === null) return null;
  return html`${badge(humanised(action), TONES[action])}
    <span class="muted small">risk ${Math.round(risk ?? 0)}</span>
    ${reasons !== null && reasons.length > 0 && reasonList(reasons)}`;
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
