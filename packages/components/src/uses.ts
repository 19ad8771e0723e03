import { type Data, KitError, type Page, type Place } from "@kit/core";
import { decodeEntities } from "@kit/html";
import { SECRET } from "@kit/placeholders";
import type { Dialect } from "./dialects.ts";
import type { Attribute, Tag } from "./tags.ts";

/** A tag that a mark stands for. */
export interface Use {
  name: string;
  kind: Tag["kind"];
  attributes: Attribute[];
  /** For a use in code, which has no attributes. */
  props?: Data;
  typed: string;
  place: Place;
  /** Set on a tag that was left in the text since it names no component: how sure it is that one was meant. */
  unknown?: "surely" | "perhaps";
}

/** An attribute, once the template's engine has run. */
export interface Given {
  /** With its colon, if it is data. */
  name: string;
  text: string | undefined;
  /** The value of `text`, if the engine has worked it out. */
  kept?: { value: unknown };
}

const PATH = /^[\p{L}_$][\p{L}\d_$-]*(?:\.[\p{L}\d_$-]+|\[(?:\d+|"[^"]*"|'[^']*')\])*$/u;
const KEPT = new RegExp(`^${SECRET}-(\\d+)$`);
const RENDERED = new RegExp(`${SECRET}-(\\d+)=([^]*?)${SECRET}-;`, "g");

export const isPath = (text: string): boolean => PATH.test(text);

/** The value of `3`, `true` or `["a"]`. */
export function literalOf(text: string): { value: unknown } | undefined {
  try {
    return /^(?:[-\d"[{]|(?:true|false|null)$)/.test(text) ? { value: JSON.parse(text) } : undefined;
  } catch {
    return undefined;
  }
}

const kept = new WeakMap<object, unknown[]>();

/** Keeps a value that a template has worked out for a tag, and gives its number. */
export function keep(value: unknown, page: Page): string {
  return String(kept.getOrInsertComputed(page.key, () => []).push(value) - 1);
}

/** What stands in an attribute for a value that has been kept. `number` is template code that prints its number. */
export const keptAs = (number: string): string => `${SECRET}-${number}`;

/** Whether only the template's engine can work out an attribute. `hasVariables` says that it may have some of its own. */
export function needsEngine({ name, value = "", hasSyntax }: Attribute, hasVariables: boolean): boolean {
  if (hasSyntax) return true;
  if (!name.startsWith(":") || value === "" || literalOf(value)) return false;
  // To most engines, a hyphen in a name is a minus.
  return isPath(value) ? hasVariables && !value.includes("-") : true;
}

/** Template text that renders a tag's attributes. No value can break out of it, whatever quotes the data has. */
export function attributesIn(dialect: Dialect, attributes: Attribute[]): string {
  const parts = attributes.map((attribute, index) => {
    const { name, value = "", hasSyntax } = attribute;
    if (!name) return value;
    const rendered = hasSyntax ? value : needsEngine(attribute, true) ? keptAs(dialect.keepValue(value)) : "";
    return `${SECRET}-${index}=${rendered}${SECRET}-;`;
  });
  return dialect.keepText(parts.join(""));
}

/** The attributes of a tag. `number` is that of the text which `attributesIn` rendered to, if it was needed. */
export function givenTo({ attributes, name, place }: Use, number: number | undefined, page: Page): Given[] {
  const given = ({ name, value, hasSyntax }: Attribute, rendered = ""): Given => {
    const written = hasSyntax ? rendered : value;
    const text = written && decodeEntities(written, true);
    const found = name.startsWith(":") ? KEPT.exec(rendered || (value ?? "")) : null;
    return { name, text, kept: found ? { value: kept.get(page.key)?.[Number(found[1])] } : undefined };
  };
  if (number === undefined) return attributes.map((each) => given(each));
  const rendered = String(kept.get(page.key)?.[number]);
  if (rendered.replace(RENDERED, "").trim()) {
    const hint = 'To pass the keys of an object as props, write :props="name".';
    throw new KitError("invalid-tag", `The names of the props of <${name}> cannot be printed.`, { ...place, hint });
  }
  return Array.from(rendered.matchAll(RENDERED), ([, index, text]) =>
    given(attributes[Number(index)] as Attribute, text),
  );
}
