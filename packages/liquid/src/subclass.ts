import { type Data, type Maybe, overlay } from "@kit/core";
import type { Liquid, Template } from "liquidjs";

type Render = (templates: Template[], data: Data) => Maybe<string>;

/** The key under which data carries Kit's way to render it, so that a copy of the data has it too. */
const RENDER = Symbol("render");

/** Whether a site's LiquidJS has a `parse` or `render` of its own, as a subclass may. Those must see every page. */
export function isCustomised(liquid: object | null): boolean {
  if (!liquid || Object.hasOwn(liquid, "parseAndRenderSync")) return false;
  return (
    Object.hasOwn(liquid, "parse") || Object.hasOwn(liquid, "render") || isCustomised(Object.getPrototypeOf(liquid))
  );
}

/** Renders through the site's own `render`, and has its call to LiquidJS's lead to the given `render`. */
export function ownRenderOf(liquid: Liquid): (templates: Template[], data: Data, render: Render) => Promise<string> {
  const stock = Object.getPrototypeOf(liquid)._render as Liquid["_render"];
  liquid._render = function* (templates, scope, options) {
    const render = (scope as { [RENDER]?: Render } | undefined)?.[RENDER];
    return yield render ? render(templates, scope as Data) : stock.call(liquid, templates, scope, options);
  };
  return (templates, data, render) => liquid.render(templates, overlay(data, { [RENDER]: render }));
}
