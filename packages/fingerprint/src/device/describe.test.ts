import fc from 'fast-check';
import { createDeviceDescriber } from './describe.js';
import { BROWSERS, SCRIPTS, SYSTEMS } from './words.js';

const describeDevice = createDeviceDescriber();

const chrome = (system, version = 140, end = 'Safari/537.36') =>
  `Mozilla/5.0 (${system}) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/${version}.0.0.0 ${end}`;
const safari = (system, version) =>
  `Mozilla/5.0 (${system}) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/${version} Mobile/15E148 Safari/604.1`;
const firefox = (system) => `Mozilla/5.0 (${system}; rv:142.0) Gecko/20100101 Firefox/142.0`;
const WINDOWS = 'Windows NT 10.0; Win64; x64';
const ANDROID = chrome('Linux; Android 10; K', 140, 'Mobile Safari/537.36');

test.each([
  [chrome(WINDOWS), 'Chrome on Windows', 'desktop'],
  [chrome('Windows NT 6.1; Win64; x64', 109), 'Chrome on Windows 7', 'desktop'],
  [`${chrome(WINDOWS)} Edg/140.0.0.0`, 'Edge on Windows', 'desktop'],
  [chrome('X11; CrOS x86_64 14541.0.0'), 'Chrome on ChromeOS', 'desktop'],
  [firefox('X11; Ubuntu; Linux x86_64'), 'Firefox on Linux', 'desktop'],
  [firefox('Macintosh; Intel Mac OS X 10.15'), 'Firefox on macOS', 'desktop'],
  [ANDROID, 'Chrome on Android', 'mobile'],
  [chrome('Linux; Android 10; K'), 'Chrome on Android', 'tablet'],
  [chrome('Linux; Android 9; CUBOT X19', 99, 'Mobile Safari/537.36'), 'Chrome on Android', 'mobile'],
  [safari('iPhone; CPU iPhone OS 17_5 like Mac OS X', '17.5'), 'Safari on iPhone', 'mobile'],
  [safari('iPad; CPU OS 17_5 like Mac OS X', '17.5'), 'Safari on iPad', 'tablet'],
  ['Shop/412 CFNetwork/1490.0.4 Darwin/23.2.0', 'App on iPhone', 'mobile'],
  ['Shop/412 CFNetwork/1220.1 Darwin/20.3.0 (x86_64)', 'App on macOS', 'desktop'],
  ['Dalvik/2.1.0 (Linux; U; Android 13; SM-A546B Build/TP1A.220624.014)', 'App on Android', 'mobile'],
  ['okhttp/4.12.0', 'App on Android', 'mobile'],
  ['Dart/3.4 (dart:io)', 'App', 'unknown'],
  ['python-requests/2.32', 'Python script', 'script'],
  ['curl/8.5.0', 'curl', 'script'],
  [chrome('X11; Linux x86_64').replace('Chrome/', 'HeadlessChrome/'), 'Automated browser', 'script'],
  ['Mozilla/5.0 (compatible; Googlebot/2.1)', 'Bot', 'script'],
  ['Call 0800 123 to keep your account', 'Unknown device', 'unknown'],
])('%s is %s', (userAgent, label, kind) => {
  expect(describeDevice(userAgent)).toMatchObject({ label, kind });
});

test('without a user agent there is no family', () => {
  expect(describeDevice()).toEqual({ label: 'Unknown device', family: '', kind: 'unknown' });
});

test.each([
  [chrome(WINDOWS, 120), chrome(WINDOWS, 141)],
  [chrome('Linux; Android 12; SM-G991B', 100, 'Mobile Safari/537.36'), ANDROID],
  [chrome('Linux; Android 12; SM-T870', 100), chrome('Linux; Android 10; K')],
  [firefox('X11; Ubuntu; Linux x86_64'), firefox('X11; Linux x86_64')],
  [
    safari('iPhone; CPU iPhone OS 17_5 like Mac OS X', '17.5'),
    safari('iPhone; CPU iPhone OS 18_6 like Mac OS X', '26.0'),
  ],
  ['Shop/412 CFNetwork/1490.0.4 Darwin/23.2.0', 'Shop/500 CFNetwork/3826.600.41 Darwin/24.6.0'],
  ['Tool v1.2', 'Tool v2.0'],
])('an update keeps the family of %s', (before, after) => {
  expect(describeDevice(after).family).toBe(describeDevice(before).family);
});

test('other programs are other families', () => {
  const agents = [
    chrome(WINDOWS),
    firefox(WINDOWS),
    ANDROID,
    'BAV2ROPC',
    'Microsoft Office/16.0',
    'curl/8',
    'Wget/1',
  ];
  expect(new Set(agents.map((agent) => describeDevice(agent).family)).size).toBe(agents.length);
});

test('frozen versions and models are not believed, and real ones are', () => {
  const frozen = [
    ANDROID,
    chrome(WINDOWS),
    chrome('Macintosh; Intel Mac OS X 10_15_7'),
    safari('iPhone; CPU iPhone OS 18_6 like Mac OS X', '26.0'),
  ];
  for (const agent of frozen)
    expect(describeDevice(agent)).toMatchObject({
      browserVersion: expect.any(Number),
      osVersion: undefined,
      model: undefined,
    });
  expect(describeDevice(chrome('Linux; Android 10; SM-G960F', 90, 'Mobile Safari/537.36'))).toMatchObject({
    osVersion: '10',
    model: 'SM-G960F',
  });
});

const hints = (platform, version, more = {}) => ({
  'sec-ch-ua-platform': `"${platform}"`,
  'sec-ch-ua-platform-version': `"${version}"`,
  ...more,
});

test.each([
  [chrome(WINDOWS), hints('Windows', '15.0.0'), { label: 'Chrome on Windows 11' }],
  [chrome(WINDOWS), hints('Windows', '10.0.0'), { label: 'Chrome on Windows 10' }],
  [chrome(WINDOWS), hints('macOS', '15.0.0'), { label: 'Chrome on Windows' }],
  [
    chrome(WINDOWS),
    { 'sec-ch-ua': '"Not=A?Brand";v="24", "Chromium";v="140", "Brave";v="140"' },
    { label: 'Brave on Windows' },
  ],
  [chrome('X11; Linux x86_64'), hints('Android', '14.0.0'), { label: 'Chrome on Android' }],
  [
    ANDROID,
    hints('Android', '14.0.0', { 'sec-ch-ua-model': '"Pixel 8"' }),
    { osVersion: '14', model: 'Pixel 8' },
  ],
])('client hints add to %s and keep its family', (userAgent, given, expected) => {
  expect(describeDevice(userAgent, given)).toMatchObject({
    ...expected,
    family: describeDevice(userAgent).family,
  });
});

test('a label holds known words only, whatever the client sends', () => {
  const phrases = [...BROWSERS.values(), ...SYSTEMS.values(), ...SCRIPTS.map(([, label]) => label)];
  const known = `${phrases.join(' ')} on Browser Unknown device iPhone iPad 7 8 8.1 10 11`.split(' ');
  const templates = [
    (text) => text,
    (text) => `Mozilla/5.0 (${text}) ${text}/1.0`,
    (text) => `Mozilla/5.0 (Windows NT ${text}) Gecko/1 ${text}Browser/2.0`,
    (text) => chrome(`Linux; Android 13; ${text}`),
  ];
  fc.assert(
    fc.property(fc.constantFrom(...templates), fc.string(), (template, text) => {
      const { label } = describeDevice(template(text), hints(text, text, { 'sec-ch-ua': `"${text}";v="1"` }));
      expect(known).toEqual(expect.arrayContaining(label.split(' ')));
    }),
  );
});
