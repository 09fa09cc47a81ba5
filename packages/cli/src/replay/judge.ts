import {
  createReplayer,
  type DetectionSettings,
  detectionSettingsOf,
  type Finding,
  type Incident,
  type OperatorRules,
  problemJson,
} from '#detection';
import { accountOfName, resolveAccount } from '#events';
import type { LoginEvent } from '#events';
import { createEnricher } from '#fingerprint';
import type { Settings } from '#runtime';
import {
  type ActivityLine,
  type HealthLine,
  incidentLine,
  type IncidentLine,
  type LoginLine,
} from './lines.js';
import { createDirectories } from './names.js';
import { userOf, verdictLine } from './verdict-line.js';

const MAX_COMPROMISED = 100_000;

/** Nothing is stored, so a name needs no hash. */
const asItIs = (name: string): string => name;

export interface Judge {
  push(event: LoginEvent & { id: string }): void;
  finish(): void;
}

/** Runs events through the live enrichment and detection, in memory. */
export async function createJudge(
  settings: Settings,
  emit: (line: LoginLine | ActivityLine | IncidentLine | HealthLine) => void,
  rules?: OperatorRules,
  onDecision?: DetectionSettings['onDecision'],
): Promise<Judge> {
  const enricher = await createEnricher(settings);
  const detection = { ...detectionSettingsOf(settings), onDecision };
  const replayer = createReplayer(detection, rules);
  const directoryOf = createDirectories();
  const compromised = new Map<string, Set<string>>();
  const guessed = new Map<string, string[]>();

  function report(incident: Incident): void {
    emit(incidentLine(incident, compromised.get(incident.id) ?? [], guessed.get(incident.id) ?? []));
    compromised.delete(incident.id);
    guessed.delete(incident.id);
  }

  function note(finding: Finding): void {
    if (finding.kind === 'closed') report(finding.incident);
    else if (finding.kind === 'health' && finding.closedAtMs !== null)
      emit(problemJson(finding.app, finding.problem, finding.closedAtMs));
    else if (finding.kind === 'guessed')
      guessed.set(finding.incidentId, [...(guessed.get(finding.incidentId) ?? []), userOf(finding.account)]);
    else if (finding.kind === 'entered') {
      const users = compromised.get(finding.incidentId) ?? new Set();
      if (users.size < MAX_COMPROMISED) compromised.set(finding.incidentId, users.add(finding.user));
    }
  }

  return {
    push(event) {
      const name = event.username === undefined ? undefined : accountOfName(event.username, asItIs);
      const account = resolveAccount(event, name, directoryOf(event.app));
      const enriched = enricher.enrich(event, account);
      const results = replayer.push(enriched);
      const line = verdictLine(enriched, results, detection);
      if (line) emit(line);
      results.findings.forEach(note);
    },
    finish() {
      replayer.finish().forEach(report);
      for (const { app, problem } of replayer.problems()) emit(problemJson(app, problem));
    },
  };
}
