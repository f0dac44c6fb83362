import { COLOURS, figure, INK } from './chart.js';
import { fixed, MEASURES, withUnit } from './format.js';

/** @typedef {(reference: number[], error: number[], unit: string, limits?: Limits) => import('./chart.js').Chart} AgreementChart */

/** @type {(keyof Pressures)[]} */
const LEVELS = ['sbp', 'dbp', 'mean'];
const BIN_MMHG = 5;

/** @param {number[]} values */
export const extremes = (values) => [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];

/**
 * One plot for each of SBP, DBP and mean pressure.
 * @param {Results} results
 * @param {AgreementChart} chart
 */
function eachLevel(results, chart) {
  const windows = results.recordings.flatMap((recording) => recording.windows);
  return LEVELS.map((level) =>
    figure(
      MEASURES.get(level) ?? level,
      chart(
        windows.map((pair) => pair.reference[level]),
        windows.map((pair) => pair.estimate[level] - pair.reference[level]),
        'mmHg',
        results.comparisons[0].estimators[0].measures[level],
      ),
    ),
  );
}

/** @type {AgreementChart} */
export function blandAltman(reference, error, unit, limits) {
  const x = reference.map((value, i) => value + error[i] / 2);
  /** @type {(label: string, level: number | undefined, style: 'solid' | 'dashed') => import('./chart.js').Series[]} */
  const line = (label, level, style) =>
    level === undefined ? [] : [{ label, x: extremes(x), y: [level, level], colour: INK, style }];
  return {
    xLabel: withUnit('Mean of estimate and reference', unit),
    yLabel: withUnit('Error', unit),
    series: [
      { label: 'Pairs', x, y: error, colour: COLOURS[0], style: 'points' },
      ...line('Mean error', limits?.meanError, 'solid'),
      ...line('Lower limit', limits?.lowerLimit, 'dashed'),
      ...line('Upper limit', limits?.upperLimit, 'dashed'),
    ],
  };
}

/** @type {AgreementChart} */
export const scatter = (reference, error, unit) => ({
  xLabel: withUnit('Reference', unit),
  yLabel: withUnit('Estimate', unit),
  series: [
    {
      label: 'Pairs',
      x: reference,
      y: reference.map((value, i) => value + error[i]),
      colour: COLOURS[0],
      style: 'points',
    },
    { label: 'Identity', x: extremes(reference), y: extremes(reference), colour: INK, style: 'dashed' },
  ],
});

/** @param {Results} results */
export const blandAltmanPlots = (results) => eachLevel(results, blandAltman);

/** @param {Results} results */
export const scatterPlots = (results) => eachLevel(results, scatter);

/** @param {Results} results */
export const errorHistograms = (results) =>
  eachLevel(results, (_, error) => {
    const bins = error.map((value) => Math.round(value / BIN_MMHG));
    const [lowest, highest] = extremes(bins);
    const y = Array.from({ length: highest - lowest + 3 }, () => 0);
    bins.forEach((bin) => y[bin - lowest + 1]++);
    return {
      xLabel: 'Estimate − reference, mmHg',
      yLabel: 'Windows',
      series: [
        {
          label: 'Windows',
          x: y.map((_count, i) => (lowest + i - 1) * BIN_MMHG),
          y,
          colour: COLOURS[0],
          style: 'bars',
        },
      ],
    };
  });

/** @param {Results} results */
export const wavePlots = (results) =>
  results.excerpts.map((excerpt) => {
    const x = excerpt.reference.map((_, i) => excerpt.startSeconds + i / excerpt.rateHz);
    const r = results.recordings.find((scored) => scored.recording === excerpt.recording)?.shapeR;
    return figure(`${excerpt.recording}: the ${excerpt.rank}, r = ${fixed(r, 2)}`, {
      xLabel: 'Time, s',
      yLabel: withUnit(results.target, results.findings[0]?.unit ?? 'mmHg'),
      legend: true,
      series: [
        { label: 'Reference', x, y: excerpt.reference, colour: INK },
        { label: 'Estimate', x, y: excerpt.estimate, colour: COLOURS[1] },
      ],
    });
  });

/**
 * One feature's references and errors.
 * @param {FeaturePair[]} beats
 * @param {string} id
 * @returns {[number[], number[]]}
 */
export const pairsOf = (beats, id) => [
  beats.map((beat) => beat.reference[id]),
  beats.map((beat) => beat.estimate[id] - beat.reference[id]),
];
