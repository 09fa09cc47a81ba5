import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, ROOT } from '../support/tools.js';

export const CONDA = join(CACHE, 'deployment');
export const DOCKERFILE = readFileSync(join(ROOT, 'infra/Dockerfile'), 'utf8');
export const BASE_NODE_VERSION = /^FROM node:(\d+)/m.exec(DOCKERFILE)[1];
export const BASE_NODE = join(CACHE, 'base-node');
