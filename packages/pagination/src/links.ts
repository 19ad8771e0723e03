import { type Data, type Page, Value } from "@kit/core";

const PLACE = Symbol("place in a series");

interface Place {
  links: Links;
  number: number;
}

const STEPS: Record<string, (place: Place) => number> = {
  previous: ({ number }) => number - 1,
  next: ({ number }) => number + 1,
  first: () => 0,
  last: ({ links }) => links.series.length - 1,
};

/** All pages share these getters. A permalink reads the object that has them, so a URL is found only when it is asked for. */
function getter(key: string, read: (place: Place) => unknown): [string, PropertyDescriptor] {
  function get(this: { [PLACE]: Place }): unknown {
    return read(this[PLACE]);
  }
  return [key, { get, enumerable: true, configurable: true }];
}

const OF_HREF = Object.entries(STEPS).map(([name, step]) => getter(name, (place) => place.links.href(step(place))));

const OF_PAGINATION = [
  ...Object.entries(STEPS).flatMap(([name, step]) => {
    const link = (place: Place): unknown => place.links.link(step(place));
    return [
      getter(`${name}PageHref`, (place) => place.links.href(step(place))),
      getter(`${name}PageLink`, link),
      ...(name === "previous" || name === "next" ? [getter(name, link)] : []),
    ];
  }),
  getter("hrefs", ({ links }) => links.allHrefs()),
  ...["links", "pageLinks"].map((name) => getter(name, ({ links }) => links.allLinks())),
];

/** The URLs and files of the pages of one series. */
export class Links {
  readonly allHrefs: () => unknown[];
  readonly allLinks: () => string[];

  constructor(
    source: Page,
    readonly series: readonly Page[],
  ) {
    this.allHrefs = shared(`the URLs of the pages of ${source.id}`, source, () =>
      series.map((_, index) => this.href(index)),
    );
    this.allLinks = shared(`the files of the pages of ${source.id}`, source, () =>
      series.flatMap((_, index) => this.link(index) ?? []),
    );
  }

  href(index: number): unknown {
    return (this.series[index]?.data.page as Data | undefined)?.url ?? null;
  }

  link(index: number): string | null {
    const path = this.series[index]?.outputPath;
    return path ? `/${path}` : null;
  }

  /** Gives the `pagination` of the page with a number the keys that lead to the others. */
  addTo(pagination: Data, number: number): void {
    const place = { value: { links: this, number }, configurable: true };
    pagination.href = {};
    for (const [target, getters] of [
      [pagination.href as Data, OF_HREF],
      [pagination, OF_PAGINATION],
    ] as const) {
      for (const [key, descriptor] of getters) Object.defineProperty(target, key, descriptor);
      Object.defineProperty(target, PLACE, place);
    }
  }
}

/** Has a list that all pages of a series share worked out once. A permalink gets its own, which lacks the URL that it decides. */
function shared<T>(name: string, page: Page, list: () => T[]): () => T[] {
  const value = new Value(name, list, page);
  return () => (Value.current && Value.current === Value.current.page?.route ? list() : value.get());
}
