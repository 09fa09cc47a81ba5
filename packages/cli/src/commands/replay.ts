import type { Command } from 'commander';
import { addInputFlags, type InputFlags } from '../input-flags.js';

export function addReplay(program: Command): void {
  const command = program
    .command('replay')
    .description('run the live detection over files; it needs no server, stores nothing and sends nothing')
    .option('--json', 'print one object a line: each login, incident and rejection, then a summary')
    .option('--rules <file>', 'apply the rules in this YAML or JSON file, in place of PORCHLIGHT_RULES_FILE');
  addInputFlags(command).action(
    async (files: string[], flags: InputFlags & { json?: boolean; rules?: string }) => {
      const { replay } = await import('../replay/replay.js');
      await replay(files, flags);
    },
  );
}
