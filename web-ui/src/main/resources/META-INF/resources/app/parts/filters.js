import { html } from '/vendor/lit-html/lit-html.js';

/**
 * A search box and a menu for each facet, with the rows that they let through.
 * @template T
 * @param {import('./form.js').Form} form
 * @param {T[]} rows
 * @param {(row: T) => string} textOf what the search looks in
 * @param {Record<string, (row: T) => string>} [facets] by label
 */
export function filtered(form, rows, textOf, facets = {}) {
  const words = form.get('search').toLowerCase().split(/\s+/).filter(Boolean);
  const menus = Object.entries(facets).map(([label, of]) => ({ label, of, name: label.toLowerCase() }));
  return {
    rows: rows.filter(
      (row) =>
        menus.every(({ name, of }) => [of(row), ''].includes(form.get(name))) &&
        words.every((word) => textOf(row).toLowerCase().includes(word)),
    ),
    controls: html`<div class="inputs filters" role="search">
      ${form.text('search', 'Search')}
      ${menus.map(({ name, label, of }) =>
        form.select(name, label, [
          ['', 'All'],
          ...[...new Set([...rows.map(of), form.get(name)])].filter(Boolean).sort(),
        ]),
      )}
    </div>`,
  };
}
