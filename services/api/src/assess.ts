import { answerOf, assess, detectionSettingsOf, type Verdict } from '#detection';
import { accountOfName, type LoginEvent, resolveAccount } from '#events';
import type { Enricher } from '#fingerprint';
import type { Installation } from '#host';
import { readAssessmentFacts } from '#store';

/** Judges an attempt as the pipeline would, and records nothing. */
export async function assessAttempt(
  { db, settings, secrets }: Installation,
  enricher: Enricher,
  event: LoginEvent,
): Promise<Verdict> {
  const { app, username } = event;
  const name = username === undefined ? undefined : accountOfName(username, secrets.hashName);
  const enriched = enricher.enrich({ ...event, id: '' }, resolveAccount(event, name, new Map()));
  const { account, profile, ...context } = await readAssessmentFacts(
    db,
    app,
    enriched.account,
    enriched.network?.source,
  );
  const detection = detectionSettingsOf(settings);
  return answerOf(assess(profile, { ...enriched, account }, context, detection), detection);
}
