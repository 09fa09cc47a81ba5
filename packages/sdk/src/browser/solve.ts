/** A proof of work in ALTCHA's format: find the counter whose PBKDF2 key starts with `keyPrefix`. */
export type Puzzle = {
  parameters: { nonce: string; salt: string; cost: number; keyLength: number; keyPrefix: string };
  signature?: string | undefined;
};

export type Challenge =
  | { provider: 'pow'; puzzle: Puzzle }
  | { provider: 'turnstile' | 'hcaptcha' | 'recaptcha'; siteKey: string; scriptUrl: string };

// The little of the DOM that is used here, so that a server can import this file without DOM types.
interface PageElement {
  src: string;
  onerror: () => void;
  appendChild(child: PageElement): PageElement;
  scrollIntoView(): void;
  remove(): void;
}

interface Widget {
  render(place: PageElement, options: { sitekey: string; callback: (token: string) => void }): unknown;
}

type Page = Partial<Record<'turnstile' | 'hcaptcha' | 'grecaptcha', Widget>> & {
  document: { body: PageElement; createElement(tag: string): PageElement };
  porchlightWidgetLoaded?: () => void;
};

/**
 * Gives the solution, to send as the header `porchlight-solution` or the field `porchlight_solution`. A proof of
 * work needs no page. A CAPTCHA is shown in `container`, or else at the end of the page.
 *
 * Porchlight also serves this function's source, so it must use nothing from outside its own body.
 */
export async function solveChallenge(challenge: Challenge, container?: object): Promise<string> {
  if (challenge.provider === 'pow') {
    const { nonce, salt, cost, keyLength, keyPrefix } = challenge.puzzle.parameters;
    const bytesOf = (hex: string) => Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));
    const algorithm = { name: 'PBKDF2', hash: 'SHA-256', salt: bytesOf(salt), iterations: cost };
    const attempt = async (counter: number) => {
      const password = bytesOf(nonce + counter.toString(16).padStart(8, '0'));
      const key = await crypto.subtle.importKey('raw', password, 'PBKDF2', false, ['deriveBits']);
      const bytes = new Uint8Array(await crypto.subtle.deriveBits(algorithm, key, 8 * keyLength));
      return {
        counter,
        derivedKey: Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(''),
      };
    };
    // Web Crypto works off the page's thread, on several cores if it is given several tasks.
    const atOnce = 16;
    for (let first = 0; first < 2 ** 24; first += atOnce) {
      const tried = await Promise.all(Array.from({ length: atOnce }, (_, index) => attempt(first + index)));
      const solution = tried.find(({ derivedKey }) => derivedKey.startsWith(keyPrefix));
      if (solution) return btoa(JSON.stringify({ challenge: challenge.puzzle, solution }));
    }
    throw new Error('The challenge has no solution.');
  }

  const page = globalThis as unknown as Page;
  const { document } = page;
  const name = challenge.provider === 'recaptcha' ? 'grecaptcha' : challenge.provider;
  if (!page[name]?.render) {
    await new Promise<void>((resolve, reject) => {
      const url = new URL(challenge.scriptUrl);
      url.searchParams.set('render', 'explicit');
      url.searchParams.set('onload', 'porchlightWidgetLoaded');
      page.porchlightWidgetLoaded = resolve;
      const script = document.createElement('script');
      script.onerror = () => reject(new Error(`${url.origin} cannot be reached.`));
      script.src = url.href;
      document.body.appendChild(script);
    });
  }
  const place = ((container as PageElement | undefined) ?? document.body).appendChild(
    document.createElement('div'),
  );
  place.scrollIntoView();
  try {
    return await new Promise((callback) =>
      page[name]?.render(place, { sitekey: challenge.siteKey, callback }),
    );
  } finally {
    place.remove();
  }
}
