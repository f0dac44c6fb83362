import { html } from '/vendor/lit-html/lit-html.js';
import { list } from '../api.js';
import { emptyState, heading, section } from '../parts/blocks.js';
import { filtered } from '../parts/filters.js';
import { Form } from '../parts/form.js';
import { count, duration, isUnderWay, percent, time } from '../parts/format.js';
import { link } from '../parts/links.js';
import { grid } from '../parts/tables.js';
import { waysIn } from './frame.js';
import { simulationTable } from './simulations.js';

/** @param {Dataset} dataset */
const usableShare = ({ quality }) => quality.usable / Math.max(1, quality.windows);

/** @type {Column<Dataset>[]} */
const COLUMNS = [
  ['Name', ({ name }) => link(['datasets', name]), 'name', ({ name }) => name],
  ['Kind', ({ kind }) => kind, '', ({ kind }) => kind],
  ['Origin', ({ origin }) => origin, '', ({ origin }) => origin],
  ['Recordings', ({ recordings }) => count(recordings), 'numeric', ({ recordings }) => recordings],
  ['Subjects', ({ subjects }) => count(subjects), 'numeric', ({ subjects }) => subjects],
  [
    'Length',
    (dataset) => (dataset.recordings ? duration(dataset.durationSeconds) : '–'),
    'numeric',
    (dataset) => dataset.durationSeconds,
  ],
  ['Usable', (dataset) => percent(usableShare(dataset)), 'numeric', usableShare],
  ['Registered', ({ createdAt }) => time(createdAt), 'numeric', ({ createdAt }) => createdAt],
];

/** @type {Page} */
export default (place) => {
  const form = Form.inAddress(place);
  return async () => {
    /** @type {[Dataset[], Simulation[]]} */
    const [datasets, simulations] = await Promise.all([place.current.list('/datasets'), list('/simulations')]);
    const pending = simulations.filter(
      ({ state, request }) => state !== 'cancelled' && !datasets.some(({ name }) => name === request.name),
    );
    const { rows, controls } = filtered(form, datasets, ({ name }) => name, { Kind: ({ kind }) => kind });
    const content = html`${heading('Datasets', { actions: datasets.length > 0 ? waysIn() : undefined })}
    ${pending.length > 0 ? section('Simulations', simulationTable(pending)) : ''}
    ${datasets.length > 0 ? html`<section>${controls}${grid(place, rows, COLUMNS)}</section>` : emptyState('There are no datasets yet.', waysIn())}`;
    return { title: 'Datasets', content, live: pending.some(({ state }) => isUnderWay(state)) };
  };
};
