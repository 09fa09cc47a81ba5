const REFRESH_MS = 2000;

for (const list of document.querySelectorAll('[data-live]')) {
  let shown = '';
  setInterval(async () => {
    const response = await fetch(list.getAttribute('data-live') ?? '').catch(() => undefined);
    const markup = response?.ok ? await response.text() : shown;
    if (markup !== shown) list.innerHTML = shown = markup;
  }, REFRESH_MS);
}

for (const toggle of document.querySelectorAll('[data-reveals]')) {
  toggle.addEventListener('change', () => {
    const field = document.getElementById(toggle.getAttribute('data-reveals') ?? '');
    field?.setAttribute('type', toggle.matches(':checked') ? 'text' : 'password');
  });
}
