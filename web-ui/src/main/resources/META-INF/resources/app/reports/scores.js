import { html } from '/vendor/lit-html/lit-html.js';
import { count, fixed, MEASURES, percent, pValue } from '../parts/format.js';
import { table } from '../parts/tables.js';

/**
 * The model beside its baselines.
 * @param {Comparison} comparison
 */
export function comparisonTable(comparison) {
  /** @type {[string, (estimator: Estimator) => string, 'numeric'][]} */
  const errors = [...MEASURES].map(([id, name]) => [
    name,
    (estimator) => fixed(estimator.measures[id]?.mae, 1),
    'numeric',
  ]);
  return html`<p class="muted">
      Mean absolute error in mmHg, on ${count(comparison.windows)} windows of ${count(comparison.subjects)} subjects.
      ${comparison.explanation}
    </p>
    ${table(comparison.estimators, [['Estimator', (estimator) => estimator.title], ...errors, ['Shape, r', (estimator) => fixed(estimator.shapeR, 3), 'numeric']])}`;
}

/**
 * Every figure of every estimator that answers in mmHg.
 * @param {Comparison} comparison
 */
export function agreementTable(comparison) {
  const rows = [...MEASURES].flatMap(([id, name]) =>
    comparison.estimators.flatMap(({ title, measures }, index) => {
      const measure = measures[id];
      return measure ? [{ name: index === 0 ? name : '', title, ...measure }] : [];
    }),
  );
  return table(rows, [
    ['mmHg', (row) => html`<strong>${row.name}</strong>`],
    ['Estimator', (row) => row.title],
    ['MAE', (row) => fixed(row.mae, 1), 'numeric'],
    ['RMSE', (row) => fixed(row.rmse, 1), 'numeric'],
    ['Mean error', (row) => fixed(row.meanError, 1), 'numeric'],
    ['SD', (row) => fixed(row.errorSd, 1), 'numeric'],
    ['95 % limits', (row) => `${fixed(row.lowerLimit, 1)} to ${fixed(row.upperLimit, 1)}`, 'numeric'],
    ['r', (row) => fixed(row.r, 2), 'numeric'],
    ['p', (row) => pValue(row.p), 'numeric'],
    ['Within 5 / 10 / 15', (row) => [row.within5, row.within10, row.within15].map(percent).join(' / '), 'numeric'],
    ['BHS', (row) => row.bhsGrade],
  ]);
}
