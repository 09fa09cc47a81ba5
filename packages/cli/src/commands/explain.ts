import type { Command } from 'commander';
import type { ExplainFlags } from '../explain/explain.js';
import { addInputFlags } from '../input-flags.js';

export function addExplain(program: Command): void {
  const command = program
    .command('explain')
    .description("replay files, and show what each step made of one login; by default, the files' last")
    .option('--id <id>', 'the login with this id, as `replay --json` prints it')
    .option('--user <user>', "this user's last login")
    .option('--rules <file>', "apply the operator's rules in this file")
    .option('--json', 'print it as one object');
  addInputFlags(command).action(async (files: string[], flags: ExplainFlags) => {
    const { explain } = await import('../explain/explain.js');
    await explain(files, flags);
  });
}
