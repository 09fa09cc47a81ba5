import { MINUTE_MS } from '../time.js';
import { NO_RESPONSE, type Alarm, type Contender, type Response } from './contender.js';

// The defaults of fail2ban's jail.conf: maxretry, findtime and bantime.
const MAX_RETRY = 5;
const FIND_TIME_MS = 10 * MINUTE_MS;
const BAN_TIME_MS = 10 * MINUTE_MS;

const BANNED: Response = { ...NO_RESPONSE, risk: 1, action: 'block' };
const MAILED: Response = { ...NO_RESPONSE, risk: 1, mailed: true };

/** Bans an address for ten minutes after five failures in ten. Each ban is an alarm. */
export function fail2ban(): Contender {
  const failures = new Map<string, number[]>();
  const bannedUntilMs = new Map<string, number>();
  const alarms = new Map<string, Alarm>();
  return {
    alarms,
    see({ position, event: { id, timeMs, outcome, network } }) {
      if (!network) return NO_RESPONSE;
      const { ip, source } = network;
      if (timeMs < (bannedUntilMs.get(ip) ?? 0)) return BANNED;
      if (outcome !== 'failure') return NO_RESPONSE;
      const recent = [...(failures.get(ip) ?? []).filter((atMs) => timeMs - atMs <= FIND_TIME_MS), timeMs];
      failures.set(ip, recent);
      if (recent.length >= MAX_RETRY) {
        failures.delete(ip);
        bannedUntilMs.set(ip, timeMs + BAN_TIME_MS);
        const description = `ban of ${ip}`;
        alarms.set(id, {
          openedAtMs: timeMs,
          position,
          sources: new Set([source]),
          description,
          listed: new Set(),
        });
      }
      return NO_RESPONSE;
    },
  };
}

/** Mails on each success from a new pair of address and user agent, except an account's first. */
export function newPairRule(): Contender {
  const pairsByAccount = new Map<string, Set<string>>();
  return {
    alarms: new Map(),
    see({ event: { account, outcome, network }, userAgent }) {
      if (outcome !== 'success' || account === undefined) return NO_RESPONSE;
      const pair = `${network?.ip ?? ''} ${userAgent}`;
      const pairs = pairsByAccount.get(account) ?? new Set([pair]);
      const isNew = !pairs.has(pair);
      pairsByAccount.set(account, pairs.add(pair));
      return isNew ? MAILED : NO_RESPONSE;
    },
  };
}
