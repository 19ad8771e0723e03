import { type Data, isPlainObject, Page } from "@kit/core";

const DEEPEST = 12;
/** An object with more keys is a table, such as prices by product. */
const MOST_KEYS = 500;

export interface Member {
  type: string;
  optional: boolean;
}

/** A type, learnt from values. */
export class Shape {
  readonly #kinds = new Set<string>();
  readonly #seen = new Set<object>();
  readonly #keys = new Map<string, { shape: Shape; count: number }>();
  #objects = 0;
  #items: Shape | undefined;
  #above: Shape | undefined;
  /** The object whose keys are being added. */
  #open: object | undefined;

  /** With `exact`, no object is taken for a table. */
  constructor(
    readonly depth = 0,
    readonly exact = false,
  ) {}

  add(value: unknown): this {
    if (typeof value === "function" || this.depth > DEEPEST) this.#kinds.add("any");
    else if (typeof value !== "object" || value === null) this.#kinds.add(value === null ? "null" : typeof value);
    else if (value instanceof Date) this.#kinds.add("Date");
    else if (Page.of(value)) this.#kinds.add("data" in value ? "Item" : "Page");
    else if (!this.#seen.has(value)) this.#addParts(value);
    return this;
  }

  /** Adds an object that has these keys and values. */
  addEntries(entries: Iterable<[string, unknown]>): this {
    this.#objects++;
    for (const [key, part] of entries) {
      const known = this.#keys.get(key) ?? { shape: this.#below(), count: 0 };
      this.#keys.set(key, known);
      known.count++;
      known.shape.add(part);
    }
    return this;
  }

  get members(): Map<string, Member> {
    return new Map(
      Array.from(this.#keys, ([key, { shape, count }]) => [key, { type: shape.type, optional: count < this.#objects }]),
    );
  }

  get type(): string {
    const kinds = [...this.#kinds].sort();
    if (this.#items) kinds.push(`Array<${this.#items.type}>`);
    if (this.#keys.size > MOST_KEYS && !this.exact) {
      const types = new Set(Array.from(this.members.values(), ({ type }) => type));
      kinds.push(`Record<string, ${types.size > 5 ? "any" : [...types].join(" | ")}>`);
    } else if (this.#objects > 0) kinds.push(this.#keys.size > 0 ? objectType(this.members) : "Record<string, any>");
    // Nothing can be learnt from an empty list, or a key with no value.
    const isUnknown = kinds.includes("any") || kinds.every((kind) => kind === "null" || kind === "undefined");
    return isUnknown ? "any" : kinds.join(" | ");
  }

  #addParts(value: object): void {
    this.#seen.add(value);
    if (Array.isArray(value)) {
      this.#items ??= this.#below();
      for (const item of value) this.#items.add(item);
    } else if (isPlainObject(value) && !this.#isOwnPart(value)) {
      this.addEntries(Object.keys(value).map((key) => [key, read(value, key)]));
    } else this.#kinds.add("any");
  }

  /** Objects that lead back to themselves have no end. */
  #isOwnPart(value: object): boolean {
    for (let above = this.#above; above; above = above.#above) if (above.#open === value) return true;
    this.#open = value;
    return false;
  }

  #below(): Shape {
    const shape = new Shape(this.depth + 1, this.exact);
    shape.#above = this;
    return shape;
  }
}

/** Stands for a value of any type. */
export const UNKNOWN = (): void => {};

/** A value that fails has no known type. */
export function read(data: Data, key: string): unknown {
  try {
    return data[key];
  } catch {
    return UNKNOWN;
  }
}

export function objectType(members: Map<string, Member>): string {
  const lines = [...members]
    .sort(([a], [b]) => Number(a > b) - Number(a < b))
    .map(
      ([key, { type, optional }]) =>
        `${/^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key)}${optional ? "?" : ""}: ${type};`,
    );
  return lines.length > 0 ? `{\n${indented(lines.join("\n"))}\n}` : "{}";
}

export function indented(text: string): string {
  return text.replace(/^(?=.)/gm, "  ");
}
