/** Made-up logins for tests. The addresses are data: nothing contacts them. */
export const CHROME =
  'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36';
export const FIREFOX = 'Mozilla/5.0 (X11; Linux x86_64; rv:142.0) Gecko/20100101 Firefox/142.0';

const HOME = { ip: '62.156.6.10', userAgent: CHROME };
const ABROAD = { ip: '191.180.147.10', userAgent: FIREFOX };
export const HOSTILE_IP = '178.128.95.10';

export const ago = (minutes: number) => new Date(Date.now() - minutes * 60_000).toISOString();

const success = (user: string) => ({
  outcome: 'success',
  userId: user,
  username: `${user}-name`,
  email: `${user}@example.com`,
});

export const atHome = (user: string, more: object = {}) => ({ ...success(user), ...HOME, ...more });

/** Five days at home, the last of them ten minutes ago. */
export const history = (user: string) =>
  [4, 3, 2, 1, 0].map((days) =>
    atHome(user, { time: ago(days * 1440 + 10), sessionId: `${user}-home-${days}` }),
  );

export const strangerFailure = (user: string, more: object = {}) => ({
  outcome: 'failure',
  username: `${user}-name`,
  ...ABROAD,
  ...more,
});

export const intruder = (user: string, more: object = {}) => ({
  ...success(user),
  ...ABROAD,
  sessionId: `${user}-intruder`,
  ...more,
});

/** One source tries many names, once each, within the last minute. */
export const stuffing = (tries: number, more: object = {}) =>
  Array.from({ length: tries }, (_, index) => ({
    outcome: 'failure',
    reason: 'unknown_user',
    username: `guess${index}`,
    ip: HOSTILE_IP,
    userAgent: 'python-requests/2.32',
    time: ago(1 - index / tries),
    ...more,
  }));
