import { Html, html, textColorOn, type Translator } from '#presentation';
import type { Letter, Link } from './letter.js';

// Tables and inline styles, because Outlook lays mail out with Word and some clients drop <style>.
// The classes only serve dark mode and narrow screens, where a client supports them.

const FONT = 'font-family:-apple-system,BlinkMacSystemFont,Segoe UI,Roboto,Helvetica,Arial,sans-serif';
const TEXT = `${FONT};font-size:16px;line-height:24px;color:#1c1f24`;
const SMALL = `${FONT};font-size:14px;line-height:21px;color:#5b616b`;
const WRAP = 'word-break:break-word;overflow-wrap:anywhere';
const TABLE = new Html('role="presentation" cellpadding="0" cellspacing="0" border="0"');

const ADAPTATIONS = new Html(`<style>
a[x-apple-data-detectors] { color: inherit !important; text-decoration: none !important; pointer-events: none; }
@media (max-width: 480px) {
  .card { padding: 24px 20px !important; }
  .label, .value { display: block !important; width: auto !important; }
  .label { padding: 6px 0 0 !important; }
  .value { padding: 0 0 6px !important; }
  .action { width: 100% !important; }
}
@media (prefers-color-scheme: dark) {
  .page { background: #121417 !important; }
  .card { background: #1c1f24 !important; }
  .panel { background: #262a31 !important; }
  .card, .rule { border-color: #333842 !important; }
  .text { color: #eceef1 !important; }
  .muted { color: #a5acb8 !important; }
  .link { color: #9ab7ff !important; }
}
</style>`);

const paragraph = (text: string): Html =>
  html`<p class="text" style="margin:0 0 16px;${TEXT};${WRAP}">${text}</p>`;

const textLink = ({ label, url }: Link): Html =>
  html`<a class="link" href="${url}" style="color:#1f4fd1">${label}</a>`;

function factsPanel({ facts }: Letter): Html {
  const rows = facts.map(
    ({ label, value }) =>
      html`<tr>
        <td class="label muted" width="136" valign="top" style="padding:6px 12px 6px 0;${SMALL}">${label}</td>
        <td
          class="value text"
          valign="top"
          style="padding:5px 0;${TEXT};font-size:15px;line-height:22px;font-weight:600;${WRAP}"
        >
          ${value}
        </td>
      </tr>`,
  );
  return html`<table ${TABLE} width="100%" style="margin:4px 0 20px">
    <tr>
      <td class="panel" style="padding:12px 18px;border-radius:10px;background:#f6f5f2">
        <table ${TABLE} width="100%">
          ${rows}
        </table>
      </td>
    </tr>
  </table>`;
}

const button = ({ label, url }: Link, color: string): Html =>
  html`<table ${TABLE} class="action" style="margin:4px 0 28px">
    <tr>
      <td align="center" bgcolor="${color}" style="border-radius:8px;mso-padding-alt:12px 24px">
        <a
          href="${url}"
          style="display:block;padding:12px 24px;${TEXT};font-weight:600;color:${textColorOn(color)};text-decoration:none"
          >${label}</a
        >
      </td>
    </tr>
  </table>`;

const section = (title: string, body: Html | Html[]): Html =>
  html`<div class="rule muted" style="padding:16px 0;border-top:1px solid #e2e0da;${SMALL}">
    <h2 class="text" style="margin:0 0 4px;${TEXT};font-size:14px;line-height:21px;font-weight:600">
      ${title}
    </h2>
    ${body}
  </div>`;

function whyList([first, ...others]: string[]): Html {
  if (others.length === 0) return html`${first}`;
  return html`<ul style="margin:0;padding:0 0 0 20px">
    ${[first, ...others].map((sentence) => html`<li>${sentence}</li>`)}
  </ul>`;
}

/** The letter without a frame, which is also what an operator's template wraps. */
export function htmlContent(letter: Letter, { say, brand }: Translator): Html {
  const items = letter.items.map(({ title, details, link }) =>
    section(title, html`${details.map((line) => html`<div>${line}</div>`)}${link && textLink(link)}`),
  );
  return html`<h1
      class="text"
      style="margin:0 0 20px;${TEXT};font-size:24px;line-height:30px;font-weight:700"
    >
      ${letter.heading}
    </h1>
    ${paragraph(say('mail.greeting', { name: letter.name }))} ${paragraph(letter.intro)} ${factsPanel(letter)}
    ${paragraph(letter.advice)} ${button(letter.action, brand.color)} ${items}
    ${letter.more && paragraph(letter.more)} ${section(say('mail.why'), whyList(letter.why))}
    ${letter.otherLinks.map((link) => html`<p style="margin:0 0 6px;${SMALL}">${textLink(link)}</p>`)}`;
}

export const htmlFooter = ({ footer }: Letter): Html =>
  html`<p class="muted" style="margin:16px 0 0;${SMALL};font-size:13px;line-height:19px;${WRAP}">
    ${footer}
  </p>`;

function masthead({ brand, say }: Translator): Html {
  const name = brand.name ?? say('masthead');
  if (brand.logo === undefined) return html`${name}`;
  return html`<img
    src="${brand.logo}"
    alt="${name}"
    height="32"
    style="display:block;height:32px;border:0"
  />`;
}

export function htmlDocument(letter: Letter, translator: Translator): Html {
  const preview = letter.facts.filter(({ name }) => name === 'device' || name === 'place' || name === 'time');
  return html`<!doctype html>
    <html lang="${translator.language}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="color-scheme" content="light dark" />
        <meta name="format-detection" content="telephone=no, date=no, address=no, email=no" />
        <title>${letter.subject}</title>
        ${ADAPTATIONS}
      </head>
      <body class="page" style="margin:0;background:#f6f5f2">
        <div style="display:none;mso-hide:all">${preview.map(({ value }) => value).join(' · ')}</div>
        <table ${TABLE} class="page" width="100%" style="background:#f6f5f2">
          <tr>
            <td align="center" style="padding:28px 12px">
              <!--[if mso]><table role="presentation" width="560"><tr><td><![endif]-->
              <table ${TABLE} width="100%" style="max-width:560px;text-align:left">
                <tr>
                  <td class="text" style="padding:0 4px 16px;${TEXT};font-size:18px;font-weight:700">
                    ${masthead(translator)}
                  </td>
                </tr>
                <tr>
                  <td
                    class="card"
                    style="padding:32px 32px 24px;border:1px solid #e2e0da;border-radius:12px;background:#ffffff"
                  >
                    ${htmlContent(letter, translator)}
                  </td>
                </tr>
                <tr>
                  <td style="padding:0 4px">${htmlFooter(letter)}</td>
                </tr>
              </table>
              <!--[if mso]></td></tr></table><![endif]-->
            </td>
          </tr>
        </table>
      </body>
    </html>`;
}
