import { compileText, type Lists, type RulesDocument } from '#rules';
import { describeError, type Logger, OperatorError } from '#runtime';
import { fileStampOf, readTextFile } from './read-source.js';

/** `PORCHLIGHT_RULES_FILE`. A fault in it stops Porchlight from starting, but later only leaves the old rules in force. */
export class RulesFile {
  document: RulesDocument;
  /** Counts the good readings. */
  readings = 1;
  /** Why the file as it is now is not in force. */
  fault: string | undefined;
  private stamp: string;

  constructor(
    readonly path: string,
    private readonly followed: Lists,
    private readonly log: Logger,
  ) {
    this.stamp = fileStampOf(path);
    try {
      this.document = compileText(readTextFile(path), followed).document;
    } catch (error) {
      throw new OperatorError(`PORCHLIGHT_RULES_FILE: ${describeError(error)}`);
    }
  }

  refresh(): void {
    const stamp = fileStampOf(this.path);
    if (stamp === this.stamp) return;
    this.stamp = stamp;
    try {
      const text = readTextFile(this.path);
      // An editor empties a file before it writes it.
      if (text.trim() === '') throw new Error('it is empty. For no rules, write "rules: []"');
      this.document = compileText(text, this.followed).document;
      this.readings++;
      this.fault = undefined;
      this.log.info({ rules: this.document.rules.length }, 'read the rules file anew');
    } catch (error) {
      this.fault = describeError(error);
      this.log.warn({ cause: this.fault }, 'the rules file cannot be used, so the old rules stay in force');
    }
  }
}
