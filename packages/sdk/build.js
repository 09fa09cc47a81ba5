// Builds dist/, or the folder that is named, as ESM and as CommonJS with declarations. The root `tsc` checks the types.
// It needs nothing of the server: in a fresh clone it installs its own three tools.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { compileFunction } from 'node:vm';

const dist = resolve(process.argv[2] ?? join(import.meta.dirname, 'dist'));
process.chdir(import.meta.dirname);

const tools = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).devDependencies);
/** @param {string} name */
const folderOf = (name) => ['.', '../..'].map((root) => join(root, 'node_modules', name)).find(existsSync);

if (!tools.every(folderOf)) {
  const install =
    'npm install --prefix . --include=dev --no-package-lock --no-audit --no-dry-run --loglevel=error';
  const { status } = spawnSync(install, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}
const { default: ts } = await import('typescript');

rmSync(dist, { recursive: true, force: true });
const sources = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.ts') && !/\.(test|d)\.ts$/.test(name))
  .map((name) => join('src', name));

for (const { folder, module, type } of [
  { folder: 'esm', module: ts.ModuleKind.ES2022, type: 'module' },
  { folder: 'cjs', module: ts.ModuleKind.CommonJS, type: 'commonjs' },
]) {
  const outDir = join(dist, folder);
  const { emitSkipped } = ts
    .createProgram(sources, {
      module,
      outDir,
      rootDir: 'src',
      target: ts.ScriptTarget.ES2022,
      lib: ['lib.es2024.d.ts'],
      strict: true,
      verbatimModuleSyntax: type === 'module',
      declaration: true,
      noCheck: true,
      noResolve: true,
    })
    .emit();
  if (emitSkipped) throw new Error(`${outDir} could not be built: run "npm run typecheck" for the cause`);
  // Bundlers look in the nearest package.json.
  writeFileSync(join(outDir, 'package.json'), `${JSON.stringify({ type, sideEffects: false })}\n`);
}

// One copy of the word lists serves both builds.
const WORD_DATA = 'password/word-data.js';
/** @type {Record<string, string>} */
const lists = {};
// Run from here, where its imports can be found.
const source = readFileSync(join(dist, 'cjs', WORD_DATA), 'utf8');
compileFunction(source, ['exports', 'require'])(lists, createRequire(import.meta.url));
const values = Object.entries(lists).map(([name, lines]) => `exports.${name} = ${JSON.stringify(lines)};\n`);
writeFileSync(join(dist, 'cjs', WORD_DATA), values.join(''));
writeFileSync(
  join(dist, 'esm', WORD_DATA),
  `export { ${Object.keys(lists).join(', ')} } from '../../cjs/${WORD_DATA}';\n`,
);
for (const name of tools.filter((tool) => tool.startsWith('@zxcvbn-ts/'))) {
  const folder = folderOf(name) ?? name;
  for (const file of readdirSync(folder).filter((each) => /LICENSE|NOTICE/.test(each)))
    cpSync(join(folder, file), join(dist, 'notices', name, file));
}
