import { type Html, html } from '#presentation';
import { type Database, dismissOpsNotice, listOpsNotices } from '#store';
import { actionForm, fromNow } from '../parts.js';
import type { AddPage } from '../router.js';
import type { Visit } from '../visit.js';

export async function noticeBanners(db: Database, visit: Visit): Promise<Html[]> {
  return (await listOpsNotices(db, visit.app)).map(({ notice, openedAt }) => {
    const { topic, severity, title, summary, steps, path } = notice;
    const dismiss = html`<input type="hidden" name="topic" value="${topic}" /><button>Dismiss</button>`;
    return html`<div class="banner status ${severity === 'critical' ? 'danger' : 'warning'}">
      <div>
        <strong>${title}</strong> ${summary} ${steps.join(' ')} Noticed ${fromNow(openedAt)}.
        ${path !== undefined && html`<a href="${visit.link(path)}">Details</a>`}
      </div>
      ${actionForm(visit, '/dismiss-notice', dismiss)}
    </div>`;
  });
}

export const addNoticeActions: AddPage = (router, { db }) => {
  router.action('/dismiss-notice', async ({ app, audit, field, link }) => {
    const topic = field('topic') ?? '';
    await dismissOpsNotice(db, app, topic);
    await audit('notice_dismissed', { subject: topic });
    return link('');
  });
};
