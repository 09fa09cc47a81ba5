import { counted } from '#alerts';
import { type AccountKey, idOfAccount } from '#events';
import { placeLabel } from '#fingerprint';
import { type Installation, Problem } from '#host';
import {
  type Account,
  type AccountDevice,
  findAccount,
  readAccount,
  signOutDevice,
  signOutEverywhere,
} from '#accounts';
import { type Html, html } from '#presentation';
import { listActivity } from '#store';
import type { Page } from '../layout.js';
import { badge, card, confirmedAction, facts, nextPage, PAGE_SIZE, table, time } from '../parts.js';
import type { AddPage } from '../router.js';
import type { Visit } from '../visit.js';
import { activityTable } from './account-activity.js';
import { denialCard } from './undo-denial.js';

const SIGN_OUT = {
  path: '/accounts/sign-out',
  consequence: 'The sessions are revoked and the user is told. The password stays as it is.',
};

/** A name's key is a hash, which would tell nobody anything. */
export function accountLink({ link }: Visit, app: string, account: AccountKey): Html {
  const id = idOfAccount(account);
  const label = id === undefined ? 'A named account' : `User ${id}`;
  return html`<a href="${link('/accounts', { app, account })}">${label}</a>`;
}

function keyOf({ field }: Visit): AccountKey | undefined {
  const key = field('account');
  return key !== undefined && /^(id|name):/.test(key) ? (key as AccountKey) : undefined;
}

const searchForm = ({ root, app, field }: Visit): Html =>
  html`<form action="${root}/accounts" role="search" class="row search">
    <input type="hidden" name="app" value="${app}" />
    <input
      type="search"
      name="q"
      value="${field('q')}"
      aria-label="User id or username"
      placeholder="User id or username"
      autocapitalize="off"
      required
    />
    <button>Look up</button>
  </form>`;

function devicesCard(visit: Visit, account: AccountKey, { devices }: Account): Html {
  const signOut = ({ id, label, revokedAtMs, activeSessions }: AccountDevice): Html =>
    revokedAtMs !== null && activeSessions === 0
      ? badge('Signed out')
      : confirmedAction(visit, {
          ...SIGN_OUT,
          id: `device-${id}`,
          button: 'Sign out',
          question: `Sign out ${label}?`,
          query: { account, device: id },
        });
  const list = table(
    devices,
    [
      ['Device', ({ label, trusted }) => html`${label} ${!trusted && badge('Not trusted', 'warning')}`],
      ['First used', ({ firstSeenMs }) => time(firstSeenMs)],
      ['Last used', ({ lastSeenMs }) => time(lastSeenMs)],
      [
        'Last from',
        ({ lastIp, lastPlace }) =>
          html`${lastIp}
            <div class="muted small">${lastPlace && placeLabel(lastPlace)}</div>`,
      ],
      ['Sessions', ({ activeSessions }) => activeSessions, 'figure'],
      ['Action', signOut, 'control'],
    ],
    'No device is remembered.',
  );
  const sessions = devices.reduce((sum, { activeSessions }) => sum + activeSessions, 0);
  const everywhere = confirmedAction(visit, {
    ...SIGN_OUT,
    id: 'everywhere',
    button: 'Sign out everywhere',
    question: `Sign out ${counted(devices.length, 'device')} and end ${counted(sessions, 'session')}?`,
    query: { account },
  });
  return card('Devices', list, everywhere);
}

async function accountPage(
  installation: Installation,
  visit: Visit,
  key: AccountKey,
): Promise<Page | undefined> {
  const [account, { items, next }] = await Promise.all([
    readAccount(installation, visit.app, key),
    listActivity(installation.db, visit.app, key, { after: visit.field('after'), limit: PAGE_SIZE }),
  ]);
  if (!account && items.length === 0) return undefined;
  const identity = (known: Account): Html =>
    html`<div class="card">
      ${facts([
        [idOfAccount(key) === undefined ? 'Username' : 'User id', known.user],
        ['Mail goes to', known.contact.email ?? badge('No address is known', 'warning')],
      ])}
    </div>`;
  return {
    section: '/accounts',
    title: account?.name ?? 'Never signed in',
    aside: searchForm(visit),
    body: html`${account ? [identity(account), await denialCard(installation, visit, key), devicesCard(visit, key, account)] : html`<p class="muted">Only failed logins have named this account.</p>`}
    ${card('Security log', [activityTable(items), nextPage(visit, '/accounts', next, { account: key })])}`,
  };
}

export const addAccountPages: AddPage = (router, context) => {
  router.page('/accounts', async (visit) => {
    const [key, text] = [keyOf(visit), visit.field('q')?.trim()];
    const spellings = text
      ? (['id', 'username'] as const).map((by) => findAccount(context, visit.app, text, by))
      : [];
    const keys = key ? [key] : [...new Set(await Promise.all(spellings))];
    const [first, second] = await Promise.all(keys.map((each) => accountPage(context, visit, each)));
    const found = first ?? second;
    if (found) {
      // The id 42 and the name 42 are different accounts.
      const other = html`<p class="banner warning">
        This is the user with that id.
        <a href="${visit.link('/accounts', { account: keys[1] })}">Another account has it as its name.</a>
      </p>`;
      return first && second ? { ...found, body: html`${other}${found.body}` } : found;
    }
    const note =
      keys.length > 0
        ? `The app ${visit.app} has no such account.`
        : 'See an account’s devices, its logins and the reasons behind each verdict.';
    return {
      section: '/accounts',
      title: 'Accounts',
      body: html`<div class="card stack">
        ${searchForm(visit)}
        <p class="muted">${note}</p>
      </div>`,
    };
  });

  router.action(SIGN_OUT.path, async (visit) => {
    const [account, device] = [keyOf(visit), visit.field('device')];
    const found =
      account &&
      (await (device === undefined
        ? signOutEverywhere(context, visit.app, account, 'operator')
        : signOutDevice(context, visit.app, account, device, 'operator')));
    if (!found) throw new Problem(404, 'There is no such account or device.');
    await visit.audit(device === undefined ? 'all_devices_revoked' : 'device_revoked', {
      account,
      subject: device,
    });
    return visit.link('/accounts', { account, done: 'signed_out' });
  });
};
