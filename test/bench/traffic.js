import { randomUUID } from 'node:crypto';
import { createAddressPicker } from '#simulator';

const AGENTS = [
  (version) =>
    `Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/${version}.0.0.0 Safari/537.36`,
  (version) =>
    `Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/${version}.0.0.0 Mobile Safari/537.36`,
  (version) =>
    `Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:${version}.0) Gecko/20100101 Firefox/${version}.0`,
  (version) =>
    `Mozilla/5.0 (iPhone; CPU iPhone OS 18_${version % 7} like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.0 Mobile/15E148 Safari/604.1`,
];
const agentOf = (number) => AGENTS[number % AGENTS.length](130 + (number % 11));

const pick = createAddressPicker(1);

/** A small seeded generator (mulberry32), so that every run sends the same logins. */
function randomFrom(seed) {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** Makes the logins of a site's owners, with ids, cookies and sessions as the SDK sends them. */
export function createSite(accounts) {
  const random = randomFrom(accounts);
  const below = (limit) => Math.floor(random() * limit);
  const homes = Array.from({ length: accounts }, () => pick({ country: 'DE', kind: 'isp' }));
  const botnet = Array.from({ length: Math.ceil(accounts / 2) }, () => pick({ country: 'BR', kind: 'isp' }));
  const client = (user) => ({
    ip: homes[user],
    userAgent: agentOf(user),
    deviceId: `device-cookie-of-${user}`,
  });
  const failure = (username, reason) => ({ id: randomUUID(), outcome: 'failure', username, reason });
  const success = (user) => ({
    id: randomUUID(),
    outcome: 'success',
    userId: String(user),
    username: `user${user}`,
    email: `user${user}@example.com`,
    sessionId: randomUUID(),
    ...client(user),
  });
  let mistyped;

  return {
    random,
    success,
    /** One login in twelve is mistyped, and then put right. */
    owner() {
      const [user, retry] = [mistyped ?? below(accounts), mistyped !== undefined];
      mistyped = !retry && random() < 1 / 12 ? user : undefined;
      return mistyped === undefined
        ? success(user)
        : { ...failure(`user${user}`, 'bad_password'), ...client(user) };
    },
    /** A botnet's try. Half its names have an account. */
    attacker() {
      const user = below(accounts * 2);
      const reason = user < accounts ? 'bad_password' : 'unknown_user';
      return {
        ...failure(`user${user}`, reason),
        ip: botnet[below(botnet.length)],
        userAgent: agentOf(below(44)),
      };
    },
    /** A flood's try. Nine in ten of its names have no account, and none of those comes twice. */
    junk() {
      const named =
        random() < 0.1
          ? failure(`user${below(accounts)}`, 'bad_password')
          : failure(randomUUID(), 'unknown_user');
      return { ...named, ip: botnet[below(botnet.length)], userAgent: agentOf(below(44)) };
    },
    /** The right password, from an unseen browser abroad: it causes a mail. */
    takeover: (user) => ({
      ...success(user),
      ip: botnet[below(botnet.length)],
      userAgent: agentOf(user + 1),
      deviceId: randomUUID(),
    }),
  };
}

const SPAN_MS = 6 * 3_600_000;

function* overSixHours(count, next) {
  const startMs = Date.now() - SPAN_MS;
  for (let index = 0; index < count; index++) {
    yield { ...next(index), time: new Date(startMs + (index / count) * SPAN_MS).toISOString() };
  }
}

/** The first third is owners alone. In the rest, every other login is the attack's. */
export function attackedSite(count, accounts) {
  const site = createSite(accounts);
  return overSixHours(count, (index) =>
    index > count / 3 && site.random() < 0.5 ? site.attacker() : site.owner(),
  );
}

/** Failures that never repeat an address or a name. */
export function allDistinct(count) {
  return overSixHours(count, (index) => {
    // An odd multiplier visits each of 2^28 addresses once: 64.0.0.0 to 79.255.255.255.
    const address = (Math.imul(index, 0x9e3779b1) & 0x0fffffff) | 0x40000000;
    const ip = [24, 16, 8, 0].map((shift) => (address >>> shift) & 255).join('.');
    return { id: randomUUID(), outcome: 'failure', username: `name${index}`, ip, userAgent: agentOf(index) };
  });
}

export function* inChunks(items, size) {
  let chunk = [];
  for (const item of items) {
    if (chunk.push(item) < size) continue;
    yield chunk;
    chunk = [];
  }
  if (chunk.length > 0) yield chunk;
}
