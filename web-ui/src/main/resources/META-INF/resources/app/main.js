import { html, render } from '/vendor/lit-html/lit-html.js';
import { datasetPage, datasetsPage } from './pages/datasets.js';
import { reportPage } from './pages/report.js';
import { reportsPage } from './pages/reports.js';
import { runPage } from './pages/run.js';
import { runsPage } from './pages/runs.js';
import { failure } from './parts/blocks.js';

const LIVE_MILLIS = 1000;
const RETRY_MILLIS = 5000;
const EVENTS = ['open', 'dataset.ready', 'run.changed', 'version.registered', 'report.ready'];

/** For each section, its list and its page of one item. */
const SECTIONS = new Map([
  ['datasets', [datasetsPage, datasetPage]],
  ['runs', [runsPage, runPage]],
  ['reports', [reportsPage, reportPage]],
]);

const main = /** @type {HTMLElement} */ (document.querySelector('main'));

/** Keeps one page up to date, with one load at a time. */
class OpenPage {
  #load;
  #timer = 0;
  #turn = Promise.resolve();
  #waiting = false;
  #closed = false;

  /** @param {() => Promise<View>} load */
  constructor(load) {
    this.#load = load;
  }

  refresh() {
    if (!this.#waiting && !this.#closed) {
      this.#waiting = true;
      this.#turn = this.#turn.then(() => this.#show());
    }
  }

  close() {
    this.#closed = true;
  }

  async #show() {
    this.#waiting = false;
    clearTimeout(this.#timer);
    let delay = RETRY_MILLIS;
    const view = await this.#load().then(
      (loaded) => {
        delay = loaded.live ? LIVE_MILLIS : 0;
        return loaded;
      },
      (/** @type {Error} */ error) => ({ title: 'Error', content: failure(error.message) }),
    );
    if (!this.#closed) {
      document.title = `${view.title} · Dicrotic`;
      render(view.content, main);
      this.#timer = delay > 0 ? setTimeout(() => this.refresh(), delay) : 0;
    }
  }
}

function open() {
  const [section, id = ''] = (location.hash.replace(/^#\/?/, '') || 'runs').split('/');
  for (const link of document.querySelectorAll('nav a')) {
    link.ariaCurrent = link.getAttribute('href') === `#/${section}` ? 'page' : null;
  }
  const page = SECTIONS.get(section)?.[id === '' ? 0 : 1];
  render(html`<p class="muted">Loading …</p>`, main);
  const opened = new OpenPage(
    page ? page(id) : () => Promise.resolve({ title: 'Not found', content: failure('There is no such page.') }),
  );
  opened.refresh();
  return opened;
}

let current = open();
addEventListener('hashchange', () => {
  current.close();
  current = open();
});

/** @type {EventSource | undefined} */
let events;

/** Only a visible tab listens: browsers allow one host just six connections. */
function listen() {
  events?.close();
  if (!document.hidden) {
    events = new EventSource('/api/v1/events');
    for (const type of EVENTS) {
      events.addEventListener(type, () => current.refresh());
    }
  }
}
document.addEventListener('visibilitychange', listen);
listen();
