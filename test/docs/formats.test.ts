import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { COMMAND, startPorchlight, type Porchlight } from '../support/porchlight.js';
import { snippets } from '../support/snippets.js';

const blocks = snippets('docs/formats.md').map((block, index, all) => ({
  ...block,
  printed: all[index + 1]?.language === 'text' ? all[index + 1].code : undefined,
}));
const folder = mkdtempSync(join(tmpdir(), 'porchlight-docs-'));
let porchlight: Porchlight;

beforeAll(async () => {
  porchlight = await startPorchlight({ services: ['api'] });
});
afterAll(async () => {
  await porchlight?.stop();
  rmSync(folder, { recursive: true });
});

test('the page has no block that is not run', () => {
  const run = blocks.filter(({ language }) => ['sh', 'json', 'log'].includes(language));
  expect(run.length + run.filter(({ printed }) => printed).length).toBe(blocks.length);
});

test.each(blocks.filter(({ language }) => language === 'sh'))(
  '$heading: the commands work',
  async ({ code, printed }) => {
    const script = `porchlight() { "${process.execPath}" "${COMMAND}" "$@"; }\n${code}`;
    const env = { PATH: process.env.PATH, ...porchlight.env, PORCHLIGHT_URL: porchlight.url };
    const { stdout } = await promisify(execFile)('bash', ['-eo', 'pipefail', '-c', script], {
      cwd: folder,
      env,
    });
    expect(stdout).toEqual(printed ?? expect.stringMatching(/^(?:Imported 3|1 login|\{"accepted":3)/));
  },
);

test.each(blocks.filter(({ language }) => language === 'json' || language === 'log'))(
  '$heading: the example is accepted',
  async ({ code }) => {
    const { status, body } = await porchlight.api('POST', '/v1/events', code);
    expect([status, body]).toEqual([code.includes('event_hook') ? 200 : 202, { accepted: 1, rejected: [] }]);
  },
);
