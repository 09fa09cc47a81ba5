import { setFlagsFromString } from 'node:v8';

/**
 * Node 20 spends a third of a replay optimising code, and starts again whenever a new kind of login appears. With
 * less inlining there is less to redo, and the code runs as fast. Later versions have other compilers.
 */
export function tuneCompiler(): void {
  if (process.versions.node.startsWith('20.'))
    setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
}
