import type { Features } from './risk/features.js';
import type { Decision } from './risk/policy.js';
import { DAY_MS, HOUR_MS, MINUTE_MS } from './time.js';
import type { Verdict } from './verdict.js';

export interface DetectionSettings {
  reportOnly: boolean;
  notifyRisk: number;
  verifyRisk: number;
  blockRisk: number;
  challengeFailures: number;
  /** Divides the evidence that each attack detector needs. */
  sensitivity: number;
  incidentQuietMs: number;
  trustAfterMs: number;
  deviceRetentionMs: number;
  /** Lets `explain` watch. It is called before the profile learns from the login. */
  onDecision?: (features: Features, decision: Decision) => void;
}

export interface DetectionEnvironment {
  PORCHLIGHT_REPORT_ONLY?: boolean;
  PORCHLIGHT_NOTIFY_RISK?: number;
  PORCHLIGHT_VERIFY_RISK?: number;
  PORCHLIGHT_BLOCK_RISK?: number;
  PORCHLIGHT_CHALLENGE_FAILURES?: number;
  PORCHLIGHT_ATTACK_SENSITIVITY?: 'low' | 'normal' | 'high';
  PORCHLIGHT_INCIDENT_QUIET_MINUTES?: number;
  PORCHLIGHT_TRUST_AFTER_HOURS?: number;
  PORCHLIGHT_DEVICE_RETENTION_DAYS?: number;
}

const SENSITIVITIES = { low: 0.4, normal: 1, high: 1.5 };

/** `detectionSettingsOf({})` gives the defaults. */
export const detectionSettingsOf = (env: DetectionEnvironment): DetectionSettings => ({
  reportOnly: env.PORCHLIGHT_REPORT_ONLY ?? false,
  notifyRisk: env.PORCHLIGHT_NOTIFY_RISK ?? 30,
  verifyRisk: env.PORCHLIGHT_VERIFY_RISK ?? 70,
  blockRisk: env.PORCHLIGHT_BLOCK_RISK ?? 95,
  challengeFailures: env.PORCHLIGHT_CHALLENGE_FAILURES ?? 3,
  sensitivity: SENSITIVITIES[env.PORCHLIGHT_ATTACK_SENSITIVITY ?? 'normal'],
  incidentQuietMs: (env.PORCHLIGHT_INCIDENT_QUIET_MINUTES ?? 30) * MINUTE_MS,
  trustAfterMs: (env.PORCHLIGHT_TRUST_AFTER_HOURS ?? 48) * HOUR_MS,
  deviceRetentionMs: (env.PORCHLIGHT_DEVICE_RETENTION_DAYS ?? 400) * DAY_MS,
});

/** What the app is told: the verdict itself, or `allow` in report-only mode. */
export const answerOf = (verdict: Verdict, settings: DetectionSettings): Verdict =>
  settings.reportOnly ? { ...verdict, action: 'allow' } : verdict;
