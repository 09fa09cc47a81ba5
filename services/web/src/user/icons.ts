import { type Html, html } from '#presentation';

const PATHS = {
  computer: 'M5 5h14a1 1 0 0 1 1 1v10H4V6a1 1 0 0 1 1-1zM2 19h20',
  phone: 'M9 3h6a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2H9a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2zM11 18h2',
  shield: 'M12 3l8 3v6c0 4.5-3.5 7.5-8 9-4.5-1.5-8-4.5-8-9V6zM12 8v4.5M12 15.5v.1',
  check: 'M5 12.5l4.5 4.5L19 7.5',
  lock: 'M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 0 1 7 0v3',
  info: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 11v5.5M12 7.5v.1',
};

export type Tone = 'plain' | 'success' | 'warning' | 'danger';

export const icon = (name: keyof typeof PATHS, tone: Tone = 'plain'): Html =>
  html`<svg class="icon ${tone}" viewBox="0 0 24 24" width="24" height="24" aria-hidden="true">
    <path d="${PATHS[name]}" />
  </svg>`;
