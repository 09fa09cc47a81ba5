const MAX_EXACT = 200;
const INDEX_BITS = 10;
const REGISTERS = 2 ** INDEX_BITS;

/** Counts distinct hashes: exactly while they are few, then by HyperLogLog to within about 3%. */
export interface Distinct {
  hashes: number[];
  registers?: number[];
}

export const newDistinct = (): Distinct => ({ hashes: [] });

function register(registers: number[], hash: number): void {
  const index = hash % REGISTERS;
  const rank = Math.clz32(hash | (REGISTERS - 1)) + 1;
  registers[index] = Math.max(registers[index] ?? 0, rank);
}

export function addDistinct(distinct: Distinct, hash: number): void {
  if (distinct.registers) {
    register(distinct.registers, hash);
    return;
  }
  if (distinct.hashes.includes(hash) || distinct.hashes.push(hash) <= MAX_EXACT) return;
  const registers = (distinct.registers = new Array<number>(REGISTERS).fill(0));
  for (const earlier of distinct.hashes.splice(0)) register(registers, earlier);
}

export function countDistinct({ hashes, registers }: Distinct): number {
  if (!registers) return hashes.length;
  let empty = 0;
  let sum = 0;
  for (const rank of registers) {
    if (rank === 0) empty += 1;
    sum += 1 / (1 << rank);
  }
  const estimate = (0.7205 * REGISTERS ** 2) / sum;
  return Math.round(
    estimate < 2.5 * REGISTERS && empty > 0 ? REGISTERS * Math.log(REGISTERS / empty) : estimate,
  );
}
