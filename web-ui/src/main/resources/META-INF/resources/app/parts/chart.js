import { html } from '/vendor/lit-html/lit-html.js';
import uPlot from '/vendor/uplot/uPlot.esm.js';

/**
 * @typedef {{label: string, x: number[], y: number[], colour: string, style?: 'points' | 'solid' | 'dashed' | 'bars' | 'loop'}} Series
 * @typedef {{xLabel: string, yLabel?: string, series: Series[], legend?: boolean}} Chart
 */

/** Okabe and Ito's colours, which readers with colour blindness can tell apart. */
export const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];
export const INK = '#1c2430';

const HEIGHT = 220;
const AXIS = {
  stroke: '#5a6575',
  grid: { stroke: '#eceff3', width: 1 },
  ticks: { show: false },
  labelFont: '12px system-ui',
  labelSize: 18,
  gap: 6,
};

/**
 * Through the points in their own order, which uPlot's lines do not keep.
 * @param {uPlot} plot
 * @param {number[]} x
 * @param {number[]} y
 */
function closedPath(plot, x, y) {
  const path = new Path2D();
  x.forEach((value, i) => path.lineTo(plot.valToPos(value, 'x', true), plot.valToPos(y[i], 'y', true)));
  path.closePath();
  return path;
}

/**
 * @param {Series} series
 * @returns {uPlot.Series}
 */
function appearance({ label, colour, style, x, y }) {
  const line = {
    label,
    stroke: colour,
    width: 1.5,
    spanGaps: true,
    points: { show: x.length < 20 && !style, size: 5, fill: colour },
  };
  switch (style) {
    case 'points':
      return { ...line, paths: () => null, points: { show: true, size: 4, width: 0, fill: `${colour}88` } };
    case 'dashed':
      return { ...line, dash: [5, 4], width: 1 };
    case 'loop':
      return { ...line, paths: (plot) => ({ stroke: closedPath(plot, x, y) }) };
    case 'bars':
      return { ...line, width: 0, fill: colour, paths: uPlot.paths.bars?.({ size: [0.9, 60] }) };
    default:
      return line;
  }
}

/**
 * uPlot wants one sorted x axis for all series. Points of a scatter plot may share an x, so each gets its own place.
 * @param {Series[]} all
 * @returns {uPlot.AlignedData}
 */
function aligned(all) {
  if (all.every((series) => series.style !== 'points' && series.style !== 'loop')) {
    return uPlot.join(all.map((series) => [series.x, series.y]));
  }
  const places = all
    .flatMap((series) => series.x.map((x, i) => ({ series, x, y: series.y[i] })))
    .sort((a, b) => a.x - b.x);
  return [
    places.map((place) => place.x),
    ...all.map((series) => places.map((place) => (place.series === series ? place.y : null))),
  ];
}

/** A plot that follows its element's width, and takes new data without being built again. */
class ChartElement extends HTMLElement {
  /** @type {uPlot | undefined} */
  #plot;
  #built = '';
  #points = 0;
  #resizing = new ResizeObserver(() => this.#plot?.setSize({ width: this.clientWidth, height: HEIGHT }));

  /** @param {Chart} chart */
  set chart({ xLabel, yLabel, series, legend = false }) {
    const shape = series.map((one) => `${one.label} ${one.x.length < 20}`).join();
    const points = series.reduce((sum, one) => sum + one.x.length, 0);
    if (shape !== this.#built) {
      this.#plot?.destroy();
      const padded = series.some((one) => ['points', 'bars', 'loop'].includes(one.style ?? ''));
      /** @type {uPlot.Options} */
      const options = {
        width: this.clientWidth || 320,
        height: HEIGHT,
        legend: { show: legend, live: !padded },
        cursor: { show: legend && !padded, y: false },
        scales: {
          x: {
            time: false,
            range: (_, min, max) =>
              padded || min === max ? [min - 0.06 * (max - min || 20), max + 0.06 * (max - min || 20)] : [min, max],
          },
        },
        axes: [
          { ...AXIS, label: xLabel, size: 26 },
          { ...AXIS, label: yLabel, size: 52 },
        ],
        series: [{ label: xLabel }, ...series.map(appearance)],
      };
      this.#plot = new uPlot(options, aligned(series), this);
    } else if (points !== this.#points) {
      this.#plot?.setData(aligned(series));
    }
    this.#built = shape;
    this.#points = points;
    this.dataset.points = String(points);
  }

  connectedCallback() {
    this.#resizing.observe(this);
  }

  disconnectedCallback() {
    this.#resizing.disconnect();
    this.#plot?.destroy();
    this.#plot = undefined;
    this.#built = '';
  }
}
customElements.define('dicrotic-chart', ChartElement);

/**
 * @param {string} caption
 * @param {Chart} chart
 */
export const figure = (caption, chart) =>
  html`<figure>
    <figcaption>${caption}</figcaption>
    <dicrotic-chart role="img" aria-label=${caption} .chart=${chart}></dicrotic-chart>
  </figure>`;
