import type { AccountKey, Contact, EventType, FailureReason, Outcome } from '#events';

export interface Device {
  /** Such as "Chrome on Windows". Made of known words only, never of text that the client chose. */
  label: string;
  /** Browser, system and form without versions, so that it survives updates. Empty without a user agent. */
  family: string;
  kind: 'desktop' | 'mobile' | 'tablet' | 'script' | 'unknown';
  /** The major version. */
  browserVersion?: number;
  /** Only where it is real: a frozen user agent gives none. */
  osVersion?: string;
  model?: string;
}

export interface Place {
  /** ISO 3166-1 alpha-2. */
  country: string;
  region?: string;
  city?: string;
  /** Such as "Berlin, Germany". */
  label: string;
  /** Absent where the data has no real coordinates. */
  point?: { latitude: number; longitude: number; radiusKm: number };
  timeZone?: string;
}

export type NetworkKind = 'isp' | 'mobile' | 'hosting' | 'vpn' | 'tor' | 'relay' | 'private' | 'unknown';

export interface Network {
  ip: string;
  /** What one client controls: the IPv4 address, or the IPv6 /64 in CIDR form. */
  source: string;
  /** The /24 or /48 around it, in CIDR form. */
  block: string;
  kind: NetworkKind;
  asn?: number;
  owner?: string;
  /** In one of the operator's trusted networks. */
  trusted?: true;
  /** The CDN whose edge server this is. Many people's requests come through it, so it is never acted on. */
  cdn?: string;
}

/** What detection works on. Plain JSON, and free of any name that has not signed in. */
export interface EnrichedEvent {
  id: string;
  app: string;
  type: EventType;
  timeMs: number;
  outcome?: Outcome;
  reason?: FailureReason;
  account?: AccountKey;
  /** The account as people know it: its id, or its folded name. Never the name on a failure. */
  user?: string;
  /** As typed. Never from a failure. */
  username?: string;
  /** Never from a failure. */
  contact?: Contact;
  sessionId?: string;
  /** The member of staff who is signed in as the user. */
  actor?: string;
  /** A short hash of the `deviceId`, which is as good as a secret. */
  cookie?: string;
  device: Device;
  /** As the client sent it. Only the operator's rules and the search read it. */
  userAgent?: string;
  /** Always set on a login. */
  network?: Network;
  place?: Place;
  /** Imported, or over 24 hours old on arrival: it builds history and sends nothing. */
  historic?: true;
  /** This copy was sent ahead of a flood. The event comes again in its turn. */
  early?: true;
}
