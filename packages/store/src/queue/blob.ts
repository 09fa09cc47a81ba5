/** Joins values into one binary parameter, with where each starts (from 1) and its length, for `substring`. */
export function toBlob(values: string[]): [blob: Buffer, starts: number[], lengths: number[]] {
  const lengths = values.map((value) => Buffer.byteLength(value));
  const blob = Buffer.allocUnsafe(lengths.reduce((sum, length) => sum + length, 0));
  let end = 0;
  const starts = values.map((value) => {
    const start = end;
    end += blob.write(value, start);
    return start + 1;
  });
  return [blob, starts, lengths];
}
