import { hash } from 'node:crypto';
import UAParser from 'ua-parser-js';
import type { Device } from '../fingerprint.js';
import { BROWSERS, SCRIPTS, SYSTEMS } from './words.js';

/** A device before it is labelled. `browser` and `system` are known words. */
export interface Agent extends Omit<Device, 'label'> {
  browser?: string;
  system?: string;
}

export const NO_AGENT: Agent = { family: '', kind: 'unknown' };

const DESKTOP_SYSTEMS = new Set(['Windows', 'macOS', 'Linux', 'ChromeOS', 'FreeBSD', 'OpenBSD', 'NetBSD']);
const APP_LIBRARIES = /\b(cfnetwork|alamofire|dalvik|okhttp|dart|ktor|cronet)\b/i;

export const cleanModel = (model: string | undefined): string | undefined =>
  model && /^\w[\w ()+,-]{1,39}$/.test(model) ? model : undefined;

function systemOf(userAgent: string, parsedName: string | undefined): string | undefined {
  // Native apps on a Mac and on an iPhone differ only in naming the processor.
  if (/darwin\/[\d.]+ \((x86_64|arm64)\)/i.test(userAgent)) return 'macOS';
  const known = SYSTEMS.get(parsedName?.toLowerCase() ?? '');
  if (known) return known;
  if (/\b(android|okhttp|dalvik)\b/i.test(userAgent)) return 'Android';
  if (/\b(ios|ipados|iphone|ipad|darwin)\b/i.test(userAgent)) return 'iOS';
  // The distribution's name comes and goes with the way a browser was packaged.
  return /\b(linux|x11)\b/i.test(userAgent) ? 'Linux' : undefined;
}

function kindOf(userAgent: string, system: string | undefined, type: string | undefined): Device['kind'] {
  if (system === 'iOS') return /\bipad/i.test(userAgent) ? 'tablet' : 'mobile';
  // Browsers on Android say "Mobile" on phones only. That holds even once the model is hidden.
  if (system === 'Android') return /^Mozilla(?!.*mobile)/i.test(userAgent) ? 'tablet' : 'mobile';
  if (system && DESKTOP_SYSTEMS.has(system)) return 'desktop';
  return type === 'mobile' || type === 'tablet' ? type : 'unknown';
}

/** Browsers now report one fixed version of most systems, whatever is installed. */
function isFrozen(userAgent: string, system: string | undefined, version: string): boolean {
  if (system === 'Windows') return version === '10';
  if (system === 'macOS') return version.startsWith('10.15');
  if (system === 'Android') return /Android 10; (K\b|Mobile|Tablet)/.test(userAgent);
  if (system === 'iOS') return version.startsWith('18.') && /Version\/(2[6-9]|[3-9]\d)/.test(userAgent);
  return true;
}

/** Tells unknown programs apart by their first word, without keeping text that the client chose. */
const programOf = (userAgent: string): string =>
  hash('sha256', /^[^/(\d]*/.exec(userAgent)?.[0].replace(/[\s_-]v?$/i, '') ?? '').slice(0, 8);

export function parseUserAgent(userAgent: string): Agent {
  const script = SCRIPTS.find(([pattern]) => pattern.test(userAgent))?.[1];
  if (script) return { browser: script, family: `${script}//script`, kind: 'script' };

  const parser = new UAParser(userAgent);
  const { name, version: browserVersion } = parser.getBrowser();
  const os = parser.getOS();
  const hardware = parser.getDevice();
  const system = systemOf(userAgent, os.name);
  const kind = kindOf(userAgent, system, hardware.type);
  const isBrowser = /^(mozilla|opera)\//i.test(userAgent);
  const known = isBrowser ? BROWSERS.get(name?.toLowerCase() ?? '') : undefined;
  const isApp = !isBrowser && (system !== undefined || APP_LIBRARIES.test(userAgent));
  const browser = known ?? (isApp ? 'App' : undefined);
  const program = known ?? `${browser ?? 'Other'} ${programOf(isBrowser ? (name ?? '') : userAgent)}`;

  const agent: Agent = { browser, system, kind, family: `${program}/${system ?? ''}/${kind}` };
  // An in-app browser on iOS has no version but WebKit's, which is frozen.
  const major = known && name !== 'WebKit' ? Number.parseInt(browserVersion ?? '', 10) : NaN;
  if (major < 10_000) agent.browserVersion = major;
  if (os.version && /^[\d.]{1,12}$/.test(os.version) && !isFrozen(userAgent, system, os.version)) {
    agent.osVersion = os.version;
  }
  if (system === 'Android') agent.model = cleanModel(hardware.model);
  return agent;
}
