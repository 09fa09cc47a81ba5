import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePorts } from '../../support/servers/kafka-config.js';
import { until } from '../../support/until.js';
import { run, start } from './shell.js';
import { KEYCLOAK_ARCHIVE } from './tools.js';

const ADMIN_PASSWORD = 'test-admin-password';
// A local cache means no cluster, so it listens on loopback only.
const START = `exec "$KEYCLOAK_HOME/bin/kc.sh" start --optimized --import-realm --cache=local \
  --http-enabled=true --http-host=127.0.0.1 --hostname-strict=false --proxy-headers=xforwarded`;

/** Unpacks a real Keycloak, runs `install` on it, and starts it with one realm and `kcadm.sh` signed in. */
export async function startKeycloak(
  realm: { realm: string },
  install: string,
  given: Record<string, string>,
) {
  const home = mkdtempSync(join(tmpdir(), 'porchlight-keycloak-'));
  const [port] = await freePorts(1);
  const url = `http://127.0.0.1:${port}`;
  const quickStart = '-XX:TieredStopAtLevel=1 -Djava.net.preferIPv4Stack=true';
  const env = {
    ...given,
    KEYCLOAK_HOME: home,
    KEYCLOAK_URL: url,
    KEYCLOAK_REALM: realm.realm,
    KC_DB: 'dev-file',
    KC_HTTP_PORT: String(port),
    KC_BOOTSTRAP_ADMIN_USERNAME: 'admin',
    KC_BOOTSTRAP_ADMIN_PASSWORD: ADMIN_PASSWORD,
    JAVA_OPTS_APPEND: quickStart,
    KC_OPTS: `${quickStart} -Duser.home=${home}`,
  };
  let server: ReturnType<typeof start> | undefined;
  async function stop() {
    await server?.stop();
    rmSync(home, { recursive: true, force: true });
  }

  try {
    // Images are built without secrets, so installing must not need them.
    await run(`tar -xzf "${KEYCLOAK_ARCHIVE}" --strip-components=1 -C "$KEYCLOAK_HOME"\n${install}`, {
      ...env,
      PORCHLIGHT_URL: '',
      PORCHLIGHT_API_KEY: '',
    });
    mkdirSync(join(home, 'data/import'), { recursive: true });
    writeFileSync(join(home, `data/import/${realm.realm}-realm.json`), JSON.stringify(realm));
    server = start(START, env);
    await until(() => /Listening on|ERROR/.test(server.output()), 600_000);
    await until(async () => (await fetch(`${url}/realms/${realm.realm}`)).ok, 300_000);
    const signIn = `config credentials --server ${url} --realm master --user admin --password ${ADMIN_PASSWORD}`;
    await run(`"$KEYCLOAK_HOME/bin/kcadm.sh" ${signIn}`, env);
  } catch (error) {
    await stop();
    throw new Error(`Keycloak did not start. ${error}\n${server?.output() ?? ''}`, { cause: error });
  }

  async function token(realmName: string, grant: Record<string, string>) {
    const body = new URLSearchParams(grant);
    const endpoint = `${url}/realms/${realmName}/protocol/openid-connect/token`;
    return (await fetch(endpoint, { method: 'POST', body })).json() as Promise<any>;
  }

  async function call(accessToken: string, method: string, path: string, body?: object) {
    const response = await fetch(url + path, {
      method,
      headers: {
        authorization: `Bearer ${accessToken}`,
        'content-type': 'application/json',
        accept: 'application/json',
      },
      body: body && JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${text}`);
    return text && JSON.parse(text);
  }

  return {
    url,
    env,
    stop,
    call,
    output: server.output,
    token: (grant: Record<string, string>) => token(realm.realm, grant),
    async admin(method: string, path: string, body?: object) {
      const grant = {
        grant_type: 'password',
        client_id: 'admin-cli',
        username: 'admin',
        password: ADMIN_PASSWORD,
      };
      return call(
        (await token('master', grant)).access_token,
        method,
        `/admin/realms/${realm.realm}/${path}`,
        body,
      );
    },
  };
}
