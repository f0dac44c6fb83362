import { html } from '/vendor/lit-html/lit-html.js';
import { list } from '../api.js';
import { explained } from '../parts/blocks.js';
import { enteredIn } from '../parts/form.js';
import { count } from '../parts/format.js';
import { COLOURS, figure, INK } from '../plots/chart.js';
import { timesOf } from '../plots/traces.js';

/** A network's estimates of one validation input as it trains, with a slider back through them. */
export class Samples {
  /** @type {SampleEstimate[]} */
  #all = [];
  #runId = 0;
  /** @type {number | undefined} Without one, the newest. */
  #chosen;
  #place;

  /** @param {Place} place */
  constructor(place) {
    this.#place = place;
  }

  /** @param {number} runId */
  async update(runId) {
    const known = runId === this.#runId ? this.#all : [];
    /** @type {SampleEstimate[]} */
    const more = await list(`/runs/${runId}/samples?after=${known.at(-1)?.step ?? 0}`);
    this.#chosen = runId === this.#runId ? this.#chosen : undefined;
    [this.#runId, this.#all] = [runId, [...known, ...more]];
  }

  /** @param {string} target */
  section(target) {
    const last = this.#all.length - 1;
    const index = this.#chosen ?? last;
    if (last < 0) {
      return '';
    }
    const { step, unit, rateHz, reference, estimate } = this.#all[index];
    const x = timesOf(reference.length, 0, 1 / rateHz);
    const choose = (/** @type {Event} */ event) => {
      this.#chosen = Number(enteredIn(event)) < last ? Number(enteredIn(event)) : undefined;
      this.#place.redraw();
    };
    return explained(
      'Sample estimate',
      `One validation subject, whom the network does not learn from.${unit ? '' : ' The wave is scaled, as the network sees it; the report has the errors in its unit.'}`,
      html`${figure(`${target} at step ${count(step)}`, {
          xLabel: 'Time, s',
          yLabel: unit || 'scaled, no unit',
          legend: true,
          height: 240,
          series: [
            { label: 'Reference', x, y: reference, colour: INK },
            { label: 'Estimate', x, y: estimate, colour: COLOURS[1] },
          ],
        })}
        <input
          type="range"
          aria-label="Step of the sample estimate"
          aria-valuetext="Step ${step}"
          min="0"
          max=${last}
          .value=${String(index)}
          @input=${choose}
        />`,
    );
  }
}
