import { counted } from '#alerts';
import type { ServiceContext } from '#host';
import { dropMail, readMailMode, setMailMode } from '#mail';
import { type Html, html } from '#presentation';
import { actionForm, badge, card, confirmedAction } from '../parts.js';
import type { AddPage } from '../router.js';
import type { Visit } from '../visit.js';

const STATES = {
  operator: 'An operator has put all mail to users on hold, warnings of takeovers included.',
  brake: 'Low-risk mail ran far above its usual rate, so the brake holds it. High-risk mail still goes out.',
  nobody: 'Mail to users is not on hold. Hold it if you know that the app is reporting wrong data.',
};

/** For the overview. A hold that is forgotten leaves users unwarned, so this cannot be dismissed. */
export async function heldMailBanner({ db }: ServiceContext, { app, link }: Visit): Promise<Html | false> {
  const { heldBy, held } = await readMailMode(db, app);
  if (!heldBy && held === 0) return false;
  return html`<div class="banner status warning">
    <div>
      <strong
        >${heldBy ? 'Mail to users is on hold' : 'Mail to users is still held'}${held > 0 && `: ${counted(held, 'mail')}`}</strong
      >
      ${heldBy ? STATES[heldBy] : 'New mail goes out again. These wait for you to send or drop them.'}
    </div>
    <a class="button" href="${link('/deliveries', { status: 'held' })}">See held mail</a>
  </div>`;
}

export async function mailModeCard({ db, settings }: ServiceContext, visit: Visit): Promise<Html> {
  const { heldBy, held } = await readMailMode(db, visit.app);
  const mails = counted(held, 'held mail');
  const release = confirmedAction(visit, {
    id: 'release-mail',
    button: `Send ${mails}`,
    tone: 'primary',
    question: `Send ${mails} now?`,
    consequence: `New mail goes out again too.${heldBy === 'brake' ? ' The brake then stays off for a day.' : ''}`,
    path: '/mail/send',
  });
  const drop = confirmedAction(visit, {
    id: 'drop-mail',
    button: `Drop ${mails}`,
    tone: 'danger',
    question: `Drop ${mails}?`,
    consequence:
      'These users will not be told. Their logins stay in the security log. This cannot be undone.',
    path: '/mail/drop',
  });
  const body = html`<div class="stack">
    <p>
      ${STATES[heldBy ?? 'nobody']}
      ${held > 0 && html`<a href="${visit.link('/deliveries', { status: 'held' })}">See the ${mails}</a>.`}
    </p>
    <div class="row">
      ${held > 0 ? [release, drop] : heldBy && actionForm(visit, '/mail/send', html`<button>Send mail again</button>`)}
      ${heldBy !== 'operator' && actionForm(visit, '/mail/hold', html`<button>Hold all mail</button>`)}
    </div>
  </div>`;
  const isSending = settings.SMTP_URL !== undefined;
  return card(
    'Mail to users',
    body,
    heldBy ? badge('On hold', 'warning') : isSending && badge('Sending', 'success'),
  );
}

export const addMailModeActions: AddPage = (router, { db }) => {
  router.action('/mail/hold', async ({ app, operator, link }) => {
    await setMailMode(db, app, 'hold', operator.actor);
    return link('/deliveries', { status: 'held' });
  });
  router.action('/mail/send', async ({ app, operator, link }) =>
    link('/deliveries', { done: 'mail_released', count: await setMailMode(db, app, 'send', operator.actor) }),
  );
  router.action('/mail/drop', async ({ app, operator, link }) =>
    link('/deliveries', { done: 'mail_dropped', count: await dropMail(db, app, operator.actor) }),
  );
};
