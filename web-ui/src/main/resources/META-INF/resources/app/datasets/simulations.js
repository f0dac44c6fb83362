import { html } from '/vendor/lit-html/lit-html.js';
import { badge, meter } from '../parts/blocks.js';
import { count } from '../parts/format.js';
import { link } from '../parts/links.js';
import { table } from '../parts/tables.js';

/** @param {SimulationRequest} asked */
export const optionsOf = (asked) =>
  Object.entries(asked)
    .filter(([option]) => option !== 'name')
    .map(([option, value]) => `${option}=${value}`)
    .join(', ');

/** @param {Simulation[]} simulations */
export const simulationTable = (simulations) =>
  table(simulations, [
    ['Simulation', ({ id, request }) => link(['simulations', id], request.name)],
    ['State', ({ state }) => badge(state)],
    ['Options', ({ request }) => optionsOf(request), 'prose'],
    [
      'Subjects',
      ({ done, total }) => html`${count(done)} of ${count(total)} ${meter('Simulated', done / total)}`,
      'numeric',
    ],
  ]);
