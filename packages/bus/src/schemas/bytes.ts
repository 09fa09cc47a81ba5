/** A value cannot be read, now or later. The message holds none of its content. */
export class BadValue extends Error {}

/** Reads through a value, and never past its end. */
export class Bytes {
  readonly #buffer: Buffer;
  #at = 0;

  constructor(buffer: Buffer) {
    this.#buffer = buffer;
  }

  get remaining(): number {
    return this.#buffer.length - this.#at;
  }

  take(length: number): Buffer {
    if (length < 0 || length > this.remaining) throw new BadValue('it is cut short');
    return this.#buffer.subarray(this.#at, (this.#at += length));
  }

  /** A zigzag varint. One that a number cannot hold exactly comes as text. */
  long(): number | string {
    let zigzag = 0n;
    for (let shift = 0n; shift < 70n; shift += 7n) {
      const byte = this.#buffer[this.#at++];
      if (byte === undefined) break;
      if (shift === 0n && byte < 0x80) return (byte >> 1) ^ -(byte & 1);
      zigzag |= BigInt(byte & 0x7f) << shift;
      if (byte >= 0x80) continue;
      const value = (zigzag >> 1n) ^ -(zigzag & 1n);
      return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    }
    throw new BadValue('it is cut short');
  }

  int(): number {
    return Number(this.long());
  }
}
