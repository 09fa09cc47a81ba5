import type { Command } from 'commander';

const load = () => import('../data.js');

export function addData(program: Command): void {
  const data = program.command('data').description('show and update the data on places and networks');
  data
    .command('show', { isDefault: true })
    .description('show which data is in use, and its date')
    .allowExcessArguments(false)
    .action(async () => (await load()).showData());
  data
    .command('update')
    .description("fetch DB-IP's free data of this month; running servers use it within seconds")
    .option('--from <url>', 'a mirror with the same file names', 'https://download.db-ip.com/free')
    .action(async ({ from }: { from: string }) => (await load()).updateData(from));
}
