import { MAX_RECORD_LENGTH, type Splitter } from './lines.js';

/** The text of one value, or `undefined` if it was too long to keep. */
type OnValue = (text: string | undefined, line: number, inList: boolean) => void;

// The opening of a batch as Azure, Graph and Auth0 write it, which may be too large to hold whole.
const BATCH_OPENING =
  /\{(?:\s*"@odata\.\w+"\s*:\s*(?:"[^"]*"|\d+)\s*,)*\s*"(?:records|value|logs)"\s*:\s*\[/y;
const BETWEEN_VALUES = ' \t\r\n,\ufeff\x1e';

/**
 * Finds the values in JSON of any layout: a list, or objects one after another. It only matches quotes and
 * brackets, and leaves the parsing to others, so that a file of any size takes the memory of one record.
 */
class JsonValues implements Splitter {
  private line = 1;
  private inList = false;
  private inBatch = false;
  /** The value being gathered. What follows a batch's list is gathered too, and not wanted. */
  private value: { text: string | undefined; line: number; wanted: boolean } | undefined;
  private depth = 0;
  private inString = false;
  private escaped = false;

  constructor(
    private readonly onValue: OnValue,
    private readonly onCutShort: (line: number) => void,
  ) {}

  push(text: string): void {
    let index = 0;
    while (index < text.length) index = this.value ? this.gather(text, index) : this.seek(text, index);
  }

  end(): void {
    if (this.value && this.depth === 0 && !this.inString) this.finish();
    if (this.value ?? this.inList) this.onCutShort(this.value?.line ?? this.line);
  }

  /** Steps over one thing between values, or begins a value. */
  private seek(text: string, index: number): number {
    const character = text.charAt(index);
    if (character === '\n') this.line++;
    if (BETWEEN_VALUES.includes(character)) return index + 1;
    if (character === (this.inList ? ']' : '[')) {
      this.inList = !this.inList;
      if (this.inBatch) this.begin(false, 1);
      this.inBatch = false;
      return index + 1;
    }
    BATCH_OPENING.lastIndex = index;
    const opening = this.inList ? undefined : BATCH_OPENING.exec(text)?.[0];
    if (opening === undefined) {
      this.begin(true, 0);
      return index;
    }
    this.inList = this.inBatch = true;
    this.line += opening.split('\n').length - 1;
    return index + opening.length;
  }

  private begin(wanted: boolean, depth: number): void {
    this.value = { text: '', line: this.line, wanted };
    this.depth = depth;
  }

  private gather(text: string, start: number): number {
    for (let index = start; index < text.length; index++) {
      const character = text[index];
      if (this.inString && character !== '\n') {
        this.inString = this.escaped || character !== '"';
        this.escaped = !this.escaped && character === '\\';
      } else if (
        this.depth === 0 &&
        (character === '\n' || character === ',' || (character === ']' && this.inList))
      ) {
        // The end of a value that has no brackets.
        this.inString = false;
        return this.take(text, start, index, true);
      } else if (character === '\n') {
        this.line++;
        // No string spans lines, so a lost quote spoils one record and not all the rest.
        this.inString = this.escaped = false;
      } else if (character === '"') this.inString = true;
      else if (character === '{' || character === '[') this.depth++;
      else if ((character === '}' || character === ']') && --this.depth <= 0) {
        return this.take(text, start, index + 1, true);
      }
    }
    return this.take(text, start, text.length, false);
  }

  private take(text: string, start: number, end: number, isLast: boolean): number {
    const { value } = this;
    if (value?.text !== undefined) {
      value.text = value.text.length > MAX_RECORD_LENGTH ? undefined : value.text + text.slice(start, end);
    }
    if (isLast) this.finish();
    return end;
  }

  private finish(): void {
    const { value } = this;
    this.value = undefined;
    if (value?.wanted) this.onValue(value.text, value.line, this.inList);
  }
}

export const splitJsonValues = (onValue: OnValue, onCutShort: (line: number) => void): Splitter =>
  new JsonValues(onValue, onCutShort);
