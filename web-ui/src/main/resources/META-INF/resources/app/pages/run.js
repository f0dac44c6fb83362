import { html } from '/vendor/lit-html/lit-html.js';
import { list, request } from '../api.js';
import { attributeSummary } from '../parts/attribute-findings.js';
import { beatSummary } from '../parts/beat-findings.js';
import { badge, failure, fields, link } from '../parts/blocks.js';
import { verdict } from '../parts/findings.js';
import { Curves } from '../parts/curves.js';
import { elasticityTable } from '../parts/elasticity.js';
import { isUnderWay, partName, percent, runTime, time } from '../parts/format.js';
import { comparisonTable } from '../parts/scores.js';
import { ranking } from '../parts/sweep.js';

/**
 * @param {Run} run
 * @param {'cancel' | 'resume'} action
 */
const ask = (run, action) =>
  request(`/runs/${run.id}/${action}`, { method: 'POST' }).catch((/** @type {Error} */ error) => alert(error.message));

/** @param {Run} run */
function control(run) {
  if (isUnderWay(run.state)) {
    return html`<button @click=${() => confirm(`Cancel run ${run.id}?`) && ask(run, 'cancel')}>Cancel</button>`;
  }
  return run.state === 'succeeded' || run.parentId
    ? ''
    : html`<button @click=${() => ask(run, 'resume')}>
        Resume${run.checkpointStep ? ` from step ${run.checkpointStep}` : ''}
      </button>`;
}

/** @param {Run} run */
const status = (run) =>
  html`<div class="status">
    ${badge(run.state)}
    ${run.state === 'running' ? html`<progress value=${run.progress}></progress> ${percent(run.progress)}` : ''}
    <span class="muted">Submitted ${time(run.createdAt)}${run.startedAt ? `, ${runTime(run)} elapsed` : ''}</span>
    ${run.parentId ? html`<span>${partName(run)} of ${link('runs', run.parentId, `run ${run.parentId}`)}</span>` : ''}
    ${run.sweep ? '' : run.children.map((child) => link('runs', child.id, partName(child)))} ${control(run)}
  </div>`;

/** @param {Run} run */
function provenance({ id, experiment, device, provenance: { split, ...source } }) {
  return fields([
    ['Task', `${source.input.join(', ')} → ${source.target.join(', ')}`],
    [
      'Method',
      `${source.method}, preset ${source.preset}, seed ${source.seed}${source.from ? `, started from ${source.from.model}:${source.from.version}` : ''}`,
    ],
    [
      'Settings',
      Object.entries(source.settings)
        .map(([name, value]) => `${name}=${value}`)
        .join(', ') || 'none',
    ],
    ['Dataset', html`${link('datasets', source.dataset)} <code>${source.datasetHash}</code>`],
    [
      'Subjects',
      html`${split.folds > 0 ? `${split.folds} folds, then a refit on ` : ''}${split.train} train, ${split.validation}
        validation, ${split.test} test${split.testWhere ? `, where ${split.testWhere}` : ''} (<a
          href="/api/v1/runs/${id}/split"
          >list</a
        >)`,
    ],
    ['Experiment', experiment],
    ['Dicrotic', `${source.productVersion}${device ? `, on the ${device.toUpperCase()}` : ''}`],
  ]);
}

/** @param {AccuracyReport | undefined} report */
function reportSummary(report) {
  if (report?.results) {
    const { targets, comparisons, elasticity, attributes } = report.results;
    return html`${verdict(report.results)} ${targets.map(beatSummary)} ${attributes.map(attributeSummary)}
      ${comparisons.slice(0, 1).map(comparisonTable)} ${elasticity.map(elasticityTable)}
      <p>${link('reports', report.id, `Full report of ${report.model}:${report.version}`)}</p>`;
  }
  return html`<p class="muted">${report?.error ?? 'Evaluating on the test subjects …'}</p>`;
}

/**
 * @param {Run} run
 * @returns {Promise<AccuracyReport | undefined>}
 */
async function reportOf(run) {
  /** @type {AccuracyReport[]} */
  const reports = await list(
    `/reports?runId=${run.id}&dataset=${encodeURIComponent(run.provenance.dataset)}&protocol=${run.provenance.studies.includes('per-subject') ? 'per-subject' : 'calibration-free'}`,
  );
  return reports.length > 0 ? request(`/reports/${reports[0].id}`) : undefined;
}

/** @type {Page} */
export const runPage = (id) => {
  const curves = new Curves();
  return async () => {
    /** @type {Run} */
    const run = await request(`/runs/${id}`);
    const reported = run.state === 'succeeded' && !run.parentId;
    /** @type {[LogLine[], AccuracyReport | undefined, void]} */
    const [log, report] = await Promise.all([
      list(`/runs/${id}/logs`),
      reported ? reportOf(run) : undefined,
      curves.update(run),
    ]);
    const figures = curves.figures();
    const content = html`<h1>Run ${run.id}: ${run.model}</h1>
      ${status(run)} ${run.error ? failure(run.error) : ''}
      ${
        reported
          ? html`<section>
              <h2>Report</h2>
              ${reportSummary(report)}
            </section>`
          : ''
      }
      ${run.sweep ? ranking(run.sweep) : ''}
      <section>
        <h2>${run.sweep ? 'Curves of the winner' : 'Curves'}</h2>
        <div class="charts">${figures}</div>
        ${figures.length > 0 ? '' : html`<p class="muted">${isUnderWay(run.state) ? `They appear ${run.sweep ? 'once it is known' : 'with the first steps'}.` : 'This run logged no metrics.'}</p>`}
      </section>
      <section>
        <h2>Provenance</h2>
        ${provenance(run)}
      </section>
      <section>
        <h2>Log</h2>
        <pre>${log.map((line) => `${new Date(line.time).toLocaleTimeString()}  ${line.message}\n`)}</pre>
      </section>`;
    return {
      title: `Run ${run.id}`,
      content,
      live: isUnderWay(run.state) || (reported && isUnderWay(report?.state ?? 'queued')),
    };
  };
};
