import { ALERT_MAIL, type MailedAlert, renderAlertMail } from '#alerts';
import { Problem } from '#host';
import { renderDelivery } from '#mail';
import { html } from '#presentation';
import type { Settings } from '#runtime';
import { type DeliveryRecord, type Queryable, readDeliveryRecord } from '#store';
import { card, facts, time } from '../parts.js';
import type { AddPage } from '../router.js';
import type { Visit } from '../visit.js';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

export async function deliveryOf(db: Queryable, { field }: Visit): Promise<DeliveryRecord> {
  const id = field('id') ?? '';
  const delivery = UUID.test(id) ? await readDeliveryRecord(db, id) : undefined;
  if (!delivery) throw new Problem(404, 'There is no such delivery.');
  return delivery;
}

/** A mail's links act as its recipient. So it is shown only where there is no other way to get it. */
export const isKeptMail = ({ SMTP_URL }: Settings, { channel, status }: DeliveryRecord): boolean =>
  SMTP_URL === undefined && status === 'queued' && (channel === 'mail' || channel === ALERT_MAIL);

/** Mail is styled inline, and a frame made with `srcdoc` is bound by its parent's policy. */
function allowInlineStyles({ reply }: Visit): void {
  const policy = String(reply.getHeader('content-security-policy'));
  reply.header(
    'content-security-policy',
    policy.replace("style-src 'self'", "style-src 'self' 'unsafe-inline'"),
  );
}

export const addKeptMailPage: AddPage = (router, context) => {
  router.page('/deliveries/:id', async (visit) => {
    const delivery = await deliveryOf(context.db, visit);
    if (!isKeptMail(context.settings, delivery)) {
      throw new Problem(403, 'Only mail that is kept for lack of SMTP_URL can be read here.');
    }
    const mail =
      delivery.channel === ALERT_MAIL
        ? renderAlertMail({ ...delivery, payload: delivery.payload as MailedAlert }, context.publicUrl())
        : await renderDelivery(context, delivery);
    await visit.audit('kept_mail_read', {
      app: delivery.app,
      account: delivery.account,
      subject: delivery.channel,
    });
    allowInlineStyles(visit);
    return {
      section: '/deliveries',
      title: mail.subject,
      body: html`<p class="banner warning">
          Its links work as they would for the recipient. The audit log notes that you opened it.
        </p>
        <div class="card">
          ${facts([
            ['To', mail.to],
            ['Queued', time(delivery.createdAt)],
          ])}
        </div>
        <iframe
          class="mail"
          title="The mail"
          sandbox="allow-popups allow-popups-to-escape-sandbox"
          srcdoc="${`<base target="_blank">${mail.html ?? ''}`}"
        ></iframe>
        ${card('As plain text', html`<pre>${mail.text}</pre>`)}`,
    };
  });
};
