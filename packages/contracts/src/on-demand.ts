import { type Data, type Page, Value } from "@kit/core";

/**
 * A handler for `compute` that adds a key to each page's data. Its value is worked out when it is first read, and is
 * `undefined` until all pages are known. A rebuild compares only the parts of it that a page has read.
 */
export function onDemand(key: string, find: (page: Page, data: Data) => unknown): (data: Data, page: Page) => void {
  const OWNER = Symbol(key);
  // All pages share this getter. One for each page would make every read of its data slow.
  const descriptor: PropertyDescriptor & ThisType<{ [OWNER]: { page: Page; data: Data; found?: Value<unknown> } }> = {
    // What copies a page's data, such as a computed title, must not wait for a value that waits for all titles.
    enumerable: false,
    configurable: true,
    get() {
      const owner = this[OWNER];
      const { page, data } = owner;
      if (!page.build.expanded) return undefined;
      owner.found ??= new Value(`the ${key} of ${page.id}`, () => find(page, data), page);
      return owner.found.get();
    },
  };
  return (data, page) => {
    Object.defineProperty(data, OWNER, { value: { page, data, found: undefined }, configurable: true });
    Object.defineProperty(data, key, descriptor);
  };
}
