import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

export const ROOT = join(import.meta.dirname, '../..');

/** An app's folder outside the repository. Its packages are taken from ours, so npm needs no network. */
export function createProject(parent = tmpdir()) {
  const folder = mkdtempSync(join(parent, 'porchlight-app-'));
  const baseEnv = {
    PATH: process.env.PATH,
    HOME: folder,
    npm_config_offline: 'true',
    npm_config_update_notifier: 'false',
  };
  const children = [];
  const write = (name: string, text: string) => writeFileSync(join(folder, name), text);
  const installed = (name: string) => join(ROOT, 'node_modules', name);

  function copyDependenciesOf(source: string): void {
    const { dependencies = {} } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
    for (const name of Object.keys(dependencies)) {
      cpSync(installed(name), join(folder, 'node_modules', name), { recursive: true });
      copyDependenciesOf(installed(name));
    }
  }
  write('package.json', '{ "type": "module" }');
  copyDependenciesOf(join(ROOT, 'packages/sdk'));

  const run = (command: string, args: string[], env = {}, cwd = folder) =>
    promisify(execFile)(command, args, { cwd, env: { ...baseEnv, ...env } }).catch((error) => {
      throw new Error(`${error.message}${error.stdout}`);
    });

  function start(command: string, args: string[], env: object, cwd = folder) {
    const child = spawn(command, args, {
      cwd,
      env: { ...baseEnv, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    let printed = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text));
    const exited = once(child, 'exit');
    child.on('exit', (code) => code && !child.killed && process.stderr.write(printed));
    children.push(child);
    return { printed: () => printed, stop: () => child.kill() && exited };
  }

  return {
    folder,
    write,
    run,
    link(...names: string[]) {
      for (const name of names) {
        const path = join(folder, 'node_modules', name);
        mkdirSync(dirname(path), { recursive: true });
        symlinkSync(installed(name), path);
      }
    },
    node(code: string, env = {}, name = 'script.js') {
      write(name, code);
      return run(process.execPath, [name], env);
    },
    start,
    example: (file: string) => (env: object) => start(process.execPath, [file], env),
    serve(code: string, env: object) {
      const name = `server-${children.length}.js`;
      write(name, code);
      return start(process.execPath, [name], env);
    },
    /** Builds the SDK into the project, and copies its examples there. */
    async addSdk() {
      const [sdk, target] = [join(ROOT, 'packages/sdk'), join(folder, 'node_modules/@porchlight/sdk')];
      cpSync(join(sdk, 'package.json'), join(target, 'package.json'));
      cpSync(join(sdk, 'examples'), folder, { recursive: true });
      await run(process.execPath, [join(sdk, 'build.js'), join(target, 'dist')]);
    },
    remove() {
      for (const child of children) child.kill('SIGKILL');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
