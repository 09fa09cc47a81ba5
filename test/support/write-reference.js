// Writes docs/configuration.md's tables and docs/openapi.json from the code's schemas. CI runs it with --check.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { SETTING_GROUPS } from '#runtime';

const DOCS = join(import.meta.dirname, '../../docs');
const MARK = '<!-- The rest is written by `npm run docs`. -->';

function defaultOf(schema) {
  const value = schema.safeParse(undefined).data;
  const text = Array.isArray(value) ? value.join(', ') : typeof value === 'object' ? '' : String(value ?? '');
  return text === '' ? '' : `\`${text}\``;
}

const tables = Object.entries(SETTING_GROUPS).flatMap(([title, settings]) => [
  `\n## ${title}\n\n| Setting | Default | Meaning |\n| --- | --- | --- |`,
  ...Object.entries(settings).map(([name, schema]) => {
    if (!schema.description) throw new Error(`${name} has no description`);
    return `| \`${name}\` | ${defaultOf(schema)} | ${schema.description.replaceAll('|', '\\|')} |`;
  }),
]);

async function write(name, text) {
  const filepath = join(DOCS, name);
  const formatted = await format(text, { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes('--check')) return writeFileSync(filepath, formatted);
  if (readFileSync(filepath, 'utf8') === formatted) return;
  console.error(`docs/${name} is out of date: run \`npm run docs\``);
  process.exitCode = 1;
}

const [introduction] = readFileSync(join(DOCS, 'configuration.md'), 'utf8').split(MARK);
await write('configuration.md', [introduction + MARK, ...tables].join('\n'));
await write('openapi.json', JSON.stringify(await readOpenApi(), null, 2));

async function readOpenApi() {
  const [{ startNode }, { readSettings }, { startPostgres }] = await Promise.all([
    import('#host'),
    import('#runtime'),
    import('./servers/postgres.js'),
  ]);
  const postgres = await startPostgres({ durable: false });
  try {
    const settings = readSettings({ PORT: '0', DATABASE_URL: postgres.url, PORCHLIGHT_LOG_LEVEL: 'silent' });
    const node = await startNode(settings, { api: () => import('../../dist/services/api/src/index.js') });
    return await (await fetch(`${node.url}/openapi.json`)).json().finally(() => node.stop());
  } finally {
    await postgres.stop();
  }
}
