import { list } from '../api.js';
import { COLOURS, figure } from './chart.js';

/** What a method's metrics are logged against, where that is no step of its optimiser. */
const STEPS = new Map([
  ['random-forest', 'Depth'],
  ['neural-net', 'Epoch'],
]);

/** The metrics of a run and its folds, fetched bit by bit as they grow. */
export class Curves {
  /** @type {Map<number, number>} */
  #lastSeen = new Map();

  /** @type {Map<string, Map<string, {x: number[], y: number[]}>>} */
  #byMetric = new Map();

  #step = 'Step';

  /** @param {Run} run */
  async update(run) {
    this.#step = STEPS.get(run.provenance.method) ?? 'Step';
    // A study's points differ in their settings, so each keeps its curves on its own page.
    const folds = run.children.filter((child) => child.fold !== undefined);
    for (const { id, fold } of [...folds, run]) {
      const label = id !== run.id ? `Fold ${fold}` : folds.length > 0 ? 'Refit' : 'Value';
      /** @type {MetricPoint[]} */
      const points = await list(`/runs/${id}/metrics?after=${this.#lastSeen.get(id) ?? 0}`);
      for (const point of points) {
        this.#add(label, point);
        this.#lastSeen.set(id, point.sequence);
      }
    }
  }

  figures() {
    return [...this.#byMetric].map(([metric, lines]) =>
      figure(
        metric
          .replace(/^validation_rmse_(.*)|_/g, (_, target) => (target ? `validation RMSE of ${target}` : ' '))
          .replace('nrmse', 'nRMSE, %')
          .replace(' mae ', ' MAE of ')
          .replace(/^./, (first) => first.toUpperCase()),
        {
          xLabel: this.#step,
          legend: true,
          series: [...lines].map(([label, { x, y }], i) => ({
            label,
            x: [...x],
            y: [...y],
            colour: COLOURS[i % COLOURS.length],
          })),
        },
      ),
    );
  }

  /**
   * @param {string} label
   * @param {MetricPoint} point
   */
  #add(label, { name, step, value }) {
    const lines = this.#byMetric.get(name) ?? new Map();
    const line = lines.get(label) ?? { x: [], y: [] };
    // A step that does not go forward means that the run has gone back to a checkpoint.
    while (line.x.at(-1) >= step) {
      line.x.pop();
      line.y.pop();
    }
    line.x.push(step);
    line.y.push(value);
    this.#byMetric.set(name, lines.set(label, line));
  }
}
