// The pages of an address, a network and a device: what each has done, and to whom.
import { deviceFilterOf, loginSearch } from '#accounts';
import { counted } from '#alerts';
import { parseAddress, placeLabel, sourceOf } from '#fingerprint';
import { Problem, type ServiceContext } from '#host';
import { type Html, html, type HtmlValue } from '#presentation';
import {
  type LoginFilter,
  type LoginSummary,
  MAX_LOGINS_SUMMARISED,
  readSources,
  searchLogins,
  type StoredLogin,
  summariseLogins,
} from '#store';
import { asnLink, deviceLink, ipLink, userLink } from '../links.js';
import { badge, card, facts, fromNow, nextPage, number, PAGE_SIZE, table, time } from '../parts.js';
import type { Query } from '../request.js';
import type { AddPage } from '../router.js';
import type { Visit } from '../visit.js';
import { loginTable } from './login-table.js';
import { exportButton } from './logins.js';

type Fact = [label: string, value: HtmlValue];

const KINDS: Record<string, string> = {
  isp: 'Home or office line',
  mobile: 'Mobile carrier',
  hosting: 'Data centre',
  vpn: 'VPN',
  tor: 'Tor',
  relay: 'Privacy relay',
  private: 'Private address',
};

function summaryFacts(summary: LoginSummary): Fact[] {
  const { logins, successes, failures, refusals, firstAt, lastAt, accountsTried, accountsSignedIn } = summary;
  if (!firstAt || !lastAt) return [['Logins', 'None within the retention period']];
  const stopped = refusals > 0 && `, ${number(refusals)} stopped at sign-in`;
  return [
    [
      logins === MAX_LOGINS_SUMMARISED ? `The newest ${number(logins)} logins` : 'Logins',
      html`${counted(successes, 'success', 'successes')}, ${counted(failures, 'failure')}${stopped}`,
    ],
    [
      'Accounts',
      `${counted(accountsTried, 'name')} tried, ${number(accountsSignedIn)} with the right password`,
    ],
    ['First', time(firstAt)],
    ['Last', html`${time(lastAt)} <span class="muted small">${fromNow(lastAt)}</span>`],
  ];
}

const accountsCard = (visit: Visit, { accounts }: LoginSummary): HtmlValue =>
  accounts.length > 0 &&
  card(
    'Accounts',
    table(
      accounts,
      [
        ['Account', ({ account, user }) => userLink(visit, account, user)],
        ['Last', ({ lastAt }) => lastAt && time(lastAt)],
        ['Successes', ({ successes }) => number(successes), 'figure'],
        ['Failures', ({ failures }) => number(failures), 'figure'],
        ['Stopped', ({ refusals }) => number(refusals), 'figure'],
      ],
      '',
    ),
  );

async function pivot({ db }: ServiceContext, visit: Visit, path: string, query: Query, filter: LoginFilter) {
  const request = { after: visit.field('after'), limit: PAGE_SIZE };
  const [summary, { items, next }] = await Promise.all([
    summariseLogins(db, visit.app, filter),
    searchLogins(db, visit.app, { ...filter, allEvents: true }, request),
  ]);
  const events = [
    loginTable(visit, items, 'Nothing within the retention period.'),
    nextPage(visit, path, next, query),
  ];
  const tools = html`<div class="row">
    <a class="button small" href="${visit.link('/logins', query)}">Filter</a>${exportButton(visit, query)}
  </div>`;
  const body = (about: Fact[]): Html =>
    html`<div class="card">${facts([...about.filter(([, value]) => value), ...summaryFacts(summary)])}</div>
      ${accountsCard(visit, summary)} ${card('Everything it did', events, items.length > 0 && tools)}`;
  return { logins: items.filter(({ action }) => action !== null), body };
}

async function addressFacts({ db, rules }: ServiceContext, visit: Visit, ip: string, latest?: StoredLogin) {
  const [address = ip, bits] = ip.split('/');
  const source = sourceOf(address);
  const isOneSource = bits === undefined || ip === source;
  const untilMs = (await readSources(db, visit.app, [source])).get(source)?.hostileUntilMs ?? 0;
  const standing = [
    isOneSource &&
      untilMs > Date.now() &&
      html`${badge('On the block list', 'danger')} drops off ${fromNow(untilMs)} `,
    bits === undefined &&
      (await rules.trusts(visit.app, ip, latest?.asn ?? undefined)) &&
      badge('Trusted', 'success'),
  ].filter(Boolean);
  const isV4 = parseAddress(address).length === 1;
  const wider = (isV4 ? [24, 16] : [64, 48])
    .filter((length) => length < Number(bits ?? Infinity))
    .map(
      (length) =>
        html`<a href="${visit.link('/network', { ip: `${isV4 ? source : address}/${length}` })}"
          >Its /${length}</a
        > `,
    );
  return [
    ['Standing', standing.length > 0 && standing],
    [
      'Place',
      isOneSource &&
        latest?.country &&
        placeLabel({ country: latest.country, city: latest.city ?? undefined }),
    ],
    ['Look wider', wider.length > 0 && html`<span class="points">${wider}</span>`],
  ] satisfies Fact[];
}

export const addPivotPages: AddPage = (router, context) => {
  router.page('/network', async (visit) => {
    const { ip, asn } = loginSearch.safeParse({ ip: visit.field('ip'), asn: visit.field('asn') }).data ?? {};
    const network = ip ?? (asn === undefined ? undefined : `AS${asn}`);
    if (network === undefined) throw new Problem(400, 'This link names no address, prefix or AS number.');
    const filter = ip === undefined ? { asn } : { ip };
    const { logins, body } = await pivot(context, visit, '/network', filter, filter);
    const [latest] = logins;
    // A wide prefix may span several networks.
    const owner = logins.every((login) => login.asn === latest?.asn) ? latest : undefined;
    const about: Fact[] = [
      [
        'Network',
        owner?.asn
          ? asnLink(visit, owner.asn, `${owner.networkOwner ?? ''} (AS${owner.asn})`)
          : owner?.networkOwner,
      ],
      ['Kind', KINDS[owner?.networkKind ?? '']],
      ...(ip === undefined ? [] : await addressFacts(context, visit, ip, latest)),
    ];
    const buttons = html`<div class="row">
      <a class="button" href="${visit.link('/rules/block', { network })}">Block…</a>
      ${ip !== undefined && html`<a class="button" href="${visit.link('/rules/exempt', { network })}">Exempt…</a>`}
    </div>`;
    return {
      section: '/logins',
      title: network,
      aside: context.rules.file ? undefined : buttons,
      body: body(about),
    };
  });

  router.page('/device', async (visit) => {
    const device = visit.field('device');
    if (device === undefined) throw new Problem(400, 'This link names no device.');
    const { logins, body } = await pivot(
      context,
      visit,
      '/device',
      { device },
      { device: deviceFilterOf(device) },
    );
    const distinct = (pick: (login: StoredLogin) => string | null): string[] =>
      [...new Set(logins.flatMap((login) => pick(login) ?? []))].slice(0, 5);
    const row = (items: HtmlValue[]): HtmlValue =>
      items.length > 0 && html`<span class="points">${items}</span>`;
    const cookies = distinct(({ cookie }) => cookie).map((cookie) =>
      cookie === device
        ? html`<code>${cookie}</code>`
        : deviceLink(visit, cookie, html`<code>${cookie}</code>`),
    );
    return {
      section: '/logins',
      title: logins[0]?.deviceLabel ?? 'Device',
      body: body([
        ['Device id', row(distinct(({ deviceId }) => deviceId).map((id) => html`<code>${id}</code>`))],
        ['Cookie', row(cookies)],
        ['User agent', logins[0]?.userAgent],
        ['Recent addresses', row(distinct(({ ip }) => ip).map((ip) => ipLink(visit, ip)))],
      ]),
    };
  });
};
