import { randomUUID } from 'node:crypto';
import { answerOf, assess, detectionSettingsOf, isPasswordResetRequired, type Verdict } from '#detection';
import { accountOfName, type LoginEvent, resolveAccount } from '#events';
import type { Enricher } from '#fingerprint';
import type { Installation } from '#host';
import { describeError } from '#runtime';
import { addActivity, readAssessmentFacts, refusalOf } from '#store';

/** Judges an attempt as the pipeline would, and learns nothing. With `record`, a refusal is kept for operators. */
export async function assessAttempt(
  { db, log, settings, secrets }: Installation,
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
  const verdict = answerOf(assess(profile, attempt, context, detection), detection);
  if (record && verdict.action !== 'allow') {
    // The app needs its answer more than operators need the record.
    await db
      .transaction((tx) => addActivity(tx, app, [refusalOf({ ...attempt, id: randomUUID() }, { verdict })]))
      .catch((error: unknown) => log.warn({ cause: describeError(error) }, 'could not record a refusal'));
  }
  // Only once the password has proved right: it is then that an app must refuse it.
  const mustReset = event.outcome === 'success' && isPasswordResetRequired(profile);
  return mustReset ? { ...verdict, passwordResetRequired: true } : verdict;
}
