import type { Action, RuleFacts } from '#detection';
import type { AccountKey } from '#events';
import type { Network } from '#fingerprint';
import type { RuleSet } from './compile.js';
import { changedFields, ruleNamed } from './difference.js';
import type { Rule, RulesDocument } from './document.js';

const ACCOUNTS_LISTED = 100;

/** A stored login, with the verdict that it had before any rule. */
export interface PastLogin {
  account: AccountKey | undefined;
  network: Network;
  facts: RuleFacts;
}

export interface AffectedAccount {
  account: AccountKey;
  user: string;
  logins: number;
  onKnownDevice: number;
}

export interface Backtest {
  /** How many logins were tried. */
  logins: number;
  /** Those that would get another action. */
  changed: number;
  /** Of the changed: those that did not fail, and of these, those on a device that the account knew. */
  notFailed: number;
  onKnownDevice: number;
  changes: { from: Action; to: Action; logins: number }[];
  /** Successes for which a rule would newly send the user a mail, or keep one back. */
  mailChanged: number;
  /** Logins whose network would become trusted, or stop being so. Their risk is not worked out anew. */
  trustChanged: number;
  accountCount: number;
  /** The first 100, with those on a known device first. */
  accounts: AffectedAccount[];
  /** How many logins each of the new document's rules matched. */
  matches: Record<string, number>;
}

/** A rule that is written in watch mode. One that goes from enforced to watched is being switched off instead. */
export function isOnTrial(before: RulesDocument, rule: Rule): boolean {
  const old = ruleNamed(before, rule.name);
  return rule.mode === 'watch' && (!old || (old.mode === 'watch' && changedFields(old, rule).length > 0));
}

/** A rule on trial would change nothing, so it is tried as it will be once it is enforced. */
export const enforcingNewRules = (before: RulesDocument, after: RulesDocument): RulesDocument => ({
  ...after,
  rules: after.rules.map((rule) => (isOnTrial(before, rule) ? { ...rule, mode: 'enforce' } : rule)),
});

/** Compares two sets of rules over past logins, as both stand at `nowMs`. */
export function createBacktest(before: RuleSet, after: RuleSet, nowMs: number) {
  const counts = { logins: 0, changed: 0, notFailed: 0, onKnownDevice: 0, mailChanged: 0, trustChanged: 0 };
  const changes = new Map<string, Backtest['changes'][number]>();
  const accounts = new Map<AccountKey, AffectedAccount>();
  const matches = new Map(after.document.rules.map(({ name }) => [name, 0]));

  function judge(rules: RuleSet, { network, facts }: PastLogin) {
    const { kind, trusted } = rules.classify(network);
    const { matched, decision } = rules.match({ ...facts, network: { ...facts.network, kind } }, nowMs);
    return { matched, trusted, action: decision?.action ?? facts.action, notify: decision?.notify };
  }

  function noteChange({ account, facts }: PastLogin, from: Action, to: Action): void {
    const change = changes.get(`${from} ${to}`) ?? { from, to, logins: 0 };
    changes.set(`${from} ${to}`, { ...change, logins: change.logins + 1 });
    const notFailed = facts.outcome !== 'failure';
    const onKnownDevice = Number(notFailed && facts.device.known);
    counts.changed++;
    counts.notFailed += Number(notFailed);
    counts.onKnownDevice += onKnownDevice;
    if (account === undefined || facts.user === '') return;
    const affected = accounts.get(account) ?? { account, user: facts.user, logins: 0, onKnownDevice: 0 };
    affected.logins++;
    affected.onKnownDevice += onKnownDevice;
    accounts.set(account, affected);
  }

  return {
    add(login: PastLogin): void {
      const [old, next] = [judge(before, login), judge(after, login)];
      counts.logins++;
      for (const name of next.matched) matches.set(name, (matches.get(name) ?? 0) + 1);
      if (old.trusted !== next.trusted) counts.trustChanged++;
      if (old.notify !== next.notify && login.facts.outcome === 'success') counts.mailChanged++;
      if (old.action !== next.action) noteChange(login, old.action, next.action);
    },
    result: (): Backtest => ({
      ...counts,
      changes: [...changes.values()].sort((one, other) => other.logins - one.logins),
      accountCount: accounts.size,
      accounts: [...accounts.values()]
        .sort((one, other) => other.onKnownDevice - one.onKnownDevice || other.logins - one.logins)
        .slice(0, ACCOUNTS_LISTED),
      matches: Object.fromEntries(matches),
    }),
  };
}
