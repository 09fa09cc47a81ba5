import { html, type HtmlValue } from '#presentation';
import { type AuditEntry, listAuditEntries } from '#store';
import { humanised, nextPage, PAGE_SIZE, table, time } from '../parts.js';
import type { AddPage } from '../router.js';
import type { Visit } from '../visit.js';
import { accountLink } from './account.js';
import { pathOfIncident } from './incidents.js';

function subjectOf(visit: Visit, { action, app, account, subject }: AuditEntry): HtmlValue {
  if (subject !== null && action.startsWith('incident_')) {
    return html`<a href="${visit.link(pathOfIncident(subject))}">${subject}</a>`;
  }
  return app === null || account === null ? subject : html`${accountLink(visit, app, account)} ${subject}`;
}

export const addAuditPage: AddPage = (router, { db }) => {
  router.page('/audit', async (visit) => {
    const { items, next } = await listAuditEntries(db, { after: visit.field('after'), limit: PAGE_SIZE });
    const list = table(
      items,
      [
        ['Action', ({ action }) => humanised(action)],
        ['Time', ({ at }) => time(at)],
        ['By', ({ actor }) => actor],
        ['App', ({ app }) => app],
        ['Concerning', (entry) => subjectOf(visit, entry)],
      ],
      'Nothing has been done yet.',
    );
    return {
      section: '/audit',
      title: 'Audit log',
      body: html`<div class="card">${list}${nextPage(visit, '/audit', next)}</div>`,
    };
  });
};
