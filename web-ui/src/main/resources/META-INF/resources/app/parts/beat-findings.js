import { html } from '/vendor/lit-html/lit-html.js';
import { decimalsFor, differenceTable, featureTable, nameOf, unitOf, waveTable } from './beat-tables.js';
import { charts, explained } from './blocks.js';
import { COLOURS, figure, INK } from './chart.js';
import { fixed, withUnit } from './format.js';
import { blandAltman, pairsOf, scatter } from './report-plots.js';

const STUDY_AXES = new Map([
  ['modes', 'Fourier modes'],
  ['training-size', 'Training subjects'],
]);
const CURVE_COLOURS = [INK, COLOURS[1], COLOURS[0]];

/**
 * @param {string} caption
 * @param {Overlay} overlay
 * @param {'wave' | 'firstDerivative' | 'secondDerivative'} part
 * @param {string} yLabel
 */
const overlaid = (caption, { curves, rateHz }, part, yLabel) =>
  figure(caption, {
    xLabel: 'Time, s',
    yLabel,
    legend: true,
    series: curves.map((curve, i) => ({
      label: curve.title,
      x: curve[part].map((_, sample) => sample / rateHz),
      y: curve[part],
      colour: CURVE_COLOURS[i],
    })),
  });

/** @param {BeatScores} scores */
function wavePlots({ overlays, beats, unit }) {
  const median = overlays[1];
  return [
    ...overlays.map((overlay) => {
      const rmse = beats.find((beat) => beat.recording === overlay.recording)?.rmse;
      const caption = `The ${overlay.rank}: ${overlay.recording}, RMSE ${fixed(rmse, decimalsFor(unit))} ${unit}`;
      return overlaid(caption, overlay, 'wave', unit);
    }),
    overlaid(`First derivative of ${median.recording}`, median, 'firstDerivative', `${unit || '1'}/s`),
    overlaid(`Second derivative of ${median.recording}`, median, 'secondDerivative', `${unit || '1'}/s²`),
  ];
}

/**
 * One plot for each feature.
 * @param {BeatScores} scores
 * @param {typeof blandAltman} chart
 */
const featurePlots = (scores, chart) =>
  Object.entries(scores.estimators[0].features).map(([id, feature]) =>
    figure(nameOf(id, scores), chart(...pairsOf(scores.beats, id), unitOf(id, scores), feature)),
  );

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
export const beatSummary = (scores) => waveTable(scores.target, scores.estimators, scores);

/**
 * All that a report says of one target's beat.
 * @param {BeatScores} scores
 */
export const beatFindings = (scores) => [
  explained(
    withUnit(scores.target, scores.unit),
    "Each beat's error over its samples, averaged. nRMSE is the RMSE as a share of the reference's range.",
    waveTable('Estimator', scores.estimators, scores),
  ),
  explained('Waves', 'The test beats with the least, the median and the largest error.', charts(wavePlots(scores))),
  explained(
    'Agreement',
    `An error is the estimate less the reference.${scores.byConstruction.length > 0 ? ' Rows marked * agree by construction: the input and the reference were calibrated to the same values.' : ''}`,
    featureTable(scores),
  ),
  explained(
    'Against the transfer function',
    `Levene's test compares the spread of the two estimators' errors, and Kruskal–Wallis their level. Neither says which is better: the tables above do. Each p is adjusted for ${scores.differences.length} measures (Bonferroni).`,
    differenceTable(scores),
  ),
  ...scores.studies.map((study) => studySection(study, scores)),
  explained(
    'Bland–Altman',
    "A point is one of the model's beats. The lines are the mean error and the 95 % limits of agreement.",
    charts(featurePlots(scores, blandAltman)),
  ),
  explained(
    'Estimate against reference',
    'A perfect model follows the dashed line.',
    charts(featurePlots(scores, scatter)),
  ),
];
