import {
  addAuditEntry,
  countHeldMail,
  type Database,
  dropHeldMail,
  holdQueuedMail,
  lockOutbox,
  type MailHolder,
  type Queryable,
  readMailHold,
  releaseHeldMail,
  saveMailHold,
} from '#store';
import { tellBrakeOff } from './notices.js';
import { BRAKE } from './usual-rate.js';

export const MAIL_MODES = ['send', 'hold'] as const;

export interface MailMode {
  mode: (typeof MAIL_MODES)[number];
  heldBy: MailHolder | null;
  held: number;
}

export async function readMailMode(db: Queryable, app: string): Promise<MailMode> {
  const { heldBy } = await readMailHold(db, app);
  return { mode: heldBy ? 'hold' : 'send', heldBy, held: await countHeldMail(db, app) };
}

/** Holds all of an app's mail to users, or lets it go with what was held. Returns how many mails it released. */
export const setMailMode = (
  db: Database,
  app: string,
  mode: MailMode['mode'],
  actor: string,
): Promise<number> =>
  db.transaction(async (tx) => {
    await lockOutbox(tx);
    const hold = await readMailHold(tx, app);
    if (mode === 'hold') {
      await saveMailHold(tx, app, { ...hold, heldBy: 'operator' });
      await holdQueuedMail(tx, app);
      await addAuditEntry(tx, { actor, action: 'mail_held', app });
      return 0;
    }
    const released = await releaseHeldMail(tx, app);
    const isOverruled = hold.heldBy === 'brake' && released > 0;
    const countFromMs = hold.heldBy ? Date.now() + (isOverruled ? BRAKE.overruledMs : 0) : hold.countFromMs;
    await saveMailHold(tx, app, { heldBy: null, countFromMs });
    await tellBrakeOff(tx, app, 'An operator let the mail go.');
    await addAuditEntry(tx, { actor, action: 'mail_released', app, subject: `${released} held` });
    return released;
  });

/** Drops what is held, and leaves the mode as it is. Returns how many mails that was. */
export const dropMail = (db: Database, app: string, actor: string): Promise<number> =>
  db.transaction(async (tx) => {
    const dropped = await dropHeldMail(tx, app);
    await addAuditEntry(tx, { actor, action: 'held_mail_dropped', app, subject: `${dropped} held` });
    return dropped;
  });
