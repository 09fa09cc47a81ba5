// The keys that source state is stored under: an address, a rented prefix or a device.
import type { Network } from '#fingerprint';
import type { Signal } from './signal.js';
import type { Sources, SourceState } from './source.js';

/** The /24 or /48 around a rented server, which one attacker may hold whole. Other networks share theirs among users. */
export const rentedPrefixOf = ({ kind, block, trusted }: Network): string | undefined =>
  kind === 'hosting' && !trusted ? block : undefined;

/** The key of the device behind an unusual success, if it is new to that account and shows a cookie. */
export function deviceKeyOf({ entry, knownDevice }: Signal): string | undefined {
  const cookie = knownDevice ? undefined : entry?.login.cookie;
  return cookie === undefined ? undefined : `device:${cookie}`;
}

/** Every key that observing this signal may read. */
export const sourceKeysOfSignal = (signal: Signal): string[] =>
  [signal.source, signal.prefix, deviceKeyOf(signal)].filter((key) => key !== undefined);

/** Every key that judging a login from this network may read. */
export const sourceKeysOfNetwork = (network: Network | undefined): string[] =>
  network ? [network.source, rentedPrefixOf(network)].filter((key) => key !== undefined) : [];

/** Whether a prefix has been found to be one attacker's, and so stands for all of its addresses. */
export const isOneSource = (prefix: SourceState | undefined, timeMs: number): boolean =>
  prefix?.hostileUntilMs !== undefined && timeMs < prefix.hostileUntilMs;

/** The state that a login from this network is judged against. */
export function sourceStateOf(
  sources: Pick<Sources, 'get'>,
  network: Network,
  timeMs: number,
): SourceState | undefined {
  const key = rentedPrefixOf(network);
  const prefix = key === undefined ? undefined : sources.get(key);
  return isOneSource(prefix, timeMs) ? prefix : sources.get(network.source);
}
