import { html } from '/vendor/lit-html/lit-html.js';
import { commonestFirst, count, percent, unitOfKind } from './format.js';

/** What each reason for leaving a window out means. */
const REASONS = new Map([
  ['gap', 'More than 0.1 s is missing'],
  ['flat', 'No change for a second'],
  ['flush', 'Pressure above 250 mmHg'],
  ['clipped', 'Stuck at its highest or lowest value'],
  ['no-pulse', 'No beat for 3 s'],
  ['noisy', 'The beats are unlike each other'],
  ['heart-rate', 'Outside 35–140 beats a minute'],
  ['pressure-range', 'SBP over 220, DBP under 30, or pulse pressure under 10 mmHg'],
  ['artefact', 'A swing far larger than the pulse'],
  ['beat-mismatch', 'The channels disagree on the number of beats'],
  ['not-one-beat', 'It does not rise once and end where it began'],
  ['impossible-value', 'A value that no one can have, such as a DBP above the SBP'],
  ['near-the-reading', 'Less than a minute after the cuff reading'],
  ['trained-on', 'In the part that the subject’s own model learnt from, or in the gap after it'],
  ['unanswered', 'The model gave no estimate'],
]);

/** Where a reason means something else for a single beat. */
const BEAT_REASONS = new Map([
  ['gap', 'Samples are missing inside the beat'],
  ['flat', 'No change at all'],
  ['no-pulse', 'Too few good beats to average'],
  ['noisy', 'Mostly noise'],
  ['heart-rate', 'Outside 30–200 beats a minute'],
  ['pressure-range', 'Outside 20–300 mmHg, or a pulse pressure under 3'],
  ['beat-mismatch', 'The channels disagree on the heart rate'],
]);

/**
 * @template T
 * @param {T[]} rows
 * @param {[title: string, cell: (row: T) => unknown, style?: 'numeric'][]} columns
 */
export function table(rows, columns) {
  return html`<table>
    <thead>
      <tr>
        ${columns.map(([title, , style]) => html`<th scope="col" class=${style ?? ''}>${title}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (row) =>
          html`<tr>
            ${columns.map(([, cell, style]) => html`<td class=${style ?? ''}>${cell(row)}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

/** @param {[name: string, value: unknown][]} pairs */
export const fields = (pairs) =>
  html`<dl>
    ${pairs.map(
      ([name, value]) =>
        html`<dt>${name}</dt>
          <dd>${value}</dd>`,
    )}
  </dl>`;

/**
 * @param {string} title
 * @param {string} explanation
 * @param {unknown} content
 */
export const explained = (title, explanation, content) =>
  html`<section>
    <h2>${title}</h2>
    <p class="muted">${explanation}</p>
    ${content}
  </section>`;

/** @param {string[]} items */
export const bullets = (items) =>
  html`<ul>
    ${items.map((item) => html`<li>${item}</li>`)}
  </ul>`;

/** @param {State} state */
export const badge = (state) => html`<span class="state ${state}">${state}</span>`;

/** @param {string} message */
export const failure = (message) => html`<section class="error" role="alert">${message}</section>`;

/**
 * @param {string} section
 * @param {string | number} id
 * @param {unknown} [text]
 */
export const link = (section, id, text = id) => html`<a href="#/${section}/${encodeURIComponent(id)}">${text}</a>`;

/**
 * A section's list, or how to make its first item.
 * @param {string} title
 * @param {unknown} rows
 * @param {string | false} firstCommand
 */
export const listing = (title, rows, firstCommand) =>
  html`<h1>${title}</h1>
    <section>
      ${
        firstCommand
          ? html`<p>There are none yet. To make one:</p>
              <pre>${firstCommand}</pre>`
          : rows
      }
    </section>`;

/**
 * The windows, beats or rows that were left out, by reason.
 * @param {Record<string, number>} counts
 * @param {number} windows
 * @param {string} kind
 */
export const reasons = (counts, windows, kind) =>
  Object.keys(counts).length === 0
    ? ''
    : table(commonestFirst(counts), [
        ['Reason', ([reason]) => reason],
        ['Meaning', ([reason]) => (kind !== 'continuous' && BEAT_REASONS.get(reason)) || REASONS.get(reason)],
        [
          `${unitOfKind(kind)}s`.replace(/^./, (first) => first.toUpperCase()),
          ([, number]) => count(number),
          'numeric',
        ],
        ['Share', ([, number]) => percent(number / windows), 'numeric'],
      ]);

/** @param {unknown[]} figures */
export const charts = (figures) => html`<div class="charts">${figures}</div>`;
