import type { Client } from '../client.js';
import type { Report } from '../errors.js';
import type { AnyHeaders } from '../headers.js';
import type { WaitUntil } from '../platform.js';
import type { SessionWatch } from './session-watch.js';

// An adapter describes its framework in these terms, and the guard does the rest.

/** What all the requests of an app share. */
export interface Shared {
  client: Client;
  report: Report;
  watch: SessionWatch;
  /** The app is known to keep some route from unverified sessions. */
  limitsRights: boolean;
}

/** One request, and the response that is being made for it. */
export interface Exchange {
  method: string;
  headers: AnyHeaders;
  isHttps: boolean;
  ip(): string | undefined;
  /** Returns false if the response has already gone. */
  appendHeader(name: 'set-cookie' | 'accept-ch', value: string): boolean;
  waitUntil?: WaitUntil | undefined;
}

/** What a login leaves in the app's session. It is plain JSON, and holds no secret. */
export interface LoginMark {
  /** The handle by which revocations name the session. */
  sessionId: string;
  userId?: string | undefined;
  username?: string | undefined;
  /** The address and browser of the login. */
  origin?: string | undefined;
}

/** The place of the mark in the app's session. */
export interface SessionSlot {
  mark: LoginMark | undefined;
  /** Signs the session out. It may return a promise. */
  end(): unknown;
}
