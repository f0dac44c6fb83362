import { html } from '/vendor/lit-html/lit-html.js';
import { explained, folded, note } from '../parts/blocks.js';
import { charts, COLOURS, figure } from '../plots/chart.js';
import { agreementSections, pairsOf } from './agreement.js';
import { differenceTable, featureTable, nameOf, unitOf, waveTable } from './beat-tables.js';
import { beatPlots, overlaid } from './waves.js';

const STUDY_AXES = new Map([
  ['modes', 'Fourier modes'],
  ['training-size', 'Training subjects'],
]);
/**
 * @param {Study} study
 * @param {BeatScores} scores
 */
function studySection({ name, points }, scores) {
  const axis = STUDY_AXES.get(name) ?? name;
  /** @type {[string, keyof WaveError][]} */
  const lines = [
    ['Wave', 'nrmse'],
    ['First derivative', 'firstDerivativeNrmse'],
    ['Second derivative', 'secondDerivativeNrmse'],
  ];
  const plot = figure(`nRMSE against the number of ${axis.replace('Training', 'training')}`, {
    xLabel: axis,
    yLabel: 'nRMSE, %',
    legend: true,
    series: lines.map(([label, error], i) => ({
      label,
      x: points.map((point) => point.value),
      y: points.map((point) => point.wave[error]),
      colour: COLOURS[i],
    })),
  });
  const rows = points.map(({ value, wave }) => ({ title: String(value), wave }));
  return explained(
    `Study: ${axis}`,
    'Each point is a model of its own, scored on the same test beats.',
    html`${plot}${waveTable(axis, rows, scores)}`,
  );
}

/** @param {BeatScores} scores */
const derivativePlots = ({ overlays: [, median], unit }) => [
  figure('First derivative of the median', overlaid(median, 'firstDerivative', `${unit || '1'}/s`)),
  figure('Second derivative of the median', overlaid(median, 'secondDerivative', `${unit || '1'}/s²`)),
];

/**
 * All that a report says of one target's beat.
 * @param {AccuracyReport} report
 * @param {BeatScores} scores
 */
export const beatFindings = (report, scores) => [
  explained(
    `Estimate over reference: ${scores.target}`,
    "The test beats with the least, the median and the largest error. nRMSE is a beat's RMSE as a share of the reference's range.",
    html`${charts(beatPlots(report, scores))}${waveTable('Estimator', scores.estimators, scores)}${folded('Derivatives', charts(derivativePlots(scores)))}`,
  ),
  agreementSections(
    Object.entries(scores.estimators[0].features).map(([id, limits]) => ({
      report,
      title: nameOf(id, scores),
      unit: unitOf(id, scores) || 'no unit',
      limits,
      pairs: pairsOf(scores.beats, id),
    })),
    report.results?.targets.length === 1 ? undefined : scores.target,
  ),
  explained(
    `Agreement: ${scores.target}`,
    `An error is the estimate less the reference.${scores.byConstruction.length > 0 ? ' Rows marked * agree by construction: the input and the reference were calibrated to the same values.' : ''}`,
    [
      featureTable(scores),
      scores.differences.length === 0
        ? ''
        : folded('Tests against the transfer function', [
            note(
              `Levene's test compares the spread of the two estimators' errors, and Kruskal–Wallis their level. Neither says which is better: the tables above do. Each p is adjusted for ${scores.differences.length} measures (Bonferroni).`,
            ),
            differenceTable(scores),
          ]),
    ],
  ),
  scores.studies.map((study) => studySection(study, scores)),
];
