import type { Installation } from '#host';
import { readAnswer, takeUnrevokedAccounts } from '#store';
import { changeAccount } from '../account-change.js';
import { throwOut } from '../deny.js';

/** Throws the intruder out of each account that an incident lists, unless its owner has said it was them. */
export async function revokeCompromised(
  { db, settings }: Installation,
  app: string,
  incidentId: string,
): Promise<number> {
  let revoked = 0;
  // One account a transaction, so that a long list never holds up the pipeline.
  for (let more = true; more;) {
    more = await db.transaction(async (tx) => {
      const [compromised] = await takeUnrevokedAccounts(tx, app, incidentId, 1);
      if (!compromised) return false;
      const { account, login } = compromised;
      const isOut = await changeAccount(tx, settings, app, account, async (change) => {
        const answer = await readAnswer(tx, app, account, login.eventId);
        if (answer === undefined) await throwOut(change, settings, login, { incidentId });
        return answer !== 'confirmed';
      });
      if (isOut) revoked++;
      return true;
    });
  }
  return revoked;
}
