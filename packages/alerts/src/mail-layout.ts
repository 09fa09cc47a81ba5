import { type Html, html } from '#presentation';
import { SEVERITY_NAMES, type Wording } from './wording.js';

const COLOURS: Record<Wording['severity'], string> = {
  critical: '#b3261e',
  warning: '#8a5600',
  info: '#4b5563',
};

export function alertText({ title, summary, steps, url, facts, evidence }: Wording): string {
  const list = (heading: string, items: string[]): string[] =>
    items.length === 0 ? [] : [[`${heading}:`, ...items.map((item) => `- ${item}`)].join('\n')];
  const details = facts.map(([label, value]) => `${label}: ${value.replaceAll('\n', '; ')}`);
  return `${[title, summary, ...list('What to do', steps), `Open the console: ${url}`, ...list('Details', details), ...list('Evidence', evidence)].join('\n\n')}\n`;
}

const list = (heading: string, items: string[]): Html | false =>
  items.length > 0 &&
  html`<h2 style="margin:24px 0 8px;font-size:16px">${heading}</h2>
    <ul style="margin:0;padding-left:20px">
      ${items.map((item) => html`<li style="margin-bottom:6px">${item}</li>`)}
    </ul>`;

const factRow = ([label, value]: [string, string]): Html =>
  html`<tr>
    <th
      class="muted"
      scope="row"
      style="padding:4px 16px 4px 0;color:#5b616b;font-weight:400;text-align:left;vertical-align:top"
    >
      ${label}
    </th>
    <td style="padding:4px 0;overflow-wrap:anywhere;vertical-align:top">
      ${value.split('\n').map((line) => html`<div>${line}</div>`)}
    </td>
  </tr>`;

/** Styles are inline, because many mail clients drop a style sheet. The one here only adds dark mode. */
export const alertHtml = ({ severity, title, summary, steps, url, facts, evidence }: Wording): Html =>
  html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="color-scheme" content="light dark" />
        <title>${title}</title>
        <style>
          @media (prefers-color-scheme: dark) {
            body {
              background: #121417 !important;
            }
            .card {
              background: #1c1f24 !important;
              color: #eceef1 !important;
            }
            .muted {
              color: #a5acb8 !important;
            }
          }
        </style>
      </head>
      <body
        style="margin:0;padding:16px;background:#f6f5f2;font:16px/1.5 system-ui,'Segoe UI',Helvetica,Arial,sans-serif"
      >
        <div role="main" style="max-width:560px;margin:0 auto;overflow-wrap:break-word">
          <div
            style="padding:10px 24px;border-radius:12px 12px 0 0;background:${COLOURS[severity]};color:#ffffff;font-weight:600"
          >
            Porchlight · ${SEVERITY_NAMES[severity]}
          </div>
          <div class="card" style="padding:24px;border-radius:0 0 12px 12px;background:#ffffff;color:#1c1f24">
            <h1 style="margin:0 0 12px;font-size:22px;line-height:1.25">${title}</h1>
            <p style="margin:0">${summary}</p>
            ${list('What to do', steps)}
            <p style="margin:20px 0 24px">
              <a
                href="${url}"
                style="display:inline-block;padding:10px 20px;border-radius:8px;background:#1f4fd1;color:#ffffff;font-weight:600;text-decoration:none"
                >Open the console</a
              >
            </p>
            <table style="border-collapse:collapse;font-size:15px">
              ${facts.map(factRow)}
            </table>
            ${list('Evidence', evidence)}
          </div>
        </div>
      </body>
    </html>`;
