import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { createProject } from '../../sdk/new-project.js';

const NO_TELEMETRY = { NEXT_TELEMETRY_DISABLED: '1', DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1' };
const program = (name: string) => join(import.meta.dirname, 'node_modules/.bin', name);

/** A project below this folder, so that it finds the packages that are installed here. */
export function createRuntimes() {
  const parent = join(import.meta.dirname, 'dist');
  mkdirSync(parent, { recursive: true });
  const project = createProject(parent);
  const start = (name, args, env, cwd?) =>
    project.start(program(name), args, { ...NO_TELEMETRY, ...env }, cwd);

  return {
    project,

    bun(file: string, env) {
      const serve = `Bun.serve({ fetch: app.fetch, hostname: '127.0.0.1', port: ${env.PORT} })`;
      project.write(`bun-${file}`, `import app from './${file}'; ${serve}`);
      return start('bun', ['--no-install', `bun-${file}`], env);
    },

    deno(file: string, env) {
      const allowed = ['--allow-env', '--allow-net=127.0.0.1', '--node-modules-dir=manual', '--no-lock'];
      return start('deno', ['serve', ...allowed, '--host', '127.0.0.1', '--port', env.PORT, file], env);
    },

    /** Without `nodejs_compat`, so the settings come from the Worker's own `env`. */
    async workerd(file: string, env) {
      const name = `worker-${env.PORT}`;
      const settings = 'createPorchlight({ url: env.PORCHLIGHT_URL, apiKey: env.PORCHLIGHT_API_KEY })';
      const source = readFileSync(join(project.folder, file), 'utf8').replace('createPorchlight()', settings);
      await build({
        stdin: {
          contents: `import { env } from 'cloudflare:workers';\n${source}`,
          resolveDir: project.folder,
        },
        outfile: join(project.folder, `${name}.js`),
        bundle: true,
        format: 'esm',
        conditions: ['workerd'],
        external: ['cloudflare:workers'],
      });
      const bindings = Object.entries(env).map(([key, value]) => `(name = "${key}", text = "${value}")`);
      project.write(
        `${name}.capnp`,
        `using Workerd = import "/workerd/workerd.capnp";
        const config :Workerd.Config = (
          services = [
            (name = "main", worker = (
              modules = [(name = "worker.js", esModule = embed "${name}.js")],
              compatibilityDate = "2025-06-01",
              bindings = [${bindings.join(', ')}],
            )),
            (name = "internet", network = (allow = ["local"])),
          ],
          sockets = [(name = "http", address = "127.0.0.1:${env.PORT}", http = (), service = "main")],
        );`,
      );
      return start('workerd', ['serve', '--verbose', `${name}.capnp`], {});
    },

    async next(folder: string, env) {
      const cwd = join(project.folder, folder);
      const config = { turbopack: { root: import.meta.dirname }, experimental: { cpus: 1 } };
      project.write(`${folder}/next.config.js`, `export default ${JSON.stringify(config)};`);
      await project.run(program('next'), ['build'], { ...NO_TELEMETRY, ...env }, cwd);
      return start('next', ['start', '--hostname', '127.0.0.1', '--port', env.PORT], env, cwd);
    },
  };
}
