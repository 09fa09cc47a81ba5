import { Command } from 'commander';
import type { LoadStages, ServiceCatalogue } from '#host';
import { OperatorError, VERSION } from '#runtime';
import { addKeys } from './commands/keys.js';
import { addDeadLetters } from './commands/dead-letters.js';
import { addData } from './commands/data.js';
import { addDemo } from './commands/demo.js';
import { addDoctor } from './commands/doctor.js';
import { addExplain } from './commands/explain.js';
import { addImport } from './commands/import.js';
import { addReplay } from './commands/replay.js';
import { addSimulate } from './commands/simulate.js';
import { addServe } from './commands/serve.js';

export async function runCli(catalogue: ServiceCatalogue, loadStages: LoadStages): Promise<void> {
  const program = new Command('porchlight')
    .description(
      'Watches the logins of apps you already run. Settings come from the environment or from .env.',
    )
    .version(VERSION)
    .showHelpAfterError('(add --help for usage)');
  addServe(program, catalogue);
  addSimulate(program);
  addReplay(program);
  addExplain(program);
  addImport(program, loadStages);
  addDoctor(program);
  addDemo(program, catalogue);
  addKeys(program);
  addData(program);
  addDeadLetters(program, loadStages);

  try {
    await program.parseAsync();
  } catch (error) {
    if (!(error instanceof OperatorError)) throw error;
    console.error(`porchlight: ${error.message}`);
    process.exitCode = 1;
  }
}
