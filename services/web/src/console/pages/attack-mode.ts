import { Problem, type ServiceContext } from '#host';
import { type Html, html } from '#presentation';
import { readAttackMode, readZoneHold, setAttackMode } from '#store';
import { actionForm, badge, card, humanised } from '../parts.js';
import type { AddPage } from '../router.js';
import type { Visit } from '../visit.js';

const MODES = ['auto', 'on', 'off'] as const;

const MEANINGS = {
  auto: 'It turns on by itself while a site-wide incident is open.',
  on: 'It stays on until you change it.',
  off: 'It stays off, even during an attack.',
};

async function cloudflareNote({ db, settings }: ServiceContext): Promise<Html | undefined> {
  const zone = settings.PORCHLIGHT_CLOUDFLARE_ZONE_ID;
  const hold = zone === undefined ? undefined : await readZoneHold(db, zone);
  if (hold?.lastError)
    return html`<p class="banner danger">Cloudflare’s level could not be set: ${hold.lastError}.</p>`;
  if (hold?.state !== 'raised') return undefined;
  return html`<p>Porchlight has put the Cloudflare zone in Under Attack mode.</p>`;
}

export async function attackModeCard(context: ServiceContext, visit: Visit): Promise<Html> {
  const { mode, active } = await readAttackMode(context.db, visit.app);
  const buttons = MODES.map(
    (each) =>
      html`<button name="mode" value="${each}" aria-pressed="${String(each === mode)}">
        ${humanised(each)}
      </button>`,
  );
  const body = html`<div class="stack">
    <p>
      While it is active, unfamiliar clients are challenged and familiar ones are left alone.
      ${MEANINGS[mode]}
    </p>
    ${context.settings.PORCHLIGHT_REPORT_ONLY && html`<p class="banner warning">Report-only mode is on, so nobody is challenged.</p>`}
    ${await cloudflareNote(context)}
    ${actionForm(visit, '/attack-mode', html`<div class="choices" role="group" aria-label="Attack mode">${buttons}</div>`)}
  </div>`;
  return card('Attack mode', body, active ? badge('Active', 'danger') : badge('Not active'));
}

export const addAttackModeAction: AddPage = (router, { db }) => {
  router.action('/attack-mode', async ({ app, field, link, audit }) => {
    const mode = MODES.find((each) => each === field('mode'));
    if (!mode) throw new Problem(400, 'The mode must be auto, on or off.');
    await setAttackMode(db, app, mode);
    await audit('attack_mode_set', { subject: mode });
    return link('', { done: 'mode_set' });
  });
};
