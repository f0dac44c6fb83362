import { html } from '/vendor/lit-html/lit-html.js';
import { list, request } from '../api.js';
import { bullets, fields, link, listing, reasons, table } from '../parts/blocks.js';
import { commonestFirst, count, duration, fixed, isUnderWay, percent, time, unitOfKind } from '../parts/format.js';
import { optionsOf, simulationsSection } from '../parts/simulations.js';

const MOST_LISTED = 500;
const FIRST_COMMANDS = './dicrotic demo\n./dicrotic dataset add NAME FOLDER';

/** @type {Page} */
export const datasetsPage = () => async () => {
  /** @type {[Dataset[], Simulation[]]} */
  const [datasets, simulations] = await Promise.all([list('/datasets'), list('/simulations')]);
  const rows = table(datasets, [
    ['Name', (dataset) => link('datasets', dataset.name)],
    ['Kind', (dataset) => dataset.kind],
    ['Origin', (dataset) => dataset.origin],
    ['Recordings', (dataset) => count(dataset.recordings), 'numeric'],
    ['Subjects', (dataset) => count(dataset.subjects), 'numeric'],
    ['Length', (dataset) => duration(dataset.durationSeconds), 'numeric'],
    ['Usable', (dataset) => percent(dataset.quality.usable / Math.max(1, dataset.quality.windows)), 'numeric'],
    ['Registered', (dataset) => time(dataset.createdAt)],
  ]);
  return {
    title: 'Datasets',
    content: html`${listing('Datasets', rows, datasets.length === 0 && FIRST_COMMANDS)}
    ${simulationsSection(simulations.filter(({ state, request: { name } }) => state !== 'cancelled' && !datasets.some((dataset) => dataset.name === name)))}`,
    live: simulations.some((simulation) => isUnderWay(simulation.state)),
  };
};

/** @param {Dataset} dataset */
async function recordingsSection(dataset) {
  /** @type {{items: RecordingInfo[]}} */
  const { items: recordings } = await request(`/datasets/${dataset.name}/recordings?pageSize=${MOST_LISTED}`);
  const ofBeats = dataset.kind === 'one-beat';
  return html`<section>
    <h2>Recordings</h2>
    ${recordings.length < dataset.recordings ? html`<p class="muted">The first ${recordings.length} by name. <code>dicrotic dataset recordings ${dataset.name}</code> lists all.</p>` : ''}
    ${table(recordings, [
      ['Recording', (recording) => recording.id],
      ['Subject', (recording) => recording.subject],
      [
        'Length',
        ({ durationSeconds }) => (ofBeats ? `${fixed(durationSeconds, 3)} s` : duration(durationSeconds)),
        'numeric',
      ],
      [
        ofBeats ? 'Usable' : 'Usable windows',
        ({ quality: { usable, windows } }) =>
          html`${usable} of ${windows} <progress max=${Math.max(1, windows)} value=${usable}></progress>`,
        'numeric',
      ],
      [
        'Rejected',
        (recording) =>
          commonestFirst(recording.quality.rejected)
            .map(([reason, number]) => `${number} ${reason}`)
            .join(', '),
      ],
    ])}
  </section>`;
}

/** @param {Dataset} dataset */
async function subjectsSection(dataset) {
  /** @type {{items: Subject[]}} */
  const { items: subjects } = await request(`/datasets/${dataset.name}/subjects?pageSize=${MOST_LISTED}`);
  /** @type {[string, (subject: Subject) => unknown, 'numeric'][]} */
  const columns = dataset.attributes.map((name) => [
    name,
    ({ attributes }) => {
      const value = Object.hasOwn(attributes, name) ? attributes[name] : undefined;
      return value === undefined ? '–' : Number(value.toPrecision(4));
    },
    'numeric',
  ]);
  return html`<section>
    <h2>Subjects</h2>
    ${subjects.length < dataset.subjects ? html`<p class="muted">The first ${subjects.length} by name. The download has all.</p>` : ''}
    ${table(subjects, [['Subject', (subject) => subject.id], ...columns])}
  </section>`;
}

/** @type {Page} */
export const datasetPage = (name) => async () => {
  /** @type {Dataset} */
  const dataset = await request(`/datasets/${name}`);
  const { quality } = dataset;
  const unit = unitOfKind(dataset.kind);
  const ofRows = unit === 'row';
  const content = html`<h1>${dataset.name}</h1>
    <p class="muted">
      A ${ofRows ? `table of ${dataset.origin} attributes` : `${dataset.kind}, ${dataset.origin} dataset`}, registered
      ${time(dataset.createdAt)}.
      <a href="/api/v1/datasets/${name}/export">Download</a>
    </p>
    <section>
      ${fields([
        ['Recordings', ofRows ? 'none' : `${count(dataset.recordings)}, ${duration(dataset.durationSeconds)} in all`],
        ['Subjects', `${count(dataset.subjects)}, of whom ${count(dataset.usableSubjects)} have a usable ${unit}`],
        [
          'Channels',
          commonestFirst(dataset.channels)
            .map(([channel, number]) => (number === dataset.recordings ? channel : `${channel} (${number})`))
            .join(', ') || 'none',
        ],
        ['Attributes', dataset.attributes.join(', ') || 'none'],
        [
          'Source',
          [dataset.simulation ? `Simulated with ${optionsOf(dataset.simulation)}` : 'Uploaded', dataset.licence]
            .filter(Boolean)
            .join('; '),
        ],
        ['Hash', html`<code>${dataset.hash}</code>`],
      ])}
    </section>
    ${
      dataset.notices.length > 0
        ? html`<section>
            <h2>Notices</h2>
            ${bullets(dataset.notices)}
          </section>`
        : ''
    }
    <section>
      <h2>Screening</h2>
      <p>
        ${count(quality.usable)} of ${count(quality.windows)}
        ${unit !== 'window' ? `${unit}s are usable` : `windows of 10 s are usable, with ${count(quality.beats)} beats`}.
      </p>
      ${reasons(quality.rejected, quality.windows, dataset.kind)}
    </section>
    ${await (ofRows ? subjectsSection(dataset) : recordingsSection(dataset))}`;
  return { title: dataset.name, content };
};
