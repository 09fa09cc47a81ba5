import { readSettings } from '#runtime';
import { createEnricher, geoDataDates, placeLabel } from './index.js';
import { placeOf } from './place/place.js';

let enricher;
beforeAll(async () => {
  enricher = await createEnricher(
    readSettings({
      PORCHLIGHT_TRUSTED_NETWORKS: '198.51.100.0/25, 2001:db8:1::/48',
      PORCHLIGHT_NETWORK_KINDS: 'as7018=vpn, 192.0.2.0/24=hosting, 192.0.2.128/25=Relay',
    }),
  );
});

const login = { id: 'e1', app: 'default', type: 'login', timeMs: 1, outcome: 'success', ip: '62.156.6.10' };
const at = (ip) => enricher.enrich({ ...login, ip }, undefined);

test('a success keeps who it was, and only a hash of the device id', () => {
  const enriched = enricher.enrich(
    { ...login, username: 'Ana', email: 'ana@example.com', deviceId: 'secret' },
    'name:h',
  );
  expect(enriched).toMatchObject({
    account: 'name:h',
    user: 'ana',
    username: 'Ana',
    contact: { email: 'ana@example.com' },
    cookie: 'K7gNU3sdo-OL0wNh',
    network: {
      source: '62.156.6.10',
      block: '62.156.6.0/24',
      kind: 'isp',
      asn: 3320,
      owner: 'Deutsche Telekom AG',
    },
    place: { country: 'DE', label: 'Berlin, Germany', timeZone: 'Europe/Berlin', point: { radiusKm: 5 } },
  });
  expect(JSON.parse(JSON.stringify(enriched))).toEqual(enriched);
});

test.each(['failure', undefined])('nothing typed is kept when the outcome is %s', (outcome) => {
  const event = { ...login, outcome, username: 'hunter2', email: 'hunter2@example.com', name: 'hunter2' };
  expect(JSON.stringify(enricher.enrich(event, 'name:h'))).not.toContain('hunter2');
  expect(enricher.enrich(event, 'id:42').user).toBe('42');
});

test('a change of address keeps its contact, and needs no network', () => {
  const event = { id: 'e2', app: 'default', type: 'email_changed', timeMs: 1, email: 'new@example.com' };
  const { contact, network } = enricher.enrich(event, 'id:42');
  expect([contact, network]).toEqual([{ email: 'new@example.com' }, undefined]);
});

test.each([
  ['69.255.192.10', 'isp'],
  ['2003:e1:1f00:1::5', 'isp'],
  ['178.128.95.10', 'hosting'],
  ['34.204.227.175', 'hosting'],
  ['2a01:4f8::1', 'hosting'],
  ['172.56.0.10', 'mobile'],
  ['172.224.226.1', 'relay'],
  ['185.220.101.1', 'vpn'],
  ['10.0.0.1', 'private'],
  ['203.0.113.5', 'unknown'],
])('%s is %s', (ip, kind) => {
  expect(at(ip).network.kind).toBe(kind);
});

test("the operator's kinds win, the narrowest range first", () => {
  expect(['12.0.0.1', '192.0.2.1', '192.0.2.200'].map((ip) => at(ip).network.kind)).toEqual([
    'vpn',
    'hosting',
    'relay',
  ]);
});

test.each(['AS1', 'AS1=cloud', 'amazon=hosting', '192.0.2.0/33=vpn'])(
  'the kind "%s" stops the start',
  (value) => {
    expect(() => readSettings({ PORCHLIGHT_NETWORK_KINDS: value })).toThrow(
      /^PORCHLIGHT_NETWORK_KINDS must be/,
    );
  },
);

test('trusted networks are marked', () => {
  const ips = ['198.51.100.127', '198.51.100.128', '2001:db8:1:2::1', '2001:db8:2::1'];
  expect(ips.map((ip) => at(ip).network.trusted)).toEqual([true, undefined, true, undefined]);
});

test("a country's centre covers the country and names no time zone of several", () => {
  expect(at('8.8.8.8').place).toEqual({
    country: 'US',
    label: 'United States',
    point: { latitude: 37.751, longitude: -97.822, radiusKm: 2600 },
  });
});

test('missing places and coordinates stay missing', () => {
  expect(['10.0.0.1', '203.0.113.5', '1.1.1.1'].map((ip) => at(ip).place)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  for (const none of [0, null]) {
    expect(placeOf({ country: 'DE', latitude: none, longitude: none })).toEqual({
      country: 'DE',
      label: 'Germany',
    });
  }
});

test.each([
  [{ country: 'DE', city: 'Berlin' }, 'fr', 'Berlin, Allemagne'],
  [{ country: 'DE' }, 'de_AT', 'Deutschland'],
  [{ country: 'DE' }, 'not a locale', 'Germany'],
  [{ country: 'SG', city: 'Singapore' }, 'de', 'Singapur'],
  [{ country: 'A1' }, 'de', 'A1'],
])('%j in %s is %s', (place, locale, label) => {
  expect(placeLabel(place, locale)).toBe(label);
});

test('the bundled data says how old it is', async () => {
  const [places, owners] = await geoDataDates({});
  expect(places.date).toEqual(new Date('2023-11-15'));
  expect(owners.date >= new Date('2026-06-17')).toBe(true);
});
