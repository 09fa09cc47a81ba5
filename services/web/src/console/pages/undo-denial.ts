import { previewUndo, undoDenial, type UndoPreview } from '#accounts';
import { counted } from '#alerts';
import type { AccountKey } from '#events';
import { type Installation, Problem } from '#host';
import { type Html, html } from '#presentation';
import { card, confirmedAction, time } from '../parts.js';
import type { AddPage } from '../router.js';
import type { Visit } from '../visit.js';

const PATH = '/accounts/undo-denial';

export const APP_KEEPS_REVOCATIONS =
  'What the app has done cannot be undone from here: sessions that it has ended stay ended, and it may still ask for a new password.';

function effectsOf({
  devices,
  sessions,
  sessionsKeptRevoked,
  endsLockdown,
  email,
  login,
}: UndoPreview): string[] {
  return [
    devices.length > 0 && `No longer signed out: ${devices.join(', ')}.`,
    sessions.length > 0 && `No longer revoked: ${counted(sessions.length, 'session')}.`,
    sessionsKeptRevoked > 0 &&
      `Still revoked: ${counted(sessionsKeptRevoked, 'session')}, because of a new password or a sign-out since.`,
    endsLockdown && 'No new password is required.',
    email !== undefined && `Mail goes to ${email} again.`,
    `The ${login ? 'login' : 'change'} is not confirmed by this. The link in its mail can be answered again.`,
  ].filter((effect) => effect !== false);
}

/** On an account's page, while its latest "No" or revocation can be undone. */
export async function denialCard(
  installation: Installation,
  visit: Visit,
  account: AccountKey,
): Promise<Html | false> {
  const preview = await previewUndo(installation, visit.app, account);
  if (!preview) return false;
  const { eventId, incidentId, deniedAt, login } = preview;
  const what = login
    ? `the login of ${[login.deviceLabel, login.ip].filter(Boolean).join(' from ')}`
    : 'a change to the account';
  const undo = confirmedAction(visit, {
    id: 'undo-denial',
    button: 'Undo',
    question: 'Are you sure that the owner is asking?',
    consequence: 'An intruder would ask for the same. If it was him, this lets him back in.',
    path: PATH,
    query: { account, event: eventId },
  });
  return card(
    incidentId === null ? 'The owner answered “No”' : 'An operator revoked this account',
    html`<div class="stack">
      <p>That was at ${time(deniedAt)}, about ${what}. If it was a mistake, undoing it has these effects:</p>
      <ul>
        ${effectsOf(preview).map((effect) => html`<li>${effect}</li>`)}
      </ul>
      <p class="muted">${APP_KEEPS_REVOCATIONS}</p>
    </div>`,
    undo,
  );
}

export const addUndoDenialAction: AddPage = (router, context) => {
  router.action(PATH, async ({ app, field, audit, link }) => {
    const account = (field('account') ?? '') as AccountKey;
    if (!(await undoDenial(context, app, account, field('event') ?? '')))
      throw new Problem(
        409,
        'This has been undone already, or the account has a later “No”. Load its page again.',
      );
    await audit('denial_undone', { account });
    return link('/accounts', { account, done: 'denial_undone' });
  });
};
