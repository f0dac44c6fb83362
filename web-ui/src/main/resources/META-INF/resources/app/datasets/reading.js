import { html, nothing } from '/vendor/lit-html/lit-html.js';
import { request } from '../api.js';
import { formOf } from '../parts/file-drop.js';
import { enteredIn, Form, inputs, options } from '../parts/form.js';
import { capitalised, QUANTITIES, rounded } from '../parts/format.js';
import { table } from '../parts/tables.js';

const PREVIEW_BYTES = 50e6;
const PREVIEW_FILES = 200;
const SITES = ['finger', 'arterial-line', 'radial', 'brachial', 'carotid', 'femoral', 'aortic-root', 'abdominal-aorta'];
const USUAL_SITES = new Map([
  ['ppg', 'finger'],
  ['pressure', 'arterial-line'],
  ['ecg', 'ii'],
]);

/** @typedef {{quantity: string, site: string, unit: string}} Correction */

/**
 * The first of many files. Those that differ only in their ending stay together, as a header and its samples must.
 * @param {Picked[]} files in order
 */
function firstOf(files) {
  const stem = (/** @type {Picked} */ { path }) => path.replace(/\.[^./]*$/, '');
  let bytes = 0;
  const cut = files.findIndex((picked, i) => {
    bytes += picked.file.size;
    return i > 0 && (bytes > PREVIEW_BYTES || i >= PREVIEW_FILES) && stem(picked) !== stem(files[i - 1]);
  });
  return cut < 0 ? files : files.slice(0, cut);
}

/** @param {Picked} picked */
const isLongText = ({ path, file }) => file.size > PREVIEW_BYTES && /\.(csv|tsv|txt)$/i.test(path);

/**
 * A long table's first whole lines; any other file as it is.
 * @param {Picked} picked
 * @returns {Promise<Picked>}
 */
async function openingOf(picked) {
  if (!isLongText(picked)) {
    return picked;
  }
  const next = new Uint8Array(await picked.file.slice(PREVIEW_BYTES, PREVIEW_BYTES + 1e6).arrayBuffer());
  const lineEnd = next.indexOf(10) + 1;
  // In UTF-16 a line feed has a second byte.
  const end = PREVIEW_BYTES + lineEnd + Number(lineEnd % 2 === 1 && next[lineEnd] === 0);
  return lineEnd === 0 ? picked : { ...picked, file: new File([picked.file.slice(0, end)], picked.file.name) };
}

/** What the user says of how files are to be read, and the platform's preview of them when read so. */
export class Reading {
  /** @type {Picked[]} */
  files = [];
  /** @type {Preview | undefined} The last that could be read. */
  preview;
  error = '';
  busy = false;
  form;
  /** @type {Map<string, Correction>} */
  #corrections = new Map();
  /** @type {Map<string, string>} The channel that each label has when nothing is said of it. */
  #recognised = new Map();
  #place;
  #timer = 0;
  #asked = 0;
  #turn = Promise.resolve();

  /** @param {Place} place */
  constructor(place) {
    this.#place = place;
    this.form = new Form(() => this.#lookSoon());
  }

  /** @param {Picked[]} files */
  choose(files) {
    this.files = files;
    if (files.length === 0) {
      this.preview = undefined;
      this.#corrections.clear();
      this.#recognised.clear();
      this.form = new Form(() => this.#lookSoon());
    }
    this.#lookSoon(0);
  }

  /** Whether the preview leaves some of the files out, or the end of one. */
  get isPartial() {
    return firstOf(this.files).length < this.files.length || this.files.some(isLongText);
  }

  /** Waits until the preview is of the files and corrections as they stand. */
  async settle() {
    while (this.busy) {
      await this.#lookInTurn();
    }
  }

  /** The parts of a request. Labels that are given one channel are alternatives, for files that differ. */
  parts() {
    /** @type {Map<string, string[]>} */
    const labels = new Map();
    const unit = new Set();
    for (const [label, correction] of this.#corrections) {
      const channel = `${correction.quantity}@${correction.site.trim()}`;
      labels.set(channel, [...(labels.get(channel) ?? []), label]);
      unit.add(correction.unit.trim() && `${channel}=${correction.unit.trim()}`);
    }
    for (const [label, channel] of this.#recognised) {
      if (!this.#corrections.has(label)) {
        labels.get(channel)?.push(label);
      }
    }
    return {
      channel: [...labels].map(([channel, own]) => `${channel}=${own.join('|')}`),
      unit: [...unit],
      ...Object.fromEntries(
        ['rate', 'beats', 'polarity', 'decimal', 'encoding', 'cuff'].map((name) => [name, this.form.get(name)]),
      ),
    };
  }

  /** @param {boolean} [withCuff] */
  fields(withCuff = true) {
    const { form } = this;
    return inputs(
      form.text('rate', 'Sampling rate, Hz', {
        placeholder: 'from the file',
        hint: 'For files without times (--rate).',
      }),
      form.select(
        'beats',
        'Each recording is',
        [
          ['', 'as the file says'],
          ['true', 'one beat'],
        ],
        { hint: '(--beats)' },
      ),
      form.select('polarity', 'The PPG is', [['', 'turned over if need be'], 'upright', 'inverted'], {
        hint: '(--polarity)',
      }),
      withCuff
        ? form.text('cuff', 'Cuff reading, mmHg', {
            placeholder: 'SBP/DBP',
            hint: 'Scales an uncalibrated pressure (--cuff).',
          })
        : '',
      form.select('decimal', 'Decimal mark', [['', 'as the numbers show'], 'point', 'comma'], { hint: '(--decimal)' }),
      form.text('encoding', 'Text encoding', { placeholder: 'Unicode or Windows-1252', hint: '(--encoding)' }),
    );
  }

  /** Each label in the files, with the channel that it is read as. */
  channelTable() {
    const signals = this.#signals();
    const distinct = signals.filter((signal, i) => signals.findIndex(({ label }) => label === signal.label) === i);
    const rows = distinct.map((signal) => {
      const [quantity = '', site = ''] = signal.channel?.split('@') ?? [];
      return { signal, now: this.#corrections.get(signal.label) ?? { quantity, site, unit: '' } };
    });
    /** @type {(part: 'site' | 'unit', placeholder: (row: (typeof rows)[number]) => string) => (row: (typeof rows)[number]) => unknown} */
    const text = (part, placeholder) => (row) =>
      html`<input
        aria-label="${capitalised(part)} of ${row.signal.label}"
        list=${part === 'site' ? 'sites' : nothing}
        autocomplete="off"
        ?disabled=${!row.now.quantity}
        placeholder=${placeholder(row)}
        .value=${row.now[part]}
        @input=${(/** @type {Event} */ event) => this.#correct(row.signal.label, { ...row.now, [part]: enteredIn(event) })}
      />`;
    /** @param {(typeof rows)[number]} row */
    const quantity = ({ signal, now }) =>
      html`<select
        aria-label="Quantity of ${signal.label}"
        @change=${(/** @type {Event} */ event) => this.#correct(signal.label, { quantity: enteredIn(event), site: USUAL_SITES.get(enteredIn(event)) ?? (now.site || 'radial'), unit: '' })}
      >
        ${options(now.quantity && !this.#corrections.has(signal.label) ? QUANTITIES : [['', now.quantity ? 'undo my choice' : 'not recognised'], ...QUANTITIES], now.quantity)}
      </select>`;
    return html`${table(rows, [
        ['In the file', ({ signal }) => signal.label],
        ['Quantity', quantity],
        ['Site', text('site', () => '')],
        ['Unit in the file', text('unit', () => 'as stated')],
        ['Rate', ({ signal }) => (signal.rateHz ? `${rounded(signal.rateHz, 5)} Hz` : 'not stated'), 'numeric'],
        ['Range', ({ signal }) => `${rounded(signal.min)} to ${rounded(signal.max)} ${signal.unit}`, 'numeric'],
      ])}<datalist id="sites">${options(SITES, '')}</datalist>`;
  }

  #signals() {
    return (this.preview?.inspection.recordings ?? []).flatMap((recording) => recording.signals);
  }

  /**
   * @param {string} label
   * @param {Correction} correction
   */
  #correct(label, correction) {
    if (correction.quantity) {
      this.#corrections.set(label, correction);
    } else {
      this.#corrections.delete(label);
    }
    this.#lookSoon();
  }

  /** @param {number} [millis] long enough to finish a word */
  #lookSoon(millis = 600) {
    this.#asked++;
    this.busy = this.files.length > 0;
    this.error = this.busy ? this.error : '';
    this.#place.redraw();
    clearTimeout(this.#timer);
    this.#timer = this.busy ? setTimeout(() => this.#lookInTurn(), millis) : 0;
  }

  /** One at a time, since the platform goes on reading what it was sent. */
  #lookInTurn() {
    clearTimeout(this.#timer);
    this.#turn = this.#turn.then(() => (this.busy ? this.#look() : undefined));
    return this.#turn;
  }

  async #look() {
    const asked = this.#asked;
    /** @type {Preview | Error} */
    const answer = await Promise.all(firstOf(this.files).map(openingOf))
      .then((files) => request('/previews', { body: formOf(files, this.parts()) }))
      .catch((error) => error);
    if (asked === this.#asked) {
      [this.preview, this.error] = answer instanceof Error ? [this.preview, answer.message] : [answer, ''];
      for (const { label, channel } of this.#signals()) {
        if (channel && !this.#corrections.has(label)) {
          this.#recognised.set(label, channel);
        }
      }
      this.busy = false;
      this.#place.redraw();
    }
  }
}
