import type { Finding } from './incident.js';
import type { Signal } from './signal.js';
import { rounded } from '../stats/decay.js';

const LEAST_LOGINS = 50;
const HALVED_AT_LOGINS = 400;
const MOST = 0.7;
const MENDED = 0.05;

export interface ProxyWatch {
  logins: number;
  privates: number;
  told?: true;
}

/** Says once that most logins carry a private address, and again only if that was mended and has come back. */
export function watchProxy(watch: ProxyWatch, signal: Signal): Finding | undefined {
  if (signal.historic) return undefined;
  if (watch.logins >= HALVED_AT_LOGINS) {
    watch.logins /= 2;
    watch.privates = Math.floor(watch.privates / 2);
  }
  watch.logins += 1;
  if (signal.via === 'private') watch.privates += 1;
  const share = watch.privates / watch.logins;
  if (watch.told && share < MENDED) delete watch.told;
  if (watch.told || signal.via !== 'private' || watch.logins < LEAST_LOGINS || share < MOST) return undefined;
  watch.told = true;
  return { kind: 'proxy_suspected', ip: signal.source, share: rounded(share), historic: false };
}
