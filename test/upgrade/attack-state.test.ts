// attack-state-1.json is what the first release stored in the middle of a site-wide attack.
import { readFileSync } from 'node:fs';
import { detectionSettingsOf, observe, openIncidents, parseSiteState, parseSourceState } from '#detection';

const stored = JSON.parse(readFileSync(new URL('attack-state-1.json', import.meta.url), 'utf8'));

test('an attack that the first release was watching goes on as the same incident, and is not announced again', () => {
  const site = parseSiteState(JSON.stringify(stored.site));
  expect(openIncidents(site)).toMatchObject([stored.incident]);

  const source = parseSourceState(JSON.stringify(stored.source));
  expect(source.tries).toMatchObject([{ counted: 'strong' }]);
  const signal: any = {
    app: 'default',
    timeMs: site.clockMs + 1000,
    source: '200.0.1.1',
    outcome: 'failure',
    fit: 'far',
    target: 99,
  };
  expect(observe(site, new Map([[signal.source, source]]), signal, detectionSettingsOf({}))).toEqual([]);
  expect(openIncidents(site)).toMatchObject([
    { id: stored.incident.id, attempts: stored.incident.attempts + 1, compromisedCount: 1 },
  ]);
  expect(Object.values(site.baseline).every(Number.isFinite)).toBe(true);
});

test('state from a newer release is refused', () => {
  expect(() => parseSiteState(JSON.stringify({ ...stored.site, format: 99 }))).toThrow(
    /format 99.*newer Porchlight/,
  );
});
