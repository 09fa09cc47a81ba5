import type { AccountKey } from '#events';
import type { EnrichedEvent } from '#fingerprint';
import { closeQuiet } from '../attacks/campaigns/lifecycle.js';
import type { Signal } from '../attacks/signal.js';
import { type SiteState, siteView } from '../attacks/site/state.js';
import type { Sources } from '../attacks/source.js';
import type { Finding } from '../attacks/incident.js';
import type { AttackMode, Judgement } from '../judgement.js';
import type { OperatorRules } from '../risk/operator-rules.js';
import type { DetectionSettings } from '../settings.js';
import { type AccountStageState, runAccountStage } from './account-stage.js';
import { observe } from './attack-stage.js';
import { applyCompromise } from './compromise.js';
import { withSessionAccount } from './sessions.js';

/** All state of one app, for running the stages without a database. */
export interface AppState extends AccountStageState {
  site: SiteState;
  rules?: OperatorRules | undefined;
  sources: Sources;
}

export interface StageResults {
  /** The event's account, also where the event named only its session. */
  account: AccountKey | undefined;
  judgement: Judgement;
  findings: Finding[];
}

/** The attack stage, with its effects on accounts. It leaves out a compromise that the owner has ruled out. */
export function runAttackStage(state: AppState, signal: Signal, settings: DetectionSettings): Finding[] {
  return observe(state.site, state.sources, signal, settings).filter((finding) => {
    if (finding.kind !== 'entered') return true;
    const profile = state.profiles.get(finding.account);
    if (!profile) return true;
    const sessions = state.sessionsOf(finding.account);
    const effects = applyCompromise(profile, sessions, finding, signal.timeMs, settings);
    for (const session of effects?.sessions ?? []) state.sessions.set(session.id, session);
    return effects !== undefined;
  });
}

/** Runs one event through the stages in their order. Live, topics connect the stages, and a timer closes incidents. */
export function runStages(
  state: AppState,
  given: EnrichedEvent,
  attackMode: AttackMode,
  settings: DetectionSettings,
): StageResults {
  const event = withSessionAccount(given, state.sessions);
  const findings = closeQuiet(state.site, event.timeMs);
  const judgement = runAccountStage(
    state,
    event,
    { site: siteView(state.site), attackMode, rules: state.rules },
    settings,
  );
  if (judgement.signal) findings.push(...runAttackStage(state, judgement.signal, settings));
  return { account: event.account, judgement, findings };
}
