// Keeps the parts of a page that are marked `data-live` up to date, and says so when it cannot.
const REFRESH_MS = 5000;
const TIMEOUT_MS = 10_000;

const parts = [...document.querySelectorAll('[data-live]')];
const markup = new Map(parts.map((part) => [part, part.innerHTML]));
const stale = /** @type {HTMLElement} */ (document.getElementById('stale'));
let updatedAt = new Date();

/**
 * Replacing it would take a question, a menu, the keyboard's place or a selection from the operator.
 * @param {Element} part
 */
function isInUse(part) {
  const selection = getSelection();
  return (
    part.querySelector(':popover-open, details[open], :focus-visible, :active') !== null ||
    (selection?.isCollapsed === false && selection.containsNode(part, true))
  );
}

async function refresh() {
  const response = await fetch(location.href, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (response.status === 401) return location.reload();
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  for (const part of parts) {
    const fresh = page.getElementById(part.id);
    if (!fresh || fresh.innerHTML === markup.get(part) || isInUse(part)) continue;
    markup.set(part, fresh.innerHTML);
    part.replaceChildren(...fresh.childNodes);
    part.dispatchEvent(new Event('refreshed'));
  }
  updatedAt = new Date();
  stale.hidden = true;
}

function warn() {
  if (!stale.hidden) return;
  const time = updatedAt.toISOString().slice(11, 19);
  stale.textContent = `Porchlight does not answer. This page shows how things stood at ${time} UTC.`;
  stale.hidden = false;
}

async function tick() {
  if (!document.hidden) await refresh().catch(warn);
  setTimeout(tick, REFRESH_MS);
}

if (document.querySelector('main [data-live]')) setTimeout(tick, REFRESH_MS);
