import { Problem } from '#host';
import { type Html, html, type HtmlValue } from '#presentation';
import {
  ALL_APPS,
  type ChannelBacklog,
  DELIVERY_STATUSES,
  type DeliveryRecord,
  type DeliveryStatus,
  listChannelBacklogs,
  listDeliveryRecords,
  retryDeliveries,
} from '#store';
import {
  actionForm,
  badge,
  card,
  choices,
  fromNow,
  live,
  nextPage,
  number,
  PAGE_SIZE,
  table,
  time,
} from '../parts.js';
import type { AddPage } from '../router.js';
import type { Visit } from '../visit.js';
import { deliveryOf, isKeptMail } from './kept-mail.js';
import { addMailModeActions, mailModeCard } from './mail-mode.js';

const NAMES: Record<DeliveryStatus, string> = {
  queued: 'Waiting',
  held: 'Held',
  refused: 'Refused',
  sent: 'Sent',
};

const statusOf = ({ field }: Visit): DeliveryStatus | undefined =>
  DELIVERY_STATUSES.find((status) => status === field('status'));

function progress({ status, attempts, lastError, dueAt }: DeliveryRecord, kept: boolean): HtmlValue {
  if (status === 'sent') return badge('Sent', 'success');
  if (status === 'held') return badge('Held', 'warning');
  if (kept) return badge('Kept');
  const next = status === 'queued' && dueAt.getTime() > Date.now() && `next try ${fromNow(dueAt)}`;
  const note = html`<span class="muted small">${next}</span>`;
  if (lastError === null) return attempts > 0 ? badge('Sending') : html`${badge('Waiting')} ${note}`;
  return html`${badge(status === 'refused' ? 'Refused' : `Failed ${number(attempts)}×`, 'danger')} ${note}
    <div class="small">${lastError}</div>`;
}

function control(visit: Visit, { id, status, lastError }: DeliveryRecord, kept: boolean): HtmlValue {
  if (kept) return html`<a class="button" href="${visit.link(`/deliveries/${id}`)}">Read</a>`;
  return (
    lastError !== null &&
    status !== 'held' &&
    actionForm(visit, `/deliveries/${id}/retry`, html`<button>Retry</button>`)
  );
}

const backlogCard = ({ link }: Visit, backlogs: ChannelBacklog[]): Html =>
  card(
    'By channel',
    table(
      backlogs,
      [
        [
          'Channel',
          ({ channel, queued }) =>
            html`<a href="${link('/deliveries', { channel, status: queued > 0 ? 'queued' : 'refused' })}"
              >${channel}</a
            >`,
        ],
        ['Waiting', ({ queued }) => number(queued), 'figure'],
        ['Failing', ({ failing }) => number(failing), 'figure'],
        ['Refused', ({ refused }) => number(refused), 'figure'],
      ],
      'Nothing is waiting or refused.',
    ),
  );

export const addDeliveryPages: AddPage = (router, context) => {
  const { db, settings } = context;
  addMailModeActions(router, context);
  router.page('/deliveries', async (visit) => {
    const status = statusOf(visit) ?? 'queued';
    const filter = { status, channel: visit.field('channel') };
    const [backlogs, { items, next }] = await Promise.all([
      listChannelBacklogs(db),
      listDeliveryRecords(db, filter, { after: visit.field('after'), limit: PAGE_SIZE }),
    ]);
    const list = table(
      items,
      [
        [
          'Message',
          ({ summary, channel, app }) =>
            html`${summary}
              <div class="muted small">
                ${channel}${app !== 'default' && app !== ALL_APPS && ` · ${app}`}
              </div>`,
        ],
        ['Queued', ({ createdAt }) => time(createdAt)],
        ['Status', (delivery) => progress(delivery, isKeptMail(settings, delivery))],
        ['Action', (delivery) => control(visit, delivery, isKeptMail(settings, delivery)), 'control'],
      ],
      `Nothing is ${status === 'queued' ? 'waiting' : `listed as ${status}`}.`,
    );
    const failed = backlogs
      .filter(({ channel }) => channel === (filter.channel ?? channel))
      .reduce(
        (sum, row) => sum + (status === 'queued' ? row.failing : status === 'refused' ? row.refused : 0),
        0,
      );
    const retryAll =
      failed > 0 &&
      actionForm(
        visit,
        '/deliveries/retry',
        html`<span class="muted small">${number(failed)} failed</span>
          <button class="small">Retry all</button>`,
        filter,
      );
    return {
      section: '/deliveries',
      title: 'Deliveries',
      aside: choices(
        'Status',
        DELIVERY_STATUSES.map((each) => [
          NAMES[each],
          visit.link('/deliveries', { ...filter, status: each }),
          each === status,
        ]),
      ),
      body: html`${
        settings.SMTP_URL === undefined &&
        html`<p class="banner warning">
          No mail is sent, because <code>SMTP_URL</code> is not set. It is kept, and you can read it here.
        </p>`
      }
      ${await mailModeCard(context, visit)}
      ${live('deliveries', [backlogCard(visit, backlogs), card(`${NAMES[status]}: ${filter.channel ?? 'all channels'}`, [list, nextPage(visit, '/deliveries', next, filter)], retryAll)])}`,
    };
  });

  router.action('/deliveries/retry', async (visit) => {
    const status = statusOf(visit);
    if (!status) throw new Problem(400, 'The status must be queued or refused.');
    const count = await retryDeliveries(db, { status, channel: visit.field('channel') });
    await visit.audit('deliveries_retried', { app: undefined, subject: `${number(count)} ${status}` });
    return visit.link('/deliveries', { status, done: 'retried', count });
  });

  router.action('/deliveries/:id/retry', async (visit) => {
    const { id, app, account, channel, status } = await deliveryOf(db, visit);
    const count = await retryDeliveries(db, { id });
    await visit.audit('delivery_retried', { app, account, subject: channel });
    return visit.link('/deliveries', { status, done: 'retried', count });
  });
};
