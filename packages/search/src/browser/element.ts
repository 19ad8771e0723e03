// This stands in every page that has the box, so it does no more than wait for the box to be used.

if (!customElements.get("kit-search")) {
  customElements.define(
    "kit-search",
    class extends HTMLElement {
      constructor() {
        super();
        let lastKey = "";
        this.addEventListener("keydown", (event) => {
          lastKey = event.isComposing ? "" : event.key;
        });
        const load = (): Promise<unknown> =>
          import(`${this.dataset.root}pagefind/kit-search.js`).then(({ attach }) => attach(this, lastKey === "Enter"));
        this.addEventListener("focusin", load);
        this.addEventListener("input", load, { once: true });
      }
    },
  );

  addEventListener("keydown", (event) => {
    const from = event.composedPath()[0] as HTMLElement;
    const isTyping = from.isContentEditable || from.matches?.("input, textarea, select");
    const wanted = event.ctrlKey || event.metaKey ? event.key?.toLowerCase() === "k" : event.key === "/" && !isTyping;
    if (!wanted || event.defaultPrevented) return;
    for (const input of document.querySelectorAll<HTMLInputElement>("kit-search input")) {
      if (!input.offsetWidth) continue;
      event.preventDefault();
      input.focus();
      input.select();
      return;
    }
  });
}
