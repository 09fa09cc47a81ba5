import type { Command } from 'commander';
import type { LoadStages } from '#host';
import { withExistingInstallation } from '../with-installation.js';

const load = () => import('../dead-letters.js');

export function addDeadLetters(program: Command, loadStages: LoadStages): void {
  const command = program
    .command('dead-letters')
    .description('list the valid events that Porchlight failed on, and run them again');
  command
    .command('list', { isDefault: true })
    .description('count them by error')
    .allowExcessArguments(false)
    .action(async () => withExistingInstallation((await load()).listDeadLetters));
  command
    .command('retry')
    .description('run them again; those that still fail are kept')
    .action(() =>
      withExistingInstallation(async (installation) =>
        (await load()).retryDeadLetters(installation, await loadStages()),
      ),
    );
  command
    .command('drop')
    .description('delete them all, for good')
    .action(async () => withExistingInstallation((await load()).dropDeadLetters));
}
