import { KitError } from "../base/error.ts";

/** Who registered something: a plugin, or with no name, the site's config. */
export interface Owner {
  plugin?: string;
  /** The owner that brought this plugin in. */
  parent?: Owner;
  replaced?: boolean;
  /** Whether it says of all that it registers that rebuilds can track it. */
  tracked?: boolean;
}

/** Where a handler stands among the handlers of other plugins. */
export interface Order {
  /** Run before, or after, all handlers that ask for neither. */
  order?: "first" | "last";
  /** Run before these plugins. */
  before?: string | string[];
  /** Run after these plugins. */
  after?: string | string[];
  /** Says that a rebuild may skip the handler for a page if nothing that it read has changed. Default: as its plugin says. */
  tracked?: boolean;
}

export interface Entry<T> extends Order {
  owner: Owner;
  name: string;
  item: T;
}

export function isLive(owner: Owner | undefined): boolean {
  return !owner || (!owner.replaced && isLive(owner.parent));
}

/** How many plugins stand between an owner and the site's config. */
export function depth(owner: Owner): number {
  return owner.parent ? depth(owner.parent) + 1 : 0;
}

/** Things of one kind that plugins and the config registered. No answer depends on the order of `core.use` calls. */
export class Registry<T> {
  readonly #entries: Entry<T>[] = [];

  add(entry: Entry<T>): void {
    if (![undefined, "first", "last"].includes(entry.order))
      throw new KitError("invalid-option", `The order of a handler is "first" or "last", not "${entry.order}".`);
    this.#entries.push(entry);
  }

  /** One item for each name. The nearer to the site's config its owner is, the stronger an item is. */
  strongest(wanted: (item: T) => boolean = () => true): Map<string, Entry<T>> {
    const entries = this.#live().filter((entry) => wanted(entry.item));
    entries.sort((a, b) => depth(b.owner) - depth(a.owner));
    return new Map(entries.map((entry) => [entry.name, entry]));
  }

  /** The entries, or those of one name, in running order: as their `Order` asks, and otherwise as `#live` has it. */
  inOrder(name?: string): Entry<T>[] {
    const entries = this.#live().filter((entry) => name === undefined || entry.name === name);
    const ordered = new Set<Entry<T>>();
    const place = (entry: Entry<T>, path: Entry<T>[]): void => {
      if (ordered.has(entry)) return;
      if (path.includes(entry)) {
        const plugins = path.slice(path.indexOf(entry)).map(({ owner }) => owner.plugin ?? "the config");
        throw new KitError("plugin-order", `In "${entry.name}", each of ${plugins.join(", ")} must follow the next.`);
      }
      for (const other of entries) {
        if (follows(entry, other)) place(other, [...path, entry]);
      }
      ordered.add(entry);
    };
    const groups = groupsOf(entries);
    for (const group of [FIRST, MIDDLE, LAST])
      for (const entry of entries) if (groups.get(entry) === group) place(entry, []);
    return [...ordered];
  }

  /** Who registered what, for telling one setup from another. */
  names(): string[] {
    return this.#live().map(({ owner, name }) => `${owner.plugin} ${name}`);
  }

  /** The entries that do not say that rebuilds can track them. */
  untracked(): Entry<T>[] {
    return this.#live().filter(({ tracked, owner }) => !(tracked ?? owner.tracked));
  }

  /** Plugins by name, then the config; each owner's entries as they were written. */
  #live(): Entry<T>[] {
    const key = (entry: Entry<T>): string => entry.owner.plugin ?? "\uffff";
    const live = this.#entries.filter((entry) => isLive(entry.owner));
    return live.sort((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
  }
}

const [FIRST, MIDDLE, LAST] = [0, 1, 2];

/** A handler that asks only to follow one of the last is among the last itself, and does not draw that one forward. */
function groupsOf<T>(entries: Entry<T>[]): Map<Entry<T>, number> {
  const groups = new Map(entries.map((entry) => [entry, entry.order === "first" ? FIRST : MIDDLE]));
  const last = new Set(entries.filter(({ order }) => order === "last"));
  for (const each of last) {
    groups.set(each, LAST);
    for (const entry of entries) if (!entry.order && follows(entry, each)) last.add(entry);
  }
  return groups;
}

function follows(entry: Entry<unknown>, other: Entry<unknown>): boolean {
  return names(entry.after, other.owner) || names(other.before, entry.owner);
}

function names(plugins: string | string[] | undefined, { plugin }: Owner): boolean {
  return plugin !== undefined && [plugins].flat().includes(plugin);
}
