import type { FastifyReply } from 'fastify';
import { counted } from '#alerts';
import { type Html, html } from '#presentation';
import { actionForm } from './parts.js';
import { rootOf } from './request.js';
import type { Visit } from './visit.js';

const SECTIONS = {
  '': 'Overview',
  '/incidents': 'Incidents',
  '/logins': 'Logins',
  '/accounts': 'Accounts',
  '/rules': 'Rules',
  '/block-list': 'Block list',
  '/deliveries': 'Deliveries',
  '/rejected': 'Rejected',
  '/audit': 'Audit log',
};

export interface Page {
  section: keyof typeof SECTIONS;
  title: string;
  /** Beside the title. */
  aside?: Html;
  /** Its parts that have `data-live` and an id keep themselves up to date. */
  body: Html;
}

/** What an action reports on the page that follows it. A link can choose among these, but add no text. */
const OUTCOMES = new Map<string, (count: number) => string>([
  ['acknowledged', () => 'Acknowledged. Other operators can see that you are on it.'],
  ['marked_false', () => 'Marked as a false alarm.'],
  ['revoked', (count) => `${counted(count, 'account')} revoked.`],
  ['mark_false_undone', () => 'No longer marked as a false alarm.'],
  [
    'revoke_undone',
    (count) => `${counted(count, 'account')} put back. Sessions that the app has ended stay ended.`,
  ],
  ['denial_undone', () => 'Undone. Sessions that the app has ended stay ended.'],
  ['mode_set', () => 'Attack mode is set.'],
  ['signed_out', () => 'Signed out. The app is being told.'],
  ['mail_released', (count) => `Mail goes out again, beginning with ${counted(count, 'held mail')}.`],
  ['mail_dropped', (count) => `${counted(count, 'held mail')} dropped.`],
  ['rules_saved', () => 'Saved. The change is in force.'],
  ['device_trusted', () => 'The device is trusted.'],
  ['block_lifted', () => 'The block is lifted.'],
  ['exposure_cleared', () => 'The password no longer counts as exposed.'],
  ['retried', (count) => `${counted(count, 'delivery', 'deliveries')} will be tried again now.`],
]);

function send(reply: FastifyReply, title: string, body: Html): FastifyReply {
  const root = rootOf(reply.request);
  const page = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · Porchlight</title>
        <link rel="icon" href="${root}/assets/icon.svg" />
        <link rel="stylesheet" href="${root}/assets/console.css" />
      </head>
      <body>
        ${body}
      </body>
    </html>`;
  return reply.type('text/html; charset=utf-8').send(String(page));
}

const brand = (root: string, href: string): Html =>
  html`<a class="brand" href="${href}"
    ><img src="${root}/assets/icon.svg" alt="" width="28" height="28" />Porchlight</a
  >`;

/** A page that needs neither a session nor the database. */
export function sendBarePage(reply: FastifyReply, title: string, body: Html): FastifyReply {
  const root = rootOf(reply.request);
  const main = html`<main class="bare">
    ${brand(root, root)}
    <div class="card">
      <h1>${title}</h1>
      ${body}
    </div>
  </main>`;
  return send(reply, title, main);
}

function appMenu({ app: current, apps, link }: Visit, section: string): Html | false {
  // A site with one app never named it, so "default" would mean nothing to the reader.
  if (apps.every(({ app }) => app === current))
    return current !== 'default' && html`<span class="app muted">App: ${current}</span>`;
  const items = apps.map(
    ({ app, hasOpenIncident }) =>
      html`<li>
        <a href="${link(section, { app })}"
          >${app} ${hasOpenIncident && html`<span class="badge danger">Under attack</span>`}</a
        >
      </li>`,
  );
  const others = apps.filter(({ app, hasOpenIncident }) => hasOpenIncident && app !== current).length;
  return html`<details class="app menu">
    <summary>
      App: ${current}
      ${others > 0 && html`<span class="badge danger">${counted(others, 'other')} under attack</span>`}
    </summary>
    <ul>
      ${items}
    </ul>
  </details>`;
}

export function sendPage(visit: Visit, { section, title, aside, body }: Page): FastifyReply {
  const { root, link, field } = visit;
  const outcome = OUTCOMES.get(field('done') ?? '')?.(Number(field('count')) || 0);
  const tabs = Object.entries(SECTIONS).map(
    ([path, name]) =>
      html`<a href="${link(path)}" aria-current="${path === section ? 'page' : 'false'}">${name}</a>`,
  );
  const { name, role } = visit.operator;
  const person = name !== undefined && html`<span class="person muted small">${name} · ${role}</span>`;
  const frame = html`<a class="skip" href="#main">Skip to the content</a>
    <header>
      <div class="bar">
        ${brand(root, link(''))}
        <div id="apps" data-live>${appMenu(visit, section)}</div>
        ${actionForm(visit, '/sign-out', html`${person}<button class="quiet">Sign out</button>`)}
      </div>
      <nav aria-label="Console">${tabs}</nav>
    </header>
    <main id="main">
      <p id="stale" class="banner warning" role="alert" hidden></p>
      ${outcome && html`<p class="banner success" role="status">${outcome}</p>`}
      <div class="heading">
        <h1>${title}</h1>
        ${aside}
      </div>
      ${body}
    </main>
    <footer>
      Times are in UTC. Includes GeoLite2 data by <a href="https://www.maxmind.com">MaxMind</a>.
      <a href="https://db-ip.com">IP Geolocation by DB-IP</a>.
    </footer>
    <script type="module" src="${root}/assets/live.js"></script>`;
  return send(visit.reply, title, frame);
}
