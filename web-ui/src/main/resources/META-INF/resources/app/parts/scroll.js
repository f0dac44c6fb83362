/** Scrolls what does not fit, and only then is a stop for the keyboard. */
class ScrollElement extends HTMLElement {
  #watching = new ResizeObserver(() => {
    if (this.scrollWidth > this.clientWidth || this.scrollHeight > this.clientHeight) {
      this.tabIndex = 0;
    } else {
      this.removeAttribute('tabindex');
    }
  });

  connectedCallback() {
    [this, ...this.children].forEach((element) => this.#watching.observe(element));
  }

  disconnectedCallback() {
    this.#watching.disconnect();
  }
}

customElements.define('dicrotic-scroll', ScrollElement);
