import type { AuthenticationProviderArgs, Mechanism, SASLOptions } from 'kafkajs';
import { createTokenSource, describeError, importOptional, OperatorError, type Settings } from '#runtime';

// kafkajs signs in again 10 s before a token expires, and must then get a new one.
const MIN_TOKEN_LIFE_MS = 15_000;
// Signing looks up AWS credentials anew, which can take a request. They last far longer than this.
const REUSE_AWS_TOKEN_MS = 60_000;
const MSK_BROKER = /\.kafka(?:-serverless)?\.([a-z\d-]+)\.amazonaws\.com/;
const SEPARATOR = '\u0001';

/** Not `retriable`: kafkajs would try again on the same connection, where the broker allows only one try. */
const signInError = (name: 'NoToken' | 'SASLRefusal', message: string): Error =>
  Object.assign(new Error(message), { name, retriable: false });

function withLength(text: string): Buffer {
  const bytes = Buffer.from(`\0\0\0\0${text}`);
  bytes.writeInt32BE(bytes.length - 4);
  return bytes;
}

/** RFC 7628. kafkajs's own version does not read the broker's answer, and so takes a refusal for a success. */
function oauthBearer(getToken: () => Promise<string>, extensions: string[] = []): Mechanism {
  async function authenticate({ saslAuthenticate }: AuthenticationProviderArgs): Promise<void> {
    const token = await getToken().catch((error: unknown) => {
      throw signInError('NoToken', `no token for Kafka: ${describeError(error)}`);
    });
    const message = ['n,,', `auth=Bearer ${token}`, ...extensions, '', ''].join(SEPARATOR);
    const refusal = await saslAuthenticate({
      request: { encode: () => withLength(message) },
      response: { decode: (bytes) => bytes.subarray(4), parse: (bytes) => bytes.toString() },
    });
    if (typeof refusal === 'string' && refusal !== '')
      throw signInError('SASLRefusal', `its token: ${refusal}`);
  }
  return {
    mechanism: 'oauthbearer',
    authenticationProvider: (connection) => ({ authenticate: () => authenticate(connection) }),
  };
}

function clientCredentials(settings: Settings): Mechanism {
  const { KAFKA_OAUTH_TOKEN_URL: url, KAFKA_OAUTH_CLIENT_ID: clientId } = settings;
  if (url === undefined || clientId === undefined) {
    throw new OperatorError('oauthbearer needs KAFKA_OAUTH_TOKEN_URL and KAFKA_OAUTH_CLIENT_ID');
  }
  const { KAFKA_OAUTH_CLIENT_SECRET: clientSecret, KAFKA_OAUTH_SCOPE: scope } = settings;
  const source = createTokenSource({ url, clientId, clientSecret, scope });
  return oauthBearer(async () => {
    const { token, expiresAtMs } = await source();
    return expiresAtMs - Date.now() > MIN_TOKEN_LIFE_MS ? token : (await source(true)).token;
  }, settings.KAFKA_OAUTH_EXTENSIONS);
}

async function mskIam(settings: Settings): Promise<Mechanism> {
  const region = settings.KAFKA_AWS_REGION ?? MSK_BROKER.exec(settings.KAFKA_BROKERS?.join() ?? '')?.[1];
  if (region === undefined) throw new OperatorError('aws-msk-iam needs KAFKA_AWS_REGION');
  const { generateAuthToken } = await importOptional(
    'aws-msk-iam-sasl-signer-js',
    'aws-msk-iam',
    () => import('aws-msk-iam-sasl-signer-js'),
  );
  // AWS would name each session after the time, and MSK refuses a connection whose user changes.
  process.env.AWS_ROLE_SESSION_NAME ??= 'porchlight';
  let last = { token: '', reuseUntilMs: 0 };
  return oauthBearer(async () => {
    if (Date.now() < last.reuseUntilMs) return last.token;
    const { token, expiryTime } = await generateAuthToken({ region });
    last = { token, reuseUntilMs: Math.min(Date.now() + REUSE_AWS_TOKEN_MS, expiryTime - MIN_TOKEN_LIFE_MS) };
    return token;
  });
}

export async function saslOf(settings: Settings): Promise<SASLOptions | Mechanism | undefined> {
  const {
    KAFKA_SASL_MECHANISM: mechanism,
    KAFKA_SASL_USERNAME: username,
    KAFKA_SASL_PASSWORD: password,
  } = settings;
  if (mechanism === 'oauthbearer') return clientCredentials(settings);
  if (settings.KAFKA_OAUTH_TOKEN_URL !== undefined) {
    throw new OperatorError('KAFKA_OAUTH_TOKEN_URL needs KAFKA_SASL_MECHANISM=oauthbearer');
  }
  if (mechanism === 'aws-msk-iam') return mskIam(settings);
  if ((mechanism ?? username ?? password) === undefined) return undefined;
  if (mechanism === undefined || username === undefined || password === undefined) {
    throw new OperatorError(
      'KAFKA_SASL_MECHANISM, KAFKA_SASL_USERNAME and KAFKA_SASL_PASSWORD must be set together',
    );
  }
  return { mechanism, username, password } as SASLOptions;
}
