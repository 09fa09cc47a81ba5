import type { Network } from '#fingerprint';

/** A data centre, a VPN or Tor. */
export const isHosted = ({ kind }: Network): boolean =>
  kind === 'hosting' || kind === 'vpn' || kind === 'tor';

/** Carriers and relays hand out another address, often in another city, from one minute to the next. */
export const isRoaming = ({ kind }: Network): boolean => kind === 'mobile' || kind === 'relay';

/** Where a tunnel comes out says little about where its user is. */
export const isTunnel = (network: Network): boolean => isHosted(network) || network.kind === 'relay';

/** A home's or an office's line, as far as the address data tells. */
export const isFixedLine = ({ kind }: Network): boolean => kind === 'isp' || kind === 'unknown';
