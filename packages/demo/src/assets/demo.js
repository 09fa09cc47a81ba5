const REFRESH_MS = 2000;

for (const list of document.querySelectorAll('[data-live]')) {
  let shown;
  setInterval(async () => {
    const response = await fetch(list.dataset.live).catch(() => undefined);
    const markup = response?.ok ? await response.text() : shown;
    if (markup !== shown) list.innerHTML = shown = markup;
  }, REFRESH_MS);
}

for (const toggle of document.querySelectorAll('[data-reveals]')) {
  toggle.addEventListener('change', () => {
    document.getElementById(toggle.dataset.reveals).type = toggle.checked ? 'text' : 'password';
  });
}
