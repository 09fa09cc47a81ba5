// Builds dist/ twice, as ESM and as CommonJS, each with its own declarations. The root `tsc` checks the types.
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

process.chdir(import.meta.dirname);
rmSync('dist', { recursive: true, force: true });

const sources = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.ts') && !name.endsWith('.test.ts'))
  .map((name) => join('src', name));

for (const { folder, module, type } of [
  { folder: 'esm', module: ts.ModuleKind.ES2022, type: 'module' },
  { folder: 'cjs', module: ts.ModuleKind.CommonJS, type: 'commonjs' },
]) {
  const outDir = join('dist', folder);
  const { emitSkipped } = ts
    .createProgram(sources, {
      module,
      outDir,
      rootDir: 'src',
      target: ts.ScriptTarget.ES2022,
      lib: ['lib.es2024.d.ts'],
      strict: true,
      declaration: true,
      noCheck: true,
      noResolve: true,
    })
    .emit();
  if (emitSkipped) throw new Error(`${outDir} could not be built: run "npm run typecheck" for the cause`);
  writeFileSync(join(outDir, 'package.json'), `${JSON.stringify({ type })}\n`);
}
