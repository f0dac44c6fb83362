import { html } from '/vendor/lit-html/lit-html.js';
import { request } from '../api.js';
import { attributeFindings } from '../parts/attribute-findings.js';
import { beatFindings } from '../parts/beat-findings.js';
import { bullets, charts, explained, failure, link, reasons } from '../parts/blocks.js';
import { elasticityFindings } from '../parts/elasticity.js';
import { commonFindings, verdict } from '../parts/findings.js';
import { count, isUnderWay, unitOfKind } from '../parts/format.js';
import { blandAltmanPlots, errorHistograms, scatterPlots, wavePlots } from '../parts/report-plots.js';
import { agreementTable, comparisonTable } from '../parts/scores.js';

/**
 * @param {string} title
 * @param {string} explanation
 * @param {unknown[]} figures
 */
const plots = (title, explanation, figures) => explained(title, explanation, charts(figures));

/** @param {Comparison} comparison */
const compared = (comparison) =>
  html`<section>
    <h2>${comparison.title}</h2>
    ${comparisonTable(comparison)}
  </section>`;

/** @param {Results} results */
function windowFindings(results) {
  const [main, ...others] = results.comparisons;
  const waves = plots(
    'Waves',
    'The recordings whose shape was estimated best, typically and worst, with the delay removed.',
    wavePlots(results),
  );
  if (!main.estimators[0].measures.sbp) {
    return waves;
  }
  return html`${compared(main)} ${waves}
    <section>
      <h2>Agreement</h2>
      ${agreementTable(main)}
    </section>
    ${plots('Bland–Altman', "A point is one of the model's 10 s windows. The lines are the mean error and the 95 % limits of agreement.", blandAltmanPlots(results))}
    ${plots('Estimate against reference', 'A model that knows the level follows the dashed line. One that does not makes a flat band.', scatterPlots(results))}
    ${plots('Errors', 'In bins of 5 mmHg.', errorHistograms(results))} ${others.map(compared)}`;
}

/** @param {Results} results */
function findings(results) {
  const { coverage } = results;

  return html`${verdict(results)} ${commonFindings(results)} ${results.elasticity.map(elasticityFindings)}
    ${results.targets.map(beatFindings)} ${results.attributes.map(attributeFindings)}
    ${results.kind === 'continuous' ? windowFindings(results) : ''}
    <section>
      <h2>What was left out</h2>
      <p>
        ${count(coverage.scoredWindows)} of ${count(coverage.windows)} ${unitOfKind(results.kind)}s were scored, from
        ${count(coverage.scoredSubjects)} of ${count(coverage.testSubjects)} test subjects.
        ${coverage.recordingsLackingChannels > 0 ? `${count(coverage.recordingsLackingChannels)} more lack a channel or an attribute.` : ''}
      </p>
      ${reasons(coverage.leftOut, coverage.windows, results.kind)}
    </section>
    <section>
      <h2>How to read this</h2>
      ${bullets(results.notes)}
    </section>`;
}

/** @param {number} id */
const exports = (id) =>
  html`Export as <a href="/api/v1/reports/${id}?format=html">one printable page</a>, with the errors by range and
    attribute; as <a href="/api/v1/reports/${id}?format=json">JSON</a>; or the pairs as
    <a href="/api/v1/reports/${id}?format=csv" download="report-${id}.csv">CSV</a>.`;

/** @type {Page} */
export const reportPage = (id) => async () => {
  /** @type {AccuracyReport} */
  const report = await request(`/reports/${id}`);
  const { results } = report;
  const title = `Report of ${report.model}:${report.version}`;
  const content = html`<h1>${title}</h1>
    <p class="muted">
      Protocol <strong>${report.protocol}</strong>, on
      ${results?.folds ? `${results.folds} pooled test folds` : 'the test subjects'}${results?.testWhere ? ` (${results.testWhere})` : ''}
      of ${link('datasets', report.dataset)}${results?.simulated ? ' (simulated)' : ''}. From
      ${link('runs', report.runId, `run ${report.runId}`)}. ${results ? exports(report.id) : ''}
    </p>
    ${results ? findings(results) : report.error ? failure(report.error) : html`<section>Evaluating …</section>`}`;
  return { title, content, live: isUnderWay(report.state) };
};
