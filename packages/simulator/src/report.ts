import { FAILURE_REASONS, type FailureReason } from '#events';
import type { Simulated, SimulatedEvent } from './simulated.js';
import type { Act } from './timeline.js';
import type { Site } from './world/site.js';

const isFailure = (result: Act['result']): result is FailureReason =>
  FAILURE_REASONS.some((reason) => reason === result);

/** What the site's app would send about an act. A success is also remembered, for later labels. */
export function report(site: Site, act: Act, id: string, withDeviceId: boolean): Simulated {
  const { result, person, username, ip, client } = act;
  const event: SimulatedEvent = {
    id,
    time: new Date(act.timeMs).toISOString(),
    ip,
    userAgent: client.userAgent,
  };
  let { label } = act;
  if (result !== 'success' && !isFailure(result)) {
    event.type = result;
    event.userId = person?.userId;
  } else if (result === 'success' && person) {
    event.outcome = 'success';
    event.userId = person.userId;
    event.username = username;
    event.email = `${person.username}@example.com`;
    event.locale = person.country.locale;
    event.sessionId = `session-${id}`;
    if (label.actor === 'owner') {
      label = { ...label, deviceUsedBefore: site.devices.hasUsed(person.index, client) };
      site.devices.noteUse(person.index, client);
    }
  } else if (result !== 'success') {
    event.outcome = 'failure';
    event.username = username;
    if (site.reports.reasons) event.reason = result;
    if (site.reports.userIdOnFailure && person) event.userId = person.userId;
  }
  if (site.reports.clientHints && client.clientHints) event.clientHints = client.clientHints;
  if (withDeviceId && client.deviceId !== undefined) event.deviceId = client.deviceId;
  return { event: Object.assign(event, act.sent), label };
}
