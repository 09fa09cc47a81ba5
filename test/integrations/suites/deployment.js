// Needs root, bubblewrap, socat, Java, Maven and micromamba.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { BASE_NODE, BASE_NODE_VERSION, CONDA } from '../deployment/tools.js';
import { endToEnd, step } from '../support/steps.js';

const PACKAGES = ['kubernetes-server=1.34', 'kubernetes-client=1.34', 'etcd', 'docker-compose'];

export default async function deployment() {
  if (!existsSync(join(CONDA, 'bin/kube-apiserver'))) {
    const create = ['create', '-q', '-y', '-p', CONDA, '--override-channels', '-c', 'conda-forge'];
    await step('Kubernetes and Compose', '.', 'micromamba', ...create, ...PACKAGES);
  }
  await step(
    "The image's Node",
    '.',
    'npm',
    'install',
    '--silent',
    '--prefix',
    BASE_NODE,
    `node@${BASE_NODE_VERSION}`,
  );
  await endToEnd('The image, Compose and Kubernetes', '--runInBand', 'integrations/deployment/');
}
