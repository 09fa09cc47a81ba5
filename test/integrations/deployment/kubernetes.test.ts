// A real control plane on loopback. It has no nodes, so pods are admitted and stored but never run.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { manifests } from '../../deploy/files.js';
import { freePorts } from '../../support/servers/kafka-config.js';
import { until } from '../../support/until.js';
import { ROOT } from '../support/tools.js';
import { CONDA } from './tools.js';

const WITHIN_MS = 180_000;
const folder = mkdtempSync(join(tmpdir(), 'porchlight-kubernetes-'));
const at = (name: string) => join(folder, name);
const running: ChildProcess[] = [];

function start(program: string, flags: Record<string, string | number>) {
  const args = Object.entries(flags).map(([name, value]) => `--${name}=${value}`);
  running.push(spawn(join(CONDA, 'bin', program), args, { cwd: folder, stdio: 'ignore', env: {} }));
}

const kubectl = (...args: string[]) =>
  spawnSync(join(CONDA, 'bin/kubectl'), args, {
    cwd: ROOT,
    encoding: 'utf8',
    env: { KUBECONFIG: at('config'), HOME: folder },
  });
const list = (kind: string) => JSON.parse(kubectl('get', kind, '-o', 'json').stdout).items;

beforeAll(async () => {
  const [client, peer, port] = await freePorts(3);
  const [etcd, etcdPeer] = [client, peer].map((port) => `http://127.0.0.1:${port}`);
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  writeFileSync(at('key'), privateKey.export({ type: 'pkcs1', format: 'pem' }));
  writeFileSync(at('tokens'), 'token,admin,admin,system:masters\n');
  const config = {
    'current-context': 'test',
    contexts: [{ name: 'test', context: { cluster: 'test', user: 'test' } }],
    clusters: [
      { name: 'test', cluster: { server: `https://127.0.0.1:${port}`, 'insecure-skip-tls-verify': true } },
    ],
    users: [{ name: 'test', user: { token: 'token' } }],
  };
  writeFileSync(at('config'), JSON.stringify({ apiVersion: 'v1', kind: 'Config', ...config }));

  start('etcd', {
    'listen-client-urls': etcd,
    'advertise-client-urls': etcd,
    'listen-peer-urls': etcdPeer,
    'initial-advertise-peer-urls': etcdPeer,
    'initial-cluster': `default=${etcdPeer}`,
  });
  start('kube-apiserver', {
    'etcd-servers': etcd,
    'bind-address': '127.0.0.1',
    'advertise-address': '127.0.0.1',
    'secure-port': port,
    'endpoint-reconciler-type': 'none',
    'cert-dir': folder,
    'token-auth-file': at('tokens'),
    'service-account-issuer': 'test',
    'service-account-key-file': at('key'),
    'service-account-signing-key-file': at('key'),
    'service-cluster-ip-range': '192.0.2.0/24',
  });
  await until(
    () =>
      kubectl('get', '--raw', '/readyz').status === 0 && kubectl('get', 'namespace', 'default').status === 0,
    WITHIN_MS,
  );
  start('kube-controller-manager', {
    kubeconfig: at('config'),
    'secure-port': 0,
    'leader-elect': 'false',
    controllers: 'deployment,replicaset,serviceaccount',
  });
  const levels = ['enforce', 'warn'].map((mode) => `pod-security.kubernetes.io/${mode}=restricted`);
  expect(kubectl('label', 'namespace', 'default', ...levels).status).toBe(0);
  await until(() => list('serviceaccounts').length > 0, WITHIN_MS);
}, 2 * WITHIN_MS);

afterAll(async () => {
  const alive = running.filter((child) => (child.exitCode ?? child.signalCode) === null);
  await Promise.all(alive.map((child) => Promise.all([once(child, 'exit'), child.kill('SIGKILL')])));
  rmSync(folder, { recursive: true });
});

test('the restricted level is enforced', () => {
  expect(kubectl('run', 'plain', '--image=any').stderr).toContain('violates PodSecurity "restricted');
});

test(
  'the manifests apply without a warning, every pod is admitted, and an upgrade leaves no old pod beside a new one',
  async () => {
    expect(kubectl('apply', '--validate=strict', '-f', 'infra/kubernetes')).toMatchObject({
      status: 0,
      stderr: '',
    });
    const replicas = manifests.reduce((sum, { spec }) => sum + (spec?.replicas ?? 0), 0);
    await until(() => list('pods').length === replicas, WITHIN_MS);

    // No pod ever becomes ready here, so a rolling update would keep the old ones for ever.
    expect(kubectl('set', 'image', 'deployments', '--all', 'porchlight=porchlight:next').status).toBe(0);
    const images = () => list('pods').map(({ spec }) => spec.containers[0].image);
    await until(() => images().join() === Array(replicas).fill('porchlight:next').join(), WITHIN_MS);
  },
  3 * WITHIN_MS,
);
