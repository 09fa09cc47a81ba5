import type { Signal } from '#detection';
import type { Codec, Whole } from './codec.js';

/** The rarest fields come last, where empty cells are left off. */
const cellsOf = (signal: Signal) =>
  [
    signal.app,
    signal.timeMs,
    signal.source,
    signal.outcome,
    signal.fit,
    signal.target ?? null,
    signal.asn ?? null,
    signal.owner ?? null,
    signal.country ?? null,
    signal.family ?? null,
    signal.version ?? null,
    signal.clues ?? null,
    signal.known ?? null,
    signal.established ?? null,
    signal.knownDevice ?? null,
    signal.distance ?? null,
    signal.via ?? null,
    signal.streak ?? null,
    signal.guessing ?? null,
    signal.prefix ?? null,
    signal.guessed ?? null,
    signal.fast ?? null,
    signal.doubt ?? null,
    signal.entry ?? null,
    signal.distrusted ?? null,
    signal.historic ?? null,
    signal.home ?? null,
    signal.sharedSource ?? null,
  ] as const;

type Row = ReturnType<typeof cellsOf>;

function signalRow(signal: Signal): Row {
  const cells = cellsOf(signal);
  return cells.slice(0, cells.findLastIndex((cell) => cell !== null) + 1) as unknown as Row;
}

const toSignal = (row: Row): Whole<Signal> => ({
  app: row[0],
  timeMs: row[1],
  source: row[2],
  outcome: row[3],
  fit: row[4],
  target: row[5] ?? undefined,
  asn: row[6] ?? undefined,
  owner: row[7] ?? undefined,
  country: row[8] ?? undefined,
  family: row[9] ?? undefined,
  version: row[10] ?? undefined,
  clues: row[11] ?? undefined,
  known: row[12] ?? undefined,
  established: row[13] ?? undefined,
  knownDevice: row[14] ?? undefined,
  distance: row[15] ?? undefined,
  via: row[16] ?? undefined,
  streak: row[17] ?? undefined,
  guessing: row[18] ?? undefined,
  prefix: row[19] ?? undefined,
  guessed: row[20] ?? undefined,
  fast: row[21] ?? undefined,
  doubt: row[22] ?? undefined,
  entry: row[23] ?? undefined,
  distrusted: row[24] ?? undefined,
  historic: row[25] ?? undefined,
  home: row[26] ?? undefined,
  sharedSource: row[27] ?? undefined,
});

/** From the account-monitor to the attack-monitor. An earlier release queued signals as objects. */
export const SIGNAL_CODEC: Codec<Signal, Row | Signal> = {
  // A rented prefix has state of its own, so its addresses stay together.
  keyOf: ({ prefix, source }) => prefix ?? source,
  toWire: signalRow,
  fromWire: (wire) => ('app' in wire ? wire : toSignal(wire)),
};
