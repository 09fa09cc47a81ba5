/**
 * @typedef {import('uplot')} Chart
 * @typedef {object} Figures
 * @property {[times: number[], successes: number[], failures: number[]]} columns
 * @property {number} stepSeconds
 * @property {{ from: number, until: number }[]} incidents
 */

/** @type {typeof import('uplot')} */
const uPlot = Reflect.get(window, 'uPlot');
const HEIGHT = 240;
const MIN_BAND_WIDTH = 3;

const holder = /** @type {HTMLElement} */ (document.getElementById('chart'));
const caption = /** @type {HTMLElement} */ (document.getElementById('chart-figures'));
const tip = Object.assign(document.createElement('div'), { className: 'tip', hidden: true });
/** @param {string} name */
const colour = (name) => () => getComputedStyle(holder).getPropertyValue(name).trim();
/** @returns {Figures} */
const readFigures = () =>
  JSON.parse(caption.querySelector('[data-figures]')?.getAttribute('data-figures') ?? '');
/** @param {number} seconds */
const utc = (seconds) => new Date(seconds * 1000).toISOString();

let figures = readFigures();

/**
 * Failures are stacked on successes, by drawing the sum first and the successes over it.
 * @returns {Figures['columns']}
 */
function stacked() {
  const [times, successes, failures] = figures.columns;
  return [times, failures.map((count, index) => count + (successes[index] ?? 0)), successes];
}

/** @param {Chart} chart */
function markIncidents(chart) {
  const { ctx, bbox } = chart;
  const scale = uPlot.pxRatio;
  /** @param {number} seconds */
  const xOf = (seconds) => chart.valToPos(seconds, 'x', true);
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, 0, bbox.width, bbox.top + bbox.height);
  ctx.clip();
  for (const { from, until } of figures.incidents) {
    // Whole bars, or a short attack would be marked beside the bar that counts it.
    const left = xOf(Math.floor(from / figures.stepSeconds) * figures.stepSeconds);
    const right = xOf(Math.ceil(until / figures.stepSeconds) * figures.stepSeconds);
    const width = Math.max(right - left, MIN_BAND_WIDTH * scale);
    ctx.fillStyle = colour('--incident-soft')();
    ctx.fillRect(left, bbox.top, width, bbox.height);
    ctx.fillStyle = colour('--incident')();
    ctx.fillRect(left, bbox.top - 3 * scale, width, 3 * scale);
  }
  ctx.restore();
}

/** @param {Chart} chart */
function showTip({ cursor: { left = -1 }, over, posToVal }) {
  const index = Math.floor((posToVal(left, 'x') - (figures.columns[0][0] ?? 0)) / figures.stepSeconds);
  const [time, successes = 0, failures = 0] = figures.columns.map((column) => column[index]);
  tip.hidden = left < 0 || time === undefined;
  if (left < 0 || time === undefined) return;
  const when = utc(time).slice(5, 16).replace('T', ' ');
  tip.textContent = `${when}\n${successes.toLocaleString('en')} succeeded\n${failures.toLocaleString('en')} failed`;
  tip.style.left = `${left > over.clientWidth / 2 ? left - tip.offsetWidth - 12 : left + 12}px`;
}

/** @param {string} name */
const bars = (name) => ({
  fill: colour(name),
  width: 0,
  points: { show: false },
  paths: uPlot.paths.bars?.({ align: 1, size: [0.8, Infinity] }),
});
const axis = { stroke: colour('--muted'), font: '12px system-ui, sans-serif', ticks: { show: false } };
const compact = new Intl.NumberFormat('en', { notation: 'compact' });
/** @param {number} seconds */
const timeLabel = (seconds) =>
  seconds % 86_400 === 0 ? utc(seconds).slice(5, 10) : utc(seconds).slice(11, 16);

const chart = new uPlot(
  {
    width: holder.clientWidth,
    height: HEIGHT,
    padding: [10, 20, 0, 0],
    tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), 'Etc/UTC'),
    legend: { show: false },
    cursor: { y: false, points: { show: false }, drag: { x: false } },
    scales: {
      x: { range: (_chart, first, last) => [first, last + figures.stepSeconds] },
      y: { range: (_chart, _least, most) => [0, Math.max(5, most * 1.08)] },
    },
    axes: [
      {
        ...axis,
        size: 28,
        space: 70,
        grid: { show: false },
        values: (_chart, ticks) => ticks.map(timeLabel),
      },
      {
        ...axis,
        size: 44,
        grid: { stroke: colour('--line'), width: 1 },
        values: (_chart, ticks) => ticks.map(compact.format),
      },
    ],
    series: [{}, bars('--failures'), bars('--successes')],
    hooks: { drawClear: [markIncidents], setCursor: [showTip] },
  },
  stacked(),
  holder,
);
chart.over.append(tip);

caption.addEventListener('refreshed', () => {
  figures = readFigures();
  chart.setData(stacked());
});
new ResizeObserver(() => chart.setSize({ width: holder.clientWidth, height: HEIGHT })).observe(holder);
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => chart.redraw());
