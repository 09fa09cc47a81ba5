import { setImmediate as yieldTurn } from 'node:timers/promises';
import {
  type Backtest,
  compileRules,
  createBacktest,
  enforcingNewRules,
  type PastLogin,
  type RulesDocument,
} from '#rules';
import { type Database, type LoginFilter, scanLogins, type StoredLogin } from '#store';
import type { Rulebook } from './rulebook.js';

const DAY_MS = 86_400_000;
export const BACKTEST_DAYS = 7;
const MAX_LOGINS = 200_000;
const MAX_DURATION_MS = 5000;
/** The pipeline may share this process, and gets a turn this often. */
const TURN_MS = 20;

export interface StoredBacktest extends Backtest {
  /** Where the logins that were tried begin. */
  since: Date;
  /** False if there were too many, so that only the newest were tried. */
  complete: boolean;
}

function pastLoginOf(app: string, login: StoredLogin): PastLogin {
  const ip = login.ip ?? '';
  const kind = login.networkKind ?? 'unknown';
  const reasons = (login.reasons ?? []).filter((reason) => reason !== 'rule');
  return {
    account: login.account ?? undefined,
    network: { ip, source: ip, block: ip, kind, asn: login.asn ?? undefined },
    facts: {
      app,
      user: login.user ?? '',
      outcome: login.outcome ?? '',
      ip,
      country: login.country ?? '',
      userAgent: login.userAgent ?? '',
      network: { asn: login.asn ?? 0, kind, name: login.networkOwner ?? '' },
      device: {
        // Logins that an earlier release stored have only their reasons to tell.
        known: login.deviceKnown ?? !reasons.includes('new_device'),
        id: login.deviceId ?? '',
        cookie: login.cookie ?? '',
      },
      risk: login.risk ?? 0,
      action: login.actionBeforeRules ?? login.action ?? 'allow',
      reasons,
    },
  };
}

/**
 * What a document would have changed, against the rules in force, over the last week's logins.
 * A change that can touch only one network passes it as `scope`, so that all of that network's logins are tried.
 */
export async function backtestRules(
  { db, rules }: { db: Database; rules: Rulebook },
  app: string,
  document: RulesDocument,
  scope: Pick<LoginFilter, 'ip' | 'asn'> = {},
): Promise<StoredBacktest> {
  const before = await rules.inForce(app);
  const after = compileRules(enforcingNewRules(before.document, document), await rules.currentLists());
  const startMs = Date.now();
  const from = new Date(startMs - BACKTEST_DAYS * DAY_MS);
  const backtest = createBacktest(before, after, startMs);
  let [tried, turnMs] = [0, startMs];
  for await (const logins of scanLogins(db, app, { ...scope, from })) {
    for (const login of logins) {
      // Rules do not apply to staff who sign in as a user.
      if (login.actor !== null) continue;
      if (tried++ === MAX_LOGINS || (tried > 1 && turnMs - startMs > MAX_DURATION_MS))
        return { ...backtest.result(), since: login.time, complete: false };
      backtest.add(pastLoginOf(app, login));
      if (Date.now() - turnMs > TURN_MS) turnMs = await yieldTurn(Date.now());
    }
  }
  return { ...backtest.result(), since: from, complete: true };
}
