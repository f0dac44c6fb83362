import { html } from '/vendor/lit-html/lit-html.js';

/**
 * One word for a POSIX shell, whatever it holds.
 * @param {string | number} word
 */
export const quoted = (word) =>
  /^[\w@%+=:,./-]+$/.test(`${word}`) ? `${word}` : `'${`${word}`.replaceAll("'", `'\\''`)}'`;

/** The command line talks to its own home's platform unless it is told of another. */
const launcher = () =>
  /^http:\/\/(127\.0\.0\.1|localhost):8080$/.test(location.origin)
    ? './dicrotic'
    : `DICROTIC_URL=${quoted(location.origin)} ./dicrotic`;

/**
 * @param {string} start the words before the flags
 * @param {[flag: string, value: string | number | undefined][]} flags those without a value are left out
 */
export const commandLine = (start, flags) =>
  [
    `${launcher()} ${start}`,
    ...flags.flatMap(([flag, value]) => (value === undefined || value === '' ? [] : `--${flag}=${quoted(value)}`)),
  ].join(' \\\n  ');

/**
 * @param {string} title
 * @param {string} text
 */
export function command(title, text) {
  /** @param {Event} event */
  async function copy(event) {
    const button = /** @type {HTMLElement} */ (event.currentTarget);
    // Without HTTPS, or without leave, there is no clipboard.
    const copied = await navigator.clipboard?.writeText(text).then(
      () => true,
      () => false,
    );
    if (!copied) {
      getSelection()?.selectAllChildren(/** @type {Element} */ (button.closest('.command')?.querySelector('pre')));
    }
    button.textContent = copied ? 'Copied' : 'Selected';
    setTimeout(() => (button.textContent = 'Copy'), 1500);
  }

  return html`<div class="command" role="group" aria-label=${title}>
    <div class="row">${title}<button type="button" class="small" @click=${copy}>Copy</button></div>
    <dicrotic-scroll><pre>${text}</pre></dicrotic-scroll>
  </div>`;
}
