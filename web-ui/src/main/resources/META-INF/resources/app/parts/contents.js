import { html, render } from '/vendor/lit-html/lit-html.js';

/** @param {HTMLElement} heading */
function goTo(heading) {
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
  heading.parentElement?.scrollIntoView();
}

/** Leads to the sections of a long page. They are buttons, since the address's fragment holds the route. */
class Contents extends HTMLElement {
  connectedCallback() {
    queueMicrotask(() => {
      const headings = [...document.querySelectorAll('h2')];
      render(
        html`<nav class="row" aria-label="On this page">
          ${headings.map((heading) => html`<button type="button" class="small" @click=${() => goTo(heading)}>${heading.textContent}</button>`)}
        </nav>`,
        this,
      );
    });
  }
}

customElements.define('dicrotic-contents', Contents);

export const contents = () => html`<dicrotic-contents></dicrotic-contents>`;
