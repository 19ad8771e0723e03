// The document's own DOMContentLoaded and load are long past. Firing them again would also call every earlier page's
// listeners, so those that the new scripts add are put under names of their own.

const EVENTS = ["DOMContentLoaded", "load"];

let visits = 0;
/** What is added to those names, while a page's scripts run. */
let suffix: string | undefined;

function divertListeners(): void {
  for (const target of [window, document] as EventTarget[]) {
    const add = target.addEventListener;
    target.addEventListener = (type, listener, options) => {
      if (suffix && EVENTS.includes(type)) add.call(target, type + suffix, listener, { once: true });
      else add.call(target, type, listener, options);
    };
  }
}

/** Calls `run`, and then the listeners that it added: at once for `DOMContentLoaded`, and after `pending` for `load`. */
export async function withReadyEvents(run: () => Promise<void>, pending: () => Promise<unknown>): Promise<void> {
  if (visits === 0) divertListeners();
  const own = `:${++visits}`;
  const eventOf = (type: string): Event =>
    Object.defineProperty(new Event(type + own, { bubbles: true }), "type", { value: type });
  const earlier = window.onload;
  suffix = own;
  try {
    await run();
    document.dispatchEvent(eventOf("DOMContentLoaded"));
  } finally {
    if (suffix === own) suffix = undefined;
  }
  void pending().then(() => {
    if (own !== `:${visits}`) return;
    window.dispatchEvent(eventOf("load"));
    if (window.onload !== earlier) window.onload?.(eventOf("load"));
  });
}
