import { cleanText, isObject, type JsonObject } from '#events';
import type { Settings } from '#runtime';
import type { Explanation, Steps } from './explanation.js';

const MAX_VALUE_LENGTH = 200;

type Row = [name: string, value: string];

/** Values come from the log, so they are made printable. */
function shown(value: unknown): string {
  if (typeof value === 'number') return String(Math.round(value * 100) / 100);
  if (typeof value === 'string') return cleanText(value, MAX_VALUE_LENGTH);
  if (Array.isArray(value)) return value.map(shown).join(', ');
  if (!isObject(value)) return String(value);
  return rowsOf(value)
    .map((row) => row.join(' '))
    .join(', ');
}

const rowsOf = (object: JsonObject): Row[] =>
  Object.entries(object).flatMap(([name, value]): Row[] =>
    value === undefined ? [] : [[name, shown(value)]],
  );

function section(title: string, rows: Row[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return [title, ...rows.map(([name, value]) => `  ${name.padEnd(width)}  ${value}`)].join('\n');
}

function fingerprintRows({ device, network, place, cookie }: Steps['fingerprint']): Row[] {
  const owner = network?.asn !== undefined && `AS${network.asn} ${network.owner ?? ''}`;
  return rowsOf({
    device: `${device.label} (${device.kind}), version ${device.browserVersion ?? 'unknown'}`,
    cookie: cookie ?? 'none',
    prefix: network?.block,
    network: [owner, network?.kind, network?.trusted && 'trusted'].filter(Boolean),
    place: place ? place.label + (place.point ? `, within ${place.point.radiusKm} km` : '') : 'unknown',
  });
}

function pointRows({ points, risk }: Explanation['result']): Row[] {
  const figure = (value: number): string => value.toFixed(2).padStart(7);
  return [
    ...points.map((share): Row => [share.rule, figure(share.points)]),
    ['sum', figure(points.reduce((sum, share) => sum + share.points, 0))],
    ['risk', figure(risk)],
  ];
}

function mailWords({ result, worthAMail }: Explanation, settings: Settings): string {
  if (result.notify) return 'yes';
  if (settings.PORCHLIGHT_REPORT_ONLY) return 'no, in report-only mode';
  const isSuccess = result.kind === 'login' && result.outcome === 'success';
  return worthAMail && isSuccess ? 'no, an earlier mail covers it' : 'no';
}

export function render(explanation: Explanation, settings: Settings): string {
  const { read, fingerprint, features, result } = explanation;
  const {
    PORCHLIGHT_NOTIFY_RISK: notify,
    PORCHLIGHT_VERIFY_RISK: verify,
    PORCHLIGHT_BLOCK_RISK: block,
  } = settings;
  const policy: JsonObject = {
    thresholds: `mail from ${notify}, verify from ${verify}, block from ${block}`,
    reasons: result.reasons.length > 0 ? result.reasons : 'none',
    yourRules: result.rules.length > 0 ? result.rules : undefined,
    decidedBy: explanation.decidingRule,
    action: result.action,
    mail: mailWords(explanation, settings),
  };
  return [
    section('Read', rowsOf(read)),
    fingerprint && section('Fingerprint', fingerprintRows(fingerprint)),
    features && section('Features', rowsOf(features)),
    section('Points', pointRows(result)),
    section('Policy', rowsOf(policy)),
  ]
    .filter(Boolean)
    .join('\n\n');
}
