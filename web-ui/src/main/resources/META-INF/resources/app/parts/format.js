/** The names of what a report measures, in their order. */
export const MEASURES = new Map([
  ['sbp', 'SBP'],
  ['dbp', 'DBP'],
  ['mean', 'Mean pressure'],
  ['wave', 'Whole wave'],
]);

/**
 * @param {number | undefined | null} value
 * @param {number} decimals
 */
export function fixed(value, decimals) {
  return value === undefined || value === null
    ? '–'
    : value
        .toFixed(decimals)
        .replace(/^-(?=[0.]*$)/, '')
        .replace('-', '−');
}

/** @param {number} value */
export const count = (value) => value.toLocaleString('en');

/** @param {number} share */
export const percent = (share) => `${Math.round(100 * share)} %`;

/** @param {string} instant */
export const time = (instant) =>
  new Date(instant).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** @param {number} seconds */
export function duration(seconds) {
  const whole = Math.max(0, Math.round(seconds));
  if (whole < 60) {
    return `${whole} s`;
  }
  return whole < 3600
    ? `${Math.floor(whole / 60)} min ${whole % 60} s`
    : `${Math.floor(whole / 3600)} h ${Math.floor(whole / 60) % 60} min`;
}

/** @param {Record<string, number>} counts */
export const commonestFirst = (counts) => Object.entries(counts).sort((a, b) => b[1] - a[1]);

/** @param {Run} run */
export const runTime = (run) =>
  run.startedAt
    ? duration(((run.endedAt ? Date.parse(run.endedAt) : Date.now()) - Date.parse(run.startedAt)) / 1000)
    : '–';

/** @param {State} state */
export const isUnderWay = (state) => state === 'queued' || state === 'running';

/** @param {number | undefined} p */
export const pValue = (p) => (p !== undefined && p < 0.001 ? '< 0.001' : fixed(p, 3));

/**
 * @param {string} name
 * @param {string} unit
 */
export const withUnit = (name, unit) => (unit ? `${name}, ${unit}` : name);

/** @param {{fold?: number, point?: string, trial?: number}} child */
export const partName = ({ fold, point, trial }) => point ?? (trial ? `Trial ${trial}` : `Fold ${fold}`);

/**
 * What is screened and scored.
 * @param {string} kind
 */
export const unitOfKind = (kind) => ({ 'one-beat': 'beat', attributes: 'row' })[kind] ?? 'window';
