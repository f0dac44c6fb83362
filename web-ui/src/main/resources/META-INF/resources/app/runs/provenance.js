import { html } from '/vendor/lit-html/lit-html.js';
import { fields } from '../parts/blocks.js';
import { link, versionLink } from '../parts/links.js';

export const EXPERIMENTS = link(['runs'], 'Experiments');

/** @param {Provenance} provenance */
export const taskOf = ({ input, target }) => `${input.join(', ')} → ${target.join(', ')}`;

/** @param {Provenance} provenance */
export const splitOf = ({ split }) =>
  `${split.folds > 0 ? `${split.folds} folds, then a refit on ` : ''}${split.train} train, ${split.validation} validation, ${split.test} test${split.testWhere ? `, where ${split.testWhere}` : ''}`;

/** @param {Provenance} provenance */
export const provenanceFields = (provenance) =>
  fields([
    ['Task', taskOf(provenance)],
    [
      'Method',
      html`${provenance.method}, preset ${provenance.preset}, seed
      ${provenance.seed}${provenance.from && html`, started from ${versionLink(provenance.from)}`}`,
    ],
    [
      'Settings',
      html`<div class="row chips">
        ${Object.entries(provenance.settings).map(([name, value]) => html`<span class="tag">${name}=${value}</span>`)}
      </div>`,
    ],
    ['Dataset', html`${link(['datasets', provenance.dataset])} <code>${provenance.datasetHash}</code>`],
    ['Subjects', splitOf(provenance)],
    ['Dicrotic', provenance.productVersion],
  ]);

/**
 * Whether a report is the one that a run gets by itself.
 * @param {AccuracyReport} report
 * @param {Provenance} provenance
 */
export const isOwnReport = (report, { dataset, studies }) =>
  report.dataset === dataset &&
  report.protocol === (studies.includes('per-subject') ? 'per-subject' : 'calibration-free');
