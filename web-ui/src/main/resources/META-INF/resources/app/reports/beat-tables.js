import { html } from '/vendor/lit-html/lit-html.js';
import { fixed, pValue, withUnit } from '../parts/format.js';
import { table } from '../parts/tables.js';

const NAMES = new Map([
  ['nrmse', 'nRMSE of the wave'],
  ['firstDerivativeNrmse', 'nRMSE of the first derivative'],
  ['secondDerivativeNrmse', 'nRMSE of the second derivative'],
  ['sbp', 'SBP'],
  ['dbp', 'DBP'],
  ['mean', 'Mean'],
  ['pulse', 'Pulse pressure'],
  ['formFactor', 'Form factor'],
  ['augmentationIndex', 'Augmentation index'],
  ['highest', 'Highest'],
  ['lowest', 'Lowest'],
  ['amplitude', 'Amplitude'],
]);
const OWN_UNITS = new Map([
  ['formFactor', ''],
  ['augmentationIndex', '%'],
]);

/**
 * A star marks what a shared calibration gives away.
 * @param {string} measure
 * @param {BeatScores} scores
 */
export const nameOf = (measure, scores) =>
  `${NAMES.get(measure) ?? measure}${scores.byConstruction.includes(measure) ? ' *' : ''}`;

/**
 * @param {string} feature
 * @param {BeatScores} scores
 */
export const unitOf = (feature, scores) => OWN_UNITS.get(feature) ?? scores.unit;

/**
 * Areas, velocities and form factors are numbers near 1.
 * @param {string} unit
 */
export const decimalsFor = (unit) => (['mmHg', 'mL/s', '%'].includes(unit) ? 2 : 3);

/**
 * @param {string} heading
 * @param {{title: string, wave: WaveError}[]} rows
 * @param {BeatScores} scores
 */
export const waveTable = (heading, rows, { unit }) =>
  table(rows, [
    [heading, (row) => row.title],
    [withUnit('RMSE', unit), (row) => fixed(row.wave.rmse, decimalsFor(unit) + 1), 'numeric'],
    [withUnit('MAE', unit), (row) => fixed(row.wave.mae, decimalsFor(unit) + 1), 'numeric'],
    ['nRMSE, %', (row) => fixed(row.wave.nrmse, 2), 'numeric'],
    ['of the first derivative', (row) => fixed(row.wave.firstDerivativeNrmse, 2), 'numeric'],
    ['of the second', (row) => fixed(row.wave.secondDerivativeNrmse, 2), 'numeric'],
    ['Shape, r', (row) => fixed(row.wave.shapeR, 4), 'numeric'],
  ]);

/** @type {[string, (row: Feature & {decimals: number}) => string, 'numeric'][]} */
export const agreementColumns = [
  ['RMSE', (row) => fixed(row.rmse, row.decimals), 'numeric'],
  ['MAE', (row) => fixed(row.mae, row.decimals), 'numeric'],
  ['Mean error', (row) => fixed(row.meanError, row.decimals), 'numeric'],
  [
    '95 % limits',
    (row) => `${fixed(row.lowerLimit, row.decimals)} to ${fixed(row.upperLimit, row.decimals)}`,
    'numeric',
  ],
  ['r', (row) => fixed(row.r, 3), 'numeric'],
  ['R²', (row) => fixed(row.r2, 3), 'numeric'],
];

/** @param {BeatScores} scores */
export function featureTable(scores) {
  const rows = Object.keys(scores.estimators[0].features).flatMap((id) =>
    scores.estimators.map(({ title, features }, index) => ({
      name: index === 0 ? withUnit(nameOf(id, scores), unitOf(id, scores)) : '',
      title,
      decimals: decimalsFor(unitOf(id, scores)),
      ...features[id],
    })),
  );
  return table(rows, [
    ['Feature', (row) => html`<strong>${row.name}</strong>`],
    ['Reference', (row) => (row.name ? fixed(row.meanReference, row.decimals) : ''), 'numeric'],
    ['Estimator', (row) => row.title],
    ...agreementColumns,
  ]);
}

/** @param {BeatScores} scores */
export const differenceTable = (scores) =>
  table(scores.differences, [
    ['Errors in', (row) => nameOf(row.measure, scores)],
    ['Levene W', (row) => fixed(row.levene?.statistic, 1), 'numeric'],
    ['p', (row) => pValue(row.levene?.adjustedP), 'numeric'],
    ['Kruskal–Wallis H', (row) => fixed(row.kruskalWallis?.statistic, 1), 'numeric'],
    ['p', (row) => pValue(row.kruskalWallis?.adjustedP), 'numeric'],
  ]);
