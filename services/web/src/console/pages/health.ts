import { setTimeout as delay } from 'node:timers/promises';
import { counted, listHealthItems } from '#alerts';
import { geoDataDates } from '#fingerprint';
import type { ServiceContext } from '#host';
import { type Html, html, type HtmlValue } from '#presentation';
import { countRejections, listChannelBacklogs } from '#store';
import { badge, card, facts, fromNow, number } from '../parts.js';
import type { Visit } from '../visit.js';

const DAY_MS = 86_400_000;
const OLD_DATA_MS = 365 * DAY_MS;
const LAG_TIMEOUT_MS = 2000;
const MAX_REJECTIONS_COUNTED = 10_000;

/** The console is needed most when something is down, so a silent broker must not hold up the page. */
async function lag({ bus }: ServiceContext): Promise<HtmlValue> {
  const stages = await Promise.race([
    bus.lag().catch(() => undefined),
    delay(LAG_TIMEOUT_MS, undefined, { ref: false }),
  ]);
  if (!stages) return badge('The broker does not answer', 'danger');
  const behind = stages.filter(({ records }) => records > 0);
  if (behind.length === 0) return 'None';
  return behind.map(({ group, records }) => html`<div>${group}: ${counted(records, 'record')}</div>`);
}

async function deliveries({ db }: ServiceContext, { link }: Visit): Promise<Html> {
  const backlogs = await listChannelBacklogs(db);
  const sum = (field: 'queued' | 'failing' | 'refused'): number =>
    backlogs.reduce((total, row) => total + row[field], 0);
  return html`<a href="${link('/deliveries')}">${number(sum('queued'))} waiting</a>
    ${sum('failing') > 0 && badge(`${number(sum('failing'))} failing`, 'danger')}
    ${sum('refused') > 0 && badge(`${number(sum('refused'))} refused`, 'warning')}`;
}

async function rejections({ db }: ServiceContext, { link }: Visit): Promise<Html> {
  const count = await countRejections(db, new Date(Date.now() - DAY_MS), MAX_REJECTIONS_COUNTED);
  return html`<a href="${link('/rejected')}"
    >${number(count)}${count === MAX_REJECTIONS_COUNTED && '+'} in 24 hours</a
  >`;
}

/** A notice can be dismissed, but a problem shows here for as long as it lasts. */
async function events({ db }: ServiceContext, { app }: Visit): Promise<HtmlValue> {
  const items = await listHealthItems(db, app);
  if (items.length === 0) return 'No problem found';
  return items.map(({ field, detail }) => html`<div>${badge(field, 'warning')} ${detail}</div>`);
}

async function geoData({ settings }: ServiceContext): Promise<[string, HtmlValue][]> {
  const dates = await geoDataDates(settings).catch(() => undefined);
  if (!dates) return [['Geo data', badge('Its files cannot be read', 'danger')]];
  return dates.map(({ name, date }) => {
    const isOld = Date.now() - date.getTime() > OLD_DATA_MS;
    return [
      name,
      html`${date.toISOString().slice(0, 10)} ${badge(fromNow(date), isOld ? 'warning' : 'plain')}
      ${isOld && html`<div class="muted small"><code>porchlight data update</code> fetches current data.</div>`}`,
    ];
  });
}

export async function healthCard(context: ServiceContext, visit: Visit): Promise<Html> {
  const [fields, behind, waiting, rejected, geo] = await Promise.all([
    events(context, visit),
    lag(context),
    deliveries(context, visit),
    rejections(context, visit),
    geoData(context),
  ]);
  return card(
    'Health',
    facts([
      ['Events', fields],
      ['Lag', behind],
      ['Deliveries', waiting],
      ['Rejected records', rejected],
      ...geo,
    ]),
  );
}
