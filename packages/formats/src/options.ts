import type { FieldMap, NormaliseOptions } from '#events';
import type { Settings } from '#runtime';
import { createRecentResults, type RecentResults } from './logs/recent-results.js';

export const FORMATS = [
  'auto',
  'ndjson',
  'json',
  'csv',
  'sshd',
  'keycloak',
  'auth0',
  'okta',
  'entra',
  'microsoft365',
  'google',
  'ecs',
  'ocsf',
  'cloudevents',
] as const;
export type Format = (typeof FORMATS)[number];

export type DateOrder = 'dmy' | 'mdy';

export interface InputOptions extends NormaliseOptions {
  /** Detected, unless it is given. */
  format?: Format;
  mapping?: FieldMap;
  /** How to read 03/04/2026. */
  dateOrder?: DateOrder;
  /** The year of the first line of a log whose dates have none. */
  year?: number;
  /** The code page of text that is not Unicode. */
  encoding?: string;
  /** Takes user ids such as 4.32E+18 as they stand, though several accounts may share one. */
  keepRoundedIds?: boolean;
  /** Shared by the payloads of one live stream. */
  recentResults?: RecentResults;
}

export const inputOptionsOf = (
  settings: Settings,
): Pick<InputOptions, 'timeZone' | 'trustedProxies' | 'mapping' | 'recentResults'> => ({
  timeZone: settings.PORCHLIGHT_TIME_ZONE,
  trustedProxies: settings.PORCHLIGHT_TRUSTED_PROXIES,
  mapping: settings.PORCHLIGHT_FIELD_MAP,
  recentResults: createRecentResults(),
});

/** Input that cannot be read on without guessing. The message names the cause and the remedy. */
export class UnreadableInput extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}
