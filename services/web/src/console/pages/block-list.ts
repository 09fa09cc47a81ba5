import { html } from '#presentation';
import { listHostileSources } from '#store';
import { ipLink } from '../links.js';
import { fromNow, live, number, table, time } from '../parts.js';
import { withQuery } from '../request.js';
import type { AddPage } from '../router.js';

const MAX_SHOWN = 500;

export const addBlockListPage: AddPage = (router, context) => {
  router.page('/block-list', async (visit) => {
    const { app } = visit;
    const sources = await listHostileSources(context.db, app, MAX_SHOWN + 1);
    const list = table(
      sources.slice(0, MAX_SHOWN),
      [
        ['Source', ({ source }) => ipLink(visit, source)],
        ['Listed until', ({ until }) => time(until)],
        ['Drops off', ({ until }) => fromNow(until)],
      ],
      'No source is hostile at the moment.',
    );
    const more =
      sources.length > MAX_SHOWN &&
      html`<p class="more muted">These are the ${number(MAX_SHOWN)} that stay longest.</p>`;
    return {
      section: '/block-list',
      title: 'Block list',
      body: html`<p class="muted">
          Sources that attacked this app. Each drops off by itself. A firewall can fetch the list as plain
          text, with an API key, from
          <code>${withQuery(`${context.publicUrl()}/v1/blocklist`, { app })}</code>.
        </p>
        ${live('sources', html`<div class="card">${list}${more}</div>`)}`,
    };
  });
};
