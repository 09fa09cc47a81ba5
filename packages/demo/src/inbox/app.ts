import type { Express } from 'express';
import { type Html, html } from '#presentation';
import type { Links } from '../links.js';
import { createWebApp, documentOf } from '../web.js';
import type { Mail, Mailbox } from './mailbox.js';

// A mail is shown as a mail client would: no scripts, no forms, nothing fetched, and links in a new tab.
const MAIL_POLICY =
  "sandbox allow-popups allow-popups-to-escape-sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:";

const listOf = (mails: readonly Mail[], openId: unknown): Html =>
  html`${mails.map(
    ({ id, to, subject, receivedAt }) =>
      html`<a href="/mail/${id}" aria-current="${id === openId ? 'page' : 'false'}">
        <span class="muted">${to} <time>${receivedAt.toLocaleTimeString('en-GB')}</time></span>
        <strong>${subject}</strong>
      </a>`,
  )}${mails.length === 0 && html`<p class="muted">No mail yet. The first is on its way.</p>`}`;

const viewOf = ({ id, from, to, subject, text }: Mail): Html =>
  html`<header>
      <h1>${subject}</h1>
      <p class="muted">From ${from} to ${to}</p>
      <details>
        <summary>Plain text</summary>
        <pre>${text}</pre>
      </details>
    </header>
    <iframe src="/mail/${id}/body" title="The mail"></iframe>`;

export function createInboxApp({ mails }: Mailbox, links: Links): Express {
  const find = (id: string) => mails.find((mail) => mail.id === id);
  const page = (open: Mail | undefined): string =>
    documentOf(
      'Inbox · Porchlight demo',
      html`<div class="inbox">
        <header class="bar">
          <a class="brand" href="/">Demo inbox</a>
          <nav aria-label="Demo">
            <a href="${links.shop}">Sample app</a> <a href="${links.console}">Console</a>
          </nav>
        </header>
        <nav class="mails" aria-label="Mail" data-live="/list?open=${open?.id}">
          ${listOf(mails, open?.id)}
        </nav>
        <main>
          ${
            open
              ? viewOf(open)
              : html`<header>
                  <h1>Pick a mail</h1>
                  <p class="muted">The inbox is emptied when the demo stops.</p>
                </header>`
          }
        </main>
      </div>`,
    );

  const app = createWebApp();
  app.get('/', (_request, response) => response.send(page(mails[0])));
  app.get('/list', (request, response) => response.send(String(listOf(mails, request.query.open))));
  app.get('/mail/:id', (request, response) => {
    const mail = find(request.params.id);
    response.status(mail ? 200 : 404).send(page(mail));
  });
  app.get('/mail/:id/body', (request, response) => {
    const mail = find(request.params.id);
    if (!mail) return response.sendStatus(404);
    // Any `base` counts, wherever it stands, and before the doctype it would change how the mail is laid out.
    return response.set('content-security-policy', MAIL_POLICY).send(`${mail.html}<base target="_blank">`);
  });
  return app;
}
