import type { Command } from 'commander';
import type { NewKeyFlags } from '../keys.js';
import { withExistingInstallation } from '../with-installation.js';

const load = () => import('../keys.js');

export function addKeys(program: Command): void {
  const keys = program.command('keys').description('list, make and revoke API keys, and show the secrets');
  keys
    .command('list', { isDefault: true })
    .description('list the API keys, without their secret part')
    .allowExcessArguments(false)
    .action(async () => withExistingInstallation((await load()).listKeys));
  keys
    .command('show')
    .description("print the main API key, the console's token and the webhooks' signing secret")
    .action(async () => withExistingInstallation((await load()).showSecrets));
  keys
    .command('secret')
    .description('print the PORCHLIGHT_SECRET that was made at the first start, to rotate away from it')
    .action(async () => withExistingInstallation((await load()).showGeneratedSecret));
  keys
    .command('accept-secret')
    .description('go on with the current PORCHLIGHT_SECRET although the previous one is lost')
    .action(async () => withExistingInstallation((await load()).acceptCurrentSecret));
  keys
    .command('create')
    .description('make an API key and print it, this once')
    .option('--app <app>', 'limit it to one app')
    .option('--publish-only', 'let it only publish events')
    .option('--label <text>', 'a note on who holds it')
    .action((flags: NewKeyFlags) =>
      withExistingInstallation(async (installation) => (await load()).createKey(installation, flags)),
    );
  keys
    .command('revoke')
    .description('revoke an API key; running servers refuse it within seconds')
    .argument('<id>', 'its id in the list')
    .action((id: string) =>
      withExistingInstallation(async (installation) => (await load()).revokeKey(installation, id)),
    );
}
