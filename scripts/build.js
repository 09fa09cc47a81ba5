// Mirrors the source into dist/: TypeScript is transpiled (tsc only checks it) and assets are copied.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transformSync } from 'esbuild';

process.chdir(join(import.meta.dirname, '..'));

/** @param {string} path */
const stat = (path) => statSync(path, { throwIfNoEntry: false });
/** @param {string} folder */
const filesUnder = (folder) =>
  stat(folder)
    ? readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .map((name) => join(folder, name))
        .filter((path) => stat(path)?.isFile())
    : [];

const sourceFolders = readdirSync('packages')
  .filter((name) => stat(join('packages', name, 'src', 'index.ts')))
  .map((name) => join('packages', name, 'src'));
const sources = [...sourceFolders, 'services']
  .flatMap(filesUnder)
  .filter((path) => !/\.(test|d)\.ts$/.test(path));
/** @param {string} source */
const outputOf = (source) => join('dist', source.replace(/\.ts$/, '.js'));

/** @param {string} source */
function compile(source) {
  if (!source.endsWith('.ts')) return readFileSync(source);
  const text = readFileSync(source, 'utf8');
  return transformSync(text, { loader: 'ts', target: 'node20', sourcefile: source, charset: 'utf8' }).code;
}

for (const source of sources) {
  const output = outputOf(source);
  if ((stat(output)?.mtimeMs ?? 0) > statSync(source).ctimeMs) continue;
  mkdirSync(dirname(output), { recursive: true });
  // A running Porchlight may load a module at any time, so it must never see half a file.
  const partial = `${output}.${process.pid}.partial`;
  writeFileSync(partial, compile(source));
  renameSync(partial, output);
}

const wanted = new Set(sources.map(outputOf));
for (const output of [...filesUnder(join('dist', 'packages')), ...filesUnder(join('dist', 'services'))]) {
  if (!wanted.has(output) && !output.endsWith('.partial')) rmSync(output, { force: true });
}

// The network owners' CSV files are compiled once, by the code that was just built, into a table that loads at once.
/** @type {typeof import('../packages/fingerprint/src/network/table-file.js')} */
const { buildNetworkTable } = await import(
  new URL('../dist/packages/fingerprint/src/network/table-file.js', import.meta.url).href
);
const table = buildNetworkTable();
for (const path of filesUnder(dirname(table))) {
  if (path.endsWith('.bin') && path !== table) rmSync(path, { force: true });
}
