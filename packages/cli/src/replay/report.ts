import { SEVERITIES } from '#detection';
import { cleanText } from '#events';
import { count, plural } from '../progress.js';
import type { ActivityLine, HealthLine, IncidentLine, Line, LoginLine, SummaryLine } from './lines.js';

const ROWS_SHOWN = 8;
const NAMES_SHOWN = 5;
const MAX_NAME_LENGTH = 32;
const MAX_TEXT_LENGTH = 400;

export interface OtherFacts {
  repeats: number;
  otherEvents: number;
}

/** Names come from the log, so they are made printable and short. */
const shown = (name: string): string =>
  name.length > MAX_NAME_LENGTH
    ? `${cleanText(name, MAX_NAME_LENGTH - 1)}…`
    : cleanText(name, MAX_NAME_LENGTH);
const minuteOf = (time: string): string => time.slice(0, 16).replace('T', ' ');
const inWords = (code: string): string => code.replaceAll('_', ' ');

function listOf(names: string[], total: number, most: number): string {
  const more = total - Math.min(names.length, most);
  return names.slice(0, most).map(shown).join(', ') + (more > 0 ? ` and ${count(more)} more` : '');
}

/** Keeps the few that rank highest; of equals, the earliest. */
function keepTop<Item>(top: Item[], item: Item, rankOf: (item: Item) => number): void {
  const place = top.findLastIndex((other) => rankOf(other) >= rankOf(item)) + 1;
  if (place < ROWS_SHOWN) top.splice(place, 0, item);
  if (top.length > ROWS_SHOWN) top.pop();
}

const gravityOf = (incident: IncidentLine): number =>
  SEVERITIES.indexOf(incident.severity) * 1e15 + incident.compromised.length * 1e10 + incident.attempts;

const isFailureSummary = (line: LoginLine | ActivityLine): boolean =>
  line.kind === 'login' && line.outcome === 'failure' && !line.reasons.includes('second_factor_failed');

function mailRows(line: LoginLine | ActivityLine): string[] {
  const { time, user, action, risk, reasons, device, location, ip } = line;
  const what = line.kind === 'login' && line.outcome === 'failure' ? 'failed' : action;
  const why = reasons.length > 0 ? ` (${reasons.map(inWords).join(', ')})` : '';
  return [
    `  ${minuteOf(time)}  ${shown(user ?? '')}: ` +
      (isFailureSummary(line) ? 'repeated failures' : `${what}, risk ${Math.round(risk)}${why}`),
    `      ${device.label} at ${ip}${location ? ` in ${cleanText(location.label, 80)}` : ''}`,
  ];
}

function incidentRows(incident: IncidentLine): string[] {
  const { app, type, openedAt, closedAt, attempts, accounts, sources, sourceCount } = incident;
  const named = (label: string, users: string[]): string[] =>
    users.length > 0 ? [`      ${label} ${listOf(users, users.length, NAMES_SHOWN)}`] : [];
  return [
    `  ${minuteOf(openedAt)}  [${incident.severity}] ${inWords(type)}${app === 'default' ? '' : ` on ${shown(app)}`}: ` +
      `${plural(attempts, 'attempt')} ${accounts > 0 ? `on ${plural(accounts, 'account')}` : 'with no username'}${closedAt ? '' : ', still open'}`,
    `      from ${listOf(sources, sourceCount, 3)}`,
    ...named('guessing at', incident.guessed),
    ...named('GOT INTO', incident.compromised),
  ];
}

function healthRows({ app, field, openedAt, closedAt, detail, effect, remedy }: HealthLine): string[] {
  const span = closedAt
    ? `from ${minuteOf(openedAt)} to ${minuteOf(closedAt)}`
    : `since ${minuteOf(openedAt)}`;
  const title = `Something is wrong with "${field}"${app === 'default' ? '' : ` on ${shown(app)}`}, ${span}`;
  return ['', title, ...[detail, effect, remedy].map((text) => `  ${cleanText(text, MAX_TEXT_LENGTH)}`)];
}

/** A page for people, in memory that does not grow with the input. */
export class Report {
  private readonly incidents: IncidentLine[] = [];
  private readonly mailed: (LoginLine | ActivityLine)[] = [];
  private readonly health: HealthLine[] = [];
  private readonly actions = { allow: 0, challenge: 0, verify: 0, block: 0 };
  private noise = 0;
  private first = '';
  private last = '';

  add(line: Line): void {
    if (line.kind === 'health' && this.health.length < ROWS_SHOWN) this.health.push(line);
    if (line.kind === 'incident') keepTop(this.incidents, line, gravityOf);
    if (line.kind === 'incident' && line.severity === 'info') this.noise++;
    if (line.kind !== 'login' && line.kind !== 'activity') return;
    if (line.notify) keepTop(this.mailed, line, (login) => login.risk + (isFailureSummary(login) ? 0 : 100));
    if (line.kind === 'activity') return;
    if (this.first === '' || line.time < this.first) this.first = line.time;
    if (line.time > this.last) this.last = line.time;
    if (line.outcome === 'success') this.actions[line.action]++;
  }

  render(summary: SummaryLine, facts: OtherFacts, problems: string[]): string[] {
    const verdicts = Object.entries(this.actions)
      .filter(([, total]) => total > 0)
      .map(([action, total]) => `${count(total)} ${action}`);
    return [
      `${plural(summary.logins, 'login')} from ${minuteOf(this.first)} to ${minuteOf(this.last)} (times are UTC)`,
      `  ${count(summary.successes)} succeeded${verdicts.length > 0 ? `: ${verdicts.join(', ')}` : ''}`,
      `  ${count(summary.failures)} failed`,
      ...(facts.otherEvents > 0
        ? [`  and ${plural(facts.otherEvents, 'other event')}, such as logouts`]
        : []),
      ...(facts.repeats > 0
        ? [`  not counting ${plural(facts.repeats, 'record')} with an id seen before`]
        : []),
      '',
      ...this.renderIncidents(summary.incidents),
      '',
      ...this.renderMail(summary.notices),
      ...this.health.flatMap(healthRows),
      ...problems,
    ];
  }

  private renderIncidents(total: number): string[] {
    if (total === 0) return ['No incidents'];
    const rows = this.incidents
      .toSorted((a, b) => a.openedAt.localeCompare(b.openedAt))
      .flatMap(incidentRows);
    const noise =
      this.noise > 0 ? `, ${count(this.noise)} of them background noise that would alert nobody` : '';
    return [
      plural(total, 'incident') + noise + (total > ROWS_SHOWN ? `; the ${ROWS_SHOWN} gravest` : ''),
      ...rows,
    ];
  }

  private renderMail(total: number): string[] {
    if (total === 0) return ['No user would have been mailed'];
    const rows = this.mailed.toSorted((a, b) => a.time.localeCompare(b.time)).flatMap(mailRows);
    const title = `${plural(total, 'login')} would have mailed the user`;
    return [title + (total > ROWS_SHOWN ? `; the ${ROWS_SHOWN} riskiest` : ''), ...rows];
  }
}
