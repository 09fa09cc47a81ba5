import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, parseAllDocuments } from 'yaml';

export const ROOT = join(import.meta.dirname, '../..');
export const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

export const compose = parse(read('docker-compose.yml'), { merge: true });
/** Compose's services that run Porchlight, as `[name, service]`. */
export const ownServices = Object.entries<any>(compose.services).filter(([, service]) => service.build);

export const manifests = readdirSync(join(ROOT, 'infra/kubernetes'))
  .flatMap((name) => parseAllDocuments(read(`infra/kubernetes/${name}`), { merge: true }))
  .map((document) => document.toJS())
  .flatMap((resource) => resource.items ?? resource);

export const rules = parse(read('infra/prometheus/alerts.yml')).groups.flatMap((group) => group.rules);
export const panelQueries: string[] = JSON.parse(read('infra/grafana/porchlight.json'))
  .panels.flatMap(({ targets }) => targets)
  .map(({ expr }) => expr.replaceAll('$__rate_interval', '5m'));

/** Fills in `${NAME:-default}` and `${NAME:?error}` as Compose does. */
export function interpolate(environment: Record<string, string>, variables: Record<string, string>) {
  const fill = (_: string, name: string, kind: string, rest: string) => {
    if (!variables[name] && kind === '?') throw new Error(`${name}: ${rest}`);
    return variables[name] || rest;
  };
  return Object.fromEntries(
    Object.entries(environment).map(([name, value]) => [
      name,
      value.replace(/\$\{(\w+):([-?])(.*?)\}/g, fill),
    ]),
  );
}
