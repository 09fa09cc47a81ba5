import { runCli } from '#cli';

// The one place that knows all services. They start in this order: each before the one that feeds it.
await runCli(
  {
    notifier: () => import('./notifier/src/index.js'),
    'attack-monitor': () => import('./attack-monitor/src/index.js'),
    'account-monitor': () => import('./account-monitor/src/index.js'),
    enricher: () => import('./enricher/src/index.js'),
    api: () => import('./api/src/index.js'),
    web: () => import('./web/src/index.js'),
  },
  () => import('./stages.js'),
);
