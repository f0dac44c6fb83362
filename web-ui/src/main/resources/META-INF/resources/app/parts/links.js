import { html } from '/vendor/lit-html/lit-html.js';

/**
 * @param {(string | number)[]} segments
 * @param {Record<string, string | number | undefined>} [query] empty values are left out
 */
export function href(segments, query = {}) {
  const given = Object.entries(query).flatMap(([name, value]) =>
    value === undefined || value === '' ? [] : [[name, String(value)]],
  );
  return `#/${segments.map(encodeURIComponent).join('/')}${given.length > 0 ? `?${new URLSearchParams(given)}` : ''}`;
}

/**
 * @param {(string | number)[]} segments
 * @param {unknown} [text]
 * @param {Parameters<typeof href>[1]} [query]
 */
export const link = (segments, text = segments.at(-1), query) => html`<a href=${href(segments, query)}>${text}</a>`;

/** @param {{model: string, version: number}} of */
export const versionName = ({ model, version }) => `${model}:${version}`;

/** @param {{model: string, version: number}} of */
export const versionLink = (of) => link(['models', of.model, of.version], versionName(of));
