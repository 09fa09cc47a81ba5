import type { AccountDevice } from '#accounts';
import { type Html, html, type Translator } from '#presentation';
import { icon } from './icons.js';
import type { Visit } from './visit.js';

/** A device that was signed out can hold a newer session. */
const canSignOut = ({ revokedAtMs, activeSessions }: AccountDevice): boolean =>
  revokedAtMs === null || activeSessions > 0;

function badges(device: AccountDevice, { say }: Translator): Html {
  if (!canSignOut(device)) return html`<span class="badge">${say('devices.signedOut')}</span>`;
  const count = device.activeSessions;
  return html`${count > 0 && html`<span class="badge ${device.trusted && 'success'}">${say('devices.sessions', { count })}</span>`}
  ${!device.trusted && html`<span class="badge warning">${say('devices.unconfirmed')}</span>`}`;
}

function deviceRow(device: AccountDevice, index: number, { translator, pathTo, csrfField }: Visit): Html {
  const { say, shortMoment } = translator;
  const signOut = html`<form method="post" action="${pathTo('devices')}">
    ${csrfField}<input type="hidden" name="device" value="${device.id}" />
    <button type="submit" aria-describedby="device-${index}">${say('devices.signOut')}</button>
  </form>`;
  return html`<li>
    ${icon(device.kind === 'mobile' || device.kind === 'tablet' ? 'phone' : 'computer')}
    <div>
      <div class="title">
        <h3 id="device-${index}">${translator.device(device.label)}</h3>
        ${badges(device, translator)}
      </div>
      <p>${[translator.place(device.lastPlace), device.lastIp].filter(Boolean).join(' · ')}</p>
      <p class="muted">${say('devices.lastUsed')}: ${shortMoment(device.lastSeenMs)}</p>
      <p class="muted">
        ${say('devices.firstUsed')}:
        ${[shortMoment(device.firstSeenMs), translator.place(device.firstPlace)].filter(Boolean).join(' · ')}
      </p>
    </div>
    ${canSignOut(device) && signOut}
  </li>`;
}

export function deviceList(visit: Visit): Html {
  const { say } = visit.translator;
  const devices = (visit.account?.devices ?? []).toSorted(
    (a, b) => Number(canSignOut(b)) - Number(canSignOut(a)) || b.lastSeenMs - a.lastSeenMs,
  );
  const signOutAll = html`<form class="all" method="post" action="${visit.pathTo('devices')}">
    ${visit.csrfField}<input type="hidden" name="everywhere" value="yes" />
    <button type="submit" class="danger">${say('devices.signOutAll')}</button>
  </form>`;
  return html`<section class="card" aria-labelledby="devices">
    <h2 id="devices">${say('devices.heading')}</h2>
    <p class="muted">${say(devices.length > 0 ? 'devices.intro' : 'devices.none')}</p>
    ${
      devices.length > 0 &&
      html`<ul class="devices">
        ${devices.map((device, index) => deviceRow(device, index, visit))}
      </ul>`
    }
    ${devices.some(canSignOut) && signOutAll}
  </section>`;
}
