import type { EventType, FailureReason, Outcome } from '#events';

/** An event as an app would send it. */
export interface SimulatedEvent {
  id: string;
  time: string;
  type?: EventType;
  outcome?: Outcome;
  reason?: FailureReason;
  userId?: string;
  username?: string;
  email?: string;
  locale?: string;
  ip: string;
  userAgent: string;
  clientHints?: Record<string, string>;
  deviceId?: string;
  sessionId?: string;
  actor?: string;
}

export type Connection = 'home' | 'mobile' | 'office' | 'guest' | 'travel' | 'vpn' | 'relay';

/** The truth about an event, which no detector is shown. */
export interface Label {
  /** A visitor has no account and means no harm. */
  actor: 'owner' | 'visitor' | 'campaign' | 'takeover';
  /** The name of the campaign, the kind of takeover, or what an honest person was doing. */
  scenario: string;
  /** How an owner was connected. */
  connection?: Connection;
  /** On an owner's success: they had signed in from this very browser or app before, cookie or not. */
  deviceUsedBefore?: boolean;
  /** On an owner's event: the browser had lost its cookie. */
  cookieCleared?: true;
}

export interface Simulated {
  event: SimulatedEvent;
  label: Label;
}
