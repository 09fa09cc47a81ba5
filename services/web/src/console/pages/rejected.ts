import { html } from '#presentation';
import { listRejections } from '#store';
import { live, table, time } from '../parts.js';
import type { AddPage } from '../router.js';

const MAX_SHOWN = 200;

export const addRejectedPage: AddPage = (router, { db }) => {
  router.page('/rejected', async () => {
    const list = table(
      await listRejections(db, MAX_SHOWN),
      [
        ['Cause', ({ error }) => error],
        ['Time', ({ rejectedAt }) => time(rejectedAt)],
        ['Origin', ({ origin }) => html`<code>${origin}</code>`],
      ],
      'No record has been rejected.',
    );
    return {
      section: '/rejected',
      title: 'Rejected records',
      body: html`<p class="muted">
          The last ${MAX_SHOWN} records, of all apps, that could not be read. No copy is kept, since one might
          hold a password. Events that were refused over HTTP are counted by the minute, with the latest
          cause.
        </p>
        ${live('rejections', html`<div class="card">${list}</div>`)}`,
    };
  });
};
