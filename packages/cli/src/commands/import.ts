import type { Command } from 'commander';
import { addInputFlags, type InputFlags } from '../input-flags.js';
import { withInstallation } from '../with-installation.js';

export function addImport(program: Command): void {
  addInputFlags(
    program
      .command('import')
      .description('load past logins, so that day one has baselines; it sends nothing'),
  ).action(async (files: string[], flags: InputFlags) => {
    const { importHistory } = await import('../import.js');
    await withInstallation((installation) => importHistory(installation, files, flags));
  });
}
