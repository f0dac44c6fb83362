import { html } from '/vendor/lit-html/lit-html.js';
import { route } from '../api.js';
import { button, emptyState, explained, heading, note, section } from '../parts/blocks.js';
import { isUnderWay, partName } from '../parts/format.js';
import { href, link, versionName } from '../parts/links.js';
import { table } from '../parts/tables.js';
import { curvePlots, loggedBy, unitsFor } from './curves.js';
import { EXPERIMENTS, splitOf, taskOf } from './provenance.js';

/**
 * Everything that decides a run's result, by name.
 * @param {Run} run
 */
const choicesOf = ({ provenance }) =>
  new Map([
    ['Dataset', provenance.dataset],
    ['Subjects', `${splitOf(provenance)} (split ${provenance.split.hash.slice(0, 6)})`],
    ['Task', taskOf(provenance)],
    ['Method', provenance.method],
    ['Preset', provenance.preset],
    ['Studies', provenance.studies.join(', ') || '–'],
    ['Seed', `${provenance.seed}`],
    ['Started from', provenance.from ? versionName(provenance.from) : '–'],
    ['Dicrotic', provenance.productVersion],
    ...Object.entries(provenance.settings),
  ]);

/** @param {Run} run */
const labelOf = (run) => (run.parentId ? `${partName(run)} (run ${run.id})` : `Run ${run.id}`);

/** @param {Run[]} runs */
function differences(runs) {
  const choices = runs.map(choicesOf);
  const names = [...new Set(choices.flatMap((own) => [...own.keys()]))];
  const differing = names.filter((name) => choices.some((own) => own.get(name) !== choices[0].get(name)));
  /** @type {Column<string>[]} */
  const columns = runs.map((run, i) => [
    link(['runs', run.id], labelOf(run)),
    (name) => choices[i].get(name) ?? '–',
    'prose',
  ]);
  return explained(
    'What differs',
    differing.length === 0
      ? 'Nothing: the data, the method and every setting are the same.'
      : `The other ${names.length - differing.length} choices are the same in all.`,
    differing.length > 0 ? table(differing, [['Choice', (name) => html`<strong>${name}</strong>`], ...columns]) : '',
  );
}

/** @type {Page} */
export default (place) => async () => {
  const ids = place.query.get('runs')?.split(',').filter(Boolean) ?? [];
  /** @type {Run[]} */
  const runs = await Promise.all(ids.map((id) => place.current.get(route`/runs/${id}`)));
  const [logged, units] = await Promise.all([
    loggedBy(
      place,
      runs.map((run) => ({
        id: run.id,
        label: labelOf(run),
        method: run.provenance.method,
        ended: !isUnderWay(run.state),
      })),
    ),
    unitsFor(place, runs),
  ]);
  const choose = button(
    'Choose runs',
    href(['runs'], {
      runs: runs
        .filter((run) => !run.parentId)
        .map(({ id }) => id)
        .join(),
    }),
  );
  const content = html`${heading('Runs compared', { trail: [EXPERIMENTS], actions: runs.length > 0 ? choose : undefined })}
  ${
    runs.length === 0
      ? emptyState('No run is selected.', choose)
      : [
          section('Curves', curvePlots(place, logged, units) ?? note('These runs have logged no metrics.')),
          differences(runs),
        ]
  }`;
  return { title: 'Runs compared', content, live: runs.some((run) => isUnderWay(run.state)) };
};
