import { createReplayer, detectionSettingsOf, type Incident } from '#detection';
import { readSettings } from '#runtime';
import { NO_RESPONSE, type Alarm, type Contender } from './contender.js';

/** The live detection code, with default settings whatever the environment says. */
export function porchlight(): Contender {
  const replayer = createReplayer(detectionSettingsOf(readSettings({})));
  const alarms = new Map<string, Alarm>();
  let position = 0;

  function note({ id, openedAtMs, type, attempts, sources, evidence }: Incident): void {
    const alarm = alarms.get(id) ?? {
      openedAtMs,
      position,
      sources: new Set(),
      description: '',
      listed: new Set(),
    };
    alarms.set(id, alarm);
    for (const { name } of sources) alarm.sources.add(name);
    alarm.description = `${type}, ${attempts} attempts: ${evidence.join(' ')}`;
  }

  return {
    alarms,
    see(sample) {
      position = sample.position;
      const { judgement, findings } = replayer.push(sample.event);
      for (const finding of findings) {
        if ('incident' in finding) note(finding.incident);
        else if (finding.kind === 'entered')
          alarms.get(finding.incidentId)?.listed.add(finding.login.eventId);
      }
      if (!judgement.verdict) return NO_RESPONSE;
      return { ...judgement.verdict, mailed: judgement.notices.some(({ notice }) => 'login' in notice) };
    },
    finish() {
      for (const incident of replayer.finish()) note(incident);
    },
  };
}
