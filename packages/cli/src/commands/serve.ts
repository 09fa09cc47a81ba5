import type { Command } from 'commander';
import type { ServiceCatalogue } from '#host';
import { readSettings } from '#runtime';

export function addServe(program: Command, catalogue: ServiceCatalogue): void {
  program
    .command('serve')
    .description('run all services in one process, or only those named')
    .argument('[service...]', Object.keys(catalogue).toReversed().join(', '))
    .action(async (names: string[]) => {
      const settings = readSettings();
      const { startNode, untilSignalled } = await import('#host');
      const signalled = untilSignalled();
      const services = names.length > 0 ? names : Object.keys(catalogue);
      const node = await startNode(settings, catalogue, services);
      const { log, bus } = node.context;
      log.info({ url: node.url, services, queue: bus.kind }, 'Porchlight is ready');
      if (settings.PORCHLIGHT_API_KEY === undefined || settings.PORCHLIGHT_ADMIN_TOKEN === undefined) {
        log.info('`porchlight keys show` prints the API key and the token for /console');
      }
      await signalled;
      await node.stop();
      log.info('Porchlight has stopped');
    });
}
