import { type Core, type Data, isPlainObject, type Page, Value } from "@kit/core";

/** Eleventy works out a permalink before any computed key, unless the permalink is one itself. */
export function usePlainPermalinks(core: Core): void {
  core.on(
    "compute",
    (data, page) => {
      const { permalink, eleventyComputed: recipes } = page.given;
      if (!permalink || !isPlainObject(recipes) || recipes.permalink !== undefined) return;
      for (const key of Object.keys(recipes)) if (key !== "page") hideFromRoute(data, key, page);
    },
    { after: "data-cascade" },
  );
}

function hideFromRoute(data: Data, key: string, page: Page): void {
  const { get, set, value } = Object.getOwnPropertyDescriptor(data, key) ?? {};
  const replace = (replacement: unknown): unknown =>
    Object.defineProperty(data, key, { value: replacement, writable: true, enumerable: true, configurable: true });
  Object.defineProperty(data, key, {
    enumerable: true,
    configurable: true,
    get: () => (Value.current === page.route ? givenValue(key, page) : get ? get.call(data) : value),
    set: set ?? replace,
  });
}

function givenValue(key: string, page: Page): unknown {
  const { permalink, [key]: value } = page.given;
  if (value === undefined && typeof permalink === "string" && permalink.split(/\W+/).includes(key)) {
    page.build.warn({
      code: "computed-too-late",
      message: `As in Eleventy, "${key}" has no value in this permalink, since it is computed afterwards.`,
      hint: "Move the permalink into eleventyComputed.",
      ...page.placeOf("permalink"),
    });
  }
  return value;
}
