import { html } from '/vendor/lit-html/lit-html.js';
import { explained, table } from './blocks.js';
import { fixed, percent, withUnit } from './format.js';

/**
 * Two digits of the model's error, and at least one decimal.
 * @param {Finding} finding
 */
const decimalsOf = (finding) =>
  Math.max(1, Math.min(9, 1 - Math.floor(Math.log10(finding.estimators[0].mae.value || 1))));

/**
 * @param {Figure | undefined} figure
 * @param {number} decimals
 * @param {number} [scale]
 */
function bracketed(figure, decimals, scale = 1) {
  const value = fixed(figure && scale * figure.value, decimals);
  return figure?.low === undefined || figure.high === undefined
    ? value
    : `${value} [${fixed(scale * figure.low, decimals)}, ${fixed(scale * figure.high, decimals)}]`;
}

/** @param {Results} results */
export const verdict = ({ verdict: text, warnings }) =>
  html`${text ? html`<p class="verdict">${text}</p>` : ''}
  ${warnings.map((warning) => html`<p class="verdict warning">${warning}</p>`)}`;

/** @param {Finding[]} findings */
function estimators(findings) {
  const rows = findings
    .filter((finding) => finding.primary)
    .flatMap((finding) =>
      finding.estimators.map((estimator, index) => ({
        ...estimator,
        name: index === 0 ? withUnit(finding.title, finding.unit) : '',
        decimals: decimalsOf(finding),
      })),
    );
  return explained(
    'What the verdict rests on',
    'Brackets hold 95 % confidence intervals. A difference is the model’s MAE less the baseline’s, on the cases that both answered.',
    table(rows, [
      ['Measure', (row) => html`<strong>${row.name}</strong>`],
      ['Estimator', (row) => row.title],
      ['Subjects', (row) => row.subjects, 'numeric'],
      ['MAE', (row) => bracketed(row.mae, row.decimals), 'numeric'],
      ['Difference', (row) => bracketed(row.modelAgainstIt?.difference, row.decimals), 'numeric'],
      ['90 % intervals hold, %', (row) => bracketed(row.intervals?.coverage, 0, 100), 'numeric'],
      ['Their width', (row) => fixed(row.intervals?.width, row.decimals), 'numeric'],
    ]),
  );
}

/** @param {Finding[]} findings */
function standards(findings) {
  const rows = findings.flatMap(({ title, standards: met }) => (met ? [{ title, ...met }] : []));
  const word = (/** @type {boolean} */ met) => (met ? 'met' : 'not met');
  return rows.length === 0
    ? ''
    : explained(
        'Standards',
        'Which numerical limits are met. That is no validation.',
        table(rows, [
          ['Measure', (row) => row.title],
          ['BHS', (row) => row.bhsGrade],
          ['ISO 81060-2, criterion 1', (row) => word(row.isoCriterion1)],
          ['Criterion 2', (row) => word(row.isoCriterion2)],
          ['IEEE 1708', (row) => row.ieee1708Grade],
        ]),
      );
}

/** @param {Finding[]} findings */
function changes(findings) {
  const rows = findings.flatMap(({ title, tracking }) => (tracking ? [{ title, ...tracking }] : []));
  return rows.length === 0
    ? ''
    : explained(
        'Changes since the cuff reading',
        'A slope of 1 follows them in full, and 0 holds the reading. The other columns are of changes over 10 mmHg.',
        table(rows, [
          ['Measure', (row) => row.title],
          ['Slope', (row) => fixed(row.slope, 2), 'numeric'],
          ['Windows', (row) => row.large?.windows ?? 0, 'numeric'],
          ['Right direction', (row) => (row.large ? percent(row.large.sameDirection) : '–'), 'numeric'],
          ['Model’s MAE, mmHg', (row) => fixed(row.large?.againstHolding.firstMae, 1), 'numeric'],
          ['Holding’s, mmHg', (row) => fixed(row.large?.againstHolding.secondMae, 1), 'numeric'],
        ]),
      );
}

/** @param {Results} results */
export const commonFindings = ({ findings }) =>
  findings.length === 0 ? '' : html`${estimators(findings)} ${changes(findings)} ${standards(findings)}`;
