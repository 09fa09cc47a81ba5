import { settingsFor } from './settings.js';

const GIB = 2 ** 30;

test.each([
  [0.5, 1, '128MB', '512MB'],
  [6, 20, '512MB', '4096MB'],
  [256, 4000, '2048MB', '16384MB'],
])('%d GiB of memory and %d GiB of disk give a cache of %s and a log of %s', (memory, disk, cache, log) => {
  expect(settingsFor({ memoryBytes: memory * GIB, freeDiskBytes: disk * GIB })).toMatchObject({
    shared_buffers: cache,
    max_wal_size: log,
  });
});
