import { counted } from '#alerts';
import { type Html, html, type HtmlValue } from '#presentation';
import { BACKTEST_DAYS, type StoredBacktest } from '#rulebook';
import { changedFields, describeDifference, isOnTrial, ruleNamed, type RulesDocument, toYaml } from '#rules';
import { userLink } from '../../links.js';
import { badge, card, facts, number, table, time } from '../../parts.js';
import type { Visit } from '../../visit.js';
import { actionBadge } from '../login-table.js';

const RANKS = { allow: 0, challenge: 1, verify: 2, block: 3 };

function headline({ logins, changed, onKnownDevice, accountCount, changes }: StoredBacktest): Html {
  if (logins === 0) return html`<p class="banner">There is no such login to try it on.</p>`;
  if (changed === 0) return html`<p class="banner">No verdict would have changed.</p>`;
  const hitsOwners = onKnownDevice > 0 && changes.some(({ from, to }) => RANKS[to] > RANKS[from]);
  return html`<div class="banner status ${hitsOwners && 'warning'}">
    <div>
      <strong
        >${counted(changed, 'login')} would have had another verdict, on
        ${counted(accountCount, 'account')}.</strong
      >
      ${onKnownDevice === 0 ? 'None was an owner on a known device.' : `${number(onKnownDevice)} of them came from an owner’s known device.`}
    </div>
  </div>`;
}

function figures(backtest: StoredBacktest, ruleNames: string[], network: string | undefined): Html {
  const { logins, since, complete, changed, notFailed, changes, mailChanged, trustChanged, matches } =
    backtest;
  const span = complete
    ? `in the last ${BACKTEST_DAYS} days`
    : html`since ${time(since)}. Older ones were too many to try`;
  const rows: [string, HtmlValue][] = [
    ['Tried on', html`${counted(logins, 'login')} ${network && `from ${network}`} ${span}`],
    ...ruleNames.map((name): [string, HtmlValue] => [
      `“${name}” matches`,
      counted(matches[name] ?? 0, 'login'),
    ]),
    [
      'Verdicts',
      changed > 0 &&
        changes.map(
          (change) =>
            html`<div>${actionBadge(change.from)} → ${actionBadge(change.to)} ${number(change.logins)}</div>`,
        ),
    ],
    ['Failed anyway', changed > notFailed && `${number(changed - notFailed)} of the ${number(changed)}`],
    [
      'Mail',
      mailChanged > 0 && `A rule would decide differently about mail for ${counted(mailChanged, 'login')}`,
    ],
    [
      'Trust',
      trustChanged > 0 &&
        `It changes for the network of ${counted(trustChanged, 'login')}. What that does to their risk is not worked out here`,
    ],
  ];
  return facts(rows.filter(([, value]) => value));
}

export const accountsCard = (visit: Visit, { accounts, accountCount }: StoredBacktest): HtmlValue =>
  accountCount > 0 &&
  card(
    accountCount > accounts.length
      ? `${number(accounts.length)} of the ${number(accountCount)} accounts`
      : 'Whom it would have affected',
    table(
      accounts,
      [
        ['Account', ({ account, user }) => userLink(visit, account, user)],
        ['Logins', ({ logins }) => number(logins), 'figure'],
        [
          'On a known device',
          ({ onKnownDevice }) => (onKnownDevice > 0 ? badge(number(onKnownDevice), 'warning') : '0'),
          'figure',
        ],
      ],
      '',
    ),
  );

/** What the change is, and what it would have done to past logins. */
export function previewOf(
  before: RulesDocument,
  after: RulesDocument,
  backtest: StoredBacktest,
  network: string | undefined,
): Html {
  const written = after.rules.filter((rule) => {
    const old = ruleNamed(before, rule.name);
    return !old || changedFields(old, rule).length > 0;
  });
  const onTrial = written.some((rule) => isOnTrial(before, rule));
  return html`<ul>
      ${describeDifference(before, after, { nameEntries: true }).map((change) => html`<li>${change}.</li>`)}
    </ul>
    ${written.length > 0 && html`<pre class="banner">${toYaml(written)}</pre>`} ${headline(backtest)}
    ${onTrial && html`<p>A rule in watch mode changes nothing. These figures show what it would do once it is enforced.</p>`}
    ${
      backtest.logins > 0 &&
      figures(
        backtest,
        written.map(({ name }) => name),
        network,
      )
    }`;
}
