import { LRUCache } from 'lru-cache';
import { cleanText } from '#events';
import {
  compileRules,
  describeDifference,
  EMPTY_DOCUMENT,
  List,
  type Lists,
  readDocument,
  type RulesDocument,
  type RuleSet,
} from '#rules';
import type { Logger, Settings } from '#runtime';
import {
  addAuditEntry,
  addRuleVersion,
  type Database,
  lockRules,
  type Queryable,
  readFollowedEntries,
  readRules,
  readRuleStamps,
  type StoredRules,
} from '#store';
import { RulesFile } from './rules-file.js';

const RECHECK_MS = 1000;
const MAX_APPS = 1000;
const MAX_SUMMARY_LENGTH = 500;

/** The rules cannot be saved as they stand. */
export class RulesConflict extends Error {
  constructor(
    readonly statusCode: 409 | 412,
    message: string,
  ) {
    super(message);
  }
}

export interface Change {
  actor: string;
  /** The version that was edited. If another is in force by now, nothing is saved. */
  basedOn?: number | undefined;
  /** The version that this brings back, if it does. */
  restores?: number | undefined;
}

/** Keeps each app's rules compiled, and follows changes that any replica makes. */
export class Rulebook {
  readonly file: RulesFile | undefined;
  readonly followedNames: string[];
  private followed: { stamp: string | null; lists: Lists };
  private readonly checked = new LRUCache<string, RuleSet>({ max: MAX_APPS, ttl: RECHECK_MS });
  private readonly compiled = new LRUCache<string, { stamp: string; rules: RuleSet }>({ max: MAX_APPS });

  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
    private readonly log: Logger,
  ) {
    this.followedNames = settings.PORCHLIGHT_FOLLOWED_LISTS.map(({ name }) => name);
    this.followed = { stamp: null, lists: this.listsOf(new Map()) };
    const path = settings.PORCHLIGHT_RULES_FILE;
    this.file = path === undefined ? undefined : new RulesFile(path, this.followed.lists, log);
  }

  /** The rules in force. Within a transaction, pass it, so that no second connection is needed. */
  async inForce(app: string, db: Queryable = this.db): Promise<RuleSet> {
    const stamps = await readRuleStamps(db, app);
    const lists = await this.followedLists(db, stamps.lists);
    this.file?.refresh();
    // Apps without rules of their own share one set.
    const key = this.file || stamps.rules === null ? '' : app;
    const stamp = `${this.file?.readings ?? stamps.rules ?? 0} ${stamps.lists ?? ''}`;
    const cached = (): RuleSet | undefined => {
      const entry = this.compiled.get(key);
      return entry?.stamp === stamp ? entry.rules : undefined;
    };
    const rules = cached();
    if (rules) return rules;
    const document =
      key === '' ? (this.file?.document ?? EMPTY_DOCUMENT) : (await this.read(app, db)).document;
    // Another request may have compiled them meanwhile.
    const fresh = cached() ?? this.compileStored(app, document, lists);
    this.compiled.set(key, { stamp, rules: fresh });
    return fresh;
  }

  /** The rules as they were at most a second ago, which spares a waiting login a round trip. */
  async recent(app: string): Promise<RuleSet> {
    const known = this.checked.get(app);
    if (known) return known;
    const rules = await this.inForce(app);
    this.checked.set(app, rules);
    return rules;
  }

  async read(app: string, db: Queryable = this.db): Promise<StoredRules> {
    this.file?.refresh();
    if (this.file) return { version: 0, document: this.file.document };
    return (await this.readVersion(app, undefined, db)) ?? { version: 0, document: EMPTY_DOCUMENT };
  }

  async readVersion(
    app: string,
    version?: number,
    db: Queryable = this.db,
  ): Promise<StoredRules | undefined> {
    const stored = await readRules(db, app, version);
    // Postgres does not keep the order of keys, and reading the document restores it.
    return stored && { version: stored.version, document: readDocument(stored.document) };
  }

  /** The followed lists as they are now, to compile a draft against. */
  async currentLists(): Promise<Lists> {
    return this.followedLists(this.db, (await readRuleStamps(this.db, '')).lists);
  }

  /** Throws a `RulesError` for a bad document. One that changes nothing makes no new version. */
  async save(app: string, given: unknown, { actor, basedOn, restores }: Change): Promise<StoredRules> {
    if (this.file)
      throw new RulesConflict(409, 'The rules come from PORCHLIGHT_RULES_FILE. Change that file.');
    const { document, userLists } = compileRules(readDocument(given), await this.currentLists());
    const saved = await this.db.transaction(async (tx) => {
      await lockRules(tx, app);
      const before = await this.read(app, tx);
      if (basedOn !== undefined && basedOn !== before.version)
        throw new RulesConflict(
          412,
          'Someone changed the rules meanwhile, so nothing was saved. Start again.',
        );
      const changes = describeDifference(before.document, document);
      if (changes.length === 0) return before;
      const version = before.version + 1;
      const sentences = restores === undefined ? changes : [`Restore version ${restores}`, ...changes];
      const summary = cleanText(`${sentences.join('. ')}.`, MAX_SUMMARY_LENGTH);
      await addRuleVersion(tx, app, { version, document, userLists, savedBy: actor, summary });
      await addAuditEntry(tx, {
        actor,
        action: 'rules_changed',
        app,
        subject: `Version ${version}: ${summary}`,
      });
      return { version, document };
    });
    this.checked.delete(app);
    return saved;
  }

  /** Whether the rules, or `PORCHLIGHT_TRUSTED_NETWORKS`, trust an address. */
  async trusts(app: string, ip: string, asn: number | undefined): Promise<boolean> {
    const { trusted } = (await this.recent(app)).classify({
      ip,
      source: ip,
      block: ip,
      kind: 'unknown',
      asn,
    });
    return trusted ?? new List(this.settings.PORCHLIGHT_TRUSTED_NETWORKS).has(ip);
  }

  private listsOf(entries: Map<string, string[]>): Lists {
    return new Map(this.followedNames.map((name) => [name, new List(entries.get(name) ?? [])]));
  }

  private async followedLists(db: Queryable, stamp: string | null): Promise<Lists> {
    const isCurrent = (): boolean => stamp === this.followed.stamp;
    const entries = isCurrent() ? undefined : await readFollowedEntries(db, this.followedNames);
    if (entries && !isCurrent()) this.followed = { stamp, lists: this.listsOf(entries) };
    return this.followed.lists;
  }

  /** Saved rules can go bad, as when a followed list is no longer configured. The others must still apply. */
  private compileStored(app: string, document: RulesDocument, lists: Lists): RuleSet {
    const rules = compileRules(document, lists, { skipFaults: true });
    for (const cause of rules.faults) this.log.warn({ app, cause }, 'a part of the rules is left out');
    return rules;
  }
}
