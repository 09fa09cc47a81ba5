import { createReplayer, detectionSettingsOf, type Finding, type Incident, type Replayer } from '#detection';
import { readSettings } from '#runtime';
import { NO_RESPONSE, type Alarm, type Contender } from './contender.js';

function contenderOf(replayer: Replayer, alarms: Map<string, Alarm>): Contender {
  const found: Finding[] = [];
  let position = 0;

  function note(incident: Incident): void {
    const { id, openedAtMs, type, attempts, sources, evidence } = incident;
    const alarm: Alarm = alarms.get(id) ?? {
      openedAtMs,
      position,
      sources: new Set(),
      description: '',
      listed: new Set(),
    };
    alarms.set(id, alarm);
    alarm.incident = incident;
    for (const { name } of sources) alarm.sources.add(name);
    alarm.description = `${type}, ${attempts} attempts: ${evidence.join(' ')}`;
  }

  return {
    alarms,
    findings: found,
    see(sample) {
      position = sample.position;
      const { judgement, findings } = replayer.push(sample.event);
      for (const finding of findings) {
        found.push(finding);
        if ('incident' in finding) note(finding.incident);
        else if (finding.kind === 'entered')
          alarms.get(finding.incidentId)?.listed.add(finding.login.eventId);
      }
      const { risk, action, reasons } = judgement.verdict ?? NO_RESPONSE;
      const mailed =
        judgement.verdict !== undefined && judgement.notices.some(({ notice }) => 'login' in notice);
      return { risk, action, reasons, mailed, notices: judgement.notices.map(({ notice }) => notice.kind) };
    },
    fork: () => contenderOf(replayer.fork(), structuredClone(alarms)),
    finish() {
      for (const incident of replayer.finish()) note(incident);
    },
  };
}

/** The live detection code, with default settings whatever the environment says. */
export const porchlight = (): Contender =>
  contenderOf(createReplayer(detectionSettingsOf(readSettings({}))), new Map());
