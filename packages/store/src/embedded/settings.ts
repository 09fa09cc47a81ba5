import { statfsSync } from 'node:fs';
import { totalmem } from 'node:os';

export interface Machine {
  memoryBytes: number;
  freeDiskBytes: number;
}

export function measureMachine(folder: string): Machine {
  const { bavail, bsize } = statfsSync(folder);
  // A container's limit, which is 0 or huge where there is none.
  const memoryBytes = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return { memoryBytes, freeDiskBytes: bavail * bsize };
}

const megabytes = (bytes: number, least: number, most: number): string =>
  `${Math.min(most, Math.max(least, Math.floor(bytes / 2 ** 20)))}MB`;

/** Postgres takes the memory and the disk only as its data and its load grow. */
export const settingsFor = ({ memoryBytes, freeDiskBytes }: Machine): Record<string, string | number> => ({
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  max_connections: 200,
  // Each login touches a random page of four indexes.
  shared_buffers: megabytes(memoryBytes / 12, 128, 2048),
  work_mem: '16MB',
  // Each checkpoint makes the next write to every page a full copy, so they should be rare.
  max_wal_size: megabytes(freeDiskBytes / 5, 512, 16_384),
  checkpoint_timeout: '15min',
  random_page_cost: 1.1,
  jit: 'off',
  max_parallel_workers_per_gather: 0,
  // Failed statements would put users' data in the log, and Porchlight reports them itself.
  log_min_messages: 'log',
  log_min_error_statement: 'panic',
  log_checkpoints: 'off',
});
