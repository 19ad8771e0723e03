import { type Build, KitError } from "@kit/core";
import type { Node } from "./library.ts";

export const IMAGE_TAGS = new Set(["kit-image", "eleventy-image"]);

const RENAMED = new Map([
  ["width", "kit:widths"],
  ["widths", "kit:widths"],
  ["formats", "kit:formats"],
  ["url-path", "kit:output"],
]);

/** The image component is an <img> with the attributes that @kit/image reads in the HTML pass. */
export function asImg(node: Node, tag: string, build: Build): Node {
  if (!("image" in build.functions.all("javascript"))) {
    const hint = "Install @kit/image, and add it with core.use().";
    throw new KitError("missing-plugin", `<${tag}> needs @kit/image.`, { hint });
  }
  if (node.childNodes?.some((child) => child.nodeName !== "#text" || child.value?.trim())) {
    const hint = `End it with </${tag}>, or write <img webc:is="${tag}">.`;
    throw new KitError("template-failed", `This <${tag}> is never closed, or has content.`, { hint });
  }
  const attrs = (node.attrs ?? [])
    .filter(({ name }) => name !== "webc:is")
    .map(({ name, value }) => {
      const [, dynamic, plain = ""] = /^(:?)@?(.*)$/s.exec(name) ?? [];
      return { name: RENAMED.has(plain) ? `${dynamic}${RENAMED.get(plain)}` : name, value };
    });
  return { ...node, nodeName: "img", tagName: "img", attrs, childNodes: [] };
}
