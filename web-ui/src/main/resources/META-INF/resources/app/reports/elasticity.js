import { html } from '/vendor/lit-html/lit-html.js';
import { explained } from '../parts/blocks.js';
import { fixed, withUnit } from '../parts/format.js';
import { table } from '../parts/tables.js';
import { charts, COLOURS, figure, INK } from '../plots/chart.js';
import { blandAltman, pairsOf } from './agreement.js';
import { agreementColumns } from './beat-tables.js';

/** @type {[id: string, title: string, decimals: number][]} */
const ERRORS = [
  ['pressureMae', 'Pressure MAE, mmHg', 2],
  ['pressureRmse', 'Pressure RMSE, mmHg', 2],
  ['areaMae', 'Area MAE, cm²', 3],
  ['areaRmse', 'Area RMSE, cm²', 3],
  ['modulusError', 'Modulus mean error, mmHg/%', 3],
  ['modulusMape', 'Modulus MAPE, %', 1],
];

const FEATURES = [
  { id: 'sbp', name: 'SBP', unit: 'mmHg', decimals: 2 },
  { id: 'dbp', name: 'DBP', unit: 'mmHg', decimals: 2 },
  { id: 'largestDiameter', name: 'Largest diameter', unit: 'cm', decimals: 3 },
  { id: 'smallestDiameter', name: 'Smallest diameter', unit: 'cm', decimals: 3 },
  { id: 'modulus', name: 'Modulus', unit: 'mmHg/%', decimals: 3 },
  { id: 'loopArea', name: 'Loop area', unit: 'mmHg·%', decimals: 2 },
];

/** @param {number[]} values */
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/**
 * A loop, and the line whose slope is its modulus.
 * @param {string} label
 * @param {Loop} loop
 * @param {string} colour
 * @returns {Series[]}
 */
function withSlope(label, { strain, pressure, modulus }, colour) {
  const ends = [0, Math.max(...strain)];
  const fitted = ends.map((end) => mean(pressure) + modulus * (end - mean(strain)));
  return [
    { label, x: strain, y: pressure, colour, style: 'loop' },
    { label: `${fixed(modulus, 2)} mmHg/%`, x: ends, y: fitted, colour, style: 'dashed' },
  ];
}

/** @param {ElasticityScores} scores */
const loopPlots = ({ loops }) =>
  loops.map(({ rank, recording, reference, estimate }) =>
    figure(`The ${rank} loop: ${recording}`, {
      xLabel: 'Strain, %',
      yLabel: 'Pressure, mmHg',
      legend: true,
      series: [...withSlope('Estimate', estimate, COLOURS[1]), ...withSlope('Reference', reference, INK)],
    }),
  );

/** @param {ElasticityScores} scores */
function elasticityTable({ estimators: [model, ...baselines], training }) {
  /** @type {(estimator: WallEstimator) => [string, (row: (typeof ERRORS)[number]) => string, 'numeric']} */
  const column = ({ title, subjects, errors }) => [
    `${title} (${subjects})`,
    ([id, , decimals]) => `${fixed(errors[id].mean, decimals)} ± ${fixed(errors[id].sd, decimals)}`,
    'numeric',
  ];
  return table(ERRORS, [
    ['Mean ± SD over subjects', ([, title]) => title],
    ...[model, ...(training ? [training] : []), ...baselines].map(column),
  ]);
}

/** @param {ElasticityScores} scores */
const featureTable = ({ estimators: [model] }) =>
  table(
    FEATURES.map((feature) => ({ ...feature, ...model.features[feature.id] })),
    [
      ['Feature', (row) => html`<strong>${withUnit(row.name, row.unit)}</strong>`],
      ['Reference', (row) => fixed(row.meanReference, row.decimals), 'numeric'],
      ...agreementColumns,
    ],
  );

/**
 * @param {AccuracyReport} report
 * @param {ElasticityScores} scores
 */
const agreementPlots = (report, { beats, estimators: [model] }) =>
  FEATURES.map(({ id, name: title, unit }) =>
    figure(title, blandAltman({ report, title, unit, limits: model.features[id], pairs: pairsOf(beats, id) })),
  );

/**
 * All that a report says of the vessel's wall at one site.
 * @param {AccuracyReport} report
 * @param {ElasticityScores} scores
 */
export const elasticityFindings = (report, scores) => [
  explained(
    `Elasticity at ${scores.site}`,
    'Strain is the area above its least, in per cent. The modulus is the slope of pressure on strain. A model that does far better on its training subjects has learnt them by heart.',
    elasticityTable(scores),
  ),
  explained(
    'Pressure–strain loops',
    "The test beats with the least, the median and the largest error in the modulus. A loop's area is the energy that a viscous wall absorbs.",
    charts(loopPlots(scores)),
  ),
  explained(
    'Agreement in pressure, diameter and elasticity',
    "Bland–Altman plots of the model's test beats. The lines are the mean error and the 95 % limits of agreement.",
    html`${featureTable(scores)}${charts(agreementPlots(report, scores))}`,
  ),
];
