import { InvalidArgumentError, Option, type Command } from 'commander';
import type { SimulateFlags } from '../simulate.js';

const numberFrom = (least: number, most: number, whole: boolean) => (text: string) => {
  const value = /^\d+(\.\d+)?$/.test(text) ? Number(text) : NaN;
  if (value >= least && value <= most && (!whole || Number.isInteger(value))) return value;
  throw new InvalidArgumentError(`It must be a ${whole ? 'whole ' : ''}number from ${least} to ${most}.`);
};

function day(text: string): number {
  const timeMs = Date.parse(text);
  // The round trip catches 30 February, which would be read as a day in March.
  if (/^2\d{3}-/.test(text) && new Date(timeMs || 0).toISOString().slice(0, 10) === text) return timeMs;
  throw new InvalidArgumentError('It must be a date from 2000 on, such as 2026-09-01.');
}

export function addSimulate(program: Command): void {
  program
    .command('simulate')
    .description('write simulated logins as NDJSON, each with the truth about it in `label`')
    .argument('[file]', 'where to write, in place of standard output')
    .option('--seed <number>', 'the same seed gives the same traffic', numberFrom(0, 999_999_999, true), 1)
    .option('--accounts <number>', 'each makes about 0.8 logins a day', numberFrom(1, 20_000_000, true), 3000)
    .option(
      '--days <number>',
      'attacks begin after 14, or about half of fewer',
      numberFrom(0.01, 3650, false),
      30,
    )
    .addOption(new Option('--start <date>', 'the first day (default: 2026-09-01)').argParser(day))
    .option('--no-device-id', 'leave out deviceId, as an app without a device cookie would')
    .option('--no-attacks', 'honest traffic only')
    .addOption(
      new Option(
        '--situation <name>',
        'a month of 2,000 accounts with a bad day, an attack or a crowd in it',
      ).conflicts(['days', 'start', 'attacks']),
    )
    .action(async (file: string | undefined, flags: SimulateFlags, command: Command) => {
      const accounts = command.getOptionValueSource('accounts') === 'default' ? undefined : flags.accounts;
      const { writeSimulation } = await import('../simulate.js');
      await writeSimulation(file, { ...flags, accounts });
    });
}
