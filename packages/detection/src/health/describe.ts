import type { Cause, HealthField, Problem } from './state.js';

/** A problem in words, for ops. */
export interface ProblemWords {
  /** What was seen, with an example. */
  detail: string;
  /** What Porchlight does meanwhile. */
  effect: string;
  remedy: string;
}

const SEND_IP =
  'Have the app send the client’s own address in “ip”, or send the whole X-Forwarded-For list and name your proxies in PORCHLIGHT_TRUSTED_PROXIES.';
const SEND_USER_AGENT =
  'Have the app send the User-Agent header of the user’s own request, unchanged, in “userAgent”.';

const onePlace = (share: string, example: string): [string, string] => [
  `${share} of recent logins come from one place, such as ${example}.`,
  `${SEND_IP} If your users really are there, add it to PORCHLIGHT_TRUSTED_NETWORKS.`,
];

const WORDS: Record<Cause, (share: string, example: string) => [detail: string, remedy: string]> = {
  private_address: (share, example) => [
    `${share} of recent logins carry a private address, such as ${example}.`,
    SEND_IP,
  ],
  cdn_address: (share, example) => [
    `${share} of recent logins carry a CDN’s address, such as ${example}.`,
    SEND_IP,
  ],
  one_address: onePlace,
  one_line: onePlace,
  moved_address: (share, example) => [
    `${share} of established accounts’ logins have moved to the same new network, such as ${example}.`,
    `If that is your load balancer or CDN: ${SEND_IP} If it is a provider that has renumbered, nothing needs doing. If you do not know it, someone may be using stolen cookies: search its logins in the console, and block it with a rule.`,
  ],
  no_user_agent: (share) => [`${share} of recent logins have no user agent.`, SEND_USER_AGENT],
  changed_user_agent: (share, example) => [
    `${share} of recent logins show the same unexpected kind of client, which reads as “${example}”.`,
    `${SEND_USER_AGENT} If a browser release has changed it, nothing needs doing.`,
  ],
  lost_device_id: (share, example) => [
    `${share} of established accounts’ logins come without their device’s id. The latest had ${example}.`,
    'See that the device cookie is still set, kept and sent in “deviceId”. After a move to a new domain, nothing needs doing.',
  ],
  shared_device_id: () => [
    'One device id comes with many accounts and different browsers.',
    'Have the app send each browser’s own random id in “deviceId”, or leave the field out.',
  ],
  shared_user_id: () => [
    'One user id signs in under many different names.',
    'Have the app send each account’s own id in “userId”.',
  ],
  new_ids: () => [
    'Established accounts have stopped signing in, and as many unknown ones have taken their place.',
    'See whether “userId” has changed its form. If it must stay so, the accounts’ histories begin again.',
  ],
  no_successes: () => [
    'Established accounts fail on their own devices, and no successful login arrives.',
    'See whether people can sign in. If they can, see that the app still sends its successes, with the outcome “success”.',
  ],
  retry_loop: () => [
    'Several established accounts fail on their own devices, faster than a person types.',
    'See whether a client retries a failed login in a loop, or the app reports one failure many times.',
  ],
  no_email: (share) => [
    `${share} of recent logins are to accounts without an email address.`,
    'Have the app send the user’s address in “email” with each successful login.',
  ],
};

const EFFECTS: Record<HealthField, string> = {
  ip: 'Such logins are judged by their device alone, and such an address is not learned, blamed or blocked.',
  userAgent:
    'Such logins are judged by their cookie and address alone, and such a user agent is not learned.',
  deviceId: 'Such logins are judged by their user agent and address alone.',
  userId: 'Such logins have no history to be compared with, so a takeover can pass unnoticed.',
  outcome: 'Without its successes, no takeover of an account can be noticed.',
  email: 'Those users cannot be asked whether a login was theirs.',
};

const EFFECTS_BY_CAUSE: Partial<Record<Cause, string>> = {
  one_line: 'It may be an office, so logins are judged as usual.',
  retry_loop: 'Fast failures from an account’s own device and place are not taken for guessing.',
};

export function describeProblem({ field, cause, share = 1, example = '' }: Problem): ProblemWords {
  const [detail, remedy] = WORDS[cause](`${Math.round(share * 100)}%`, example);
  return { detail, effect: EFFECTS_BY_CAUSE[cause] ?? EFFECTS[field], remedy };
}

/** As `replay --json` and `GET /v1/health` give it. */
export const problemJson = (app: string, problem: Problem, closedAtMs: number | null = null) => ({
  kind: 'health' as const,
  app,
  field: problem.field,
  cause: problem.cause,
  openedAt: new Date(problem.openedAtMs).toISOString(),
  closedAt: closedAtMs === null ? null : new Date(closedAtMs).toISOString(),
  ...describeProblem(problem),
});
