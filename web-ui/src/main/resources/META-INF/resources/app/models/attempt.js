import { respond } from '../api.js';
import { Reading } from '../datasets/reading.js';
import { bytesOf, formOf } from '../parts/file-drop.js';
import { Form } from '../parts/form.js';
import { isChannel } from '../parts/format.js';
import { exampleFor } from './example.js';
import { pathOf } from './version.js';

/** The estimate comes back as JSON, which a browser must hold whole. */
const MOST_BYTES_SHOWN = 20e6;

/** @param {string} text */
const cell = (text) => `"${text.replaceAll('"', '""')}"`;

/** What the user gives a version to estimate from: files or an example, and typed values. */
export class Attempt {
  /** @type {Example | undefined} */
  example;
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
    return bytesOf(this.reading.files) > MOST_BYTES_SHOWN;
  }

  async takeExample() {
    const example = await exampleFor(this.#version, this.example?.next ?? 0);
    this.reading.choose([]);
    this.example = example;
    this.attributes.forEach((name) =>
      this.typed.set(name, `${Number(example.subject.attributes[name]?.toPrecision(4))}`),
    );
  }

  /** @param {string} accept */
  send(accept) {
    const body = this.reading.files.length > 0 ? this.#withFiles() : this.#asJson();
    return respond(`${pathOf(this.#version)}/predictions?intervals=optional`, { body, accept });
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

  /** Typed attributes hold for every subject in the files. */
  #withFiles() {
    const values = this.#values();
    const subjects = new Set(this.reading.preview?.inspection.recordings.map(({ subject }) => subject));
    const rows = [
      ['subject', ...Object.keys(values)].map(cell),
      ...[...subjects].map((id) => [cell(id), ...Object.values(values)]),
    ];
    const attributes =
      Object.keys(values).length > 0 && subjects.size > 0 ? new File([rows.join('\n')], 'typed.csv') : undefined;
    return formOf(this.reading.files, { ...this.reading.parts(), cuff: this.#cuff(), attributes });
  }
}
