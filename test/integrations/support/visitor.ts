import { CHROME, FIREFOX } from '../../support/logins.js';

const attribute = (tag: string, name: string) =>
  new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1].replaceAll('&amp;', '&');

/** Someone at a browser behind the app's proxy: keeps cookies, follows redirects and fills in real forms. */
export class Visitor {
  cookies = new Map<string, string>();
  setCookies: string[] = [];
  page = { url: '', status: 0, text: '' };

  constructor(readonly headers: Record<string, string>) {}

  static owner = () => new Visitor({ 'x-forwarded-for': '62.156.6.10', 'user-agent': CHROME });
  static stranger = () => new Visitor({ 'x-forwarded-for': '191.180.147.10', 'user-agent': FIREFOX });

  async open(url: string, body?: URLSearchParams, redirectsLeft = 10): Promise<Visitor['page']> {
    const { origin, hostname } = new URL(url);
    if (hostname !== '127.0.0.1' || redirectsLeft === 0) throw new Error(`Will not go to ${url}`);
    const cookie = [...this.cookies].map((pair) => pair.join('=')).join('; ');
    const response = await fetch(url, {
      method: body ? 'POST' : 'GET',
      headers: { ...this.headers, cookie, ...(body && { origin, 'sec-fetch-site': 'same-origin' }) },
      body,
      redirect: 'manual',
    });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      this.setCookies.push(line);
      if (/max-age=0/i.test(line)) this.cookies.delete(name);
      else this.cookies.set(name, value);
    }
    this.page = { url, status: response.status, text: await response.text() };
    const location = response.headers.get('location');
    return location ? this.open(new URL(location, url).href, undefined, redirectsLeft - 1) : this.page;
  }

  /** Sends the page's form that has these fields, with its hidden ones. */
  submit(fields: Record<string, string>) {
    const form = this.page.text
      .match(/<form[^]*?<\/form>/g)
      ?.find((markup) => Object.keys(fields).every((name) => markup.includes(`name="${name}"`)));
    if (!form) {
      const words = this.page.text.replace(/(<script[^]*?<\/script>|<[^>]*>|\s)+/g, ' ');
      throw new Error(`No such form at ${this.page.url} (${this.page.status}): ${words}`);
    }
    const hidden = (form.match(/<input[^>]*type="hidden"[^>]*>/g) ?? []).map((tag) => [
      attribute(tag, 'name'),
      attribute(tag, 'value') ?? '',
    ]);
    const action = new URL(attribute(/<form[^>]*>/.exec(form)[0], 'action') ?? '', this.page.url);
    return this.open(action.href, new URLSearchParams({ ...Object.fromEntries(hidden), ...fields }));
  }

  follow(linkText: RegExp) {
    const link = this.page.text.match(/<a\s[^]*?<\/a>/g).find((markup) => linkText.test(markup));
    return this.open(new URL(attribute(link, 'href'), this.page.url).href);
  }
}
