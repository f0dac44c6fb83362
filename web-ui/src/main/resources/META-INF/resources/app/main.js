import { OpenPage } from './shell/open-page.js';
import { resolve } from './shell/routes.js';

const EVENTS = ['open', 'dataset.ready', 'run.changed', 'version.registered', 'report.ready'];

const main = /** @type {HTMLElement} */ (document.querySelector('main'));

function open() {
  const address = resolve(location.hash);
  for (const link of document.querySelectorAll('.bar nav a')) {
    link.ariaCurrent = link.getAttribute('href') === `#/${address.section}` ? 'true' : null;
  }
  return new OpenPage(address, main);
}

let current = open();
addEventListener('hashchange', () => {
  current.close();
  current = open();
  scrollTo(0, 0);
  main.focus({ preventScroll: true });
});
document.querySelector('.skip')?.addEventListener('click', () => main.focus());

/** @type {EventSource | undefined} */
let events;

/** Only a visible tab listens: browsers allow one host just six connections. */
function listen() {
  events?.close();
  if (!document.hidden) {
    events = new EventSource('/api/v1/events');
    for (const type of EVENTS) {
      events.addEventListener(type, () => current.reload());
    }
  }
}

document.addEventListener('visibilitychange', listen);
listen();
