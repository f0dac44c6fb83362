import { html } from '/vendor/lit-html/lit-html.js';
import { request } from '../api.js';
import { badge, table } from './blocks.js';
import { count, isUnderWay } from './format.js';

/** @param {SimulationRequest} asked */
export const optionsOf = (asked) =>
  Object.entries(asked)
    .filter(([option]) => option !== 'name')
    .map(([option, value]) => `${option}=${value}`)
    .join(', ');

/** @param {Simulation} simulation */
function cancel({ id, request: { name } }) {
  if (confirm(`Cancel the simulation of ${name}? Nothing of it is kept.`)) {
    request(`/simulations/${id}/cancel`, { method: 'POST' }).catch((/** @type {Error} */ error) =>
      alert(error.message),
    );
  }
}

/**
 * The simulations that have not become datasets.
 * @param {Simulation[]} simulations
 */
export const simulationsSection = (simulations) =>
  simulations.length === 0
    ? ''
    : html`<section>
        <h2>Simulations</h2>
        ${table(simulations, [
          ['Dataset', (simulation) => simulation.request.name],
          ['Options', (simulation) => optionsOf(simulation.request)],
          ['State', (simulation) => badge(simulation.state)],
          [
            'Subjects',
            ({ done, total }) =>
              html`${count(done)} of ${count(total)} <progress max=${total} value=${done}></progress>`,
            'numeric',
          ],
          [
            '',
            (simulation) =>
              isUnderWay(simulation.state)
                ? html`<button @click=${() => cancel(simulation)}>Cancel</button>`
                : simulation.error,
          ],
        ])}
      </section>`;
