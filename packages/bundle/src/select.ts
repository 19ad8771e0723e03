import { createRequire } from "node:module";
import { type Element, KitError, type Page, type Visitor } from "@kit/core";
import type { Options } from "css-select";

const require = createRequire(import.meta.url);

const adapter: NonNullable<Options<Element, Element>["adapter"]> = {
  isTag: (_): _ is Element => true,
  getAttributeValue: (element, name) => element.attributes[name],
  hasAttrib: (element, name) => name in element.attributes,
  getName: (element) => element.tag,
  getText: (element) => element.text,
  getParent: (element) => element.parent ?? null,
  getChildren: (element) => element.children,
  getSiblings: (element) => element.parent?.children ?? [element],
  removeSubsets: (elements) => elements,
};

/** A visitor for the elements that match a CSS selector. The HTML pass itself knows only tags and attributes. */
export function visitorFor(selector: string, visit: (element: Element, page: Page) => void): Visitor {
  if (/^[\w-]+$/.test(selector)) return { select: selector, visit };
  const { compile } = require("css-select") as typeof import("css-select");
  const { parse, isTraversal } = require("css-what") as typeof import("css-what");
  try {
    const select = parse(selector).map((parts) => {
      const last = parts.slice(parts.findLastIndex(isTraversal) + 1);
      const named = last.find((part) => part.type === "tag" || part.type === "attribute");
      if (!named) throw new Error("It must end in a tag, a class or an attribute.");
      return named.type === "tag" ? named.name : `[${named.name}]`;
    });
    const matches = compile<Element, Element>(selector, { adapter });
    return { select: select.join(), visit: (element, page) => matches(element) && visit(element, page) };
  } catch (error) {
    throw new KitError("invalid-option", `The selector "${selector}" cannot be used: ${(error as Error).message}`);
  }
}
