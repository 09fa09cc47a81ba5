import type { Command } from 'commander';
import type { ServiceCatalogue } from '#host';

export function addDemo(program: Command, catalogue: ServiceCatalogue): void {
  program
    .command('demo')
    .description('run all services with a sample app, an inbox and simulated traffic')
    .action(async () => {
      const { runDemo } = await import('#demo');
      await runDemo(catalogue);
    });
}
