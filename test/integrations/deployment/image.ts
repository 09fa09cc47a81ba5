// Follows infra/Dockerfile step by step. This machine's Debian, with the Node that it names, stands in for the base image.
import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import dockerignore from '@balena/dockerignore';
import { ROOT } from '../support/tools.js';
import { runInSandbox, type Sandbox } from './sandbox.js';
import { BASE_NODE, DOCKERFILE } from './tools.js';

export interface Image extends Sandbox {
  root: string;
  entrypoint: string[];
  cmd: string[];
}

// What a step may write to. A step that writes elsewhere fails, because the rest is read-only.
const LAYERS = ['/app', '/data', '/usr/local'];
const layersOf = (root: string) => Object.fromEntries(LAYERS.map((path) => [path, join(root, path)]));

function baseImage(root: string): Image {
  for (const path of [...LAYERS, '/usr/local/bin']) mkdirSync(join(root, path), { recursive: true });
  cpSync(realpathSync(join(BASE_NODE, 'node_modules/.bin/node')), join(root, 'usr/local/bin/node'));
  const npm = realpathSync(execFileSync('sh', ['-c', 'command -v npm'], { encoding: 'utf8' }).trim());
  cpSync(join(dirname(npm), '..'), join(root, 'usr/local/lib/node_modules/npm'), { recursive: true });
  symlinkSync('../lib/node_modules/npm/bin/npm-cli.js', join(root, 'usr/local/bin/npm'));
  writeFileSync(join(root, 'passwd'), 'root:x:0:0::/root:/bin/sh\nnode:x:1000:1000::/home/node:/bin/sh\n');
  writeFileSync(join(root, 'group'), 'root:x:0:\nnode:x:1000:\n');
  const readOnly = { '/etc/passwd': join(root, 'passwd'), '/etc/group': join(root, 'group') };
  return { root, readOnly, env: { PATH: '/usr/local/bin:/usr/bin:/bin' }, cwd: '/', entrypoint: [], cmd: [] };
}

function copyContext(to: string) {
  const files = execFileSync('git', ['ls-files', '-zco', '--exclude-standard'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  const ignored = dockerignore().add(readFileSync(join(ROOT, '.dockerignore'), 'utf8'));
  for (const file of ignored.filter(files.split('\0').filter(Boolean)))
    cpSync(join(ROOT, file), join(to, file));
}

function copy(image: Image, stages: Record<string, Image>, words: string[]) {
  const from = words[0].startsWith('--from=') ? stages[words.shift()!.slice('--from='.length)] : undefined;
  const target = join(image.root, resolve(image.cwd!, words.pop()!));
  if (!from) return (expect(words).toEqual(['.']), copyContext(target));
  for (const source of words.map((path) => join(from.root, path))) {
    execFileSync('cp', [
      '-al',
      source,
      statSync(source).isDirectory() ? target : join(target, basename(source)),
    ]);
  }
}

/** A step gets this machine's npm settings and cache, as a build behind a proxy would. */
function run(image: Image, script: string) {
  const config = (name: string) =>
    execFileSync('npm', ['config', 'get', name], { cwd: '/', encoding: 'utf8' }).trim();
  const settings = [config('userconfig'), config('globalconfig'), process.env.NODE_EXTRA_CA_CERTS].filter(
    (path) => path && existsSync(path),
  );
  const [userconfig, globalconfig] = ['userconfig', 'globalconfig'].map(config);
  const inherited = Object.entries(process.env).filter(([name]) =>
    /^(NPM_CONFIG_|npm_config_registry|NODE_EXTRA|https?_proxy|HTTPS?_PROXY)/.test(name),
  );
  const inside = (path: string) => join('/tmp/npm', path);
  return runInSandbox(
    {
      ...image,
      readOnly: { ...image.readOnly, ...Object.fromEntries(settings.map((path) => [inside(path), path])) },
      writable: { ...layersOf(image.root), '/tmp/.npm': join(homedir(), '.npm') },
      env: {
        ...Object.fromEntries(inherited),
        ...(process.env.NODE_EXTRA_CA_CERTS && {
          NODE_EXTRA_CA_CERTS: inside(process.env.NODE_EXTRA_CA_CERTS),
        }),
        ...image.env,
        HOME: '/tmp',
        npm_config_userconfig: inside(userconfig),
        npm_config_globalconfig: inside(globalconfig),
      },
    },
    ['sh', '-c', script],
  );
}

/** The last stage, with a read-only root. An instruction that this does not know is an error. */
export async function buildImage(folder: string): Promise<Image> {
  chmodSync(folder, 0o755);
  const stages: Record<string, Image> = {};
  let image!: Image;
  for (const line of DOCKERFILE.replace(/^#.*\n/gm, '')
    .replaceAll('\\\n', '')
    .split('\n')
    .filter(Boolean)) {
    const [instruction, ...words] = line.split(/ +/);
    const list = () => JSON.parse(line.slice(line.indexOf('[')));
    if (instruction === 'FROM') {
      const name = words[2] ?? 'last';
      image = stages[name] = baseImage(join(folder, name));
    } else if (instruction === 'WORKDIR') image.cwd = words[0];
    else if (instruction === 'COPY') copy(image, stages, words);
    else if (instruction === 'RUN') await run(image, words.join(' '));
    else if (instruction === 'ENV')
      Object.assign(image.env, Object.fromEntries(words.map((pair) => pair.split('='))));
    else if (instruction === 'USER') image.user = words[0];
    else if (instruction === 'ENTRYPOINT') image.entrypoint = list();
    else if (instruction === 'CMD') image.cmd = list();
    else if (!['EXPOSE', 'HEALTHCHECK'].includes(instruction))
      throw new Error(`${instruction} is not understood`);
  }
  return { ...image, readOnly: { ...image.readOnly, ...layersOf(image.root) } };
}
