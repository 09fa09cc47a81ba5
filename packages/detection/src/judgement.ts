import type { SiteView } from './attacks/site/state.js';
import type { SourceState } from './attacks/source.js';
import type { SessionTrail } from './risk/session-moved.js';
import type { AddressedNotice, LoginRef } from './notice.js';
import type { Signal } from './attacks/signal.js';
import type { Session } from './stages/sessions.js';
import type { OperatorRules, Ruling } from './risk/operator-rules.js';
import type { RulePoints, SessionStatus, Verdict } from './verdict.js';

export type AttackMode = 'auto' | 'on' | 'off';

/** What is known around an event, beyond its account. */
export interface JudgeContext {
  site?: SiteView;
  source?: SourceState;
  attackMode: AttackMode;
  rules?: OperatorRules | undefined;
  /** The stored session that the event names. An active one without a login was `verified` in advance. */
  session?: { status: SessionStatus; login?: LoginRef; trail?: SessionTrail | undefined };
}

export interface Judgement {
  /** Set for every login and `activity` event. */
  verdict?: Verdict;
  points?: RulePoints[];
  ruling?: Ruling;
  device?: { id?: string; label: string; known: boolean };
  /** Set for a success. */
  login?: LoginRef;
  /** What the event's session becomes. */
  session?: SessionStatus;
  trail?: SessionTrail | undefined;
  /** The account's other sessions that the event revokes. */
  revoked?: Session[];
  notices: AddressedNotice[];
  signal?: Signal;
}

export const isAttackModeActive = (mode: AttackMode, site: SiteView | undefined): boolean =>
  mode === 'on' || (mode === 'auto' && site?.siteWideAttack === true);
