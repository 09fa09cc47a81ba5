export {
  confirmLogin,
  denyLogin,
  markCompromised,
  markPasswordExposed,
  sameClient,
  signOutDevice,
} from './profile/answers.js';
export { assess, type Assessment, assessInFull } from './judge/assess.js';
export { type ListedDevice, listDevices } from './profile/devices.js';
export { type EmailStanding, standingOf } from './profile/email-history.js';
export { judgeEvent } from './judge/event.js';
export { newProfile, type Profile, profileExpiryMs } from './profile/profile.js';
export { forgetAccount, forgetAccountInSource } from './attacks/forget.js';
export { denialSignal, retractDenial } from './attacks/denial.js';
export { viaOf } from './judge/signal.js';
export { markIncidentFalse, unmarkIncidentFalse } from './attacks/campaigns/dismissal.js';
export { closeQuiet, openIncidents } from './attacks/campaigns/lifecycle.js';
export type { Detector } from './attacks/detectors/detector.js';
export { DETECTORS } from './attacks/detectors/index.js';
export { copySite, type SiteCopy } from './attacks/site/merge/index.js';
export { newSiteState, type SiteState, siteView, type SiteView } from './attacks/site/state.js';
export { sourceKeysOfNetwork, sourceKeysOfSignal, sourceStateOf } from './attacks/source-keys.js';
export { parseSiteState, parseSourceState, stringifySourceState } from './attacks/stored.js';
export * as ATTACK_PARAMETERS from './parameters/attacks.js';
export type { Sources, SourceState } from './attacks/source.js';
export * from './attacks/incident.js';
export { describeProblem, problemJson } from './health/describe.js';
export type { HealthField, HealthFinding, Problem as HealthProblem } from './health/state.js';
export { lookAhead } from './health/watch.js';
export * as healthParameters from './parameters/health.js';
export * from './judgement.js';
export * from './notice.js';
export * from './recovery/index.js';
export { answerOf, type DetectionSettings, detectionSettingsOf } from './settings.js';
export type { Signal } from './attacks/signal.js';
export * as policyParameters from './parameters/policy.js';
export * as profileParameters from './parameters/profile.js';
export * as riskParameters from './parameters/risk.js';
export type { Features } from './risk/features.js';
export type { NeededField, Rule } from './risk/rule.js';
export type { Decision } from './risk/policy.js';
export type { SessionTrail } from './risk/session-moved.js';
export { RULES } from './risk/rules/index.js';
export * from './verdict.js';
export * from './stages/account-stage.js';
export { deferredSignals, observe } from './stages/attack-stage.js';
export * from './stages/compromise.js';
export * from './stages/in-memory.js';
export * from './stages/replayer.js';
export { namesOnlySession, type Session, withSessionAccount } from './stages/sessions.js';
export type { OperatorRules, RuleDecision, RuleFacts, Ruling } from './risk/operator-rules.js';
export {
  clearPasswordExposed,
  type Lift,
  LIFT_MS,
  standingLift,
  trustClient,
  trustDevice,
} from './profile/support.js';
