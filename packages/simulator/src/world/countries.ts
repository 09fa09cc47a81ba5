import type { Weighted } from '../random.js';

export interface Country {
  code: string;
  utcOffsetHours: number;
  locale: string;
  /** Real networks by AS number, with a rough share of the market. */
  isps: Weighted<number>;
  carriers: readonly number[];
}

const country = (
  code: string,
  utcOffsetHours: number,
  locale: string,
  isps: Record<number, number>,
  carriers: number[],
): Country => ({
  code,
  utcOffsetHours,
  locale,
  isps: Object.entries(isps).map(([asn, share]) => [Number(asn), share]),
  carriers,
});

/** A site has most of its users in one of these. */
export const MAIN_MARKETS = [
  country('US', -5, 'en-US', { 7922: 35, 7018: 22, 20115: 20, 701: 14, 22773: 9 }, [21928, 6167, 20057]),
  // German carriers announce phones and home lines from the same AS.
  country('DE', 2, 'de-DE', { 3320: 45, 3209: 30, 6805: 13, 8881: 12 }, [3320, 3209, 6805]),
  country('GB', 1, 'en-GB', { 2856: 42, 5089: 28, 5607: 30 }, [206067, 35228]),
] as const;

/** Where the site's users live and travel. */
export const MARKETS = [
  ...MAIN_MARKETS,
  country('FR', 2, 'fr-FR', { 3215: 45, 12322: 30, 15557: 25 }, [51207, 3215]),
  country('NL', 2, 'nl-NL', { 1136: 55, 33915: 45 }, [31615, 1136]),
  country('ES', 2, 'es-ES', { 3352: 60, 12479: 40 }, [3352, 12479]),
  country('IT', 2, 'it-IT', { 3269: 70, 30722: 30 }, [16232, 30722]),
  country('CA', -4, 'en-CA', { 812: 50, 577: 50 }, [812, 577]),
  country('AU', 10, 'en-AU', { 1221: 100 }, [133612, 1221]),
  country('BR', -3, 'pt-BR', { 28573: 100 }, [26599, 26615]),
  country('IN', 5.5, 'en-IN', { 24560: 60, 9829: 40 }, [55836]),
];

export const COUNTRIES = [
  ...MARKETS,
  country('VN', 7, 'vi-VN', { 45899: 55, 7552: 45 }, [7552]),
  country('ID', 7, 'id-ID', { 7713: 100 }, [23693]),
  country('RU', 3, 'ru-RU', { 12389: 75, 8402: 25 }, [31133]),
  country('CN', 8, 'zh-CN', { 4134: 60, 4837: 40 }, [9808]),
  country('TR', 3, 'tr-TR', { 9121: 100 }, [16135]),
  country('MX', -6, 'es-MX', { 8151: 100 }, [28403]),
  country('PL', 2, 'pl-PL', { 5617: 100 }, [39603]),
  country('RO', 3, 'ro-RO', { 8708: 100 }, [8708]),
  country('JP', 9, 'ja-JP', { 4713: 100 }, [9605]),
];

/** Networks that are present in many countries. */
export const GLOBAL_NETWORKS = {
  // Amazon, DigitalOcean, OVH, Hetzner, Vultr, Linode, Contabo, Servers.com and GTHost.
  hosting: [16509, 14061, 16276, 24940, 20473, 63949, 51167, 7979, 63023],
  // M247 and Datacamp, where consumer VPNs rent their exits.
  vpn: [9009, 212238, 60068],
  // The exits of iCloud Private Relay at Akamai and Fastly.
  relay: [36183, 54113],
};
