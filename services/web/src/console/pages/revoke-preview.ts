import { previewRevoke, type RevokePreview } from '#accounts';
import { counted } from '#alerts';
import { html } from '#presentation';
import { type IncidentAccount, listIncidentAccounts } from '#store';
import { actionForm, card, nextPage, PAGE_SIZE, table } from '../parts.js';
import type { AddPage } from '../router.js';
import { signOutCaveat } from './enforcement.js';
import { incidentOf, statusOf } from './incident-actions.js';
import { REVOKE_EFFECT } from './incident-buttons.js';
import { pathOfIncident } from './incidents.js';

/** What "Revoke all" would do, account by account. */
export const addRevokePreviewPage: AddPage = (router, context) => {
  router.page('/incidents/:id/revoke', async (visit) => {
    const { incident, unrevoked } = await incidentOf(context.db, visit);
    const path = pathOfIncident(incident.id);
    const { items, next } = await listIncidentAccounts(context.db, incident.id, {
      after: visit.field('after'),
      limit: PAGE_SIZE,
    });
    const rows: (IncidentAccount & RevokePreview)[] = [];
    for (const item of items) {
      if (statusOf(item) === 'not_revoked')
        rows.push({ ...item, ...(await previewRevoke(context, incident.app, item)) });
    }
    const list = table(
      rows,
      [
        [
          'Account',
          ({ user, account }) => html`<a href="${visit.link('/accounts', { account })}">${user}</a>`,
        ],
        ['Devices signed out', ({ devices }) => devices.join(', ') || 'None'],
        ['Sessions that end', ({ sessionsEnded }) => sessionsEnded, 'figure'],
        ['Sessions that stay', ({ sessionsKept }) => sessionsKept, 'figure'],
      ],
      'Each account on this page has been revoked, or its owner has answered.',
    );
    return {
      section: '/incidents',
      title: `Revoke ${counted(unrevoked, 'compromised account')}?`,
      body: html`<section class="card stack">
          <p>Nothing has been changed yet. ${REVOKE_EFFECT}</p>
          ${await signOutCaveat(context, incident.app)}
          <div class="row">
            ${unrevoked > 0 && actionForm(visit, `${path}/revoke`, html`<button class="danger">Yes, revoke all</button>`)}
            <a class="button" href="${visit.link(path)}">Back to the incident</a>
          </div>
        </section>
        ${card('What it will touch', [list, nextPage(visit, `${path}/revoke`, next)])}`,
    };
  });
};
