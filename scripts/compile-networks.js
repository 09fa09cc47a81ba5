// Compiles the network owners' CSV files into dist/data, unless that is fresh. Runs after the source is built.
import { readdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { buildNetworkTable } from '../dist/packages/fingerprint/src/network/table-file.js';

const table = buildNetworkTable();
for (const name of readdirSync(dirname(table))) {
  if (/^networks-.*\.bin$/.test(name) && name !== basename(table))
    rmSync(join(dirname(table), name), { force: true });
}
