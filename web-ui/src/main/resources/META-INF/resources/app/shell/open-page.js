import { html, render } from '/vendor/lit-html/lit-html.js';
import { Answers, ApiError } from '../api.js';
import { button, emptyState, failure } from '../parts/blocks.js';
import { loginPage } from './login-page.js';

const LIVE_MILLIS = 1000;
const RETRY_MILLIS = 5000;

/**
 * Keeps one page up to date, with one load at a time.
 * @implements {Place}
 */
export class OpenPage {
  current = new Answers();
  settled = new Answers();
  #main;
  #address;
  /** @type {(() => Promise<View>) | undefined} */
  #load;
  /** @type {View | undefined} */
  #shown;
  #timer = 0;
  #turn = Promise.resolve();
  #waiting = false;
  #closed = false;

  /**
   * @param {ReturnType<typeof import('./routes.js').resolve>} address
   * @param {HTMLElement} main
   */
  constructor(address, main) {
    this.#address = address;
    this.#main = main;
    this.params = address.params;
    this.query = address.query;
    main.ariaBusy = 'true';
    render(html`<p class="loading" role="status">Loading …</p>`, main);
    this.redraw();
  }

  /** @param {Record<string, string | number | undefined>} changes */
  remember(changes) {
    for (const [name, value] of Object.entries(changes)) {
      if (value === undefined || value === '') {
        this.query.delete(name);
      } else {
        this.query.set(name, String(value));
      }
    }
    if (!this.#closed) {
      history.replaceState(null, '', `#/${this.#address.path}${this.query.size > 0 ? `?${this.query}` : ''}`);
    }
    this.redraw();
  }

  /**
   * @param {string} address
   * @param {boolean} [instead]
   */
  go(address, instead) {
    if (!this.#closed) {
      location[instead ? 'replace' : 'assign'](address);
    }
  }

  reload() {
    this.current.forget();
    this.redraw();
  }

  redraw() {
    if (!this.#waiting && !this.#closed) {
      this.#waiting = true;
      this.#turn = this.#turn.then(() => this.#show());
    }
  }

  close() {
    this.#closed = true;
  }

  async #view() {
    if (!this.#address.module) {
      throw new ApiError('The dashboard has no page at this address.', 404);
    }
    this.#load ??= (await this.#address.module()).default(this);
    return this.#load().catch((error) => {
      if (error instanceof ApiError && error.status === 401) {
        this.#load = loginPage(this);
        return this.#load();
      }
      throw error;
    });
  }

  async #show() {
    this.#waiting = false;
    clearTimeout(this.#timer);
    /** @type {Error | undefined} */
    let trouble;
    try {
      this.#shown = await this.#view();
    } catch (error) {
      trouble = /** @type {Error} */ (error);
    }
    if (this.#closed) {
      return;
    }
    const missing = trouble instanceof ApiError && trouble.status >= 400 && trouble.status < 500;
    // What was shown stays, so that a passing outage does not empty a form.
    const view = this.#shown ?? this.#inPlaceOfThePage(trouble?.message ?? '', missing);
    document.title = `${view.title} · Dicrotic`;
    render(html`${this.#shown && failure(trouble?.message)}${view.content}`, this.#main);
    this.#main.ariaBusy = 'false';
    if (trouble ? !missing : view.live) {
      this.#timer = setTimeout(() => this.redraw(), trouble ? RETRY_MILLIS : LIVE_MILLIS);
    }
  }

  /**
   * @param {string} message
   * @param {boolean} missing
   * @returns {View}
   */
  #inPlaceOfThePage(message, missing) {
    const title = missing ? 'Not found' : 'This page could not be loaded';
    const wayOut = missing
      ? button('Go to the home page', '#/')
      : html`<button @click=${() => location.reload()}>Try again</button>`;
    return {
      title,
      content: html`<h1>${title}</h1>
        ${emptyState(html`<span role="alert">${message}</span>`, wayOut)}`,
    };
  }
}
