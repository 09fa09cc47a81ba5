import type { Response } from 'express';
import { type Html, html } from '#presentation';
import type { SessionStatus } from '#sdk';
import type { Links } from '../links.js';
import { SHOP_NAME } from '../settings.js';
import { documentOf } from '../web.js';

export interface Page {
  title: string;
  content: Html;
}

const inboxLink = ({ inbox }: Links): Html => html`<a href="${inbox}" target="_blank">inbox</a>`;

const guide = (links: Links): Html =>
  html`<aside>
    <h2>Break into your own account</h2>
    <ol class="muted">
      <li><a href="/signup">Create an account</a> with any address.</li>
      <li>
        Open this site in a private window, and sign in from far away. Get the password wrong three times
        first.
      </li>
      <li>The intruder meets a challenge, then gets in, but not as far as your payment details.</li>
      <li>Open the ${inboxLink(links)} and answer “No, it wasn't me”.</li>
      <li>Reload the private window. The intruder is out, and you are still in.</li>
    </ol>
  </aside>`;

export function sendPage(response: Response, { title, content }: Page): void {
  const links = response.app.locals.links as Links;
  const body = html`<header class="bar">
      <a class="brand" href="/">${SHOP_NAME}</a>
      <nav aria-label="Demo">
        <span class="badge">Sample app</span>
        <a href="${links.inbox}" target="_blank">Inbox</a>
        <a href="${links.console}" target="_blank">Console</a>
      </nav>
    </header>
    <div class="shop">
      <main class="card">
        <h1>${title}</h1>
        ${content}
      </main>
      ${guide(links)}
    </div>`;
  response.send(documentOf(`${title} · ${SHOP_NAME}`, body));
}

function statusBanner(status: SessionStatus, links: Links): Html {
  if (status === 'active') return html`<p class="banner success">This session has full rights.</p>`;
  if (status === 'unknown') return html`<p class="banner">This session has not been checked yet.</p>`;
  return html`<p class="banner warning">
    Your rights are limited until you confirm this sign-in. We sent a mail to your ${inboxLink(links)}.
  </p>`;
}

export const accountPage = (email: string, status: SessionStatus, links: Links): Page => ({
  title: 'Your account',
  content: html`<p>Signed in as <strong>${email}</strong></p>
    ${statusBanner(status, links)}
    <form class="actions" method="post" action="/logout">
      <a class="button" href="/payment">Payment details</a>
      ${status === 'active' && html`<a class="button" href="/devices">Your devices</a>`}
      <button>Sign out</button>
    </form>`,
});

const back = html`<a href="/">Back to your account</a>`;

export const paymentPage = (): Page => ({
  title: 'Payment details',
  content: html`<p>A made-up card that ends in 4242.</p>
    <p class="muted">
      This page stands behind <code>requireVerified</code>: only a trusted session gets here.
    </p>
    ${back}`,
});

export const notYetPage = (status: SessionStatus, links: Links): Page => ({
  title: 'Confirm it is you first',
  content: html`${statusBanner(status, links)}${back}`,
});

export const resetSentPage = (links: Links): Page => ({
  title: 'Check your mail',
  content: html`<p>If that address has an account, a link is now in its ${inboxLink(links)}.</p>`,
});
