import { type AccountKey, isSessionEvent } from '#events';
import type { EnrichedEvent } from '#fingerprint';
import { hasSharedUserId } from '../health/screen.js';
import { judgeScreened } from '../health/judge-screened.js';
import { newProfile, type Profile } from '../profile/profile.js';
import { sourceStateOf } from '../attacks/source-keys.js';
import type { Sources } from '../attacks/source.js';
import type { AttackMode, JudgeContext, Judgement } from '../judgement.js';
import { isPasswordResetRequired, unconfirmedSessions } from '../recovery/lockdown.js';
import { withClassifiedNetwork } from '../risk/operator-rules.js';
import type { DetectionSettings } from '../settings.js';
import { ownSession, type Session, sessionAfter } from './sessions.js';
import type { Table } from './table.js';

/** The state of one app that the account stage works on. */
export interface AccountStageState {
  profiles: Table<AccountKey, Profile>;
  sessions: Table<string, Session>;
  /** All of an account's sessions. Only asked for when it changes its password during a lockdown. */
  sessionsOf(account: AccountKey): Session[];
  /** Written by the attack stage, and only read here. */
  sources: Pick<Sources, 'get'>;
}

function mayStartProfile(event: EnrichedEvent, site: JudgeContext['site'], attackMode: AttackMode): boolean {
  // A logout that follows an erasure must not bring the account back.
  if (isSessionEvent(event)) return false;
  // A site-wide attack tries names by the million. A profile would count the failures on each, to challenge
  // whoever goes on guessing, but attack mode challenges him anyway.
  const { type, outcome, reason = 'unknown_user', user } = event;
  const isOnNoAccount =
    type === 'login' && outcome === 'failure' && reason === 'unknown_user' && user === undefined;
  return !(isOnNoAccount && site?.siteWideAttack && attackMode !== 'off');
}

/** The account stage: judges an event against its account, and updates the profile and the session. */
export function runAccountStage(
  state: AccountStageState,
  given: EnrichedEvent,
  { site, attackMode, rules }: Pick<JudgeContext, 'site' | 'attackMode' | 'rules'>,
  settings: DetectionSettings,
): Judgement {
  const { profiles, sessions, sources } = state;
  const event = withClassifiedNetwork(given, rules);
  const { network, sessionId } = event;
  const account = hasSharedUserId(site?.health, event) ? undefined : event.account;
  const profile =
    account &&
    (profiles.get(account) ?? (mayStartProfile(event, site, attackMode) ? newProfile() : undefined));
  const stored = sessionId === undefined ? undefined : sessions.get(sessionId);
  const source = network && sourceStateOf(sources, network, event.timeMs);
  const context = { site, attackMode, rules, source, session: ownSession(stored, event) };
  const wasLockedDown = isPasswordResetRequired(profile);
  const judgement = judgeScreened(profile, event, context, settings);

  if (account && profile) profiles.set(account, profile);
  const session = sessionId === undefined ? undefined : sessionAfter(sessionId, stored, event, judgement);
  if (session) sessions.set(session.id, session);
  if (account && wasLockedDown && !isPasswordResetRequired(profile)) {
    judgement.revoked = unconfirmedSessions(state.sessionsOf(account), event.timeMs);
    for (const other of judgement.revoked) sessions.set(other.id, { ...other, status: 'revoked' });
  }
  return judgement;
}
