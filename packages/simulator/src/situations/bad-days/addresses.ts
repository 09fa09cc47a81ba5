import { HOUR_MS, MINUTE_MS } from '../../time.js';
import { addressIn } from '../../world/blocks.js';
import { badDay } from './bad-day.js';
import { addressesOf, behind, fractionOf, partly, withUserAgent } from './faults.js';

/** Without an address, only a missing cookie or another browser shows a takeover. */
const BY_DEVICE_ALONE = [0.95, 0.5] as const;
const CLOUDFLARE_EDGES = ['162.158.', '172.68.', '172.70.', '172.71.'];
/** Gcore's network, which is not in the list of CDNs. */
const UNLISTED_CDN_ASN = 199524;
const EDGES = 300;

export const loadBalancer = badDay({
  name: 'load-balancer',
  summary: 'A deploy reports the load balancer’s public address.',
  fault: (stage) => behind(stage, addressesOf(stage, 'hosting', 1)),
  field: 'ip',
  minTakeovers: BY_DEVICE_ALONE,
});

export const severalBalancers = badDay({
  name: 'several-balancers',
  summary: 'A deploy reports the addresses of four balancers, at different providers.',
  fault: (stage) => behind(stage, addressesOf(stage, 'hosting', 4)),
  field: 'ip',
  minTakeovers: BY_DEVICE_ALONE,
});

export const balancerOnOwnLine = badDay({
  name: 'balancer-on-own-line',
  summary: 'The balancer that is reported sits on a provider that many users have at home.',
  fault: (stage) => behind(stage, addressesOf(stage, 'isp', 1)),
  field: 'ip',
  minTakeovers: BY_DEVICE_ALONE,
});

export const privateBalancer = badDay({
  name: 'private-balancer',
  summary: 'A deploy reports the balancer’s private address.',
  fault: (stage) => behind(stage, ['10.0.3.17', '10.0.4.22']),
  field: 'ip',
  minTakeovers: BY_DEVICE_ALONE,
});

export const partOfTheFleet = badDay({
  name: 'part-of-the-fleet',
  summary: 'One server in four runs a deploy that reports the balancer.',
  fault: (stage) => partly(stage.dice(), () => 0.25, behind(stage, addressesOf(stage, 'hosting', 1))),
  field: 'ip',
  minTakeovers: [0.95, 0.8],
});

export const gradualRollOut = badDay({
  name: 'gradual-roll-out',
  summary: 'That deploy is rolled out evenly over twelve hours.',
  fault: (stage, beginsMs) =>
    partly(
      stage.dice(),
      (timeMs) => (timeMs - beginsMs) / (12 * HOUR_MS),
      behind(stage, addressesOf(stage, 'hosting', 1)),
    ),
  field: 'ip',
  minTakeovers: BY_DEVICE_ALONE,
});

export const cdn = badDay({
  name: 'cdn',
  summary: 'The site moves behind Cloudflare for good, and reports its edge addresses.',
  lastsMs: Infinity,
  fault(stage) {
    const random = stage.dice();
    const edge = (): string =>
      `${random.pick(CLOUDFLARE_EDGES)}${random.integer(0, 255)}.${random.integer(1, 254)}`;
    return behind(stage, Array.from({ length: EDGES }, edge));
  },
  field: 'ip',
  minTakeovers: BY_DEVICE_ALONE,
});

export const unlistedCdn = badDay({
  name: 'unlisted-cdn',
  summary: 'The site moves behind a CDN whose ranges Porchlight does not know.',
  fault(stage) {
    const { site, dice } = stage;
    const random = dice();
    const blocks = site.markets.flatMap(([{ code }]) => site.atlas.pool(UNLISTED_CDN_ASN, code).blocks);
    return behind(
      stage,
      Array.from({ length: EDGES }, () => addressIn(random.pick(blocks), random.seed())),
    );
  },
  field: 'ip',
  minTakeovers: BY_DEVICE_ALONE,
});

export const backendRequest = badDay({
  name: 'backend-request',
  summary: 'A deploy reports the backend’s own request: its address, its user agent and no cookie.',
  fault(stage) {
    const [ip = ''] = addressesOf(stage, 'hosting', 1);
    return (event) => ({ ...withUserAgent(event, 'axios/1.7.9'), ip, deviceId: undefined });
  },
  field: 'ip',
});

export const providerRenumbers = badDay({
  name: 'provider-renumbers',
  summary: 'A third of all home lines move, for good, to a network that the address data puts abroad.',
  lastsMs: Infinity,
  field: 'ip',
  fault({ site }) {
    const [abroad] = site.markets.find(([country]) => country !== site.country) ?? [site.country];
    const blocks = site.atlas.poolsOf('isp', abroad).at(-1)?.blocks ?? [];
    return (event, { connection }) => {
      const line = fractionOf(event.username?.toLowerCase() ?? event.userId ?? '') * 3;
      const block = connection === 'home' ? blocks[Math.floor(line * blocks.length)] : undefined;
      return block ? { ...event, ip: addressIn(block, Math.floor(line * 1e9)) } : event;
    };
  },
  minTakeovers: [0.95, 0.9],
});

export const deployDuringAttack = badDay({
  name: 'deploy-during-attack',
  summary: 'The deploy that reports the balancer goes out while the stuffing runs.',
  attackAfterMs: -15 * MINUTE_MS,
  fault: (stage) => behind(stage, addressesOf(stage, 'hosting', 1)),
  field: 'ip',
  minTakeovers: BY_DEVICE_ALONE,
});
