// Ready-enriched events and an in-memory site, for testing detection without geo data or a database.
import {
  assess,
  closeQuiet,
  detectionSettingsOf,
  newSiteState,
  openIncidents,
  runAccountStage,
  runAttackStage,
  runStages,
  siteView,
  withSessionAccount,
} from '#detection';
import { Random } from '../../packages/simulator/src/random.js';

export const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
export const START = Date.UTC(2026, 8, 1);

const town = (country, city, latitude, longitude, radiusKm = 20) => ({
  country,
  city,
  label: `${city}, ${country}`,
  point: { latitude, longitude, radiusKm },
});
export const BERLIN = town('DE', 'Berlin', 52.5, 13.4);
export const PARIS = town('FR', 'Paris', 48.9, 2.3);
export const SYDNEY = town('AU', 'Sydney', -33.9, 151.2);

export const at = (ip, asn, place = BERLIN, kind = 'isp'): any => ({
  network: { ip, source: ip, block: ip.replace(/\d+$/, '0/24'), kind, asn, owner: `Net ${asn}` },
  place,
});
export const HOME = at('81.0.0.1', 1);
export const CAFE = at('82.0.0.1', 2);
export const ABROAD = at('83.0.0.1', 3, PARIS);
export const SERVER = at('84.0.0.1', 4, BERLIN, 'hosting');
export const PROXY = { network: { ...at('10.0.0.1', undefined).network, kind: 'private' }, place: undefined };
/** The address with this number, each in a block of its own. */
export const address = (n, first = 100) => `${first + (n >> 16)}.${(n >> 8) & 255}.${n & 255}.1`;

const using = (label, kind, browserVersion = 140): any => ({
  device: { label, family: `${label}/${kind}`, kind, browserVersion },
});
export const LAPTOP = using('Chrome on Windows', 'desktop');
export const PHONE = using('Safari on iPhone', 'mobile');
export const OTHER = using('Firefox on Linux', 'desktop');
export const SCRIPT = using('curl', 'script');

export const by = (user) => ({ account: `id:${user}`, user: String(user) });
export const nobody = (name) => ({ account: `name:${name}`, user: undefined });

/** Ana on her laptop at home, unless the parts say otherwise. */
export const success = (timeMs, ...parts): any =>
  Object.assign(
    {
      id: `e${timeMs}`,
      app: 'default',
      type: 'login',
      outcome: 'success',
      timeMs: Math.round(START + timeMs),
    },
    by('ana'),
    HOME,
    LAPTOP,
    ...parts,
  );
export const failure = (timeMs, ...parts) => success(timeMs, { outcome: 'failure' }, ...parts);
export const change = (timeMs, type, ...parts) => success(timeMs, { type, outcome: undefined }, ...parts);
export const times = (count, make: (index: number) => any): any[] =>
  Array.from({ length: count }, (_, n) => make(n));
export const inOrder = (...lists) => lists.flat().sort((one, other) => one.timeMs - other.timeMs);

/** One app's state, run through the same stages as live traffic and `replay`. */
export class TestSite {
  settings;
  state = newSiteState('default');
  profiles = new Map();
  sources = new Map();
  sessions = new Map();
  findings: any[] = [];
  notices: any[] = [];

  constructor(env = {}) {
    this.settings = detectionSettingsOf(env);
  }

  profile(user = 'ana') {
    return this.profiles.get(`id:${user}`);
  }

  context(event, more): any {
    return {
      site: siteView(this.state),
      source: this.sources.get(event.network?.source),
      attackMode: 'auto',
      ...more,
    };
  }

  assess(event, more = {}) {
    return assess(
      this.profiles.get(event.account),
      { ...event, outcome: undefined },
      this.context(event, more),
      this.settings,
    );
  }

  /** With `sessionsOf`, this makes it the stages' `AppState`. */
  get site() {
    return this.state;
  }

  sessionsOf(account) {
    return [...this.sessions.values()].filter((session) => session.account === account);
  }

  /** Stores `session` as the one that the event names. */
  #inSession(event, session) {
    if (!session) return event;
    const id = event.sessionId ?? 'given';
    this.sessions.set(id, { id, ended: false, ...session });
    return { ...event, sessionId: id };
  }

  #report(judgement): any {
    this.notices.push(...judgement.notices);
    return { ...judgement, ...judgement.verdict, mails: judgement.notices.map(({ notice }) => notice.kind) };
  }

  /** The account stage alone, as when the attack stage lags. */
  judge(event, { session, attackMode = 'auto' }: any = {}) {
    this.findings.push(...closeQuiet(this.state, event.timeMs));
    const context = { site: siteView(this.state), attackMode };
    return this.#report(
      runAccountStage(
        this,
        withSessionAccount(this.#inSession(event, session), this.sessions),
        context,
        this.settings,
      ),
    );
  }

  /** The attack stage alone. */
  observe(signal) {
    this.findings.push(...runAttackStage(this, signal, this.settings));
  }

  push(event, { session, attackMode = 'auto' }: any = {}) {
    const { judgement, findings } = runStages(
      this,
      this.#inSession(event, session),
      attackMode,
      this.settings,
    );
    this.findings.push(...findings);
    return this.#report(judgement);
  }

  run(...lists) {
    for (const event of inOrder(...lists)) this.push(event);
    return this;
  }

  closeQuiet(timeMs) {
    this.findings.push(...closeQuiet(this.state, START + timeMs));
  }

  /** Each incident as it last stood. */
  get incidents(): any[] {
    const all = [...this.findings.flatMap(({ incident }) => incident ?? []), ...openIncidents(this.state)];
    return [...new Map(all.map((incident) => [incident.id, incident])).values()];
  }

  get entered() {
    return this.findings.filter(({ kind }) => kind === 'entered').map(({ user }) => user);
  }
}

/** A site on which Ana has signed in at home on each of six days. */
export const withAna = (parts = {}, env = {}) =>
  new TestSite(env).run(
    times(6, (day) => success(day * DAY, { contact: { email: 'ana@example.com' } }, parts)),
  );

export const homeOf = (user) => at(address(user), 1 + (user % 5));

/** Owners signing in from their homes. The options are shares of their visits. */
export function honest({
  fromMs = 0,
  forMs,
  perMinute,
  users = 300,
  typos = 0.06,
  strays = 0.01,
  signUps = 0,
  seed = 1,
}) {
  const random = new Random(seed);
  const events: any[] = [];
  for (let timeMs = fromMs; timeMs < fromMs + forMs; timeMs += random.gap(MINUTE / perMinute)) {
    const someoneElse = random.integer(1e5, 1e6);
    if (random.chance(strays)) {
      events.push(failure(timeMs, nobody(someoneElse), homeOf(someoneElse)));
      continue;
    }
    const user = random.chance(signUps) ? someoneElse : random.integer(0, users - 1);
    const mistypes = random.chance(typos);
    if (mistypes) events.push(failure(timeMs, by(user), homeOf(user)));
    events.push(
      success(timeMs + (mistypes ? 4 * SECOND + random.gap(10 * SECOND) : 0), by(user), homeOf(user)),
    );
  }
  return events;
}

/** Stuffing with one try an address. Every third name is a real account's. */
export const stuffing = (fromMs, tries, gapMs, ...parts) =>
  times(tries, (n) =>
    failure(
      fromMs + n * gapMs,
      n % 3 ? nobody(`leak${fromMs}-${n}`) : by((n / 3) % 300),
      at(address(n, 200), 9),
      OTHER,
      ...parts,
    ),
  );

/** When the attacks on a `warmSite` begin. */
export const T = 2 * DAY;
let warm: TestSite | undefined;

/** A site of 300 users after two ordinary days. */
export function warmSite() {
  const { state, profiles, sources } = (warm ??= new TestSite().run(
    honest({ forMs: T - MINUTE, perMinute: 2 }),
  ));
  return Object.assign(new TestSite(), JSON.parse(JSON.stringify({ state })), {
    profiles: new Map(JSON.parse(JSON.stringify([...profiles]))),
    sources: new Map(JSON.parse(JSON.stringify([...sources]))),
  }) as TestSite;
}
export const meanwhile = (forMs, more = {}) => honest({ fromMs: T, forMs, perMinute: 2, seed: 2, ...more });
export const fromOne = (count, gapMs, ...parts) =>
  times(count, (n) => failure(T + n * gapMs, nobody(n), OTHER, CAFE, ...parts));
export const stages = (site) => site.findings.filter(({ incident }) => incident).map(({ kind }) => kind);
