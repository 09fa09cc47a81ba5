// Wherever a page names an address, a device or an account, it links to that thing's own page.
import type { AccountKey } from '#events';
import { type Html, html, type HtmlValue } from '#presentation';
import type { Visit } from './visit.js';

/** Takes an address or a prefix. */
export const ipLink = ({ link }: Visit, ip: string | null | undefined): HtmlValue =>
  ip && html`<a href="${link('/network', { ip })}">${ip}</a>`;

export const asnLink = ({ link }: Visit, asn: number, name?: string | null): Html =>
  html`<a href="${link('/network', { asn })}">${name ?? `AS${asn}`}</a>`;

/** `device` is a device's id or a cookie's hash. A client with neither has no page. */
export const deviceLink = (
  { link }: Visit,
  device: string | null | undefined,
  label: HtmlValue,
): HtmlValue => (device ? html`<a href="${link('/device', { device })}">${label}</a>` : label);

export function userLink({ link }: Visit, account: AccountKey | null, user: string | null): HtmlValue {
  if (account === null) return null;
  return html`<a href="${link('/accounts', { account })}">${user ?? html`<i>Unknown name</i>`}</a>`;
}

export const ruleLink = ({ link }: Visit, rule: string): Html =>
  html`<a href="${link('/rules')}#rules">${rule}</a>`;
