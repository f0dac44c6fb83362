import { html } from '/vendor/lit-html/lit-html.js';
import { explained, meter } from '../parts/blocks.js';
import { count, extremes, fixed, pValue, withUnit } from '../parts/format.js';
import { table } from '../parts/tables.js';
import { charts, COLOURS, figure } from '../plots/chart.js';
import { blandAltman, errorHistogram, scatter } from './agreement.js';

/**
 * Three digits of the cohort's spread.
 * @param {AttributeScores} scores
 */
const decimalsOf = ({ reference: { sd } }) => (sd > 0 ? Math.max(0, Math.min(12, 2 - Math.floor(Math.log10(sd)))) : 3);

/**
 * @param {string} heading
 * @param {AttributeEstimator[]} estimators
 * @param {AttributeScores} scores
 * @param {'fit' | 'noisyTargets'} side
 */
function fitTable(heading, estimators, scores, side = 'fit') {
  const decimals = decimalsOf(scores);
  const rows = estimators.map((row) => ({ ...row, ...(row[side] ?? row.fit) }));
  return table(rows, [
    [heading, (row) => row.title],
    ['Subjects', (row) => count(row.subjects), 'numeric'],
    ['RMSE', (row) => fixed(row.rmse, decimals), 'numeric'],
    ['nRMSE, %', (row) => fixed(row.nrmse, 2), 'numeric'],
    ['r', (row) => fixed(row.r, 3), 'numeric'],
    ['p', (row) => pValue(row.p), 'numeric'],
    ['Slope', (row) => fixed(row.slope, 2), 'numeric'],
    ['Intercept', (row) => fixed(row.intercept, decimals), 'numeric'],
    ['Mean error', (row) => fixed(row.meanError, decimals), 'numeric'],
    ['95 % limits', (row) => `${fixed(row.lowerLimit, decimals)} to ${fixed(row.upperLimit, decimals)}`, 'numeric'],
  ]);
}

/**
 * @param {AccuracyReport} report
 * @param {AttributeScores} scores
 */
function agreementPlots(report, { target, pairs, unit, estimators: [{ fit }] }) {
  const measured = { report, title: target, unit, pairs, limits: fit };
  const plot = scatter(measured);
  const { slope, intercept } = fit;
  if (slope !== undefined && intercept !== undefined) {
    const x = extremes(plot.series[0].x);
    plot.series.push({
      label: 'Regression',
      x,
      y: x.map((value) => intercept + slope * value),
      colour: COLOURS[1],
      style: 'solid',
    });
  }
  return charts([
    figure('Estimate against reference', plot, 'The regression line, and identity dashed'),
    figure('Bland–Altman', blandAltman(measured), 'Click a point to open its subject'),
    figure('Errors', errorHistogram(measured), 'How many subjects have each'),
  ]);
}

/** @param {AttributeScores} scores */
function importanceSection(scores) {
  const rows = [...scores.importance].sort((a, b) => b.rise - a.rise);
  const decimals = decimalsOf(scores);
  return explained(
    `${scores.target}: what the model leans on`,
    `The rise in RMSE when one input is shuffled among the test subjects, over ${rows[0].repeats} shuffles. Inputs that say the same thing can hide each other.`,
    table(rows, [
      ['Input', (row) => row.input],
      [
        'Share of the largest',
        (row) => meter(row.input, Math.max(0, row.rise) / Math.max(rows[0].rise, Number.MIN_VALUE)),
      ],
      [withUnit('Rise', scores.unit), (row) => `${fixed(row.rise, decimals)} ± ${fixed(row.sd, decimals)}`, 'numeric'],
    ]),
  );
}

/**
 * @param {AttributeStudy} study
 * @param {AttributeScores} scores
 */
function studySection({ name, estimators }, scores) {
  const explanation = 'Each row is a model of its own, scored on the same test subjects.';
  if (name === 'input-sets') {
    return explained(`${scores.target}: input sets`, explanation, fitTable('Inputs', estimators, scores));
  }
  const xLabel = name === 'modes' ? 'Fourier modes' : 'Training subjects';
  const x = estimators.map((point) => Number(point.id));
  const trained = estimators.flatMap((point) => point.trainingRmse ?? []);
  const series = [{ label: 'Test', x, y: estimators.map((point) => point.fit.rmse), colour: COLOURS[0] }];
  if (trained.length === x.length) {
    series.push({ label: 'Training', x, y: trained, colour: COLOURS[1] });
  }
  const plot = figure(`RMSE against the number of ${xLabel.replace('Training', 'training')}`, {
    xLabel,
    yLabel: withUnit('RMSE', scores.unit),
    legend: true,
    series,
  });
  return explained(
    `${scores.target}: ${name === 'modes' ? 'modes' : 'learning curve'}`,
    explanation,
    html`${plot}${fitTable(xLabel, estimators, scores)}`,
  );
}

/**
 * All that a report says of one estimated attribute.
 * @param {AccuracyReport} report
 * @param {AttributeScores} scores
 */
export function attributeFindings(report, scores) {
  const [mean, sd, lowest, highest] = [
    scores.reference.mean,
    scores.reference.sd,
    scores.reference.lowest,
    scores.reference.highest,
  ].map((value) => fixed(value, decimalsOf(scores)));
  const noise = scores.noise > 0 ? ` Their inputs carry ±${+(100 * scores.noise).toFixed(1)} % of noise.` : '';
  const starred = scores.estimators.some((row) => row.title.endsWith('*'))
    ? ' Rows marked * need central pressure and flow.'
    : '';
  return [
    explained(
      withUnit(scores.target, scores.unit),
      `The test subjects have ${mean} ± ${sd}, from ${lowest} to ${highest}; nRMSE is a share of that range.${noise}${starred}`,
      html`${fitTable('Estimator', scores.estimators, scores)}${agreementPlots(report, scores)}`,
    ),
    scores.noise > 0
      ? explained(
          `${scores.target}: against noisy targets`,
          'The same estimates, against references that carry the noise too.',
          fitTable('Estimator', scores.estimators, scores, 'noisyTargets'),
        )
      : '',
    importanceSection(scores),
    ...scores.studies.map((study) => studySection(study, scores)),
  ];
}
