import { html } from '/vendor/lit-html/lit-html.js';
import { list } from '../api.js';
import { badge, link, listing, table } from '../parts/blocks.js';
import { isUnderWay, runTime, time } from '../parts/format.js';

/** @type {Page} */
export const runsPage = () => async () => {
  /** @type {Run[]} */
  const runs = await list('/runs');
  const rows = table(runs, [
    ['Run', (run) => link('runs', run.id, `Run ${run.id}`)],
    [
      'State',
      (run) =>
        html`${badge(run.state)} ${run.state === 'running' ? html`<progress value=${run.progress}></progress>` : ''}`,
    ],
    ['Model', (run) => run.model],
    [
      'Method',
      ({ provenance }) =>
        `${provenance.method}, ${provenance.preset}${provenance.split.folds > 0 ? `, ${provenance.split.folds} folds` : ''}${provenance.trials ? `, sweep of ${provenance.trials}` : ''}`,
    ],
    ['Dataset', (run) => link('datasets', run.provenance.dataset)],
    ['Experiment', (run) => run.experiment],
    ['Time', runTime, 'numeric'],
    ['Submitted', (run) => time(run.createdAt)],
  ]);
  return {
    title: 'Runs',
    content: listing(
      'Runs',
      rows,
      runs.length === 0 && './dicrotic dataset add NAME FOLDER\n./dicrotic train MODEL --dataset NAME',
    ),
    live: runs.some((run) => isUnderWay(run.state)),
  };
};
