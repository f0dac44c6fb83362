import { html } from '/vendor/lit-html/lit-html.js';
import { route } from '../api.js';
import { bullets, failure, folded, heading, note, section } from '../parts/blocks.js';
import { fileDrop } from '../parts/file-drop.js';
import { Action, fileField, Form, inputs } from '../parts/form.js';
import { isChannel, withUnit } from '../parts/format.js';
import { link } from '../parts/links.js';
import { taskOf } from '../runs/provenance.js';
import { Attempt } from './attempt.js';
import { attributeEstimate, hasIntervals, waveEstimate } from './estimates.js';
import { MODELS, versionOf } from './version.js';

/**
 * Answers with the notices that came with the file.
 * @param {Response} answer
 * @param {string} name
 */
async function save(answer, name) {
  const address = URL.createObjectURL(await answer.blob());
  Object.assign(document.createElement('a'), { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
  return (
    answer.headers
      .get('Dicrotic-Notice')
      ?.split(', ')
      .map((notice) => decodeURIComponent(notice.replaceAll('+', ' '))) ?? []
  );
}

/**
 * @param {Place} place
 * @param {Attempt} attempt
 * @param {Map<string, string>} units
 * @param {boolean} continuous
 */
function given(place, attempt, units, continuous) {
  const { reading, typed, channels } = attempt;
  const choose = (/** @type {Picked[]} */ files) => attempt.choose(files);
  const values = inputs(
    attempt.attributes.map((name) =>
      typed.text(name, withUnit(name, units.get(name) ?? ''), { required: reading.files.length === 0 }),
    ),
    attempt.attributes.length > 0 && channels.length > 0 && reading.files.length > 0
      ? fileField(
          'Or a table of attributes',
          ([file]) => {
            attempt.table = file;
            place.redraw();
          },
          { hint: 'A row for each subject.' },
        )
      : '',
    channels.length > 0
      ? [
          typed.text('@sbp', 'Cuff SBP, mmHg', {
            placeholder: 'optional',
            hint: continuous
              ? 'A reading at the start calibrates the estimate.'
              : 'Scales a pulse that is not in mmHg.',
          }),
          typed.text('@dbp', 'Cuff DBP, mmHg', { placeholder: 'optional' }),
        ]
      : '',
  );
  const drop = html`${fileDrop(channels.length > 0 ? `Drop a recording with ${channels.join(' and ')} here.` : 'Drop a table with a row for each subject here.', reading.files, choose)}
  ${failure(reading.error)}
  ${reading.files.length > 0 && channels.length > 0 ? folded('Correct how it is read', [reading.channelTable(), reading.fields(false)], Boolean(reading.error)) : ''}`;
  return channels.length > 0 ? [drop, values] : [values, folded('Or estimate for many subjects', drop)];
}

/**
 * Each answer's name and what shows it. They are made once, so that a viewer keeps its place.
 * @param {Prediction} prediction
 * @param {Attempt} attempt
 * @param {Map<string, string>} units
 * @returns {Map<string, () => unknown>}
 */
function answersOf({ recordings, subjects }, { example, untouchedExample }, units) {
  /** @type {(make: () => unknown) => () => unknown} */
  const once = (make) => {
    /** @type {unknown} */
    let made;
    return () => (made ??= make());
  };
  return new Map([
    ...recordings.map(
      (one) => /** @type {const} */ ([one.name, once(() => waveEstimate(one, example?.waves?.waves ?? []))]),
    ),
    ...subjects.map(
      (one) =>
        /** @type {const} */ ([
          one.recording ?? one.id,
          () => attributeEstimate(one, units, untouchedExample?.subject.attributes ?? {}),
        ]),
    ),
  ]);
}

/** @param {Example} example */
const exampleNote = ({ subject, unseen }) =>
  note(
    `The example is subject ${subject.id}, ${unseen ? 'whom the model never saw' : 'whom the model has learnt from: this run kept no test subjects aside, so the example flatters it'}.`,
  );

/** @param {Prediction} prediction */
function intervalNote(prediction) {
  if (hasIntervals(prediction)) {
    return 'For a new subject who is like the training subjects, the reference lies in the interval nine times in ten.';
  }
  return prediction.recordings.length > 0 || prediction.subjects.some(({ refused }) => !refused)
    ? 'There is no interval. That takes nine training subjects, and after a cuff reading ones who were recorded for well over a minute.'
    : '';
}

/** @type {Page} */
export default (place) => {
  const action = new Action(place);
  const form = new Form(() => place.redraw());
  /** @type {{of: string, prediction: Prediction, answers: Map<string, () => unknown>} | undefined} */
  let latest;
  /** @type {string[]} */
  let downloadNotices = [];
  return async () => {
    const version = await place.settled.keep('version', () => versionOf(place));
    const attempt = await place.settled.keep('attempt', async () => new Attempt(place, version));
    const title = `${version.name}:${version.version}`;
    const { dataset, input, target, imported } = version.provenance;
    /** @type {AttributeSpread[]} */
    const spreads =
      imported || [...input, ...target].every(isChannel)
        ? []
        : await place.settled.list(route`/datasets/${dataset}/attributes`);
    const units = new Map(spreads.map(({ name, unit }) => [name, unit]));

    const download = async () => {
      downloadNotices = await save(await attempt.send('text/csv'), `${version.name}-estimate.csv`);
    };
    const estimate = async () => {
      [latest, downloadNotices] = [undefined, []];
      await attempt.reading.settle();
      if (attempt.isTooLargeToShow) {
        return download();
      }
      const of = attempt.fingerprint;
      /** @type {Prediction} */
      const prediction = await (await attempt.send('application/json')).json();
      latest = { of, prediction, answers: answersOf(prediction, attempt, units) };
    };
    const result = latest?.of === attempt.fingerprint ? latest : undefined;

    const names = [...(result?.answers.keys() ?? [])];
    const content = html`${heading(`Try ${title}`, { trail: [MODELS, link(['models', version.name, version.version], title)], about: taskOf(version.provenance) })}
      <form class="card" @submit=${action.on(estimate)}>
        ${given(place, attempt, units, version.provenance.kind === 'continuous')}
        ${attempt.isTooLargeToShow ? note('These files are too large to plot here, so the estimate comes as a table.') : ''}
        <div class="row">
          ${action.submit('Estimate', 'Estimating')}
          ${
            imported
              ? ''
              : html`<button type="button" @click=${action.on(() => attempt.takeExample().then(estimate))}>
                  Take an example from ${dataset}
                </button>`
          }
          ${result ? html`<button type="button" @click=${action.on(download)}>Download as CSV</button>` : ''}
        </div>
        ${action.problem()}${attempt.isTooLargeToShow ? bullets(downloadNotices, 'warning') : ''}
      </form>
      ${
        result &&
        section(
          'Estimate',
          html`${attempt.untouchedExample && exampleNote(attempt.untouchedExample)}${bullets(result.prediction.notices, 'warning')}
          ${names.length > 1 ? inputs(form.select('shown', 'Show', names)) : ''}
          ${(result.answers.get(form.get('shown')) ?? result.answers.get(names[0]))?.()}
          ${note(`${intervalNote(result.prediction)} This is a research tool, not a medical device.`)}`,
        )
      }`;
    return { title: `Try ${title}`, content };
  };
};
