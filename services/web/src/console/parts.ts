import { type Html, html, type HtmlValue } from '#presentation';
import type { Query } from './request.js';
import { refusalFor } from './roles.js';
import type { Visit } from './visit.js';

export const PAGE_SIZE = 50;

export type Tone = 'danger' | 'warning' | 'success' | 'plain';

export const badge = (text: string, tone: Tone = 'plain'): Html =>
  html`<span class="badge ${tone}">${text}</span>`;

export const number = (value: number): string => value.toLocaleString('en');

/** `bad_password` as "Bad password". */
export const humanised = (code: string): string =>
  (code.charAt(0).toUpperCase() + code.slice(1).replaceAll('_', ' ')).replace(/^Mfa/, 'MFA');

export function time(at: Date | number): Html {
  const iso = new Date(at).toISOString();
  return html`<time datetime="${iso}">${iso.slice(0, 19).replace('T', ' ')}</time>`;
}

const UNITS = [
  ['year', 365 * 86_400_000],
  ['month', 30 * 86_400_000],
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;
const relativeFormat = new Intl.RelativeTimeFormat('en');

/** Such as "3 minutes ago" or "in 2 hours". */
export function fromNow(at: Date | number): string {
  const aheadMs = Number(at) - Date.now();
  if (Math.abs(aheadMs) < 1000) return 'just now';
  const [unit, unitMs] = UNITS.find(([, lengthMs]) => Math.abs(aheadMs) >= lengthMs) ?? ['second', 1000];
  return relativeFormat.format(Math.trunc(aheadMs / unitMs), unit);
}

export const card = (title: string, body: HtmlValue, aside?: HtmlValue): Html =>
  html`<section class="card">
    <div class="heading">
      <h2>${title}</h2>
      ${aside}
    </div>
    ${body}
  </section>`;

export const live = (id: string, body: HtmlValue): Html =>
  html`<div id="${id}" class="stack" data-live>${body}</div>`;

export const facts = (rows: [label: string, value: HtmlValue][]): Html =>
  html`<dl class="facts">
    ${rows.map(
      ([label, value]) =>
        html`<div>
          <dt>${label}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;

export type Column<Row> = [heading: string, cell: (row: Row) => HtmlValue, kind?: 'figure' | 'control'];

/** On a narrow screen each row becomes a block, with `data-label` in place of the headings. */
export function table<Row>(rows: Row[], columns: Column<Row>[], whenEmpty: string): Html {
  if (rows.length === 0) return html`<p class="muted empty">${whenEmpty}</p>`;
  const cells = (row: Row): Html[] =>
    columns.map(
      ([heading, cell, kind]) =>
        html`<td class="${kind}" data-label="${heading}"><div>${cell(row)}</div></td>`,
    );
  const headings = columns.map(
    ([heading, , kind]) => html`<th scope="col" class="${kind}"><span>${heading}</span></th>`,
  );
  return html`<table class="${columns.length > 2 && 'wide'}">
    <thead>
      <tr>
        ${headings}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (row) =>
          html`<tr>
            ${cells(row)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

export const nextPage = ({ link }: Visit, path: string, after: string | null, query: Query = {}): HtmlValue =>
  after !== null &&
  html`<p class="more"><a class="button" href="${link(path, { ...query, after })}">Next page</a></p>`;

/** Links of which one is current, such as the chart's ranges. */
export const choices = (label: string, items: [text: string, href: string, current: boolean][]): Html =>
  html`<nav class="choices" aria-label="${label}">
    ${items.map(([text, href, current]) => html`<a href="${href}" aria-current="${String(current)}">${text}</a>`)}
  </nav>`;

/** Greys out controls that the router would refuse, and says why when they are pointed at. */
function ifAllowed({ operator }: Visit, path: string, controls: HtmlValue): HtmlValue {
  const refusal = refusalFor(operator.role, 'POST', path);
  if (refusal === undefined) return controls;
  return html`<fieldset class="refused" disabled title="${refusal}">${controls}</fieldset>`;
}

export const actionForm = (visit: Visit, path: string, controls: HtmlValue, query?: Query): Html =>
  html`<form method="post" action="${visit.link(path, query)}">
    <input type="hidden" name="csrf" value="${visit.operator.formToken}" />${ifAllowed(visit, path, controls)}
  </form>`;

export interface Confirmation {
  /** Unique on its page. */
  id: string;
  button: string;
  tone?: 'primary' | 'danger';
  question: string;
  /** What it will touch. */
  consequence: HtmlValue;
  path: string;
  query?: Query;
}

/** A button for what has wide effects. It asks first, and needs no script to do so. */
export function confirmedAction(
  visit: Visit,
  { id, button, tone, question, consequence, path, query }: Confirmation,
): Html {
  const controls = html`<div class="row">
    <button class="danger">Yes, ${button.toLowerCase()}</button>
    <button type="button" popovertarget="${id}" popovertargetaction="hide" autofocus>Cancel</button>
  </div>`;
  const opener = html`<button type="button" class="${tone}" popovertarget="${id}">${button}</button>`;
  return html`${ifAllowed(visit, path, opener)}
    <div id="${id}" class="card" popover role="dialog" aria-label="${question}">
      <h2>${question}</h2>
      <p>${consequence}</p>
      ${actionForm(visit, path, controls, query)}
    </div>`;
}
