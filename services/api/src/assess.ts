import { randomUUID } from 'node:crypto';
import {
  answerOf,
  assessInFull,
  detectionSettingsOf,
  isPasswordResetRequired,
  type Verdict,
} from '#detection';
import { accountOfName, type LoginEvent, resolveAccount } from '#events';
import type { Enricher } from '#fingerprint';
import type { Installation } from '#host';
import { describeError } from '#runtime';
import { addRefusal, readAssessmentFacts } from '#store';

/** Judges an attempt as the pipeline would, and learns nothing. With `record`, a refusal is kept for operators. */
export async function assessAttempt(
  { db, log, settings, secrets, rules: rulebook }: Installation,
  enricher: Enricher,
  event: LoginEvent,
  { record = false }: { record?: boolean | undefined },
): Promise<Verdict & { passwordResetRequired?: boolean }> {
  const { app, username } = event;
  const name = username === undefined ? undefined : accountOfName(username, secrets.hashName);
  const enriched = enricher.enrich({ ...event, id: '' }, resolveAccount(event, name, new Map()));
  const { account, profile, ...context } = await readAssessmentFacts(db, app, enriched);
  const detection = detectionSettingsOf(settings);
  const attempt = { ...enriched, account };
  const rules = await rulebook.recent(app);
  const assessment = assessInFull(profile, attempt, { ...context, rules }, detection);
  const verdict = answerOf(assessment.verdict, detection);
  if (record && verdict.action !== 'allow') {
    // The app needs its answer more than operators need the record.
    await db
      .transaction((tx) => addRefusal(tx, { ...attempt, id: randomUUID() }, assessment))
      .catch((error: unknown) => log.warn({ cause: describeError(error) }, 'could not record a refusal'));
  }
  // Only once the password has proved right: it is then that an app must refuse it.
  const mustReset = event.outcome === 'success' && isPasswordResetRequired(profile);
  return mustReset ? { ...verdict, passwordResetRequired: true } : verdict;
}
