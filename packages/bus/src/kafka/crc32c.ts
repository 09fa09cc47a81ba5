const POLYNOMIAL = 0x82f63b78;

// Eight tables in one, to take eight bytes a step. Node's own crc32 uses another polynomial.
const TABLES = new Int32Array(8 * 256);
const at = (index: number): number => TABLES[index] ?? 0;
for (let index = 0; index < TABLES.length; index++) {
  let crc = index < 256 ? index : at(index - 256);
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ POLYNOMIAL : crc >>> 1;
  TABLES[index] = crc;
}

export function crc32c(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let crc = -1;
  let index = 0;
  for (const last = bytes.length - 8; index <= last; index += 8) {
    const low = crc ^ view.getInt32(index, true);
    const high = view.getInt32(index + 4, true);
    crc =
      at(0x700 + (low & 0xff)) ^
      at(0x600 + ((low >>> 8) & 0xff)) ^
      at(0x500 + ((low >>> 16) & 0xff)) ^
      at(0x400 + (low >>> 24)) ^
      at(0x300 + (high & 0xff)) ^
      at(0x200 + ((high >>> 8) & 0xff)) ^
      at(0x100 + ((high >>> 16) & 0xff)) ^
      at(high >>> 24);
  }
  for (; index < bytes.length; index++) crc = at((crc ^ view.getUint8(index)) & 0xff) ^ (crc >>> 8);
  return ~crc >>> 0;
}
