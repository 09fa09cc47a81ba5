// A phone that asks for a site's desktop version sends a computer's user agent.
import type { DeviceMatch } from './device-match.js';
import type { Login } from './login.js';

/** The system that a phone's browser then claims to run on. */
const CLAIMED_SYSTEMS: Partial<Record<string, string>> = { Android: 'Linux', iOS: 'macOS' };

/** Families have the form `browser/system/kind`. */
function isDesktopModeOf(phoneFamily: string, family: string): boolean {
  const [phoneBrowser, phoneSystem = ''] = phoneFamily.split('/');
  const [browser, system] = family.split('/');
  if (system === undefined || system !== CLAIMED_SYSTEMS[phoneSystem]) return false;
  // Some browsers on iOS claim to be Safari as well.
  return browser === phoneBrowser || (browser === 'Safari' && phoneSystem === 'iOS');
}

/** Whether one browser could send both families. A request without a user agent could come from any. */
export const isSameBrowser = (one: string, other: string): boolean =>
  one === other || one === '' || other === '' || isDesktopModeOf(one, other) || isDesktopModeOf(other, one);

/** Where the cookie shows that a seeming computer is a known phone, gives the login that phone's description. */
export function withoutDesktopMode(login: Login, match: DeviceMatch | undefined): Login {
  if (match?.likeness !== 'cookie') return login;
  const { family, kind, label } = match.record;
  if (family === login.device.family || !isDesktopModeOf(family, login.device.family)) return login;
  return { ...login, device: { ...login.device, family, kind, label } };
}
