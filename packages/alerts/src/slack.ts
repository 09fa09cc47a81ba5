import type { Destination } from './alert.js';
import { call, knock } from './http.js';
import { wordAlert, type Wording } from './wording.js';

const MAX_CHARACTERS = { header: 150, section: 3000, field: 2000 };
const ICONS: Record<Wording['severity'], string> = {
  critical: '🔴 Critical',
  warning: '🟠 Warning',
  info: 'ℹ️ Notice',
};

const escape = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** Slack reads no mentions, links or formatting in plain text. It refuses a whole message for one long part. */
function plain(text: string, most: number): object {
  const escaped = escape(text);
  const cut = escaped.length > most ? `${escaped.slice(0, most - 1).toWellFormed()}…` : escaped;
  return { type: 'plain_text', text: cut, emoji: false };
}

const markup = (text: string): object => ({
  type: 'section',
  text: { type: 'mrkdwn', text, verbatim: true },
});
const paragraph = (text: string): object => ({ type: 'section', text: plain(text, MAX_CHARACTERS.section) });
const list = (heading: string, items: string[]): object[] =>
  items.length === 0 ? [] : [markup(`*${heading}*`), paragraph(items.map((item) => `• ${item}`).join('\n'))];

function messageOf({ severity, title, summary, facts, evidence, steps, url }: Wording): object {
  const fields = facts.map(([label, value]) => plain(`${label}\n${value}`, MAX_CHARACTERS.field));
  return {
    // What notifications show.
    text: escape(`${ICONS[severity]}: ${title}`),
    mrkdwn: false,
    unfurl_links: false,
    unfurl_media: false,
    blocks: [
      { type: 'header', text: plain(title, MAX_CHARACTERS.header) },
      paragraph(`${ICONS[severity]}. ${summary}`),
      ...list('What to do', steps),
      markup(`<${escape(url)}|Open the console>`),
      ...(fields.length > 0 ? [{ type: 'section', fields }] : []),
      ...list('Evidence', evidence),
    ],
  };
}

export const slack = (url: string, publicUrl: () => string): Destination => ({
  name: 'slack',
  setting: 'PORCHLIGHT_SLACK_WEBHOOK_URL',
  async send(envelope) {
    const body = JSON.stringify(messageOf(wordAlert(envelope, publicUrl())));
    await call(url, { method: 'POST', body, refusals: [400, 403, 404, 410] });
  },
  check: () => knock(url),
});
