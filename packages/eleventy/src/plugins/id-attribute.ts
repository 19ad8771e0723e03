import { type Data, KitError } from "@kit/core";
import { slugify as standardSlug } from "../config/built-in.ts";
import type { UserConfig } from "../config/user-config.ts";
import { load } from "../library.ts";
import { type Node, textOf, visiting } from "./html-transformer.ts";

interface Options {
  selector?: string;
  slugify?: (text: string) => string;
  decodeEntities?: boolean;
  /** With `error`, two elements of a page may not be written with the same id. */
  checkDuplicates?: "error" | false;
  /** Answers `false` for a page to leave alone. */
  filter?: (context: Data) => unknown;
}

/** Gives headings an id, made of their text. */
export function IdAttributePlugin(config: UserConfig, options: Options = {}): void {
  const { selector = "[id],h1,h2,h3,h4,h5,h6", filter } = options;
  config.htmlTransformer.addPosthtmlPlugin(
    "html",
    (context) => (filter?.(context) === false ? () => {} : visiting(selector, namer(options))),
    { name: "11ty/eleventy/id-attribute" },
  );
}

/** Names the elements of one page. An id that the author wrote wins, even over an earlier heading's. */
function namer({ slugify = standardSlug, decodeEntities = true, checkDuplicates = "error" }: Options) {
  const uses = new Map<string, number>();
  const named = new Map<string, Node>();
  const count = (id: string): number => uses.set(id, (uses.get(id) ?? 0) + 1).get(id) as number;
  const name = (node: Node, id: string): void => {
    node.attrs = Object.assign(node.attrs ?? {}, { id });
    named.set(id, node);
  };
  return (node: Node): Node => {
    const written = node.attrs?.id;
    if (written) {
      const [turn, heading] = [count(written), named.get(written)];
      if (turn > 1 && heading) {
        named.delete(written);
        name(heading, `${written}-${turn}`);
      } else if (turn > 1 && checkDuplicates === "error") {
        const hint = "Change one, or give IdAttributePlugin the option checkDuplicates: false.";
        throw new KitError("duplicate-id", `Two elements have the id "${written}".`, { hint });
      }
    } else if (node.content) {
      const text = textOf(node, takeIgnoreMark);
      const slug = slugify(decodeEntities && text.includes("&") ? load("entities").decodeHTML(text) : text);
      const turn = count(slug);
      name(node, turn > 1 ? `${slug}-${turn}` : slug);
    }
    return node;
  };
}

function takeIgnoreMark({ attrs }: Node): boolean {
  return attrs?.["eleventy:id-ignore"] === "" && delete attrs["eleventy:id-ignore"];
}
