import { request } from '../api.js';
import { note } from './blocks.js';

const NEWEST = 50;

/**
 * A list that may hold thousands. Its page opens with the newest items, and is drawn again with all.
 * @template T
 */
export class LongList {
  #place;
  #path;
  #wantsAll;
  #lacksSome = false;

  /**
   * @param {Place} place
   * @param {string} path
   */
  constructor(place, path) {
    this.#place = place;
    this.#path = path;
    // A sorted or filtered view would be wrong with only some.
    this.#wantsAll = place.query.size > 0;
  }

  /** @returns {Promise<T[]>} */
  async items() {
    if (this.#wantsAll) {
      this.#lacksSome = false;
      return this.#place.current.list(this.#path);
    }
    this.#wantsAll = true;
    /** @type {Part<T>} */
    const { items, nextPageToken } = await request(`${this.#path}?pageSize=${NEWEST}`);
    this.#lacksSome = nextPageToken !== undefined;
    if (this.#lacksSome) {
      this.#place.redraw();
    }
    return items;
  }

  notice() {
    return this.#lacksSome ? note('Loading the older ones …') : '';
  }
}
