import { type Html, html, isMessageKey, type MessageKey, type Translator } from '#presentation';
import type { Activity, Page } from '#store';
import type { Tone } from './icons.js';
import type { Visit } from './visit.js';

interface Line {
  title: string;
  tone: Tone;
  details: string;
  time: Date;
  count: number;
}

function headline({ type, outcome, action, actor, reason }: Activity): [MessageKey, Tone] {
  if (type === 'activity') return ['log.activity', 'danger'];
  if (type === 'account_entered' || type === 'login_denied') return [`log.${type}`, 'danger'];
  if (type !== 'login') return [`log.${type}`, 'plain'];
  if (actor !== null && outcome === 'success') return ['log.login_by_staff', 'plain'];
  if (reason === 'mfa_required') return ['log.second_step_asked', 'plain'];
  if (outcome === 'failure') return ['log.login_failed', 'warning'];
  if (action === 'block') return ['log.login_blocked', 'danger'];
  return action === 'verify' ? ['log.login_unusual', 'warning'] : ['log.login', 'success'];
}

function lineOf(entry: Activity, translator: Translator): Line {
  const [key, tone] = headline(entry);
  const reasonKey = `log.${entry.reason ?? ''}`;
  const details = [
    isMessageKey(reasonKey) && translator.say(reasonKey),
    entry.ip && translator.device(entry.deviceLabel),
    translator.place(entry),
    entry.ip,
  ];
  return {
    title: translator.say(key),
    tone,
    // Where a member of staff was, and on what, is not the user's to see.
    details: entry.actor === null ? details.filter(Boolean).join(' · ') : translator.say('log.by_staff'),
    time: entry.time,
    count: 1,
  };
}

/** By day, with each run of like entries as one line, so that a burst of guesses does not bury the rest. */
function linesByDay(entries: Activity[], translator: Translator): Map<string, Line[]> {
  const days = new Map<string, Line[]>();
  for (const entry of entries) {
    const day = translator.day(entry.time.getTime());
    const lines = days.get(day) ?? [];
    const [line, previous] = [lineOf(entry, translator), lines.at(-1)];
    const mayRepeat =
      entry.outcome === 'failure' || entry.type === 'activity' || entry.type === 'password_reset_requested';
    if (mayRepeat && previous?.title === line.title && previous.details === line.details) previous.count++;
    else lines.push(line);
    days.set(day, lines);
  }
  return days;
}

const row = ({ title, tone, details, time, count }: Line, { say, clock }: Translator): Html =>
  html`<li class="${tone}">
    <div>
      <strong>${title}</strong>
      ${count > 1 && html`<span class="badge warning">${say('log.times', { count })}</span>`}
      ${details && html`<p class="muted">${details}</p>`}
    </div>
    <time class="muted" datetime="${time.toISOString()}">${clock(time.getTime())}</time>
  </li>`;

export function securityLog(
  { translator, pathTo }: Visit,
  { items, next }: Page<Activity>,
  isNewest: boolean,
): Html {
  const { say } = translator;
  const days = [...linesByDay(items, translator)].map(
    ([day, lines]) =>
      html`<h3 class="day">${day}</h3>
        <ol class="log">
          ${lines.map((line) => row(line, translator))}
        </ol>`,
  );
  return html`<section class="card" aria-labelledby="log">
    <h2 id="log">${say('log.heading')}</h2>
    <p class="muted">
      ${items.length > 0 ? say('log.intro', { zone: translator.timeZone }) : say('log.none')}
    </p>
    ${days}
    <div class="paging">
      ${!isNewest && html`<a href="${pathTo('devices')}#log">${say('log.newest')}</a>`}
      ${next !== null && html`<a href="${pathTo('devices')}?after=${next}#log">${say('log.older')}</a>`}
    </div>
  </section>`;
}
