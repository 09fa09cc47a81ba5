import type { Command } from 'commander';
import type { LoadStages } from '#host';
import { addInputFlags, type InputFlags } from '../input-flags.js';
import { withInstallation } from '../with-installation.js';

export function addImport(program: Command, loadStages: LoadStages): void {
  addInputFlags(
    program
      .command('import')
      .description('load past logins, so that day one has baselines; it sends nothing'),
  ).action(async (files: string[], flags: InputFlags) => {
    const { importHistory } = await import('../import.js');
    const stages = await loadStages();
    await withInstallation((installation) => importHistory(installation, stages, files, flags));
  });
}
