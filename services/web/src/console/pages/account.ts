import { counted } from '#alerts';
import { type AccountKey, idOfAccount } from '#events';
import { placeLabel } from '#fingerprint';
import { type Installation, Problem } from '#host';
import {
  type Account,
  type AccountDevice,
  accountsNamed,
  accountsWithEmail,
  readAccount,
  signOutDevice,
  signOutEverywhere,
} from '#accounts';
import { type Html, html } from '#presentation';
import { searchLogins } from '#store';
import type { Page } from '../layout.js';
import { deviceLink, ipLink, userLink } from '../links.js';
import { badge, card, confirmedAction, facts, nextPage, PAGE_SIZE, table, time } from '../parts.js';
import type { AddPage } from '../router.js';
import type { Visit } from '../visit.js';
import { accountKeyOf, helpCard, trustButton } from './account-help.js';
import { loginTable } from './login-table.js';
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

const searchForm = ({ root, app, field }: Visit): Html =>
  html`<form action="${root}/accounts" role="search" class="row search">
    <input type="hidden" name="app" value="${app}" />
    <input
      type="search"
      name="q"
      value="${field('q')}"
      aria-label="Email, username or user id"
      placeholder="Email, name or id"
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
      [
        'Device',
        ({ id, label, trusted }) =>
          html`${deviceLink(visit, id, label)} ${!trusted && badge('Not trusted', 'warning')}`,
      ],
      ['First used', ({ firstSeenMs }) => time(firstSeenMs)],
      ['Last used', ({ lastSeenMs }) => time(lastSeenMs)],
      [
        'Last from',
        ({ lastIp, lastPlace }) =>
          html`${ipLink(visit, lastIp)}
            <div class="muted small">${lastPlace && placeLabel(lastPlace)}</div>`,
      ],
      ['Sessions', ({ activeSessions }) => activeSessions, 'figure'],
      [
        'Action',
        (device) =>
          html`<div class="row">
            ${!device.trusted && trustButton(visit, device.id, device.label, { account, device: device.id })}
            ${signOut(device)}
          </div>`,
        'control',
      ],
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
    searchLogins(
      installation.db,
      visit.app,
      { accounts: [key], allEvents: true },
      { after: visit.field('after'), limit: PAGE_SIZE },
    ),
  ]);
  if (!account && items.length === 0) return undefined;
  const latest = visit.field('after') === undefined ? items.find(({ action }) => action !== null) : undefined;
  const help = account && (await helpCard(installation, visit, key, account, latest));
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
    body: html`${account ? [identity(account), help, await denialCard(installation, visit, key), devicesCard(visit, key, account)] : html`<p class="muted">Someone has tried this name, but nobody has signed in with it.</p>`}
    ${card('Security log', [loginTable(visit, items, 'Nothing within the retention period.', { ofOneAccount: true }), nextPage(visit, '/accounts', next, { account: key })])}`,
  };
}

/** Real accounts if there are any, and else the keys under which failures may be filed. */
async function accountsFor(installation: Installation, app: string, text: string): Promise<AccountKey[]> {
  const found = await Promise.all(
    [accountsNamed, accountsWithEmail].map((find) => find(installation, app, text)),
  );
  const real: AccountKey[] = [];
  for (const key of new Set(found.flat())) if (await readAccount(installation, app, key)) real.push(key);
  return real.length > 0 ? real : found.flat();
}

/** The id 42 and the name 42 are different accounts, and several accounts may share an email. */
async function choicePage(
  installation: Installation,
  visit: Visit,
  keys: AccountKey[],
): Promise<Page | undefined> {
  const rows: (Account & { key: AccountKey })[] = [];
  for (const key of keys) {
    const account = await readAccount(installation, visit.app, key);
    if (account) rows.push({ ...account, key });
  }
  if (rows.length < 2) return undefined;
  const list = table(
    rows,
    [
      ['Account', ({ key, user }) => userLink(visit, key, user)],
      ['Username', ({ name }) => name],
      ['Mail goes to', ({ contact }) => contact.email],
      ['Last signed in', ({ devices: [latest] }) => latest && time(latest.lastSeenMs)],
    ],
    '',
  );
  return {
    section: '/accounts',
    title: 'Accounts',
    aside: searchForm(visit),
    body: card('Several accounts match', list),
  };
}

export const addAccountPages: AddPage = (router, context) => {
  router.page('/accounts', async (visit) => {
    const [key, text] = [accountKeyOf(visit), visit.field('q')?.trim()];
    const keys = key ? [key] : text ? await accountsFor(context, visit.app, text) : [];
    const several = keys.length > 1 && (await choicePage(context, visit, keys));
    if (several) return several;
    for (const each of keys) {
      const page = await accountPage(context, visit, each);
      if (page) return page;
    }
    const note =
      keys.length > 0
        ? 'No account has that email, username or id. Porchlight knows only those that the app has sent it.'
        : 'Find out why a customer cannot sign in, and see their devices and logins.';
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
    const [account, device] = [accountKeyOf(visit), visit.field('device')];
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
