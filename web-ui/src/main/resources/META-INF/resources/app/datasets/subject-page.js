import { html } from '/vendor/lit-html/lit-html.js';
import { route } from '../api.js';
import { heading, note, section } from '../parts/blocks.js';
import { rounded, withUnit } from '../parts/format.js';
import { link } from '../parts/links.js';
import { table } from '../parts/tables.js';
import { datasetOf, DATASETS } from './frame.js';
import { inPages, recordingTable } from './tables.js';

/** @type {Page} */
export default (place) => async () => {
  const [name, id] = place.params;
  const dataset = await datasetOf(place);
  /** @type {[Subject, AttributeSpread[]]} */
  const [subject, spreads] = await Promise.all([
    place.settled.get(route`/datasets/${name}/subjects/${id}`),
    place.settled.list(route`/datasets/${name}/attributes`),
  ]);
  const own = spreads.filter((spread) => Object.hasOwn(subject.attributes, spread.name));
  const content = html`${heading(`Subject ${id}`, { trail: [DATASETS, link(['datasets', name])] })}
  ${
    dataset.recordings > 0
      ? section(
          'Recordings',
          await inPages(
            place,
            route`/datasets/${name}/recordings?subject=${id}&`,
            (/** @type {RecordingInfo[]} */ some) => recordingTable(dataset, some),
          ),
        )
      : ''
  }
  ${section(
    'Attributes',
    own.length === 0
      ? note('This subject has none.')
      : table(own, [
          ['Attribute', (spread) => withUnit(spread.name, spread.unit)],
          [
            'This subject',
            (spread) => html`<strong>${rounded(subject.attributes[spread.name], 4)}</strong>`,
            'numeric',
          ],
          ['The cohort’s median', ({ median }) => rounded(median, 4), 'numeric'],
          ['Its range', ({ lowest, highest }) => `${rounded(lowest, 4)} to ${rounded(highest, 4)}`, 'numeric'],
        ]),
  )}`;
  return { title: `Subject ${id}`, content };
};
