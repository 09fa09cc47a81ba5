import { randomUUID } from 'node:crypto';
import { oneLine, translatorFor } from '#presentation';
import type { Settings } from '#runtime';
import {
  addNoticeWithinCap,
  holdNotice,
  type NewDelivery,
  type OutboxEntry,
  type Transaction,
  wasMailedAbout,
} from '#store';
import { brandsOf } from './brands.js';
import { subjectOf } from './letter.js';
import { isHighRisk, isLate, kindOf, type NoticeKind } from './notice.js';
import type { MailPayload } from './render.js';

// The first digest comes soon, since someone may be waiting to confirm a login. A flood that goes on gets one an hour.
const DIGEST_DELAY_MS = { none: 10 * 60_000, recent: 60 * 60_000 };

// An attack is often recognised seconds after a login of it was questioned. Either mail asks the same of the owner.
const URGENT_QUESTIONS: readonly NoticeKind[] = ['confirm_login', 'blocked_login'];
const REPEAT_WITHIN_MS = 5 * 60_000;

/** A mail for the notice if the account's cap allows; or else a digest, unless one is waiting. */
export async function planMail(
  settings: Settings,
  { app, account, message: outgoing }: OutboxEntry,
  tx: Transaction,
): Promise<NewDelivery<MailPayload>[]> {
  if (outgoing.kind !== 'notice' || !outgoing.to.email || !account) return [];
  const { accountName, to, notice } = outgoing;
  // After a long backlog, only what the owner may still have to act on is worth a mail.
  if (isLate(notice, Date.now()) && !isHighRisk(notice)) return [];
  const mailbox = { app, account, address: outgoing.to.email };
  if (notice.kind === 'account_entered') {
    const question = { eventId: notice.login.eventId, alarms: URGENT_QUESTIONS, withinMs: REPEAT_WITHIN_MS };
    if (await wasMailedAbout(tx, mailbox, question)) return [];
  }
  const id = randomUUID();
  const message = { accountName, to, notice };
  const alarm = isHighRisk(notice) ? kindOf(notice) : undefined;
  const row = { ...mailbox, id, message, alarm, days: settings.PORCHLIGHT_MAIL_LINK_DAYS };
  const recipient = oneLine(mailbox.address);

  if (await addNoticeWithinCap(tx, row, settings.PORCHLIGHT_MAIL_PER_HOUR)) {
    const subject = subjectOf(notice, translatorFor(brandsOf(settings)(app), { locale: 'en' }));
    return [{ summary: `To ${recipient}: ${subject}`, payload: { kind: 'notice', id, message } }];
  }
  const digest = await holdNotice(tx, row);
  if (digest === 'waiting') return [];
  return [
    {
      summary: `To ${recipient}: digest of the notices over the hourly cap`,
      payload: { kind: 'digest', mailbox, message: { accountName, to } },
      dueAt: new Date(Date.now() + DIGEST_DELAY_MS[digest]),
    },
  ];
}
