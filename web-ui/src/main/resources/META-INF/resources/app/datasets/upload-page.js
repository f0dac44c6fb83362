import { html } from '/vendor/lit-html/lit-html.js';
import { upload } from '../api.js';
import { bullets, failure, folded, heading, meter, note, section } from '../parts/blocks.js';
import { fileDrop, formOf } from '../parts/file-drop.js';
import { Action, fileField, Form, inputs } from '../parts/form.js';
import { counted, duration, percent } from '../parts/format.js';
import { href } from '../parts/links.js';
import { charts, figure } from '../plots/chart.js';
import { laneOf, pulsesFirst } from '../plots/traces.js';
import { DATASETS } from './frame.js';
import { Reading } from './reading.js';

const MOST_NOTICES = 3;
const MOST_PLOTS = 6;

/**
 * @param {Preview} preview
 * @param {Form} form
 */
function openingPlots({ openings }, form) {
  const opening = openings.find(({ recording }) => recording === form.get('shown')) ?? openings.at(0);
  return (
    opening &&
    html`${
      openings.length > 1
        ? inputs(
            form.select(
              'shown',
              'The start of',
              openings.map(({ recording }) => recording),
            ),
          )
        : note(`The start of ${opening.recording}.`)
    }
    ${charts(
      pulsesFirst(opening.traces, ({ channel }) => channel)
        .slice(0, MOST_PLOTS)
        .map(laneOf)
        .map(({ title, ...lane }) => figure(title, { xLabel: 'Time, s', height: 170, ...lane })),
    )}`
  );
}

/** @param {Inspection} inspection */
function summaryOf({ recordings, tables }) {
  const sum = (/** @type {'durationSeconds' | 'windows' | 'usable'} */ part) =>
    recordings.reduce((all, one) => all + (one[part] ?? 0), 0);
  const usable = sum('windows') > 0 ? ` ${percent(sum('usable') / sum('windows'))} passes screening.` : '';
  return [
    recordings.length > 0
      ? `${counted(recordings.length, 'recording')}${sum('durationSeconds') > 0 ? `, ${duration(sum('durationSeconds'))} in all` : ''}.${usable}`
      : '',
    ...tables.map(
      ({ source, rows, attributes }) =>
        `${source} is a table of ${counted(rows, 'subject')}, with ${attributes.join(', ')}.`,
    ),
  ].join(' ');
}

/**
 * @param {Reading} reading
 * @param {Form} form
 */
function checking(reading, form) {
  const { preview } = reading;
  const remarks = preview
    ? [...preview.inspection.skipped.map((reason) => `Skipped: ${reason}`), ...preview.inspection.notices]
    : [];
  const status = preview
    ? `${reading.isPartial ? 'In the first part of these files: ' : ''}${summaryOf(preview.inspection)}`
    : '';
  const unrated = preview?.inspection.recordings.some(({ durationSeconds }) => durationSeconds === undefined);
  return section(
    '2. Check how they are read',
    html`<p role="status">${reading.busy ? 'Reading …' : status}</p>
      ${failure(reading.error)} ${bullets(remarks.slice(0, MOST_NOTICES), 'warning')}
      ${remarks.length > MOST_NOTICES ? folded(`${remarks.length - MOST_NOTICES} more`, bullets(remarks.slice(MOST_NOTICES))) : ''}
      ${preview && openingPlots(preview, form)}
      ${
        preview?.inspection.recordings.length
          ? html`<h3>Channels</h3>
              ${note('Correct any that is wrong or not recognised. To train, a dataset needs an input and a target, such as a PPG and a pressure.')}${reading.channelTable()}`
          : ''
      }
      ${folded('Rate, polarity and other ways to read', reading.fields(), Boolean(unrated || reading.error || reading.form.get('rate')))}`,
  );
}

/** @param {Picked[]} files */
const nameFor = ([{ path }]) => path.replace(/\/.*|\.[^/]*$/, '').slice(0, 64);

/** @type {Page} */
export default (place) => {
  const reading = new Reading(place);
  const form = new Form(() => place.redraw());
  const action = new Action(place);
  /** @type {Record<string, File | undefined>} */
  let tables = {};
  let sent = 0;

  /** @param {Picked[]} files */
  function choose(files) {
    if (files.length > 0 && !form.get('name')) {
      form.set('name', nameFor(files));
    }
    tables = files.length > 0 ? tables : {};
    reading.choose(files);
  }

  const register = action.on(async () => {
    const parts = {
      ...reading.parts(),
      ...tables,
      name: form.get('name'),
      origin: form.get('origin'),
      licence: form.get('licence'),
    };
    /** @type {Dataset} */
    const dataset = await upload('/datasets', formOf(reading.files, parts), (share) => {
      sent = share;
      place.redraw();
    });
    place.go(href(['datasets', dataset.name]));
  });

  /** @type {(part: string, label: string, hint: string) => unknown} */
  const tableField = (part, label, hint) => fileField(label, ([file]) => (tables[part] = file), { hint });

  const registering = () =>
    section(
      '3. Register them',
      html`<form @submit=${register}>
        ${inputs(
          form.text('name', 'Name', { required: true }),
          form.select('origin', 'Origin', [['', 'as the files say'], 'measured', 'simulated']),
          form.text('licence', 'Licence', { placeholder: 'optional' }),
        )}
        ${note('Each recording counts as a subject of its own, unless the files say otherwise. If one person has several, say so in a subjects table: otherwise that person may be both trained and tested on.')}
        ${folded(
          'Tables of subjects, attributes and cuff readings',
          inputs(
            tableField('subjects', 'Subjects', 'Columns: recording, subject.'),
            tableField('attributes', 'Attributes', 'Columns: subject, then age or any other number.'),
            tableField('cuffFile', 'Cuff readings', 'Columns: recording, sbp, dbp.'),
          ),
        )}
        ${action.problem()}
        <p class="row">
          ${action.submit('Register', sent < 1 ? 'Uploading' : 'Screening')}
          ${action.busy ? meter('Uploaded', sent) : ''}
        </p>
      </form>`,
    );

  return async () => ({
    title: 'Upload',
    content: html`${heading('Upload recordings', { trail: [DATASETS], about: 'Nothing is stored until you register it.' })}
    ${section('1. Choose the files', fileDrop('Drop files or folders here: CSV, Excel, WFDB, EDF, MATLAB or NumPy, also in zip files.', reading.files, choose))}
    ${reading.files.length > 0 ? [checking(reading, form), registering()] : ''}`,
  });
};
