// Labels go into mail, so each is put together from these words and never from the client's own.

const byLowerCase = (words: string[], aliases: Record<string, string>): ReadonlyMap<string, string> =>
  new Map([...words.map((word) => [word.toLowerCase(), word] as const), ...Object.entries(aliases)]);

/** By the lower-case name that ua-parser-js or the `sec-ch-ua` header gives. */
// prettier-ignore
export const BROWSERS = byLowerCase(
  [
    'Chrome', 'Chromium', 'Firefox', 'Safari', 'Edge', 'Opera', 'Samsung Internet', 'Brave', 'Vivaldi', 'Yandex',
    'DuckDuckGo', 'Ecosia', 'Silk', 'Whale', 'Huawei Browser', 'MIUI Browser', 'Vivo Browser', 'Android Browser',
    'Coc Coc', 'Firefox Focus', 'LibreWolf', 'Waterfox', 'SeaMonkey', 'Facebook', 'Instagram', 'LinkedIn',
    'Snapchat', 'TikTok', 'Twitter', 'WeChat', 'Line', 'KakaoTalk', 'Naver', 'Baidu',
  ],
  {
    'google chrome': 'Chrome', 'microsoft edge': 'Edge', 'mobile safari': 'Safari', mobilesafari: 'Safari',
    'opera gx': 'Opera', 'opera mini': 'Opera', 'opera mobi': 'Opera', 'opera touch': 'Opera',
    ie: 'Internet Explorer', iemobile: 'Internet Explorer', ucbrowser: 'UC Browser', qqbrowser: 'QQ Browser',
    gsa: 'Google app', 'chrome webview': 'In-app browser', webkit: 'In-app browser', electron: 'App',
  },
);

/** By the lower-case name that ua-parser-js or the `sec-ch-ua-platform` header gives. */
// prettier-ignore
export const SYSTEMS = byLowerCase(
  [
    'Windows', 'macOS', 'iOS', 'Android', 'Linux', 'HarmonyOS', 'KaiOS', 'Windows Phone', 'BlackBerry', 'Tizen',
    'webOS', 'FreeBSD', 'OpenBSD', 'NetBSD', 'PlayStation', 'Xbox', 'Nintendo',
  ],
  { 'mac os': 'macOS', 'chromium os': 'ChromeOS', 'chrome os': 'ChromeOS', 'android-x86': 'Android' },
);

/** Programs that no person signs in with. okhttp is not one: most Android apps send it. */
export const SCRIPTS: readonly (readonly [pattern: RegExp, label: string])[] = [
  [/^(curl|libcurl|pycurl)\b/i, 'curl'],
  [/^wget\b/i, 'Wget'],
  [/\b(python|aiohttp|httpx|scrapy|httpie|urllib3?)\b/i, 'Python script'],
  [/^(go-http-client|go-resty|fasthttp)\b/i, 'Go program'],
  [/^(java\b|apache-httpclient|jakarta)/i, 'Java program'],
  [/^(node|axios|undici|got|superagent|deno|bun)\b/i, 'JavaScript program'],
  [/^(libwww-perl|lwp)\b/i, 'Perl script'],
  [/^(ruby|faraday|rest-client|http\.rb)\b/i, 'Ruby script'],
  [/^(php|guzzlehttp|symfony)\b/i, 'PHP script'],
  [/powershell\//i, 'PowerShell'],
  [/^(postmanruntime|insomnia|restsharp|reqwest|k6)\b/i, 'HTTP tool'],
  [/headlesschrome|phantomjs|slimerjs|htmlunit|selenium|puppeteer|playwright/i, 'Automated browser'],
  [/\b(hydra|sqlmap|nikto|nmap|nuclei|wpscan|wfuzz|zgrab|masscan|openbullet|fuzz faster)\b/i, 'Attack tool'],
  // A bare "bot" would match the phones made by Cubot.
  [/bot[/-]|\bbot\b|crawler|spider\b/i, 'Bot'],
];

export const isScript = (userAgent: string): boolean => SCRIPTS.some(([pattern]) => pattern.test(userAgent));
