async function submit(link: string, from: Response, label: string): Promise<Response> {
  const page = (await from.text()).replaceAll('&#39;', "'");
  const attribute = (tag: string, name: string) => new RegExp(`\\b${name}="([^"]*)"`).exec(tag)?.[1] ?? '';
  const button = page.match(/<button[^>]*>[^]*?<\/button/g)?.find((tag) => tag.includes(label));
  if (!button) throw new Error(`The page has no button "${label}":\n${page}`);
  const fields = [...(page.match(/<input[^>]*type="hidden"[^>]*>/g) ?? []), button];
  const body = new URLSearchParams(fields.map((tag) => [attribute(tag, 'name'), attribute(tag, 'value')]));
  return fetch(link, { method: 'POST', body, redirect: 'manual' });
}

export const YES = 'Yes, it was me';
export const NO = "No, it wasn't me";
export const SURE = 'Secure my account';

/** Opens a mail's link and presses one of its buttons, as a browser without JavaScript would. A "No" is confirmed. */
export async function press(link: string, label: string): Promise<Response> {
  const answered = await submit(link, await fetch(link), label);
  return label === NO && answered.ok ? submit(link, answered, SURE) : answered;
}
