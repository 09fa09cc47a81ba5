import type { Weighted } from '../random.js';
import { DAY_MS } from '../time.js';

/** What a browser, an app or a script shows of itself. */
export interface Client {
  userAgent: string;
  clientHints?: Record<string, string>;
  deviceId?: string;
  /** Which of an owner's devices it is, and which in the line of its replacements. */
  owned?: { slot: number; generation: number };
}

// Versions count on from those that were current on this day.
const REFERENCE_MS = Date.UTC(2025, 8, 2);
const releases = (timeMs: number, everyDays: number): number =>
  Math.max(0, Math.floor((timeMs - REFERENCE_MS) / (everyDays * DAY_MS)));

const WINDOWS = 'Windows NT 10.0; Win64; x64';
const MAC = 'Macintosh; Intel Mac OS X 10_15_7';
const WEBKIT = 'AppleWebKit/605.1.15 (KHTML, like Gecko)';
const PHONE_MODELS = [
  'SM-S921B',
  'SM-A546B',
  'SM-A155F',
  'SM-G991B',
  'Pixel 8',
  'Pixel 7a',
  'moto g54 5G',
  'CPH2581',
];

/** `updatedAtMs` is when the software was last updated; `variant` picks the hardware. */
type Software = (updatedAtMs: number, variant: number) => Client;

const chromeVersion = (timeMs: number): number => 140 + releases(timeMs, 28);
const phoneModel = (variant: number): string => PHONE_MODELS[variant % PHONE_MODELS.length] ?? '';
const androidVersion = (variant: number): number => 13 + ((variant >>> 8) % 4);

function appleVersion(timeMs: number): string {
  const release = releases(timeMs, 61);
  return `${26 + Math.floor(release / 6)}.${release % 6}`;
}

function platformHints(platform: string, variant: number): Record<string, string> {
  const versions: Record<string, number> = {
    Windows: variant % 4 === 0 ? 10 : 19,
    macOS: 14 + (variant % 2),
    Android: androidVersion(variant),
  };
  return {
    'sec-ch-ua-mobile': platform === 'Android' ? '?1' : '?0',
    'sec-ch-ua-platform': `"${platform}"`,
    'sec-ch-ua-platform-version': `"${versions[platform] ?? 6}.0.0"`,
    'sec-ch-ua-model': `"${platform === 'Android' ? phoneModel(variant) : ''}"`,
  };
}

const chromium =
  (system: string, platform: string, brand = 'Google Chrome'): Software =>
  (timeMs, variant) => {
    const version = chromeVersion(timeMs);
    const before = brand === 'Samsung Internet' ? `SamsungBrowser/${28 + releases(timeMs, 150)}.0 ` : '';
    const after = brand === 'Microsoft Edge' ? ` Edg/${version}.0.0.0` : '';
    const safari = `${platform === 'Android' ? 'Mobile ' : ''}Safari/537.36`;
    return {
      userAgent: `Mozilla/5.0 (${system}) AppleWebKit/537.36 (KHTML, like Gecko) ${before}Chrome/${version}.0.0.0 ${safari}${after}`,
      clientHints: {
        'sec-ch-ua': `"Chromium";v="${version}", "Not=A?Brand";v="24", "${brand}";v="${version}"`,
        ...platformHints(platform, variant),
      },
    };
  };

const firefox =
  (system: string): Software =>
  (timeMs) => {
    const version = `${142 + releases(timeMs, 28)}.0`;
    return { userAgent: `Mozilla/5.0 (${system}; rv:${version}) Gecko/20100101 Firefox/${version}` };
  };

const IPHONE = `Mozilla/5.0 (iPhone; CPU iPhone OS 18_6 like Mac OS X) ${WEBKIT}`;

export const SOFTWARE = {
  windowsChrome: chromium(WINDOWS, 'Windows'),
  windowsEdge: chromium(WINDOWS, 'Windows', 'Microsoft Edge'),
  windowsFirefox: firefox(WINDOWS),
  macChrome: chromium(MAC, 'macOS'),
  macSafari: (timeMs) => ({
    userAgent: `Mozilla/5.0 (${MAC}) ${WEBKIT} Version/${appleVersion(timeMs)} Safari/605.1.15`,
  }),
  macFirefox: firefox('Macintosh; Intel Mac OS X 10.15'),
  linuxChrome: chromium('X11; Linux x86_64', 'Linux'),
  linuxFirefox: firefox('X11; Linux x86_64'),
  androidChrome: chromium('Linux; Android 10; K', 'Android'),
  androidSamsung: chromium('Linux; Android 10; K', 'Android', 'Samsung Internet'),
  androidApp: (timeMs, variant) => ({
    userAgent: `Shop/7.${releases(timeMs, 14)} (Linux; Android ${androidVersion(variant)}; ${phoneModel(variant)}) okhttp/4.12.0`,
  }),
  iphoneSafari: (timeMs) => ({
    userAgent: `${IPHONE} Version/${appleVersion(timeMs)} Mobile/15E148 Safari/604.1`,
  }),
  iphoneChrome: (timeMs) => ({
    userAgent: `${IPHONE} CriOS/${chromeVersion(timeMs)}.0.7339.101 Mobile/15E148 Safari/604.1`,
  }),
  iphoneApp: (timeMs) => ({
    userAgent: `Shop/${700 + releases(timeMs, 14)} CFNetwork/3826.600.41 Darwin/24.6.0`,
  }),
} satisfies Record<string, Software>;

export type SoftwareName = keyof typeof SOFTWARE;

// prettier-ignore
export const COMPUTERS: Weighted<SoftwareName> = [
  ['windowsChrome', 46], ['windowsEdge', 15], ['windowsFirefox', 8], ['macChrome', 13], ['macSafari', 12],
  ['macFirefox', 2], ['linuxChrome', 2], ['linuxFirefox', 2],
];
// prettier-ignore
export const PHONES: Weighted<SoftwareName> = [
  ['iphoneSafari', 35], ['iphoneChrome', 5], ['iphoneApp', 8], ['androidChrome', 38], ['androidSamsung', 7],
  ['androidApp', 7],
];
export const BROWSERS = [...COMPUTERS, ...PHONES].filter(([name]) => !name.endsWith('App'));

export const SCRIPT_AGENTS = ['python-requests/2.32.3', 'Go-http-client/2.0', 'curl/8.5.0', 'okhttp/3.14.9'];
