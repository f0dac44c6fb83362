import { html } from '/vendor/lit-html/lit-html.js';
import { badge, explained, link, table } from './blocks.js';
import { fixed, percent } from './format.js';

/**
 * @param {Trial} trial
 * @param {Sweep} sweep
 */
function verdict(trial, sweep) {
  if (trial.state !== 'succeeded') {
    return badge(trial.state);
  }
  if (trial.runId === sweep.winner) {
    return html`<strong>Winner</strong>`;
  }
  return trial.share < sweep.trials[0].share ? 'Stopped early' : '';
}

/** @param {Sweep} sweep */
export function ranking(sweep) {
  /** @type {(name: string) => [string, (trial: Trial) => string]} */
  const setting = (name) => [name, (trial) => trial.settings[name]];
  return explained(
    'Trials',
    'Ranked on the validation subjects. Only the winner meets the test subjects.',
    table(sweep.trials, [
      ['Trial', (trial) => link('runs', trial.runId, `Trial ${trial.number}`)],
      ...sweep.varied.map(setting),
      ['Share of the training', (trial) => percent(trial.share), 'numeric'],
      [`Validation ${sweep.measure}`, (trial) => fixed(trial.validationError, 3), 'numeric'],
      ['Outcome', (trial) => verdict(trial, sweep)],
    ]),
  );
}
