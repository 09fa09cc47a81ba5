import { type Channel, PermanentRefusal } from '#delivery';
import type { Brand } from '#presentation';
import type { Settings } from '#runtime';
import { closeDigest, type Delivery, renewNotice } from '#store';
import { defaultSender, parseSender, type Sender } from './address.js';
import { brandsOf } from './brands.js';
import { createMailBrake } from './hold/brake.js';
import { sharedMailer } from './mailer.js';
import { planMail } from './plan.js';
import { type MailContext, type MailPayload, renderDelivery } from './render.js';

const LATE_AFTER_MS = 60 * 60_000;
const NO_SERVER = 'SMTP_URL is not set: mail is kept and shown in the console';

function senderOf(brand: Brand, settings: Settings): Sender {
  const { name, address } = brand.from === undefined ? defaultSender(settings) : parseSender(brand.from);
  return { name: name || (brand.name ?? ''), address };
}

/** Makes sure that the mail's links will work for as long as it says. False if they are gone. */
async function readyLinks(
  { db, settings }: MailContext,
  { id, payload, createdAt }: Delivery<MailPayload>,
): Promise<boolean> {
  const days = settings.PORCHLIGHT_MAIL_LINK_DAYS;
  if (payload.kind === 'digest') return closeDigest(db, payload.mailbox, id, days);
  return Date.now() - createdAt.getTime() < LATE_AFTER_MS || renewNotice(db, payload.id, days);
}

/** Mail to users. */
export function createMailChannel(context: MailContext): Channel<MailPayload> {
  const { settings } = context;
  const brandOf = brandsOf(settings);
  const mailer = sharedMailer(settings);

  return {
    name: 'mail',
    concurrency: mailer?.concurrency ?? 0,
    paused: mailer ? undefined : NO_SERVER,
    plan: (entry, tx) => planMail(settings, entry, tx),
    review: createMailBrake(settings),
    async send(delivery) {
      if (!mailer) throw new Error(NO_SERVER);
      if (!(await readyLinks(context, delivery))) {
        throw new PermanentRefusal(
          'it waited longer than PORCHLIGHT_MAIL_LINK_DAYS, so its links would not work',
        );
      }
      const mail = await renderDelivery(context, delivery);
      await mailer.send({ ...mail, id: delivery.id, from: senderOf(brandOf(delivery.app), settings) });
    },
    close: () => mailer?.close(),
  };
}
