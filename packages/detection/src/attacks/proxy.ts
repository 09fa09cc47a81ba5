import { PROXY } from '../parameters/attacks.js';
import { rounded } from '../stats/decay.js';
import type { Finding } from './incident.js';
import type { Signal } from './signal.js';

export interface ProxyWatch {
  logins: number;
  privates: number;
  told?: true;
}

/** Says once that most logins carry a private address, and again only if that was mended and has come back. */
export function watchProxy(watch: ProxyWatch, signal: Signal): Finding | undefined {
  if (signal.historic) return undefined;
  if (watch.logins >= PROXY.halvedAtLogins) {
    watch.logins /= 2;
    watch.privates = Math.floor(watch.privates / 2);
  }
  watch.logins += 1;
  if (signal.via === 'private') watch.privates += 1;
  const share = watch.privates / watch.logins;
  if (watch.told && share < PROXY.share.mended) delete watch.told;
  if (
    watch.told ||
    signal.via !== 'private' ||
    watch.logins < PROXY.minLogins ||
    share < PROXY.share.suspected
  )
    return undefined;
  watch.told = true;
  return { kind: 'proxy_suspected', ip: signal.source, share: rounded(share), historic: false };
}
