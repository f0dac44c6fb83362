import { route } from '../api.js';
import { link } from '../parts/links.js';

export const MODELS = link(['models'], 'Models');

/**
 * The version that the address names, by number or alias; without either, the newest.
 * @param {Place} place
 * @returns {Promise<ModelVersion>}
 */
export const versionOf = ({ current, params: [name, version = 'latest'] }) =>
  current.get(route`/models/${name}/versions/${version}`);

/** @param {ModelVersion} version */
export const pathOf = ({ name, version }) => route`/models/${name}/versions/${version}`;
