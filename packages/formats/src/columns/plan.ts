import { EVENT_FIELDS, type EventField, type FieldMap } from '#events';

/** Usual names for each field after the contract's own, best first, as `simplify` leaves them. */
const USUAL_NAMES: Record<EventField, string> = {
  type: 'eventtype event eventname action activity',
  outcome:
    'loginsuccessful loginsuccess success successful succeeded issuccess issuccessful wassuccessful ' +
    'loginoutcome loginresult loginstatus authresult authstatus result status ok authenticated failed isfailure',
  ip:
    'ipaddress clientip clientipaddress sourceip sourceipaddress srcip remoteip remoteaddr remoteaddress ' +
    'ipaddr userip loginip requestip reqip xforwardedfor forwardedfor ipv4 rhost src',
  userId: 'uid accountid customerid memberid useruuid userguid actorid sub',
  username: 'user login loginname userlogin userusername account accountname userprincipalname upn actor',
  id: 'eventid logid uuid',
  time:
    'timestamp logintimestamp logintime eventtime eventtimestamp datetime logindatetime ts occurredat createdat ' +
    'loggedat loginat attemptedat attempttime timestamputc timeutc dateutc created when logindate date',
  app: '',
  reason: 'failurereason failreason error errorreason',
  email: 'emailaddress useremail mail',
  name: 'fullname displayname',
  locale: 'language lang',
  timeZone: 'tz',
  userAgent:
    'useragentstring ua httpuseragent clientuseragent headersuseragent requestuseragent agent browser',
  clientHints: '',
  deviceId: 'devicefingerprint installid',
  sessionId: 'session sid',
  actor: '',
};
const CANDIDATES = EVENT_FIELDS.map(
  (field) => [field, [field.toLowerCase(), ...USUAL_NAMES[field].split(' ').filter(Boolean)]] as const,
);

/** Which column or path holds each field. */
export interface Plan {
  columns: Partial<Record<EventField, string>>;
  /** The date, where it has a column apart from the time of day. */
  dateColumn?: string;
  /** The time's column says UTC in its name. */
  inUtc: boolean;
  /** The outcome's column is named for failure, so that true means the login failed. */
  meansFailure: boolean;
  /** Columns that the mapping names and the record lacks. */
  missing: string[];
}

export const simplify = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');

export function planOf(names: readonly string[], map: FieldMap | undefined): Plan {
  const bySimpleName = new Map(names.toReversed().map((name) => [simplify(name), name]));
  const columns: Plan['columns'] = {};
  const missing: string[] = [];
  for (const field of EVENT_FIELDS) {
    const wanted = map?.columns[field];
    if (!wanted) continue;
    const found = names.includes(wanted) ? wanted : bySimpleName.get(simplify(wanted));
    if (found === undefined) missing.push(wanted);
    else columns[field] = found;
  }
  // A column that the operator gave one meaning gets no second by guesswork.
  const taken = new Set(Object.values(columns));
  for (const [field, candidates] of CANDIDATES) {
    if (field in columns || map?.columns[field] === '' || map?.constants[field] !== undefined) continue;
    const found = candidates
      .map((candidate) => bySimpleName.get(candidate))
      .find((name) => name !== undefined && !taken.has(name));
    if (found !== undefined) columns[field] = found;
  }
  // In many logs `actor` is the user. It means a member of staff only beside a column that names the user.
  if (columns.actor === columns.username && columns.actor !== undefined) {
    if (simplify(columns.userId ?? '') === 'userid') delete columns.username;
    else delete columns.actor;
  }
  const standIn = columns.email ?? (columns.userId === undefined ? columns.name : undefined);
  if (standIn !== undefined && map?.columns.username !== '' && map?.constants.username === undefined)
    columns.username ??= standIn;
  const dateColumn = bySimpleName.get('date') ?? bySimpleName.get('logindate');
  return {
    columns,
    dateColumn: dateColumn === columns.time ? undefined : dateColumn,
    inUtc: simplify(columns.time ?? '').endsWith('utc'),
    meansFailure: /fail/i.test(columns.outcome ?? ''),
    missing,
  };
}
