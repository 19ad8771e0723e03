export const all = (selector: string, root: ParentNode = document): Element[] => [...root.querySelectorAll(selector)];

export const sleep = (milliseconds: number): Promise<void> => new Promise((wake) => setTimeout(wake, milliseconds));

export const withoutHash = (url: string): string => url.replace(/#.*/, "");

/** Fixes what relative URLs mean, for elements that will be shown under another address than their own. */
export function pinUrls(elements: Element[], base: string): void {
  const pin = (url: string): string => (/^([/#]|[\w+.-]+:|$)/.test(url) ? url : new URL(url, base).href);
  for (const { attributes } of elements) {
    for (const attribute of attributes) {
      const { name, value } = attribute;
      if (name === "srcset") attribute.value = value.replace(/(?<=^\s*|,\s+|\d[wx],)[^\s,]\S*/g, pin);
      else if (/^(href|src|action|poster)$/.test(name)) attribute.value = pin(value.trim());
    }
  }
}

/** Scripts of a parsed page are inert, and only a new element runs. */
export function runScript(inert: Element): void {
  const script = document.createElement("script");
  script.async = false;
  for (const { name, value } of inert.attributes) script.setAttribute(name, value);
  script.text = inert.textContent;
  inert.replaceWith(script);
}
