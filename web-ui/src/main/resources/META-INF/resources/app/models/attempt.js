import { respond } from '../api.js';
import { Reading } from '../datasets/reading.js';
import { bytesOf, formOf } from '../parts/file-drop.js';
import { Form } from '../parts/form.js';
import { isChannel } from '../parts/format.js';
import { exampleFor } from './example.js';
import { pathOf } from './version.js';

/** The estimate comes back as JSON, which a browser must hold whole. */
const MOST_BYTES_SHOWN = 20e6;
const MOST_SECONDS_SHOWN = 3600;

/** @param {string} text */
const cell = (text) => `"${text.replaceAll('"', '""')}"`;

/** What the user gives a version to estimate from: files or an example, and typed values. */
export class Attempt {
  /** @type {Example | undefined} */
  example;
  /** @type {File | undefined} Attributes for the subjects of the files. */
  table;
  reading;
  /** By attribute, and the cuff's `@sbp` and `@dbp`. */
  typed;
  #version;

  /**
   * @param {Place} place
   * @param {ModelVersion} version
   */
  constructor(place, version) {
    this.reading = new Reading(place);
    this.typed = new Form(() => place.redraw());
    this.#version = version;
  }

  get channels() {
    return this.#version.provenance.input.filter(isChannel);
  }

  get attributes() {
    return this.#version.provenance.input.filter((name) => !isChannel(name));
  }

  get isTooLargeToShow() {
    const { files, preview, isPartial } = this.reading;
    const seconds = (preview?.inspection.recordings ?? []).reduce((sum, one) => sum + (one.durationSeconds ?? 0), 0);
    return isPartial || bytesOf(files) > MOST_BYTES_SHOWN || seconds > MOST_SECONDS_SHOWN;
  }

  /** The example, as long as the fields hold its own values. */
  get untouchedExample() {
    return this.attributes.every((name) => this.typed.get(name) === this.#ofExample(name)) ? this.example : undefined;
  }

  /** Changes with anything that an estimate depends on. */
  get fingerprint() {
    const files = [...this.reading.files.map(({ file }) => file), this.table].map((file) => [
      file?.name,
      file?.size,
      file?.lastModified,
    ]);
    return JSON.stringify([files, this.reading.parts(), this.typed.entries(), this.example?.next]);
  }

  /** @param {Picked[]} files */
  choose(files) {
    this.attributes
      .filter((name) => this.typed.get(name) === this.#ofExample(name))
      .forEach((name) => this.typed.set(name, ''));
    this.example = undefined;
    this.table = files.length > 0 ? this.table : undefined;
    this.reading.choose(files);
  }

  async takeExample() {
    const example = await exampleFor(this.#version, this.example?.next ?? 0);
    this.choose([]);
    this.example = example;
    this.attributes.forEach((name) => this.typed.set(name, this.#ofExample(name)));
  }

  /** @param {string} accept */
  async send(accept) {
    await this.reading.settle();
    const body = this.reading.files.length > 0 ? this.#withFiles() : this.#asJson();
    return respond(`${pathOf(this.#version)}/predictions?intervals=optional`, { body, accept });
  }

  /** @param {string} name */
  #ofExample(name) {
    return `${Number(this.example?.subject.attributes[name]?.toPrecision(4))}`;
  }

  #cuff() {
    const [sbp, dbp] = [this.typed.get('@sbp'), this.typed.get('@dbp')];
    return sbp || dbp ? [`${sbp}/${dbp}`] : [];
  }

  #values() {
    return Object.fromEntries(
      this.attributes
        .filter((name) => this.typed.get(name))
        .map((name) => {
          const value = Number(this.typed.get(name).replace(',', '.'));
          if (!Number.isFinite(value)) {
            throw new Error(`${name} must be a number, not '${this.typed.get(name)}'.`);
          }
          return [name, value];
        }),
    );
  }

  #asJson() {
    const waves = this.example?.waves;
    if (this.channels.length === 0) {
      return { subjects: [{ id: 'typed', attributes: this.#values() }] };
    }
    if (!waves) {
      throw new Error(`Drop a recording with ${this.channels.join(' and ')} first, or take an example.`);
    }
    const inputWaves = waves.waves.filter(({ channel }) => this.channels.includes(channel));
    return { recordings: [{ ...waves, waves: inputWaves, attributes: this.#values() }], cuff: this.#cuff() };
  }

  #withFiles() {
    const attributes = this.channels.length > 0 ? (this.table ?? this.#typedTable()) : undefined;
    return formOf(this.reading.files, { ...this.reading.parts(), cuff: this.#cuff(), attributes });
  }

  #typedTable() {
    const values = this.#values();
    const subjects = [...new Set(this.reading.preview?.inspection.recordings.map(({ subject }) => subject))];
    if (Object.keys(values).length === 0 || subjects.length === 0) {
      return undefined;
    }
    if (subjects.length > 1) {
      throw new Error(
        'Typed values are those of one subject, and these files hold several. Give a table of attributes instead.',
      );
    }
    const rows = [['subject', ...Object.keys(values)].map(cell), [cell(subjects[0]), ...Object.values(values)]];
    return new File([rows.join('\n')], 'typed.csv');
  }
}
