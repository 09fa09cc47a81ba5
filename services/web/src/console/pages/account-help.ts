// "Why can't this customer sign in?", and what support staff can do about it.
import { type Account, clearPasswordExposed, liftBlock, trustDevice, trustRefusedClient } from '#accounts';
import { type Action, LIFT_MS } from '#detection';
import type { AccountKey } from '#events';
import { type Installation, Problem } from '#host';
import { type Html, html, type HtmlValue } from '#presentation';
import { searchLogins, type StoredLogin } from '#store';
import { ruleLink } from '../links.js';
import { card, confirmedAction, facts, fromNow, humanised, time } from '../parts.js';
import type { AddPage } from '../router.js';
import type { Visit } from '../visit.js';
import { client, failureOf, origin, pointList } from './login-table.js';

const LOOK_BACK_DAYS = 7;
const ATTEMPTS_READ = 200;
const CLIENTS_SHOWN = 4;
const CHECK_FIRST =
  'First make sure, by another way than the password, that you are talking to the owner and that this attempt was theirs.';

const EFFECTS: Record<Action, string> = {
  allow: 'Allowed',
  challenge: 'Asked to solve a challenge',
  verify: 'Asked to confirm that it was them',
  block: 'Blocked',
};

export function accountKeyOf({ field }: Visit): AccountKey | undefined {
  const key = field('account');
  return key !== undefined && /^(id|name):/.test(key) ? (key as AccountKey) : undefined;
}

export const trustButton = (
  visit: Visit,
  id: string,
  label: string,
  query: { account: AccountKey; device?: string; attempt?: string },
): Html =>
  confirmedAction(visit, {
    id: `trust-${id}`,
    button: 'Trust the device',
    question: `Trust ${label}?`,
    consequence: `It counts as one of the owner’s from now on, until it is signed out. Your own rules still apply to it. ${CHECK_FIRST}`,
    path: '/accounts/trust-device',
    query,
  });

const clientOf = ({ cookie, ip, deviceLabel }: StoredLogin): string =>
  cookie ?? `${ip ?? ''} ${deviceLabel ?? ''}`;

/** The last attempt of each client that was stopped, unless that client has got in since. */
async function stoppedClients(
  { db }: Installation,
  app: string,
  account: AccountKey,
): Promise<StoredLogin[]> {
  const filter = {
    accounts: [account],
    from: new Date(Date.now() - LOOK_BACK_DAYS * 86_400_000),
    withoutFailures: true,
  };
  const { items } = await searchLogins(db, app, filter, { limit: ATTEMPTS_READ });
  const latest = new Map<string, StoredLogin>();
  for (const login of items) if (!latest.has(clientOf(login))) latest.set(clientOf(login), login);
  const stopped = [...latest.values()].filter(
    ({ type, action }) => type === 'refusal' || action === 'verify' || action === 'block',
  );
  // Strangers who are challenged must not push the owner's block off the list.
  const gravity = ({ action, deviceKnown }: StoredLogin): number =>
    Number(action !== 'challenge') + Number(deviceKnown);
  return stopped.sort((one, other) => gravity(other) - gravity(one)).slice(0, CLIENTS_SHOWN);
}

function cause(visit: Visit, login: StoredLogin): Html {
  const { decidingRule, action, actionBeforeRules, risk, reasons } = login;
  const own = (reasons ?? []).filter((reason) => reason !== 'rule').map(humanised);
  const scored = html`Risk ${Math.round(risk ?? 0)}${own.length > 0 && `: ${own.join(', ').toLowerCase()}`}`;
  if (decidingRule === null || actionBeforeRules === action) return html`${scored} ${pointList(login)}`;
  return html`Your rule ${ruleLink(visit, decidingRule)}.
    ${actionBeforeRules === 'allow' ? 'Porchlight itself would not have stopped it.' : `Without it the verdict would be ${actionBeforeRules ?? ''}.`}
    <div class="muted small">${scored}</div>`;
}

function attempt(visit: Visit, key: AccountKey, account: Account, login: StoredLogin, index: number): Html {
  const { id, type, outcome, action, deviceId, deviceKnown, deviceLabel } = login;
  const stored = account.devices.find((device) => device.id === deviceId);
  const mayTrust = type === 'refusal' ? !deviceKnown : stored?.trusted === false;
  const label = deviceLabel ?? 'this device';
  const lift = confirmedAction(visit, {
    id: `lift-${index}`,
    button: 'Lift the block',
    question: `Let ${label} sign in?`,
    consequence: `For 24 hours this one client can sign in to this one account, whatever its risk and your rules say. It still needs the password. ${CHECK_FIRST}`,
    path: '/accounts/lift-block',
    query: { account: key, attempt: id },
  });
  const query = { account: key, ...(stored ? { device: stored.id } : { attempt: id }) };
  return html`<div class="attempt stack">
    <p class="lead"><strong>${EFFECTS[action ?? 'block']}</strong> ${fromNow(login.time)}</p>
    ${facts([
      ['Why', cause(visit, login)],
      ['Password', outcome === 'success' ? 'Right' : 'Not checked, so this could be anyone'],
      [
        'Device',
        html`${client(visit, login)}
          <span class="muted small">${deviceKnown ? 'known' : 'not known'} to the account</span>`,
      ],
      ['From', origin(visit, login)],
      ['Time', time(login.time)],
    ])}
    ${account.exposed?.denied && stored && stored.revokedAtMs !== null && html`<p class="banner danger">This device was signed out, and the account was reported as broken into. Unless that was a mistake, it is the intruder’s.</p>`}
    ${login.reasons?.includes('attack_source') && html`<p class="banner danger">This address has attacked accounts. Unless the owner shares it, this was the attacker.</p>`}
    <div class="row">
      ${(type === 'refusal' || stored) && lift}
      ${mayTrust && trustButton(visit, `attempt-${index}`, label, query)}
    </div>
  </div>`;
}

function exposure(visit: Visit, key: AccountKey, { exposed }: Account): HtmlValue {
  if (!exposed) return null;
  const clear = confirmedAction(visit, {
    id: 'clear-exposure',
    button: 'Clear the mark',
    question: 'Clear “password exposed”?',
    consequence:
      'New devices are judged as usual again, and the app is no longer told to require a new password. ' +
      'Devices that were signed out stay so. Do this only if the password was changed, or nobody else has it.',
    path: '/accounts/clear-exposure',
    query: { account: key },
  });
  return html`<div class="banner status warning">
    <div>
      <strong>Password exposed</strong>
      ${exposed.denied ? 'A login was reported as someone else’s.' : 'Someone else seems to have signed in with it.'}
      Until the password is changed, every unfamiliar device must be confirmed.
    </div>
    ${clear}
  </div>`;
}

/** `latest` is the account's newest login or refusal. */
export async function helpCard(
  installation: Installation,
  visit: Visit,
  key: AccountKey,
  account: Account,
  latest: StoredLogin | undefined,
): Promise<Html> {
  const stopped = await stoppedClients(installation, visit.app, key);
  const failure = latest?.type === 'login' && latest.outcome === 'failure' && latest;
  const body = html`<div class="stack">
    ${installation.settings.PORCHLIGHT_REPORT_ONLY && html`<p class="banner warning">Report-only mode is on, so Porchlight stops nobody. These verdicts were only recorded.</p>`}
    ${exposure(visit, key, account)}
    ${account.lift && html`<p class="banner success">The block is lifted for one client, until ${time(account.lift.atMs + LIFT_MS)}. Ask the customer to try again.</p>`}
    ${stopped.length === 0 && html`<p>Porchlight has stopped no attempt in the last ${LOOK_BACK_DAYS} days, or the client has got in since.</p>`}
    ${failure && html`<p>The last attempt failed in the app itself, ${fromNow(failure.time)}: ${failureOf(failure)?.toLowerCase() ?? 'it gave no cause'}.</p>`}
    ${stopped.map((login, index) => attempt(visit, key, account, login, index))}
  </div>`;
  return card('Why can’t they sign in?', body);
}

export const addAccountHelpActions: AddPage = (router, context) => {
  function addAction(
    name: string,
    done: string,
    act: (visit: Visit, account: AccountKey) => Promise<boolean>,
  ): void {
    router.action(`/accounts/${name}`, async (visit) => {
      const account = accountKeyOf(visit);
      if (!account || !(await act(visit, account)))
        throw new Problem(404, 'There is no such account, device or attempt.');
      await visit.audit(done, { account, subject: visit.field('device') });
      return visit.link('/accounts', { account, done });
    });
  }
  addAction('trust-device', 'device_trusted', ({ app, field }, account) => {
    const device = field('device');
    return device === undefined
      ? trustRefusedClient(context, app, account, field('attempt') ?? '')
      : trustDevice(context, app, account, device);
  });
  addAction('lift-block', 'block_lifted', ({ app, field }, account) =>
    liftBlock(context, app, account, field('attempt') ?? ''),
  );
  addAction('clear-exposure', 'exposure_cleared', ({ app }, account) =>
    clearPasswordExposed(context, app, account),
  );
};
